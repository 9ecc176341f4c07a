source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Calls
fconfigure stdout -encoding utf-8

set f [open data.txt w+]
check "options" {on $f set -translation crlf; on $f set -encoding iso8859-1; on $f option}
check "one option" {list [on $f option -translation] [on $f option -eofchar] [on $f option -blocking]}
check "a bad option" {on $f option -colour}
check "a bad value" {on $f set -buffering some}
check "characters are encoded, and bytes are not" {
    list [on $f writechars \u00e9\n] [on $f write \u00e9\n] [on $f writeobj last] [on $f state]
}
check "flushing" {list [on $f flush] [on $f tell] [file size data.txt]}
check "bytes are read with only their line endings changed" {on $f seek 0 0; list [on $f read 5] [on $f state]}
check "reading characters" {on $f seek 0 0; list [on $f readchars 1 0] [on $f readchars -1 1] [on $f state]}
check "reading lines" {on $f seek 3 0; list [on $f gets] [on $f getsobj] [on $f gets]}
check "putting back" {on $f seek -2 2; on $f read 1; on $f ungets < 0; on $f ungets > 1; read $f}
check "a bad seek" {on $f seek -1 0}
check "truncating" {list [on $f truncate 3] [file size data.txt]}
check "the buffer's size has limits" {lmap size {0 100 9999999} {on $f size $size; fconfigure $f -buffersize}}
check "a message is taken once" {on $f complain oops; list [on $f error] [on $f error]}
check "an unknown channel" {on nowhere state}

check "one owner" {on $f owners}
check "two" {on $f hold; on $f owners}
check "it outlives the script's close" {on $f farewell; close $f; list [on kept owners] [on kept seek 0 2] [notes]}
check "cut, it does not exist" {on kept cut; list [on kept owners] [on kept splice]}
check "it can be given back" {on kept register; on kept release; list [tell $f] [on $f owners]}
check "close handlers run latest first" {on $f unregister; list [notes] [expr {$f in [chan names]}]}
check "a detached channel is C's to close" {
    set f [open data.txt]
    list [on $f detach] [on kept write x] [on kept flush] [on kept owners] [on kept close 0]
}
check "a standard channel cannot be detached" {list [on stdout detach] [lrange [on stdout owners] 0 2]}
check "the standard output" {print "from C, "}
check "replacing it" {set f [open data.txt w]; redirect $f elsewhere; close $f; file size data.txt}
check "names" {lsort [names std*]}
check "errno" {fail}

lassign [chan pipe] reader writer
fconfigure $reader -blocking 0
check "an unfinished line" {puts -nonewline $writer part; flush $writer; list [on $reader gets] [on $reader state]}
check "a pipe has no position" {lindex [on $reader tell] 0}
check "a handler" {on $writer watch 4; on $reader watch 2; update; notes}
check "more input" {puts $writer ly; flush $writer; update; list [notes] [on $reader gets]}
check "clearing handlers takes scripts too" {
    fileevent $writer writable {error never}; on $writer watch 4; on $writer clear; update
    list [notes] [fileevent $writer writable]
}
check "a closed pipe" {close $reader; list [on $writer writechars lost] [on $writer flush]}
close $writer

proc broken {method channel args} {
    switch $method initialize {list initialize finalize watch read} read {error "no input" {} {INPUT NONE}}
}
check "a script's error reaches C as the channel's message" {
    set f [chan create read broken]
    set count [lindex [on $f read 1] 0]
    set message [on $f error]
    list $count [lindex $message end] [dict get [lrange $message 0 end-1] -errorcode]
}
