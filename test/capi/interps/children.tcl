source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Children
set where global
Standalone
check "a child" {Child kid 0 {tell me}}
check "a safe grandchild's error" {Child {kid jail} 1 {error no {} {MY CODE}}}
check "a name that is taken" {Child kid 0 {}}
Limited kid
interp delete kid

package ifneeded lazy 2.0 {package provide lazy 2.0}
foreach request {
    {present children {} 0} {require children 1.0 0} {require children 1.0 1} {require children 1- 0} {require children x 0}
    {present lazy 2 0} {require lazy 2 0} {require lazy 3 0} {require absent {} 0}
} {check $request {Package {*}$request}}
