# native only
source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] System

lassign [pipe] reader writer
check "a channel on a descriptor" {set twin [twin $writer 4]; puts $twin copied; close $twin; gets $reader}
check "no handle in the other direction" {twin $writer 2}
check "a FILE for a channel" {printf $writer printed; gets $reader}
check "not for one that only reads" {catch {printf $reader x} message; string map [list $reader CHANNEL] $message}
check "a pipeline" {set sort [run sort -r]; puts $sort a\nb; close $sort write; list [split [read $sort]] [close $sort]}
check "its failure comes with the close" {close [run sh -c {echo wrong >&2}]}
check "a stream that is wanted may not be redirected" {run cat > /dev/null}
check "no such program" {run ./absent}

set server [listen]
set port [lindex [fconfigure $server -sockname] 2]
check "a server and a client" {
    set client [connect $port]
    fileevent $client readable {set greeting [read $client]}
    vwait greeting
    set greeting
}
check "a socket's descriptor makes a socket" {
    set twin [twin $client 2]
    list [string match sock* $twin] [fconfigure $twin -translation] [lindex [fconfigure $twin -sockname] 0] [close $twin] [close $client]
}
check "nobody listens" {close $server; connect $port}

check "a file handler" {relay}
check "waiting for a child" {wait}
check "leaving a child to be reaped" {abandon}
check "the environment" {export SHADE=light=blue; list $env(SHADE) [exec sh -c {echo $SHADE}]}
