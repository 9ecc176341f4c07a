# An HTTP/1.1 client. This file has its commands; request.tcl prepares a request, and exchange.tcl carries it out.
# A token is the name of the array that holds the state of one transaction.

namespace eval ::http {
    namespace export config formatQuery geturl quoteString register registerError reset unregister wait

    variable Version 2.9.8
    variable http
    array set http {
        -accept */* -pipeline 1 -postfresh 0 -proxyfilter http::ProxyRequired -proxyhost {} -proxyport {}
        -repost 0 -urlencoding utf-8 -zip 1
    }
    set http(-useragent) "Mozilla/5.0 ([expr {
        [interp issafe] ? "Windows; U; Windows NT 10.0" : "Unix; U; $::tcl_platform(os) $::tcl_platform(osVersion)"
    }]) http/$Version Tcl/[package provide Tcl]"

    # By scheme, the default port and the command that connects.
    variable urlTypes
    array set urlTypes {http {80 ::socket}}
    variable defaultCharset iso8859-1
    variable defaultKeepalive 0
    variable strict 1
    variable TokenCount 0
    variable ProtocolErrors {}

    proc config {args} {
        variable http
        set options [lsort [array names http]]
        if {![llength $args]} {
            return [concat {*}[lmap option $options {list $option $http($option)}]]
        }
        foreach {option value} $args {
            if {$option ni $options} {
                return -code error "Unknown option $option, must be: [join $options ", "]"
            }
            if {[llength $args] == 1} {
                return $http($option)
            }
            set http($option) $value
        }
    }

    proc register {proto port command} {
        variable urlTypes
        set urlTypes([string tolower $proto]) [list $port $command]
    }

    proc unregister {proto} {
        variable urlTypes
        set scheme [string tolower $proto]
        if {![info exists urlTypes($scheme)]} {
            return -code error "unsupported url type \"$proto\""
        }
        return $urlTypes($scheme)[unset urlTypes($scheme)]
    }

    proc registerError {sock args} {
        variable ProtocolErrors
        if {[llength $args]} {
            dict set ProtocolErrors $sock [lindex $args 0]
        }
        dict getdef $ProtocolErrors $sock ""
    }

    proc ProxyRequired {host} {
        variable http
        if {$http(-proxyhost) ne ""} {
            list $http(-proxyhost) [expr {$http(-proxyport) eq "" ? 8080 : $http(-proxyport)}]
        }
    }

    proc geturl {url args} {
        variable TokenCount
        set token ::http::[incr TokenCount]
        upvar #0 $token state
        try {
            Prepare $token $url $args
            Start $token
        } on error {message options} {
            unset -nocomplain state
            return -code error -errorcode [dict get $options -errorcode] $message
        }
        if {[info exists state(-command)]} {
            return $token
        }
        if {[wait $token] eq "error"} {
            lassign $state(error) message trace code
            cleanup $token
            return -code error -errorinfo $trace -errorcode $code $message
        }
        return $token
    }

    proc wait {token} {
        upvar #0 $token state
        while {[info exists state(status)] && $state(status) eq ""} {
            vwait ${token}(status)
        }
        status $token
    }

    proc reset {token {why reset}} {
        upvar #0 $token state
        if {[info exists state(status)] && $state(status) eq ""} {
            Finish $token $why
        } elseif {[info exists state(status)]} {
            set state(status) $why
        }
        return
    }

    proc cleanup {token} {
        upvar #0 $token state
        if {[info exists state(status)] && $state(status) eq ""} {
            unset -nocomplain state(-command)
            Finish $token reset
        }
        unset -nocomplain state
    }

    proc status {token} {
        if {[info exists ${token}(status)]} {
            return [set ${token}(status)]
        }
        return error
    }

    proc data {token} {
        set ${token}(body)
    }

    proc code {token} {
        set ${token}(http)
    }

    proc ncode {token} {
        if {[regexp {\d{3}} [code $token] number]} {
            return $number
        }
        code $token
    }

    proc size {token} {
        set ${token}(currentsize)
    }

    proc meta {token} {
        set ${token}(meta)
    }

    proc error {token} {
        if {[info exists ${token}(error)]} {
            set ${token}(error)
        }
    }

    proc formatQuery {args} {
        if {[llength $args] % 2} {
            return -code error -errorcode [list HTTP BADARGCNT $args] \
                "Incorrect number of arguments, must be an even number."
        }
        join [lmap {key value} $args {string cat [mapReply $key] = [mapReply $value]}] &
    }

    proc mapReply {string} {
        variable http
        if {$http(-urlencoding) ne ""} {
            set string [encoding convertto $http(-urlencoding) $string]
        } elseif {[regexp {[^\u0000-\u00ff]} $string character]} {
            return -code error "can't encode \"$character\" without a -urlencoding"
        }
        set quoted ""
        foreach byte [split [string map {\n \r\n} $string] {}] {
            if {[string match {[-a-zA-Z0-9._~]} $byte]} {
                append quoted $byte
            } else {
                append quoted [format %%%02X [scan $byte %c]]
            }
        }
        return $quoted
    }

    proc quoteString {string} {
        mapReply $string
    }

    # The encoding for a MIME character set, or "binary" if there is none.
    proc CharsetToEncoding {charset} {
        set name [string tolower $charset]
        foreach {pattern replacement} {
            ^iso-?(8859|2022)- {iso\1-} ^shift[-_]?jis$ shiftjis ^(?:windows|cp)-? cp ^us-ascii$ ascii
            ^(?:iso-?)?latin-?([1-3])$ {iso8859-\1} ^(?:iso-?)?latin-?5$ iso8859-9
        } {
            regsub $pattern $name $replacement name
        }
        expr {$name in [encoding names] ? $name : "binary"}
    }
}

::tcl::SourceLibrary http/request.tcl
::tcl::SourceLibrary http/exchange.tcl

package provide http $::http::Version
