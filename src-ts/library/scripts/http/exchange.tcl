# Sending a request and reading its response. Each transaction is a coroutine that yields whenever its socket
# is not ready. Connections are kept alive for later requests, but requests are never pipelined.

namespace eval ::http {
    # By the command that made it, a connection that is free for another request.
    variable IdleSockets {}

    proc Start {token} {
        upvar #0 $token state
        variable IdleSockets
        set state(reused) [expr {$state(-keepalive) && [dict exists $IdleSockets $state(connect)]}]
        if {$state(reused)} {
            set state(sock) [dict get $IdleSockets $state(connect)]
            dict unset IdleSockets $state(connect)
            fileevent $state(sock) readable {}
        } else {
            Connect $token
        }
        if {$state(-timeout) > 0} {
            set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
        }
        coroutine ${token}Exchange Exchange $token
    }

    proc Connect {token} {
        upvar #0 $token state
        set state(sock) [uplevel #0 $state(connect)]
        fconfigure $state(sock) -blocking 0 -translation binary -buffersize $state(-blocksize)
    }

    proc Await {token event} {
        fileevent [set ${token}(sock)] $event [list ::http::Resume $token $event]
        yield
    }

    # The callback runs from here, outside the coroutine.
    proc Resume {token event} {
        upvar #0 $token state
        fileevent $state(sock) $event {}
        try {
            set status [${token}Exchange]
        } trap {HTTP ENDED} {} {
            return
        } trap {HTTP EOF} {} {
            set status eof
        } on error {message options} {
            if {[registerError $state(sock)] ne ""} {
                set message [registerError $state(sock)]
            }
            set state(error) [list $message [dict get $options -errorinfo] [dict get $options -errorcode]]
            set status error
        }
        if {$status ne ""} {
            Finish $token $status
        }
    }

    proc Finish {token status} {
        variable ProtocolErrors
        upvar #0 $token state
        if {[info exists state(after)]} {
            after cancel $state(after)
        }
        if {[info coroutine] ne "${token}Exchange"} {
            catch {rename ${token}Exchange {}}
        }
        dict unset ProtocolErrors $state(sock)
        if {$status eq "ok" && [ncode $token] == 101} {
            # The connection now belongs to whoever asked for the upgrade.
        } elseif {$status eq "ok" && $state(-keepalive) && $state(connection) ne "close"} {
            KeepAlive $state(connect) $state(sock)
        } else {
            catch {close $state(sock)}
        }
        set state(status) $status
        if {[info exists state(-command)] && [catch {uplevel #0 $state(-command) [list $token]} message options] == 1} {
            if {[info exists state(status)] && ![info exists state(error)]} {
                set state(error) [list $message [dict get $options -errorinfo] [dict get $options -errorcode]]
                set state(status) error
            }
        }
    }

    proc KeepAlive {key sock} {
        variable IdleSockets
        CloseIdle $key
        dict set IdleSockets $key $sock
        fileevent $sock readable [list ::http::CloseIdle $key]
    }

    proc CloseIdle {key} {
        variable IdleSockets
        if {[dict exists $IdleSockets $key]} {
            catch {close [dict get $IdleSockets $key]}
            dict unset IdleSockets $key
        }
    }

    # Calls the script of an option, which may well end the transaction.
    proc Call {token option args} {
        upvar #0 $token state
        if {![info exists state($option)] || $state($option) eq ""} {
            return
        }
        try {
            uplevel #0 $state($option) $args
        } finally {
            if {[status $token] ne ""} {
                throw {HTTP ENDED} ""
            }
        }
    }

    proc Exchange {token} {
        variable http
        upvar #0 $token state
        try {
            Send $token
            ReadHead $token
        } on error {message options} {
            # The server may have closed a kept connection just as it was used again.
            set repeatable [expr {($state(method) ne "POST" || $http(-repost)) && ![info exists state(-querychannel)]}]
            if {[status $token] ne "" || !$state(reused) || $state(http) ne "" || !$repeatable} {
                return -options $options $message
            }
            catch {close $state(sock)}
            set state(queryoffset) 0
            Connect $token
            Send $token
            ReadHead $token
        }
        if {$state(method) ne "HEAD" && [ncode $token] ni {101 204 304}} {
            ReadBody $token
        }
        return ok
    }

    proc Send {token} {
        upvar #0 $token state
        Await $token writable
        if {![catch {fconfigure $state(sock) -error} problem] && $problem ne ""} {
            ::error "connect failed $problem"
        }
        puts -nonewline $state(sock) $state(request)
        flush $state(sock)
        while {$state(queryoffset) < $state(querylength)} {
            if {$state(queryoffset) > 0} {
                Await $token writable
            }
            set size [expr {min($state(-queryblocksize), $state(querylength) - $state(queryoffset))}]
            if {[info exists state(-querychannel)]} {
                fconfigure $state(-querychannel) -blocking 1 -translation binary
                set block [read $state(-querychannel) $size]
            } else {
                set block [string range $state(-query) $state(queryoffset) [expr {$state(queryoffset) + $size - 1}]]
            }
            # A server may answer before it has read everything.
            if {$block eq "" || [catch {puts -nonewline $state(sock) $block; flush $state(sock)} problem]} {
                set state(posterror) [expr {$block eq "" ? "the query is shorter than its Content-Length" : $problem}]
                return
            }
            Call $token -queryprogress $token $state(querylength) [incr state(queryoffset) [string length $block]]
        }
    }

    proc ReadLine {token} {
        set sock [set ${token}(sock)]
        while {[gets $sock line] < 0} {
            if {[eof $sock]} {
                throw {HTTP EOF} ""
            }
            Await $token readable
        }
        string trimright $line \r
    }

    proc ReadHead {token} {
        upvar #0 $token state
        while {$state(http) eq "" || ([string match 1?? [ncode $token]] && [ncode $token] != 101)} {
            while {[set line [ReadLine $token]] eq ""} {}
            array set state [list http $line meta {}]
            while {[set line [ReadLine $token]] ne ""} {
                if {[regexp {^([^:]+):(.*)$} $line -> name value]} {
                    lappend state(meta) $name [string trim $value]
                }
            }
        }
        set state(connection) [expr {[string match HTTP/1.0* $state(http)] ? "close" : "keep-alive"}]
        foreach {name value} $state(meta) {
            switch -- [string tolower $name] {
                connection {set state(connection) [string tolower $value]}
                content-encoding {set state(coding) [string tolower $value]}
                content-length {array set state [list totalsize $value length $value]}
                transfer-encoding {set state(transfer) [string tolower $value]}
                content-type {
                    set state(type) [string tolower $value]
                    regexp {charset\s*=\s*"?([^\s";]+)} $state(type) -> state(charset)
                }
            }
        }
        set isText [regexp {^(?:text/|application/(?:json|xml(?:-dtd)?)\M)|\+xml\M} $state(type)]
        set state(binary) [expr {$state(-binary) || !$isText}]
    }

    proc ReadBody {token} {
        upvar #0 $token state
        if {[info exists state(-handler)]} {
            return [FeedHandler $token]
        }
        if {[info exists state(-channel)] && $state(binary)} {
            fconfigure $state(-channel) -translation binary
        }
        if {[info exists state(transfer)] && [string match *chunked $state(transfer)]} {
            while {[scan [set line [ReadLine $token]] %x size] == 1 && $size > 0} {
                ReadBytes $token $size
                ReadLine $token
            }
            if {![string match 0* $line]} {
                ::error "invalid chunk size \"$line\""
            }
            while {[ReadLine $token] ne ""} {}
        } elseif {[info exists state(length)]} {
            ReadBytes $token $state(length)
        } else {
            set state(connection) close
            ReadBytes $token Inf
        }
        DecodeBody $token
    }

    proc ReadBytes {token count} {
        upvar #0 $token state
        while {$count > 0} {
            set block [read $state(sock) [expr {min($count, $state(-blocksize))}]]
            if {$block ne ""} {
                set count [expr {$count - [string length $block]}]
                if {[info exists state(-channel)] && $state(coding) in {"" identity}} {
                    WriteBlock $state(-channel) $block
                } else {
                    append state(body) $block
                }
                Call $token -progress $token $state(totalsize) [incr state(currentsize) [string length $block]]
            } elseif {[eof $state(sock)]} {
                if {$count == Inf} {
                    return
                }
                throw {HTTP EOF} ""
            }
            if {$count > 0} {
                Await $token readable
            }
        }
    }

    # The bytes go to the channel as they came, whatever its encoding.
    proc WriteBlock {channel block} {
        set encoding [fconfigure $channel -encoding]
        fconfigure $channel -encoding binary
        puts -nonewline $channel $block
        fconfigure $channel -encoding $encoding
    }

    proc FeedHandler {token} {
        upvar #0 $token state
        while {![eof $state(sock)] && (![info exists state(length)] || $state(currentsize) < $state(length))} {
            Await $token readable
            set count [Call $token -handler $state(sock) $token]
            if {[string is integer -strict $count]} {
                incr state(currentsize) $count
            }
            Call $token -progress $token $state(totalsize) $state(currentsize)
        }
    }

    proc DecodeBody {token} {
        upvar #0 $token state
        foreach coding [lreverse [split [string map {" " ""} $state(coding)] ,]] {
            switch -- $coding {
                gzip - x-gzip {set state(body) [zlib gunzip $state(body)]}
                compress - x-compress {set state(body) [zlib decompress $state(body)]}
                deflate {
                    # Servers disagree on whether this has a header.
                    if {[catch {set state(body) [zlib decompress $state(body)]}]} {
                        set state(body) [zlib inflate $state(body)]
                    }
                }
                identity {}
                default {::error "unsupported content-encoding \"$coding\""}
            }
        }
        if {[info exists state(-channel)]} {
            WriteBlock $state(-channel) $state(body)
            set state(body) ""
        } elseif {!$state(binary)} {
            set encoding [CharsetToEncoding $state(charset)]
            if {$encoding ne "binary"} {
                set state(body) [encoding convertfrom $encoding $state(body)]
            }
            set state(body) [string map {\r\n \n \r \n} $state(body)]
        }
    }
}
