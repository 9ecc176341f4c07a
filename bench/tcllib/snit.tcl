# needs: tcllib
# An object system written in Tcl: options, delegation and method calls.
source [file dirname [info script]]/support/pure.tcl
package require snit
snit::type Counter {
    option -step -default 1
    variable count 0
    method bump {} {incr count $options(-step)}
    method count {} {return $count}
}
snit::type Meter {
    component counter
    delegate method * to counter
    delegate option -step to counter
    constructor {args} {
        install counter using Counter %AUTO%
        $self configurelist $args
    }
    destructor {$counter destroy}
}
proc main {} {
    for {set i 0} {$i < 1500} {incr i} {
        set meter [Meter %AUTO% -step [expr {$i % 5}]]
        for {set j 0} {$j < 300} {incr j} {$meter bump}
        incr total [$meter count]
        $meter destroy
    }
    return $total
}
puts [main]
