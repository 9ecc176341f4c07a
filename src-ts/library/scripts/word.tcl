# Word boundaries. tcl_wordchars and tcl_nonwordchars are regular expressions for one character each.

if {![info exists ::tcl_wordchars]} {
    set ::tcl_wordchars {\w}
}
if {![info exists ::tcl_nonwordchars]} {
    set ::tcl_nonwordchars {\W}
}

namespace eval ::tcl::word {
    # In a shape, W stands for a word character and N for any other. Gives the start of its first group.
    proc Find {shape text {start 0}} {
        set pattern [string map [list W (?:$::tcl_wordchars) N (?:$::tcl_nonwordchars)] $shape]
        if {[regexp -indices -start $start -- $pattern $text -> group]} {
            return [lindex $group 0]
        }
        return -1
    }
}

proc tcl_endOfWord {str start} {
    ::tcl::word::Find {W(N)} $str $start
}

proc tcl_startOfNextWord {str start} {
    ::tcl::word::Find {N(W)} $str $start
}

proc tcl_startOfPreviousWord {str start} {
    set before [string range [string range $str 0 $start] 0 [expr {[string index $str $start] eq "" ? "end" : "end-1"}]]
    ::tcl::word::Find {(W+)N*$} $before
}

proc tcl_wordBreakAfter {str start} {
    ::tcl::word::Find {(?:W(?=N)|N(?=W))(.)} $str $start
}

proc tcl_wordBreakBefore {str start} {
    ::tcl::word::Find {^.*(?:W(?=N)|N(?=W))(.)} [string range $str 0 $start]
}
