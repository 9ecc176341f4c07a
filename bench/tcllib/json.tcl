# needs: tcllib
# Writing and parsing JSON.
source [file dirname [info script]]/support/pure.tcl
package require json
package require json::write
proc main {} {
    for {set i 0} {$i < 400} {incr i} {
        lappend rows [json::write object id $i name [json::write string "item \"$i\""] tags [json::write array 1 2.5 true null]]
    }
    set text [json::write array {*}$rows]
    for {set round 0} {$round < 40} {incr round} {incr total [llength [json::json2dict $text]]}
    list $total [string length $text]
}
puts [main]
