source $env(TEST_SUPPORT)/check.tcl
proc log {} {return $::log[set ::log {}]}
set log {}
interp bgerror {} {apply {{message options} {lappend ::log "background $message"}}}

oo::class create Root {
    constructor {{script {}}} {eval $script}
    destructor {lappend ::log [self]}
    method run {script} {eval $script}
}
check "a failing constructor" {catch {Root create a {error early}} message; list $message [log] [info commands a]}
check "a constructor that breaks" {list [catch {Root create a {return -code break}}] [log]}
check "a constructor that destroys" {Root create a {my destroy}}
log
check "a constructor that renames" {Root create a {rename [self] ::b}}
check "a constructor that yields" {list [coroutine c Root create d {yield half}] [c] [log]}
check "destroyed in its own method" {d run {my destroy; list [info commands my] [log]}}
check "subclasses go before instances, newest first" {
    oo::class create Kind {superclass Root}
    oo::class create Sub {superclass Kind}
    Kind create one; Sub create two; Kind create three
    Kind destroy
    log
}
check "a mixin takes its users along" {
    oo::class create Mixed
    oo::objdefine [Root create user] mixin Mixed
    Mixed destroy
    log
}
check "nested objects go after their owner" {Root create outer {Root create inner}; outer destroy; lmap each [log] {namespace tail $each}}

oo::class create Brittle {destructor {error broken}}
check "destroy reports the destructor's error" {list [catch {[Brittle create x] destroy} message] $message [info commands x]}
check "deleting the command reports it in the background" {rename [Brittle new] {}; update; log}
check "the destructor's result" {oo::define Brittle destructor {return last}; [Brittle new] destroy}
check "no destructors in a deleted interpreter" {
    interp create child
    interp alias child note {} lappend ::log
    child eval {[oo::class create A {destructor {note ran}}] new}
    interp delete child
    log
}
check "the two roots go together" {
    interp create child
    child eval {oo::class create A; A create a; oo::class destroy; list [info commands oo::object] [info commands {[Aa]}]}
}
check "a class stops being one" {
    oo::class create Former {superclass Root}
    Former create instance
    oo::objdefine Former class oo::object
    list [info object isa class Former] [log]
}

oo::class create Endless {
    method direct {} {my direct}
    method Watch args {next {*}$args}
    method unknown {name} {my $name}
    forward round my round
    forward outside ::e outside
}
Endless create e
foreach way {direct missing round outside} {check "endless recursion: $way" {e $way}}
check "endless recursion: constructors" {
    oo::class create Nest {constructor {} {Nest new}}
    list [catch {Nest new} message] $message [info class instances Nest]
}
check "endless recursion: filters" {oo::objdefine e filter Watch; e direct}
check "endless recursion: a forward as a filter" {oo::objdefine e filter -set round; e direct}
