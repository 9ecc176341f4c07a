source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Conversions
lassign {1 2 3 7} START END BOTH STRICT

proc all {way encoding hex} {binary encode hex [whole $way $encoding [binary decode hex $hex]]}
proc part {way encoding hex flags {room 64}} {
    lassign [piece $way $encoding [binary decode hex $hex] $flags $room] bytes counts
    return "[binary encode hex $bytes] $counts"
}

check "to an encoding" {lmap name {iso8859-1 cp1252 unicode utf-8} {all to $name 41c3a9e282acc080}}
check "from one" {list [all from cp1252 41e98000] [all from unicode 4100ac20] [all from shiftjis 82a0]}
check "nothing" {all from utf-8 ""}
check "an unknown encoding" {all to klingon 41}
check "a whole piece" {part from iso8859-1 41e942 $BOTH}
check "no room to decode" {part from iso8859-1 41e9424344 $BOTH 6}
check "no room to encode" {part to iso8859-1 41c3a94243 $BOTH 3}
check "half a character to decode" {part from shiftjis 4182 $START}
check "half a character to encode" {part to iso8859-1 41e282 $START}
check "a character that the encoding lacks" {part to iso8859-1 41e282ac42 $BOTH}
check "stopping at it" {part to iso8859-1 41e282ac42 $STRICT}
check "stopping at a byte that means nothing" {part from ascii 41e942 $STRICT}
check "a shift lasts from piece to piece" {list [part from iso2022-jp 1b24422422 $START] [part from iso2022-jp 2424 $END]}
check "and is undone at the end" {list [part to iso2022-jp e38182 $START] [part to iso2022-jp e38184 $END]}

check "an encoding from C" {list [create] [expr {"caesar" in [encoding names]}] [expr {"caesar" in [names]}]}
check "scripts can use it" {list [encoding convertto caesar {hal z}] [encoding convertfrom caesar ibm]}
check "and so can C" {list [all to caesar 6162] [part from caesar 626364 $BOTH 5]}
check "on a channel" {
    set f [open secret.txt w+]
    fconfigure $f -encoding caesar
    puts $f "one\ntwo three"
    seek $f 0
    set parts [list [gets $f] [read $f 3]]
    fconfigure $f -encoding ascii
    lappend parts [gets $f] [close $f]
}
check "it goes with its last reference" {list [release] [expr {"caesar" in [encoding names]}]}
check "the system's encoding" {list [system cp1252] [encoding system]}
check "it must exist" {system klingon}
check "the search path" {list [folders {one two}] [encoding dirs] [folders \{]}
