# What this script makes V8 compile goes into the code cache, so it should do what most programs do, and little else.
namespace eval demo {
    variable count 0
    proc work {n {step 1} args} {
        variable count
        set items {}
        set table [dict create]
        for {set i 0} {$i < $n} {incr i $step} {
            lappend items [expr {$i * 2 % 7 + ($i >> 1 & 3) - abs($i) / 2.0}]
            dict set table "key$i" [lindex $items end]
            set seen($i) [string length [append text $i]]
            if {$i == 1 || ![info exists seen($i)]} {continue} elseif {$i > 3 && $text ne ""} {break} else {incr count}
        }
        foreach item $items {while {[llength $items] > 9} {lset items 0 $item}}
        switch -- $n {0 {return} default {return [list [dict get $table key0] [array size seen] {*}$args]}}
    }
    namespace export work
    namespace ensemble create
}
proc main {} {
    global argv
    upvar 0 argv words
    for {set i 0} {$i < 300} {incr i} {set result [demo work 5]}
    return [join [lsort [lrange [split $result] 0 end]] ,]
}
for {set i 0} {$i < 300} {incr i} {set text [string range [string map {a b} "a$i"] 0 end]}
catch {error failed}
try {uplevel #0 {eval main}} finally {unset text}
puts [format "%s %d" [file join [file dirname [info script]] [file tail a]] [package vcompare 8.6 [package require Tcl]]]

set auto_path [list [file dirname [info script]]]
catch {package require absent}
if {[package vsatisfies [package provide Tcl] 8.5] && [lsearch -exact $::auto_path x] < 0} {
    package ifneeded demo 1.0 [list namespace eval demo {package provide demo 1.0; proc extra {} {}}]
}
package require demo 1
namespace eval user {namespace import ::demo::*; array set table {a 1}; lassign [concat [array get table] b] key}
if {![info exists again]} {set again 1; source [info script]}
