# needs: tcllib
# The longest common subsequence of two lists of lines.
source [file dirname [info script]]/support/pure.tcl
package require struct::list
proc main {} {
    for {set i 0} {$i < 4000} {incr i} {
        lappend old "line [expr {$i * 7 % 41}]"
        lappend new "line [expr {$i * 11 % 43}]"
    }
    llength [lindex [struct::list longestCommonSubsequence $old $new] 0]
}
puts [main]
