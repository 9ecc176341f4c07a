source $env(TEST_SUPPORT)/check.tcl

check "by character" {lsort {b A a 10 9 B}}
check "without case is stable" {list [lsort -nocase {b A a B}] [lsort -nocase -decreasing {b A a B}]}
check "as a dictionary" {lsort -dictionary {a10 a9 A9 a09 B b a 1x}}
check "as integers" {lsort -integer {0x10 3 -1 9007199254740993 9007199254740992}}
check "many integers" {for {set i 0} {$i < 40} {incr i} {lappend many [expr {$i * 7 % 13 - 6}]}; lsort -integer -decreasing -unique $many}
check "as reals" {lsort -real {1e1 2 -Inf .5}}
check "unique keeps the last" {lsort -unique -index 0 {{a 1} {b 2} {a 3}}}
check "groups" {list [lsort -stride 2 -index end -integer {a 3 b 1}] [lsort -stride 2 -indices {b 1 a 2}]}
check "nested keys" {lsort -index {1 end} {{a {x 2}} {b {y 1}}}}
check "by command" {lsort -command {apply {{a b} {expr {$b - $a}}}} {1 3 2}}
check "a command that never says less" {lsort -command {apply {{a b} {expr {$a > $b}}}} {5 3 9 1 7 2 8}}
check "a failing command" {catch {lsort -command error {a b}}; catch {lsort -command {string index} {a b}}; set ::errorInfo}
foreach arguments {
    {-command list {a b}} {-integer {1 x}} {-index 2 {a b}} {-index -1 a} {-index a} {-stride 1 a} {-stride 2 a}
    {-stride 2 -index 2 {a b}} {-in a}
} {
    check "lsort $arguments" {lsort {*}$arguments}
}
foreach arguments {
    {{ab cd} c*} {-exact {a* b} a*} {-exact -integer {1 0x2} 2} {-exact -real {1 2} 2.0} {-nocase {AB} ab}
    {-regexp -all {ab ba bb} ^b} {-all -inline -not {a b a} a} {-start 1 {a b a} a} {-start 5 {a} a} {-inline {a} b}
    {-sorted {a b b c} b} {-sorted -decreasing {c b a} a} {-bisect -integer {1 3 3 5} 4} {-bisect {b c} a}
    {-index 1 {{a b} {b a}} a} {-index 1 -subindices -all {{a b} {b a}} a} {-index 1 -subindices -all -inline {{a b}} b}
    {-subindices a a} {-bisect -all a a} {-start a a} {-index 3 {a} a}
} {
    check "lsearch $arguments" {lsearch {*}$arguments}
}
check "numbers are found by their text" {list [lsearch [list [expr {1 + 1}]] 2] [lsearch [list [expr {1 + 1}]] 02]}
