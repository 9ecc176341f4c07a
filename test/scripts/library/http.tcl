source $env(TEST_SUPPORT)/check.tcl
package require http
set connections 0
proc accept {channel args} {
    incr ::connections
    fconfigure $channel -translation binary
    fileevent $channel readable [list serve $channel]
}
proc serve {channel} {
    if {[gets $channel request] < 0} {
        return [close $channel]
    }
    set fields {Content-Length 0}
    while {[regexp {^(.*?): (.*)\r$} [gets $channel] -> name value]} {dict set fields $name $value}
    set body "[lindex $request 0] [read $channel [dict get $fields Content-Length]]"
    set head "HTTP/1.1 200 OK\r\nContent-Type: text/plain; charset=utf-8\r\n"
    switch -- [lindex $request 1] {
        /accent {set body [encoding convertto utf-8 caf\u00e9]}
        /gzip {append head "Content-Encoding: gzip\r\n"; set body [zlib gzip squeezed]}
        /header {set body [dict get $fields X-Probe]}
        /missing {set head "HTTP/1.1 404 Not Found\r\n"}
        /silent {return}
        /drop {return [close $channel]}
    }
    if {[lindex $request 1] eq "/chunks"} {
        puts -nonewline $channel "${head}Transfer-Encoding: chunked\r\n\r\n3\r\none\r\n4\r\n two\r\n0\r\n\r\n"
    } else {
        puts -nonewline $channel "${head}Content-Length: [string length $body]\r\n\r\n"
        if {[lindex $request 0] ne "HEAD"} {puts -nonewline $channel $body}
    }
    flush $channel
    if {![dict exists $fields Connection] || [dict get $fields Connection] eq "close"} {close $channel}
}
set server [socket -server accept -myaddr 127.0.0.1 0]
set base http://127.0.0.1:[lindex [fconfigure $server -sockname] 2]
proc fetch {path args} {
    set token [http::geturl $::base$path {*}$args]
    try {list [http::status $token] [http::ncode $token] [http::data $token]} finally {http::cleanup $token}
}

foreach path {/ /accent /gzip /chunks /missing /drop} {check "get $path" {fetch $path}}
check "post" {fetch / -query [http::formatQuery name "a b" sign \u20ac]}
check "another method" {fetch / -method PUT -query data}
check "head" {fetch / -validate 1}
check "headers cannot be split" {fetch /header -headers [list X-Probe "a\nb"]}
check "timeout" {fetch /silent -timeout 50}
check "into a channel" {set out [open body w]; fetch /chunks -channel $out; close $out; file size body}
check "progress" {fetch / -progress {apply {{token total now} {set ::seen $now/$total}}}; set seen}
check "handler" {fetch / -handler {apply {{sock token} {string length [append ::handled [read $sock]]}}}; set handled}
check "in the background" {
    set token [http::geturl $base/ -command {apply {token {set ::done [http::data $token]}}}]
    vwait done
    set done
}
check "reset" {set token [http::geturl $base/silent -command list]; http::reset $token; http::status $token}
check "a kept connection is used again" {
    fetch /
    set connections 0
    list [fetch / -keepalive 1] [fetch /chunks -keepalive 1] $connections
}
check "a bad path" {fetch /%zz}
check "an unknown scheme" {http::geturl gopher://127.0.0.1/}
close $server
check "a refused connection" {catch {fetch /} message; set message}
