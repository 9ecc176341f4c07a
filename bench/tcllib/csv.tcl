# needs: tcllib
# Joining and splitting quoted fields.
source [file dirname [info script]]/support/pure.tcl
package require csv
proc main {} {
    for {set i 0} {$i < 60000} {incr i} {
        set line [csv::join [list $i "name, the $i" "say \"hi\"" [expr {$i * 0.5}] plain]]
        incr total [string length [lindex [csv::split $line] 1]]
    }
    return $total
}
puts [main]
