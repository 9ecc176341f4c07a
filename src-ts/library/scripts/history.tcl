# The list of recent commands.

namespace eval ::tcl {
    # The text of each event is kept under its number.
    variable history
    if {![array exists history]} {
        array set history {last 0 keep 20}
    }

    namespace ensemble create -command ::tcl::history -map {
        add HistAdd change HistChange clear HistClear event HistEvent
        info HistInfo keep HistKeep nextid HistNextID redo HistRedo
    }

    proc HistAdd {event {exec {}}} {
        variable history
        if {$exec ni {{} e ex exe exec}} {
            return -code error "bad argument \"$exec\": should be \"exec\""
        }
        if {[string trim $event] eq ""} {
            return
        }
        set history([incr history(last)]) $event
        unset -nocomplain history([expr {$history(last) - $history(keep)}])
        if {$exec ne ""} {
            uplevel #0 $event
        }
    }

    proc HistChange {newValue {event 0}} {
        variable history
        set history([HistIndex $event]) $newValue
    }

    proc HistClear {} {
        variable history
        array unset history {[-0-9]*}
        set history(last) 0
        return
    }

    proc HistEvent {{event -1}} {
        variable history
        set number [HistIndex $event]
        if {[info exists history($number)]} {
            string trimright $history($number) " \n"
        }
    }

    proc HistInfo {{count {}}} {
        variable history
        if {$count eq ""} {
            set count $history(keep)
        } elseif {![string is integer $count]} {
            return -code error "bad integer \"$count\""
        }
        set lines {}
        foreach number [lrange [lsort -integer [array names history {[0-9]*}]] end-[expr {$count - 1}] end] {
            lappend lines [format "%6d  %s" $number [string map {\n \n\t} [HistEvent $number]]]
        }
        join $lines \n
    }

    proc HistKeep {{count {}}} {
        variable history
        if {[llength [info level 0]] == 1} {
            return $history(keep)
        }
        if {![string is integer -strict $count] || $count < 0} {
            return -code error "illegal keep count \"$count\""
        }
        foreach number [array names history {[-0-9]*}] {
            if {$number <= $history(last) - $count} {
                unset history($number)
            }
        }
        set history(keep) $count
    }

    proc HistNextID {} {
        variable history
        expr {$history(last) + 1}
    }

    proc HistRedo {{event -1}} {
        variable history
        if {[HistIndex $event] == $history(last)} {
            return -code error "cannot redo the current event"
        }
        uplevel #0 [HistChange [HistEvent $event]]
    }

    # The number of the event that a number, a prefix or a pattern stands for.
    proc HistIndex {event} {
        variable history
        if {![string is integer -strict $event]} {
            for {set number [expr {$history(last) - 1}]} {[info exists history($number)]} {incr number -1} {
                if {[string match $event* $history($number)]} {
                    return $number
                }
            }
            return -code error "no event matches \"$event\""
        }
        set number [expr {$event > 0 ? $event : $history(last) + $event}]
        if {$number <= $history(last) - $history(keep)} {
            return -code error "event \"$event\" is too far in the past"
        }
        if {$number > $history(last)} {
            return -code error "event \"$event\" hasn't occured yet"
        }
        return $number
    }
}

proc history {args} {
    # Called from ::tcl by its plain name, the ensemble reads as this command in messages.
    tailcall apply {words {tailcall history {*}$words} ::tcl} [expr {[llength $args] ? $args : "info"}]
}
