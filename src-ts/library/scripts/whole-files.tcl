# Reading and writing whole files.

namespace eval ::tcl {
    # The letter that a mode of readFile or writeFile adds to the access of open.
    proc AccessSuffix {mode} {
        set complaint [list -level 2 -errorcode [list TCL LOOKUP MODE $mode]]
        dict get {binary b text {}} [prefix match -message mode -error $complaint {binary text} $mode]
    }
}

proc readFile {filename {mode text}} {
    set channel [open $filename r[::tcl::AccessSuffix $mode]]
    try {
        read $channel
    } finally {
        close $channel
    }
}

proc writeFile {args} {
    if {[llength $args] ni {2 3}} {
        set name [lindex [info level 0] 0]
        return -code error -errorcode {TCL WRONGARGS} "wrong # args: should be \"$name filename ?mode? data\""
    }
    set mode [expr {[llength $args] == 3 ? [lindex $args 1] : "text"}]
    set channel [open [lindex $args 0] w[::tcl::AccessSuffix $mode]]
    try {
        puts -nonewline $channel [lindex $args end]
    } finally {
        close $channel
    }
}

proc foreachLine {varName filename body} {
    upvar 1 $varName line
    set channel [open $filename]
    try {
        while {[gets $channel line] >= 0} {
            uplevel 1 $body
        }
    } on return {result options} {
        dict incr options -level
        return -options $options $result
    } finally {
        close $channel
    }
}
