source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Notifier
lassign {2 8 16 32} DONT_WAIT FILES TIMERS IDLE
lassign {0 1 2} TAIL HEAD MARK

check "timers run when they are due" {
    event timer a 200; event timer b 0; event timer c 0; event untimer c; event untimer c
    after 300 {set done 1}; vwait done
    event notes
}
check "deleting one that has run does nothing" {event untimer a}
check "idle calls come after timers" {event idle a; event timer b 0; event idle c; update; event notes}
check "cancelling takes every like call" {event idle a; event idle b; event idle a; event unidle a; update idletasks; event notes}
check "turning the loop waits for a timer" {event timer a 5; list [event one - 0] [event notes]}
check "unless told not to" {event one - $DONT_WAIT}
check "it runs scripts too" {after idle {set ran 1}; list [event one - $IDLE] $ran [event one - $IDLE]}
check "only the kinds asked for" {
    event timer a 0; event idle b
    list [event one - [expr {$FILES | $DONT_WAIT}]] [event one - $IDLE] [event one - $TIMERS] [event notes]
}

check "places in the queue" {
    event queue a $TAIL; event queue b $HEAD; event queue c $MARK; event queue d $MARK; event queue e $HEAD
    update; event notes
}
check "an event may decline" {
    event queue a $TAIL $FILES; event queue b $TAIL $TIMERS
    list [event service - $TIMERS] [event service - $TIMERS] [event service - $FILES] [event notes]
}
check "deleting events" {foreach name {a b a} {event queue $name}; event unqueue a; update; event notes}
check "servicing everything depends on the mode" {
    event queue a; event idle b
    list [event all] [event mode - 1] [event all] [event all] [event mode - 0] [event notes]
}
check "a source limits the wait, and then queues" {event source a; event one - 0; event unsource a; update; event notes}

foreach name {a b f} {event async $name}
check "marked handlers run after the command, oldest first" {event mark b a b; event notes}
check "one may change the outcome" {catch {event mark f} message; list $message [event notes]}
check "in the event loop" {event marklater a; event one - $IDLE; event notes}
foreach name {a b f} {event unasync $name}

proc report {message options} {lappend ::reports $message [dict get $options -code]}
interp bgerror {} report
check "background exceptions" {event background late 1; event background fine 0; event background stop 3; update; set reports}
check "sleeping" {set start [clock milliseconds]; event sleep - 20; expr {[clock milliseconds] - $start >= 19}}
check "the clock, and a replacement" {lassign [event time] real stopped; list [expr {abs($real - [clock seconds]) < 60}] $stopped}
check "the host's name" {expr {[event host] eq [info hostname]}}

event atexit a 1; event atexit b; event atexit c; event atexit d; event notatexit c
fconfigure stdout -buffering full
puts "exiting from C"
event exit
puts "not reached"
