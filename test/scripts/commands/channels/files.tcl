source $env(TEST_SUPPORT)/check.tcl
fconfigure stdout -encoding utf-8

proc save {bytes} {set f [open data wb]; puts -nonewline $f $bytes; close $f}
proc saved {} {set f [open data rb]; try {binary encode hex [read $f]} finally {close $f}}
# Runs a script with `f` open on the file. Errors name the channel F.
proc with {mode options script} {
    set f [open data $mode]
    fconfigure $f {*}$options
    try $script on error {message details} {
        return -code error -errorcode [dict get $details -errorcode] [string map [list $f F] $message]
    } finally {catch {close $f}}
}

check "lines, the last without an ending" {save a\n\nb; with r {} {list [gets $f] [gets $f x] [eof $f] [gets $f] [eof $f] [gets $f x]}}
check "each input translation" {save a\r\nb\rc\n; lmap way {auto lf cr crlf} {with r "-translation $way" {binary encode hex [read $f]}}}
check "each output translation" {lmap way {lf cr crlf auto} {with w "-translation $way" {puts $f a}; saved}}
check "a line ending across two buffers" {save ab\r\ncd; with r {-buffersize 3} {list [gets $f] [gets $f]}}
check "a character across two buffers" {save a\xe2\x82\xacb; with r {-encoding utf-8 -buffersize 2} {list [read $f 2] [tell $f] [read $f]}}
check "changing the encoding between reads" {
    save \xe9\n\xc3\xa9\n
    with r {-encoding iso8859-1} {list [gets $f] [fconfigure $f -encoding utf-8] [gets $f]}
}
check "lines of UTF-16" {save a\0\n\0\x0a\x01; with r {-encoding unicode} {list [gets $f] [scan [gets $f] %c]}}
check "the end-of-file character" {save ab\x1acd; with r {-eofchar \x1a} {list [read $f] [eof $f] [tell $f]}}
check "it is written on closing" {with w {-eofchar !} {puts -nonewline $f a}; saved}
check "-nonewline drops one ending" {save a\n\n; with r {} {binary encode hex [read -nonewline $f]}}
check "buffering" {lmap way {full line none} {with w "-buffering $way" {puts $f a; set n [file size data]; puts -nonewline $f b; list $n [file size data]}}}
check "pending bytes" {save abcdef; with r+ {} {read $f 2; set ahead [chan pending input $f]; puts $f x; list $ahead [chan pending output $f]}}
check "reading and writing share a position" {save abcdef; with r+ {} {read $f 2; puts -nonewline $f X; list [read $f 1] [seek $f 0] [read $f]}}
check "appending" {save ab; with a {} {list [tell $f] [puts -nonewline $f c]}; saved}
check "seeking past the end leaves zeros" {with w {} {seek $f 2; puts -nonewline $f a}; saved}
check "seeking before the start" {with r {} {seek $f -1}}
check "truncating at the position" {save abcdef; with r+ {} {read $f 3; chan truncate $f}; saved}
check "a file that grows after its end" {save a; with r {} {read $f; save abc; list [eof $f] [read $f]}}
check "the wrong direction" {with r {} {puts $f a}}
check "default options" {with r+ {-encoding ascii} {fconfigure $f}}
check "binary" {with r {-translation binary} {list [fconfigure $f -encoding] [fconfigure $f -translation] [fconfigure $f -eofchar]}}
check "a bad option" {with r {} {fconfigure $f -b}}
check "flags" {open data {WRONLY CREAT EXCL}}
check "a bad mode" {open data rw}
check "a directory" {open . w}
check "an unknown channel" {gets nowhere}
check "copying converts" {
    save \xe9\r\n
    with r {-encoding iso8859-1} {set out [open copy w]; fconfigure $out -encoding utf-8; list [fcopy $f $out] [close $out] [file size copy]}
}
check "copying in the background" {
    save [string repeat x 10000]
    with r {} {
        set out [open copy w]
        fcopy $f $out -size 9000 -command {set ::copied}
        set busy [catch {gets $f}]
        vwait ::copied
        list $busy $::copied [tell $f] [close $out]
    }
}
check "a shared channel closes with its last owner" {
    set f [open data w]; interp create child; interp share {} $f child
    close $f; child eval [list puts $f late]; interp delete child; saved
}
