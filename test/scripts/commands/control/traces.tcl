source $env(TEST_SUPPORT)/check.tcl

proc note args {lappend ::log $args}
proc logOf script {set ::log {}; uplevel 1 $script; set ::log}
check "read, write and unset" {logOf {trace add variable v {read write unset} note; set v 1; incr v; unset v; set v 2}}
check "the newest runs first" {logOf {trace add variable w write {note old}; trace add variable w write {note new}; set w 1}}
check "info and remove" {trace remove variable w write {note old}; trace info variable w}
check "the array's trace runs before the element's" {
    logOf {trace add variable a(k) write {note element}; trace add variable a {write array} {note whole}; set a(k) 1; array size a}
}
check "a trace sees the linked name" {logOf {apply {{} {upvar #0 w alias; set alias 2}}}}
check "a write trace changes the result" {trace add variable up write {apply {args {set ::up [string toupper $::up]}}}; set up abc}
check "a read trace makes the value" {trace add variable lazy read {apply {args {set ::lazy made}}}; set lazy}
check "an error refuses the access" {trace add variable fixed write {apply {args {error "read only"}}}; set fixed 1}
check "errors in unset traces are ignored" {set u 1; trace add variable u unset {error x}; unset u}
check "locals are unset on return" {logOf {apply {{} {set l 1; trace add variable l unset note}}}}
check "a trace added in a loop takes effect at once" {
    logOf {apply {{} {for {set i 0} {$i < 500} {incr i} {set x $i; if {$i == 497} {trace add variable x write note}}}}}
}
check "the old spelling" {logOf {trace variable old rw note; set old 1; note [trace vinfo old]}}
check "a bad operation" {trace add variable v {read often} note}
check "rename and delete" {logOf {proc p {} {}; trace add command p {rename delete} note; rename p q; rename q {}}}
proc sum {a b} {set c [expr {$a + $b}]}
check "enter and leave" {logOf {trace add execution sum {enter leave} note; sum 1 2; trace remove execution sum {enter leave} note}}
check "steps" {logOf {trace add execution sum enterstep note; sum 1 2; trace remove execution sum enterstep note}}
check "an enter trace can refuse the call" {trace add execution sum enter {apply {args {error refused}}}; sum 1 2}
check "only commands that exist" {trace add execution nothing enter note}
