proc parray {a {pattern *}} {
    upvar 1 $a elements
    if {![array exists elements]} {
        return -code error "\"$a\" isn't an array"
    }
    set keys [lsort [array names elements $pattern]]
    set widest [::tcl::mathfunc::max 0 {*}[lmap key $keys {string length $key}]]
    foreach key $keys {
        puts stdout "${a}($key)[string repeat " " [expr {$widest - [string length $key]}]] = $elements($key)"
    }
}
