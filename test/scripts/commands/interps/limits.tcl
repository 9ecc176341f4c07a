source $env(TEST_SUPPORT)/check.tcl

proc fresh {} {catch {interp delete kid}; interp create kid}
check "the default recursion limit" {fresh; kid recursionlimit}
check "a lower one" {kid recursionlimit 20; kid eval {proc down {} {down}; down}}
check "it must be positive" {kid recursionlimit 0}
check "a safe interpreter cannot change it" {[interp create -safe] eval {interp recursionlimit {} 5000}}
check "no limits at first" {fresh; list [kid limit commands] [kid limit time]}
check "a command limit" {kid limit commands -value 2000; kid eval {proc p {} {}; while 1 {p}}}
check "lifting it revives the child" {kid limit commands -value {}; kid eval {list alive}}
check "catch does not stop a limit" {fresh; kid limit commands -value 2000; kid eval {proc p {} {}; while 1 {catch {while 1 {p}}}}}
check "a handler may grant more" {
    fresh
    set grants 0
    kid limit commands -value 2000 -command {if {[incr grants] < 3} {kid limit commands -value [expr {2000 + 500 * $grants}]}}
    catch {kid eval {proc p {} {}; while 1 {p}}}
    set grants
}
proc limitTo ms {
    set end [expr {[clock milliseconds] + $ms}]
    kid limit time -seconds [expr {$end / 1000}] -milliseconds [expr {$end % 1000}]
}
check "a time limit ends an empty loop" {fresh; limitTo 50; kid eval {while 1 {}}}
check "and a sleep" {fresh; limitTo 50; catch {kid eval {after 100000}} m; set m}
check "an interpreter cannot reach its own limits" {interp limit {} time}
check "granularity must be positive" {kid limit commands -granularity 0}
check "cancel can be caught" {fresh; kid alias stop interp cancel kid; kid eval {catch {stop; while 1 {}} m; set m}}
check "unless it unwinds" {kid alias stop interp cancel -unwind kid gone; kid eval {catch {stop; while 1 {}}}}
