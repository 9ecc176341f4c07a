source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Containers

set long [lrepeat 10 x]
foreach call [list {{a b c} 1 1 {x y}} {{a b} -3 0 #} {{a b} 9 2 z} {{a  b} 0 9} [list $long 2 7 y] {"\{" 0 0}] {
    check "replacing $call" {Replace {*}$call}
}
check "the original is untouched" {set long}
foreach text [list {a {b c} "d\te" f\ g {}} {#x \{ a\\ {$y} \] a\"b} {{a}b} {"a} "a\\\nb"] {check "quoting" {Requote $text}}
foreach call {{{a {b 1}} 2 a c} {{a 1} 2 x y z} {{a 1} 2 a b} {{a {b 1 c 2}} - a b} {{a 1} - x y} {a 1 b}} {
    check "changing a dictionary: $call" {Put {*}$call}
}
check "searching one" {list [Invert [dict create a 1 b 2 c 1]] [Invert {}]}
check "searching what is none" {Invert {a "b"c}}
check "bytes" {lmap value [list [binary format c2 {1 200}] \u0141z 12] {binary encode hex [Pad $value]}}
for {set i 0} {$i < 40} {incr i} {lappend keys [expr {$i * 37 % 31 * 11}]}
foreach kind {strings objects numbers} {check "a table of $kind" {Tally $kind {*}$keys}}
foreach call {{-cou 3 x -v -col red y} {-- -count} -co {-count x} -count -help -other} {check "arguments $call" {Arguments {*}$call}}
