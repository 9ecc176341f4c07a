source $env(TEST_SUPPORT)/check.tcl

check "set and get" {array set a {x 1 y 2 xy 3}; list [array get a] [array get a x*] [array size a] [array exists a]}
check "names by mode" {list [array names a -exact x*] [array names a -regexp y$] [array names a -glob ?] [array names a y]}
check "the order survives growth" {for {set i 0} {$i < 200} {incr i} {set big(k$i) $i}; list [array names big] [array names big *7]}
check "statistics" {array statistics big}
check "what is not an array is empty" {set s 1; list [array exists s] [array size s] [array get none] [array unset s] $s}
check "an empty array" {array set e {}; list [array exists e] [info exists e]}
check "unset by pattern" {array unset a x*; array get a}
check "unset it all" {array unset a; info exists a}
foreach script {{array set s {}} {array set s {k v}} {array set a k} {array set a(k) {}} {array set no::a {}} {array startsearch s}} {
    check $script $script
}
check "a search" {
    array set a {x 1 y 2}
    set id [array startsearch a]
    list $id [array nextelement a $id] [array anymore a $id] [array nextelement a $id] [array anymore a $id] [array startsearch a]
}
check "a new element ends searches" {set a(z) 3; array anymore a $id}
check "a search belongs to one array" {array nextelement e $id}
check "a finished search" {set id [array startsearch a]; array donesearch a $id; array nextelement a $id}
check "array traces run first" {trace add variable lazy array {apply {args {set ::lazy(k) v}}}; array get lazy}
check "get runs read traces" {trace add variable a(x) read {apply {args {set ::a(x) traced}}}; array get a x}
