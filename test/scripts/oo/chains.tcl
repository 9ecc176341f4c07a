source $env(TEST_SUPPORT)/check.tcl

proc tracing {name args} {
    oo::class create $name
    oo::define $name method who {} "list $name {*}\[expr {\[llength \[self next]] ? \[next] : {}}]"
    if {[llength $args]} {oo::define $name {*}$args}
}
tracing Top
tracing Left superclass Top
tracing Right superclass Top
tracing Bottom superclass Left Right
tracing Extra superclass Right
tracing Deep
tracing Shallow mixin Deep

check "a shared superclass follows all its subclasses" {[Bottom new] who}
check "a mixin's superclass keeps its later place" {oo::objdefine [Bottom create b] mixin Extra; b who}
check "mixins of mixins" {oo::objdefine b mixin Shallow; b who}
check "a superclass's mixin precedes the subclass" {oo::define Top mixin Deep; [Bottom new] who}
oo::define Top mixin
check "the chain as data" {info object call b who}
check "a class's chain" {info class call Bottom who}

oo::class create Shy {method hello {} {return shy}; unexport hello}
oo::class create Bold {superclass Shy; export hello}
oo::class create Greeter {method hello {} {list greeter [self next]}}
check "unexported" {[Shy new] hello}
check "exported by a subclass" {[Bold new] hello}
check "a mixin's export does not reveal the class's method" {oo::objdefine [Shy create s] mixin Greeter; s hello}
check "an object's own word is final" {oo::objdefine s unexport hello; s hello}
check "listing follows the first mention" {list [info object methods s -all] [info class methods Bold -all]}

oo::class create Logged {
    variable log
    method Outer args {lappend log "outer [self target]"; my note; next {*}$args}
    method Inner args {lappend log "inner [self filter]"; next {*}$args}
    method note {} {lappend log note}
    method work {} {my note; return $log}
    method unknown args {return "unknown $args"}
    filter Outer
}
check "calls from a filter go unfiltered" {[Logged new] work}
check "object filters precede class filters" {oo::objdefine [Logged create l] filter Inner; l work}
check "filters see unknown methods" {list [l nothing 1] [lmap step [info object call l nothing] {lindex $step 0}]}
check "no method name" {l}
check "an error in a filter leaves filtering off" {
    oo::objdefine l {method Inner args {error stop}}
    catch {l work}
    oo::objdefine l deletemethod Inner
    lindex [l work] end-1
}

oo::class create Setter {method store {name} {upvar 1 $name v; set v [info level]}}
oo::class create Relay {superclass Setter; method store {name} {next $name}}
check "next runs in the caller's frame" {apply {{} {[Relay new] store x; return $x}}}
check "next through a coroutine" {
    oo::class create Pause {method step {} {yield [info level]; info level}}
    oo::class create Resume {superclass Pause; method step {} {set here 1; list [next] $here}}
    list [coroutine c [Resume new] step] [c]
}
check "nextto" {oo::objdefine b {mixin; method who {} {nextto Right}}; b who}
check "nextto cannot go back" {oo::define Top method who {} {nextto Left}; [Bottom new] who}
check "tailcall in a method" {oo::objdefine b method who {} {tailcall my destroy}; b who; info commands b}

oo::class create Front {
    forward length string length
    forward twice my Repeat 2
    forward local helper
    constructor {} {proc helper {} {return [namespace tail [namespace current]]}}
    method Repeat {count text} {string repeat $text $count}
}
Front create f
check "forwards" {list [f length abc] [f twice ab] [string match Obj* [f local]]}
check "usage through a forward" {f twice}
check "stack trace" {catch {f twice a b}; set errorInfo}
check "stack trace of a method" {oo::define Front method Repeat args {error no}; catch {f twice a}; set errorInfo}
