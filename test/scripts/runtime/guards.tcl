# Compiled code notices, in the middle of a loop, that a command or a number is no longer what it assumed.
proc redefine {} {
    for {set i 0} {$i < 4} {incr i} {
        lappend seen [llength {a b}]
        if {$i == 1} {rename llength original; proc llength {list} {return shadowed}}
    }
    return $seen
}
puts [redefine]
rename llength {}
rename original llength

proc overflow {} {
    set x 1
    foreach step {1 2 3 4 5} {set x [expr {$x * 100000}]}
    return $x
}
puts [overflow]

proc snapshots {} {
    set items {a b c d e f g h i j k l m n}
    foreach i {0 1 2} {lset items $i X; lappend kept $items}
    return $kept
}
puts [snapshots]
