source $env(TEST_SUPPORT)/check.tcl

proc sample {a {b 2}} {set c 3; global g; list [lsort [info locals]] [lsort [info vars]]}
check "args and body" {list [info args sample] [string length [info body sample]]}
check "default" {list [info default sample a v] [info default sample b v] $v}
check "default of no argument" {info default sample z v}
check "only procedures have bodies" {info body set}
check "locals leave out links" {sample 1}
check "exists" {array set arr {k 1}; lmap n {arr arr(k) arr(z) nothing} {info exists $n}}
check "globals by pattern" {set zebra 1; info globals zeb*}
check "qualified patterns give full names" {namespace eval n {proc p {} {}; variable v 1}; list [info procs n::*] [info commands n::*] [info vars n::*]}
check "level gives the words of a call" {proc callee args {list [info level] [info level 0] [info level -1]}; proc caller x {callee a {b c}}; caller 1}
check "a bad level" {info level 3}
check "complete" {lmap s [list {set a} "set a \{" {set a "x} {set a [b} "a \\\n" "# \{"] {info complete $s}}
proc where {} {
    set frame [info frame 0]
    list [dict get $frame type] [dict get $frame line] [dict get $frame proc] [file tail [dict get $frame file]]
}
check "frame knows the file and line" {where}
check "script" {file tail [info script]}
check "functions" {lsort [info functions a*]}
check "versions" {list [info tclversion] [package vsatisfies [info patchlevel] 8.6]}
check "no coroutine" {info coroutine}
check "cmdcount grows" {set before [info cmdcount]; eval [list list]; expr {[info cmdcount] > $before}}
