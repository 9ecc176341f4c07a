source $env(TEST_SUPPORT)/check.tcl
foreach event {{set a 1} {incr a} "list x\ny" {set b 2}} {history add $event}
check "info" history
check "events by number, offset and prefix" {list [history event 1] [history event -2] [history event inc]}
check "no such event" {history event zz}
check "a future event" {history event 9}
check "redo replaces the current event" {list [history redo 1] [history event 0]}
check "add can run the command" {history add {expr 6*7} exec}
check "keep drops old events" {history keep 2; history event 1}
check "usage" {history nextid x}
check "clear" {history clear; list [history nextid] [history keep]}
