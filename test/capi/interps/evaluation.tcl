source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Evaluation
set GLOBAL 0x20000
set where global
proc inside script {set where local; eval $script}
proc trail script {catch $script; set ::errorInfo}

foreach form {text obj} {
    check "$form, here and globally" {inside {list [Eval $::form 0 {set where}] [Eval $::form $::GLOBAL {set where}]}}
    check "$form, failing" {trail {Eval $::form 0 {list a
        list [error deep]}}}
    check "$form, breaking" {catch {Eval $form 0 break}}
}
check "words" {inside {list [Eval words 0 set where] [Eval words $::GLOBAL set where] [Eval words 0]}}
check "words, failing" {trail {Eval words 0 error {a b}}}
check "words, invoked" {trail {Eval words 0x80000 error {a b}}}
check "words, unknown" {Eval words 0 nothing}
check "parts" {Eval parts {list a} {b c}}
check "substitutions" {lmap kinds {1 2 4 7} {Eval subst $kinds {$where\x41[list b]}}}
set file [open script.tcl w]; puts $file {return [file tail [info script]]}; close $file
check "a file" {Eval file script.tcl}
check "no file" {Eval file absent.tcl}
check "recording" {list [Eval record 0 {list 1}] [Eval record 0x10000 {list 2}] [history event 1] [history event 2]}

foreach kind {long double boolean string} {
    foreach text {{} 1+2 -7.9 {"yes"} {"0x10"} 1e30 1/0 2+} {check "$kind of $text" {Expr $kind $text}}
}
foreach script {list break {return -level 2 -code 7 -x y} {error a b c} {return -level 0 -x y} {list
    throw {A B} c}} {check "options of $script" {Options $script}}
foreach options {{-level 0} {-code break -level 0} {-code error -errorcode {A B} -level 0} {-code 5 -x y} {-code no} x} {
    check "returning $options" {list [catch {Return $options value} result got] $result [dict remove $got -errorstack -errorinfo]}
}
Trace "list\nerror one {} {MY CODE}"
check "saved state" {Keeping {error first {} FIRST} {error second {} SECOND}}

check "a scheduling command" {set n 0; list [Repeat 3 {incr n}] [RepeatNow 2 {incr n}]}
check "its callback sees a break" {Repeat 5 break}
check "and an error" {Repeat 5 {error no}}
check "yielding through it" {list [coroutine c Repeat 2 {yield [incr n]}] [c] [c last] [info commands c]}
check "not through a C frame" {coroutine c RepeatNow 1 yield}
check "deleting the coroutine runs its callbacks" {coroutine c Repeat 2 yield; rename c {}}
check "scheduled words" {inside {list [Later words set where] [Later swap set where]}}
check "a scheduled substitution" {list [coroutine c Later subst {<[yield a]>}] [c b]}
check "a scheduled expression" {list [coroutine c Later expr {1 + [yield a]}] [c 2]}
check "a failing one" {Later expr 1/0}

proc dive n {if {$n == 0} {return bottom}; Eval words 0 dive [incr n -1]}
check "deep recursion through C" {dive 300}
check "endless recursion through C" {dive -1}
check "with no script between" {set script {Eval obj 0 $script}; Eval obj 0 $script}
check "with no C frame between" {set script {Later words eval $script}; eval $script}
check "and all is well afterwards" {dive 3}
