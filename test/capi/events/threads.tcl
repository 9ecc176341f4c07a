# native only
source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Threads

check "events from another thread" {delegate}
check "a signal is handled before the next command" {raise; set rung}
check "a mark ends a wait" {unset rung; alarm; vwait rung; set rung}
check "and reaches a busy loop" {unset rung; alarm; while {![info exists rung]} {}; set rung}
