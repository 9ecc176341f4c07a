source $env(TEST_SUPPORT)/check.tcl
foreach {a b} {1.2 1.10 1 1.0.0 2a1 2b0 2b9 2 99999999999999999999 99999999999999999998} {
    check "vcompare $a $b" {package vcompare $a $b}
}
foreach {version requirement} {2.5 2 3 2 2a0 2 3 2- 3 2-3 3a1 2-3 2.0 2-2 2.1 2-2 1 1-2-3 1 1.x} {
    check "vsatisfies $version $requirement" {package vsatisfies $version $requirement}
}
foreach version {1.0 1.5 2.0 2.1b1} {package ifneeded p $version [list package provide p $version]}
check "the highest stable version wins" {package require p}
check "a second version conflicts" {package require -exact p 1.5}
check "providing another" {package provide p 3}
check "forget" {package forget p; list [package versions p] [package provide p]}
check "present" {package present p 1}
foreach script {{} {package provide p 2} break {package require p 1} {package provide p 1; error broken}} {
    check "script {$script}" {package forget p; package ifneeded p 1 $script; package require p}
}
check "a failed script provides nothing" {package provide p}

proc save {path text} {
    file mkdir [file dirname $path]
    set channel [open $path w]
    puts $channel $text
    close $channel
}
proc offer {directory name version} {
    save $directory/pkgIndex.tcl "package ifneeded $name $version \[list apply {d {package provide $name $version; set ::from \$d}} \$dir\]"
}
offer first/twin twin 1
offer second/twin twin 1
offer first/old newer 1
offer second/new newer 2
save second/bundle/pkgIndex.tcl {lappend ::auto_path $dir}
offer second/bundle/inner inner 1
offer second/spare spare 1
offer second/gone gone 1
offer second/mine mine 1
save second/computed/pkgIndex.tcl {package ifneeded [string reverse detupmoc] 1 {package provide [string reverse detupmoc] 1}}
save first/broken/pkgIndex.tcl {error "bad index"}
proc tclLog {text} {lappend ::logged $text}
tcl::tm::path list
auto_load pkg_mkIndex
set auto_path {first second}
check "the earlier directory wins" {package require twin; set from}
check "a later directory may have a higher version" {package require newer}
check "an index can extend the path" {package require inner}
check "the search has seen every index" {package versions spare}
check "a script's own offer outlasts the search" {
    package ifneeded mine 1 {package provide mine 1; set ::from script}
    package require mine
    set from
}
check "a forgotten package stays forgotten" {package forget gone; expr {"gone" in [package names]}}
check "a name that the index computes" {package require computed}
check "a broken index is reported" {set logged}
check "no such package" {package require absent 1 2-3}

save modules/deep/mod-1.2.tm {set ::loaded [file tail [info script]]}
save modules/deep/mod-x.tm {}
tcl::tm::path add modules
check "a module provides its own version" {list [package require deep::mod] $loaded}
check "module paths do not nest" {tcl::tm::path add modules/deep}
check "module roots" {tcl::tm::roots /root; lrange [tcl::tm::path list] 0 1}

save lazy/l.tcl {package provide lazy 1; namespace eval l {namespace export *; proc hi {} {return hi}}}
check "a lazy index loads on first use" {
    pkg_mkIndex -lazy lazy
    lappend auto_path lazy
    list [package require lazy] [info commands l::*] [l::hi]
}
