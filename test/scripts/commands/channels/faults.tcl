source $env(TEST_SUPPORT)/check.tcl

# The message without the channel's name, and the errno.
proc failure {channel script} {
    catch {uplevel 1 $script} message options
    list [string map [list $channel CHANNEL] $message] [lrange [dict get $options -errorcode] 0 1]
}

set full [open /dev/full w]
check "a full disk shows at the flush" {puts $full a; failure $full {flush $full}}
check "or when the buffer fills" {failure $full {puts $full [string repeat x 10000]}}
check "or in a copy" {set zeros [open /dev/zero]; failure $full {fcopy $zeros $full -size 10000}}
check "or in a background copy" {fcopy $zeros $full -command {lappend outcome}; vwait outcome; string map [list $full CHANNEL] [lindex $outcome 1]}
check "or at the close, which still closes" {puts $full a; list [failure $full {close $full}] [expr {$full in [chan names]}]}

lassign [chan pipe] reader writer
close $reader
check "a closed pipe" {puts $writer a; failure $writer {flush $writer}}
check "every time" {puts $writer a; failure $writer {close $writer}}
check "a child that has stopped reading" {set child [open |true w]; failure $child {while 1 {puts $child [string repeat x 1000]}}}
check "a peer that has gone" {
    set server [socket -server {apply {{channel args} {close $channel; set ::gone 1}}} -myaddr 127.0.0.1 0]
    set client [socket 127.0.0.1 [lindex [fconfigure $server -sockname] 2]]
    vwait gone
    lindex [failure $client {while 1 {puts $client a; flush $client}}] 1 0
}
