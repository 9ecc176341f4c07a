# parray, the five word-boundary procs, and the tcl_wordchars and tcl_nonwordchars variables.
proc show {label script} {
    if {[catch {uplevel 1 $script} result options] == 1} {
        set result "error: $result ([dict get $options -errorcode])"
    }
    puts "$label: $result"
}

# parray writes its own lines, each labelled by the array's name.
array set fruit {pear 3 fig 12 blackberry {a few} {star fruit} {} 10 ten 9 nine Apple 1}
show "parray sorts and aligns" {parray fruit}
show "parray aligns only the matches" {parray fruit {[fp]*}}
show "parray with no match" {parray fruit z*}
show "parray of an empty array" {array set none {}; parray none}
show "parray of a local" {apply {{} {array set near {{} blank a,b {$x}}; parray near}}}
show "parray through upvar" {apply {{} {upvar #0 fruit alias; parray alias fig}}}
show "parray of a qualified name" {namespace eval shed {variable tools; set tools(saw) 2}; parray shed::tools}
show "parray fires read traces" {
    array set live {n 1}
    trace add variable live(n) read {apply {args {incr ::live(n)}}}
    parray live
}
show "parray of a scalar" {set plain 1; parray plain}
show "parray of nothing" {parray absent}
show "parray of a global from a proc" {apply {{} {parray fruit}}}
show "parray usage" {parray}

set finders {
    tcl_endOfWord tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter tcl_wordBreakBefore
}
proc sweep {finder text} {
    set found {}
    for {set i 0} {$i <= [string length $text]} {incr i} { lappend found [$finder $text $i] }
    return $found
}
proc survey {text start} { lmap finder $::finders { $finder $text $start } }
proc starts {text} {
    set found {}
    set at 0
    while {[set at [tcl_startOfNextWord $text $at]] >= 0} { lappend found $at }
    return $found
}
show "classes are unset before first use" {list [info exists tcl_wordchars] [info exists tcl_nonwordchars]}
foreach finder $finders { show "$finder at each index" {sweep $finder " go_2, re-do"} }
show "empty string" {survey "" 0}
show "one word" {survey word 2}
show "no words" {survey " ., " 1}
show "index end" {survey "ab cd ef" end}
show "index past the end" {survey "ab cd ef" 50}
show "accented letters are word characters" {starts "a caf\u00e9s \u00fcber\u2014alles"}
show "tabs and newlines separate" {starts "a\tb\nc"}
show "usage" {tcl_endOfWord text}

show "default classes" {list $tcl_wordchars $tcl_nonwordchars}
set text "cp --all my_file.txt /a/b"
show "default words" {starts $text}
show "words split on space only" {set tcl_wordchars {\S}; set tcl_nonwordchars {\s}; starts $text}
show "all five follow the change" {survey $text 12}
show "letters only" {set tcl_wordchars {[a-z]}; set tcl_nonwordchars {[^a-z]}; starts $text}
show "defaults restored" {set tcl_wordchars {\w}; set tcl_nonwordchars {\W}; survey $text 12}
show "classes set before first use are kept" {
    interp create early
    early eval {set tcl_wordchars {\S}; set tcl_nonwordchars {\s}; tcl_endOfWord "a-b c" 0}
}
show "settings are per interpreter" {
    set tcl_wordchars x
    set tcl_nonwordchars y
    interp create fresh
    list [tcl_endOfWord "ab xy" 0] [fresh eval {tcl_endOfWord "ab xy" 0}]
}
