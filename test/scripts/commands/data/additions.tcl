# beyond 8.6
source $env(TEST_SUPPORT)/check.tcl

check "string insert" {list [string insert abc 1 X] [string insert abc end X] [string insert abc end-1 X] [string insert abc -2 X]}
check "lpop" {set l {a {b c} d}; list [lpop l] [lpop l 1 0] $l}
check "lpop past the end" {lpop l 5}
check "lremove" {list [lremove {a b c d} end 0 0 9] [lremove {a b} -1] [lremove {a b} 2]}
check "ledit" {set l {a b c}; ledit l 1 1 x y; ledit l end+1 end+1 z}
check "dict getdef" {list [dict getdef {a {b 1}} a b 0] [dict getwithdefault {a {b 1}} a c 0]}
check "array default" {
    array default set counts 10
    incr counts(a)
    list $counts(a) $counts(b) [info exists counts(b)] [array default get counts] [array default exists counts]
}
check "no array default" {array default unset counts; array default get counts}
check "array for" {array set t {a 1 b 2}; array for {k v} t {lappend seen $k$v}; set seen}
check "array for notices a change" {array for {k v} t {set t(new) 1}}
foreach arguments {
    3 {2 5} {5 .. 2} {1 to 10 by 4} {1 10 -1} {3 by 5} {7 count 3 by -1} {0 0.5 0.1} {4.07 4.3 0.1} {3 9 0} 1.5 {1 to} {1 2 or 3}
} {
    check "lseq $arguments" {lseq {*}$arguments}
}
check "a sequence is not stored" {lrange [lreverse [lseq 1000000000000]] 1 2}
check "representation names the type" {lmap v [list [list a] [dict create a b] [expr {1.5}]] {lindex [tcl::unsupported::representation $v] 3}}
foreach script {
    {string repeat abcdefgh 1000000000} {lrepeat 1000000000 a} {binary format x2000000000} {join [lseq 1000000000000]}
    {join [lrepeat 1000 [string repeat x 1000000]]} {string map [list a [string repeat x 1000000]] [string repeat a 1000]}
} {
    check "too large: $script" {catch $script message options; dict get $options -errorcode}
}
