source $env(TEST_SUPPORT)/check.tcl

# A channel on a string. A variable named after a method replaces that method's body.
proc memory {method channel args} {
    global contents at calls
    lappend calls $method
    if {[info exists ::instead($method)]} {return [eval $::instead($method)]}
    switch $method {
        initialize {set at 0; list initialize finalize watch read write seek cget cgetall configure blocking}
        read {string range $contents $at [expr {[set at [expr {min($at + $args, [string length $contents])}]] - 1}]}
        write {append contents [lindex $args 0]; string length [lindex $args 0]}
        seek {lassign $args offset origin; set at [expr {$offset + [dict get [list start 0 current $at end [string length $contents]] $origin]}]}
        cget {string length $contents}
        cgetall {list -length [string length $contents]}
        configure {set contents [lindex $args 1]}
        watch {set ::interest [lindex $args 0]}
    }
}
proc calls {} {set list $::calls; set ::calls {}; return $list}
proc instead {method body script} {
    set ::instead($method) $body
    try {uplevel 1 $script} finally {unset ::instead($method)}
}

set contents one\ntwo\n
check "creating" {set c [chan create {read write} memory]; list $c [calls]}
check "reading" {list [gets $c] [tell $c] [calls]}
check "writing waits for a flush" {seek $c 0 end; calls; puts $c three; list [calls] [flush $c] [calls] $contents}
check "options" {fconfigure $c -contents abc; list [fconfigure $c -length] [lrange [fconfigure $c] end-1 end]}
check "an error in a method" {seek $c 0; instead read {error "no luck" {} {MY CODE}} {read $c}}
check "giving too much" {instead read {string repeat x 5000} {read $c}}
check "taking nothing" {instead write {format 0} {puts $c a; flush $c}}
check "EAGAIN" {fconfigure $c -blocking 0; instead read {error EAGAIN} {list [gets $c] [fblocked $c] [eof $c]}}
check "interest follows the handlers" {fileevent $c readable {set got [read $c]}; set interest}
check "posting an event" {after 0 [list chan postevent $c read]; vwait got; fileevent $c readable {}; list $got $interest}
check "an event that nobody wants" {chan postevent $c write}
check "a failure to finalize still closes" {list [catch {instead finalize {error stuck} {close $c}} message] $message [chan names rc*]}
check "methods that are required" {instead initialize {list initialize finalize watch} {chan create read memory}}
check "a channel whose interpreter has gone" {
    interp create child
    child eval [list proc memory {method args} {list initialize finalize watch read}]
    interp transfer child [set c [child eval {chan create read memory}]] {}
    interp delete child
    list [catch {read $c} message] $message [close $c]
}

proc shout {method channel args} {
    lappend ::calls $method
    switch $method {
        initialize {list initialize finalize read write flush drain}
        read {string tolower [lindex $args 0]}
        write {string toupper [lindex $args 0]}
        flush {format !}
        drain {format ?}
    }
}
check "a transformation, pushed and popped" {
    set f [open data w+]; puts -nonewline $f a; calls
    chan push $f shout; puts -nonewline $f b; chan pop $f; puts -nonewline $f c
    seek $f 0
    list [read $f] [calls]
}
check "it reads what was already buffered, and is drained at the end" {seek $f 0; read $f 1; chan push $f shout; list [read $f] [eof $f]}
check "two layers close from the top" {chan push $f shout; calls; close $f; calls}
check "a transformation in the event loop" {
    lassign [chan pipe] reader writer
    chan push $reader shout
    fconfigure $reader -blocking 0
    fileevent $reader readable {if {[gets $reader line] >= 0} {lappend lines $line}; if {[eof $reader]} {close $reader; set done 1}}
    puts $writer ONE\nTWO; close $writer
    vwait done
    set lines
}
