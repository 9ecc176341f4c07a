source $env(TEST_SUPPORT)/check.tcl

proc accept {channel address port} {set ::accepted [list $channel $address $port]}
# A connected pair.
proc connect {args} {
    set client [socket {*}$args 127.0.0.1 $::port]
    vwait ::accepted
    list $client [lindex $::accepted 0]
}
set server [socket -server accept -myaddr 127.0.0.1 0]
set port [lindex [fconfigure $server -sockname] 2]

lassign [connect] near far
check "each end knows the other" {
    list [lindex $accepted 1] [expr {[lindex [fconfigure $near -sockname] 2] == [lindex $accepted 2]}] [expr {[lindex [fconfigure $near -peername] 2] == $port}]
}
check "lines end as on the network" {puts $near hi; flush $near; fconfigure $far -translation binary; binary encode hex [read $far 4]}
check "the defaults" {list [fconfigure $near -translation] [fconfigure $near -buffering] [fconfigure $near -error] [tell $near]}
check "a server has no direction" {list [fconfigure $server -eofchar] [fconfigure $server -translation] [catch {gets $server}]}
check "nothing to read yet" {fconfigure $far -blocking 0; list [read $far] [fblocked $far] [fconfigure $far -blocking 1]}
check "half closing" {puts -nonewline $near last; close $near write; list [read $far] [eof $far] [puts $far reply] [close $far] [gets $near] [close $near]}
check "connecting in the background" {
    lassign [connect -async] near far
    fileevent $near writable {set ready [fconfigure $near -error]; fileevent $near writable {}}
    vwait ready
    list $ready [fconfigure $near -connecting]
}
check "a large echo" {
    foreach end [list $near $far] {fconfigure $end -blocking 0 -translation binary -buffering none}
    fileevent $far readable {puts -nonewline $far [read $far]}
    fileevent $near readable {append echo [read $near]}
    set sent [string repeat 0123456789 300000]
    puts -nonewline $near $sent
    set echo {}
    while {[string length $echo] < [string length $sent]} {vwait echo}
    list [expr {$echo eq $sent}] [close $near] [close $far]
}
check "the port is taken" {socket -server accept -myaddr 127.0.0.1 $port}
close $server
check "nobody listens" {socket 127.0.0.1 $port}
check "the same, found out later" {
    set near [socket -async 127.0.0.1 $port]
    fileevent $near writable {set ready [fconfigure $near -error]; close $near}
    vwait ready
    set ready
}
check "a bad port" {socket 127.0.0.1 70000}
check "a server cannot connect in the background" {socket -server accept -async 0}
