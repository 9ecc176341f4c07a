source $env(TEST_SUPPORT)/check.tcl
package require opt
tcl::OptProc draw {
    {shape -choice {box disc} "what to draw"}
    {-size 10 "in pixels"}
    {-solid}
    {?label? "" "a caption"}
} {
    list $shape $size $solid $label [tcl::OptProcArgGiven -size]
}
foreach arguments {box {disc -SI 3 -solid hi} {box -s} {box -size big} {box -x} {} {box a b} -help} {
    check "draw $arguments" {draw {*}$arguments}
}
package require platform
check "compatible platforms" {platform::patterns linux-glibc2.3-x86_64}
check "compatible Macs" {platform::patterns macosx10.6-x86_64}
check "a generic name has two parts" {llength [split [platform::generic] -]}
