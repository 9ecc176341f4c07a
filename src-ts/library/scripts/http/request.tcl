# From the arguments of geturl to the state of a transaction and the head of its request.

namespace eval ::http {
    # The class of "string is" that each option's value must have, if any.
    variable OptionClasses {
        -binary boolean -blocksize integer -channel {} -command {} -handler {} -headers list -keepalive boolean
        -method {} -myaddr {} -progress {} -protocol {} -query {} -queryblocksize integer -querychannel {}
        -queryprogress {} -strict boolean -timeout integer -type {} -validate boolean
    }

    proc TakeOptions {token options} {
        variable OptionClasses
        upvar #0 $token state
        foreach {option value} $options {
            if {![dict exists $OptionClasses $option]} {
                ::error "Unknown option $option, can be: [join [dict keys $OptionClasses] ", "]"
            }
            set class [dict get $OptionClasses $option]
            if {$class ne "" && ![string is $class -strict $value]} {
                ::error "Bad value for $option ($value), must be $class"
            }
            if {$option eq "-headers" && [llength $value] % 2} {
                ::error "Bad value for $option ($value), number of list elements must be even"
            }
            set state($option) $value
        }
        if {[info exists state(-query)] && [info exists state(-querychannel)]} {
            ::error "Can't combine -query and -querychannel options!"
        }
    }

    proc CheckCharacters {text part allowed} {
        if {[regexp {%(?![[:xdigit:]]{2}).{0,2}} $text escape]} {
            ::error "Illegal encoding character usage \"$escape\" in URL $part"
        }
        if {[regexp "\[^-\\w.~!$&'()*+,;=:%$allowed\]" $text]} {
            ::error "Illegal characters in URL $part"
        }
    }

    # Gives the scheme, the host, the port and the path with its query.
    proc ParseUrl {url strict} {
        variable urlTypes
        set syntax {^(?:(\w+):)?(?://(?:([^@/?#]+)@)?([^][/:?#]+|\[[^][/?#]+\])(?::(\d+))?)?([/?][^#]*)?(?:#.*)?$}
        if {![regexp $syntax $url -> scheme user host port path]} {
            ::error "Unsupported URL: $url"
        }
        if {$host eq ""} {
            ::error "Missing host part: $url"
        }
        if {$port ne "" && [scan $port %lld] > 65535} {
            ::error "Invalid port number: $port"
        }
        if {$strict} {
            CheckCharacters $user user ""
            CheckCharacters $path path @/?
        }
        set scheme [expr {$scheme eq "" ? "http" : [string tolower $scheme]}]
        if {![info exists urlTypes($scheme)]} {
            ::error "Unsupported URL type \"$scheme\""
        }
        list $scheme $host $port [regsub {^/?} $path /]
    }

    proc Prepare {token url options} {
        variable http
        variable urlTypes
        variable defaultCharset
        variable defaultKeepalive
        variable strict
        upvar #0 $token state
        array set state {
            -binary false -blocksize 8192 -headers {} -protocol 1.1 -queryblocksize 8192 -timeout 0
            -type application/x-www-form-urlencoded -validate 0
            binary 0 body {} coding {} connection {} currentsize 0 http {} meta {} querylength 0 queryoffset 0
            status {} totalsize 0 type text/html
        }
        array set state [list -keepalive $defaultKeepalive -strict $strict charset $defaultCharset]
        TakeOptions $token $options

        lassign [ParseUrl $url $state(-strict)] scheme host port path
        lassign $urlTypes($scheme) defaultPort connector
        set authority $host[expr {$port eq "" ? "" : ":$port"}]
        set state(url) $scheme://$authority$path
        set address [list [string trim $host {[]}] [expr {$port eq "" ? $defaultPort : [scan $port %d]}]]
        if {![catch {uplevel #0 $http(-proxyfilter) [lrange $address 0 0]} proxy] && [lindex $proxy 0] ne ""} {
            set address [lrange $proxy 0 1]
            set path $state(url)
        }
        set local [expr {[info exists state(-myaddr)] ? [list -myaddr $state(-myaddr)] : ""}]
        set state(connect) [list {*}$connector -async {*}$local {*}$address]

        set posting [expr {[info exists state(-querychannel)] || ([info exists state(-query)] && $state(-query) ne "")}]
        set state(method) [expr {$posting ? "POST" : $state(-validate) ? "HEAD" : "GET"}]
        if {[info exists state(-method)] && $state(-method) ne ""} {
            set state(method) $state(-method)
        }
        # A handler reads the socket itself, so it must not meet chunks.
        if {[info exists state(-handler)]} {
            set state(-protocol) 1.0
        }
        if {$state(-protocol) < 1.1 || ($posting && $http(-postfresh))} {
            set state(-keepalive) 0
        }
        set state(request) "$state(method) $path HTTP/$state(-protocol)\r\n[FormatHeaders $token $authority $posting]\r\n"
    }

    proc FormatHeaders {token authority posting} {
        variable http
        upvar #0 $token state
        set given {}
        foreach {name value} $state(-headers) {
            dict set given [string tolower [string trim $name]] $value
        }
        set before [list Host $authority User-Agent $http(-useragent)]
        if {$state(-protocol) >= 1.1} {
            lappend before Connection [expr {$state(-keepalive) ? "keep-alive" : "close"}]
        }
        set after [list Accept $http(-accept)]
        if {$http(-zip) && ![info exists state(-handler)]} {
            lappend after Accept-Encoding gzip,deflate,compress
        }
        if {$posting} {
            set state(querylength) [expr {[dict exists $given content-length] ? [dict get $given content-length] : [QueryLength $token]}]
            lappend after Content-Type $state(-type) Content-Length $state(querylength)
        }
        set text ""
        foreach fields [list $before $state(-headers) $after] isDefault {1 0 1} {
            foreach {name value} $fields {
                if {!$isDefault || ![dict exists $given [string tolower $name]]} {
                    append text [string map {\r "" \n ""} "[string map {" " -} [string trim $name]]: $value"] \r\n
                }
            }
        }
        return $text
    }

    proc QueryLength {token} {
        upvar #0 $token state
        if {![info exists state(-querychannel)]} {
            return [string length $state(-query)]
        }
        set start [tell $state(-querychannel)]
        seek $state(-querychannel) 0 end
        set end [tell $state(-querychannel)]
        seek $state(-querychannel) $start
        expr {$end - $start}
    }
}
