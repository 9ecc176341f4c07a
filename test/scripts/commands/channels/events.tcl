source $env(TEST_SUPPORT)/check.tcl

check "timers go by time, and then by age" {
    after 200 {lappend order late; set done 1}; after 0 {lappend order first}; after 0 {lappend order second}
    vwait done
    set order
}
check "idle calls wait for timers" {set order {}; after idle {lappend order idle}; after 0 {lappend order timer}; update; set order}
check "idletasks leaves timers alone" {
    set order {}; set id [after 0 {lappend order timer}]; after idle {lappend order idle}
    update idletasks; after cancel $id; set order
}
check "cancelling by script" {after 0 error never; after cancel error never; update; after info}
check "information" {set id [after 9999 {a b} c]; list [after info $id] [after cancel $id]}
check "an unknown event" {after info after#999}
check "a bad argument" {after soon}
check "handlers run at the top level" {apply {{} {after 0 {set level [info level]}; vwait ::level}}; set level}
check "unsetting ends a wait" {after 0 {unset level}; vwait level; info exists level}
check "an inner wait holds up the outer one" {
    set order {}
    after 0 {after 0 {set outer 1; after 0 {set inner 1}}; vwait inner; lappend order inner}
    vwait outer
    lappend order outer
}
check "a coroutine that sleeps" {
    coroutine sleeper apply {{} {after 1 [info coroutine]; yield; set ::woke yes}}
    vwait woke
    set woke
}

proc bgerror {message} {lappend ::reports $message $::errorCode; if {$message eq "enough"} {return -code break}}
check "background errors" {after 0 {error one {} FIRST}; after 0 break; update; lrange $reports 0 2}
check "a break drops the rest" {set reports {}; after 0 {error enough}; after 0 {error dropped}; update; set reports}
check "a handler of one's own" {
    interp create child
    child bgerror {apply {{message options} {set ::seen [list $message [dict get $options -code]]}}}
    child eval {after 0 {error oops}; vwait seen; set seen}
}

lassign [chan pipe] reader writer
fconfigure $reader -blocking 0
fconfigure $writer -buffering none
check "half a line is not a line" {
    fileevent $reader readable {lappend seen [gets $reader] [fblocked $reader]}
    puts -nonewline $writer ab; vwait seen; update
    puts $writer c; vwait seen
    set seen
}
check "buffered lines are events too" {set seen {}; puts $writer a\nb; while {[llength $seen] < 4} {vwait seen}; set seen}
check "a failing handler is removed" {set reports {}; fileevent $writer writable {error bad}; update; list $reports [fileevent $writer writable]}
check "output that does not fit is finished after the close" {
    fconfigure $writer -blocking 0
    puts -nonewline $writer [string repeat x 500000]
    close $writer
    fileevent $reader readable {incr total [string length [read $reader]]; if {[eof $reader]} {close $reader; set done 1}}
    vwait done
    set total
}
