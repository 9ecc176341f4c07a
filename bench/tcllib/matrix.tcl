# needs: tcllib
# Linear algebra on nested lists of doubles.
source [file dirname [info script]]/support/pure.tcl
package require math::linearalgebra
namespace import math::linearalgebra::*
proc main {} {
    set size 130
    set matrix [mkMatrix $size $size 0.0]
    for {set i 0} {$i < $size} {incr i} {
        for {set j 0} {$j < $size} {incr j} {setelem matrix $i $j [expr {1.0 / (1 + abs($i - $j)) + ($i == $j)}]}
    }
    set square [matmul $matrix [matmul $matrix $matrix]]
    format %.6f [norm [solveGauss $square [mkVector $size 1.0]]]
}
puts [main]
