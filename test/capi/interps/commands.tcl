source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Commands
define double x {expr {2 * $x}}

check "a string command" {old {a b} \{ ""}
check "usage spells out abbreviations and quotes words" {Usage conf {a b}}
namespace eval tool {namespace ensemble create -map {go {::Usage extra}}}
check "usage through an ensemble" {tool g now}
interp alias {} shortcut {} Usage destroy
check "usage through an alias" {shortcut x}
foreach name {old both Usage double set deep::er::old nothing} {check "describing $name" {Describe $name}}
foreach name {old both double llength} {
    check "$name through its objProc" {ViaObjProc $name 21}
    check "$name through its string proc" {ViaStringProc $name 21}
}

proc measure {} {llength abc}
proc twice {} {double 4}
for {set i 0} {$i < 50} {incr i} {twice}
check "wrapping a string command" {list [Wrap old] [old 1]}
check "wrapping a proc" {list [Wrap double] [twice]}
check "wrapping a built-in command" {list [Wrap lrepeat] [lrepeat 2 x]}
check "its errors pass" {lrepeat}
check "replacing one, and calling what it was" {Wrap join replace; join {a b} +}
check "wrapping nothing" {Wrap nothing}

check "deleting" {list [Delete both] [Delete both]}
check "deleting the running command" {list [once] [info commands once]}
check "with its namespace" {namespace delete deep}
check "watching a name" {WatchName old; rename old new; rename new {}}
check "watching nothing" {WatchName nothing}

proc forbidden {} {puts ran}
check "tracing every command" {Stepping {set a [measure]; list $a   b}}
check "a trace can refuse" {Stepping forbidden}
check "an old trace" {Stepping {format %s x} old}

foreach call {{mix(1.9, 2, 3)} {mix(1, 2, 0.5)} mix(1,2) mix(1,2,3,4) {mix("a",2,3)}} {check $call {expr $call}}
foreach name {sin none} {check "math function $name" {MathInfo $name}}
check "configuration" {list [commands::pkgconfig list] [commands::pkgconfig get colour]}
check "an unknown key" {commands::pkgconfig get size}
