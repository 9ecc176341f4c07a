# needs: tcllib
# Building a graph and finding shortest paths: namespace variables, arrays and command dispatch.
source [file dirname [info script]]/support/pure.tcl
package require struct::graph
package require struct::graph::op
proc main {} {
    set graph [struct::graph]
    set size 1500
    for {set i 0} {$i < $size} {incr i} {$graph node insert n$i}
    for {set i 0} {$i < $size} {incr i} {
        foreach step {1 7 31} {$graph arc setweight [$graph arc insert n$i n[expr {($i * 3 + $step) % $size}]] $step}
    }
    for {set i 0} {$i < 6} {incr i} {
        lappend found [dict get [struct::graph::op::dijkstra $graph n$i -outputformat distances] n777]
    }
    return $found
}
puts [main]
