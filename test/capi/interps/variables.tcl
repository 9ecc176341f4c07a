source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Variables
set where global
set table(key) entry
namespace eval space {variable own inner}

foreach {name index} {where {} table key table(key) {} table {} table none where key none {}} {
    check "reading $name $index" {list [Get $name $index 0] [Get $name $index 0x200]}
}
check "scopes" {apply {{} {
    lassign {a b} where own
    lmap {name flags} {where 0 where 1 where 2 own 0 own 1 own 2} {Get $name {} $flags}
} space}}
check "only in the namespace" {namespace eval space {Set where {} 2 shadow}; list $where $space::where}
check "appending" {list [Set text {} 4 a] [Set text {} 4 b] [Set items k 12 {a b}] [Set items k 12 c]}
check "appending to what is no list" {set text \{; catch {Set text {} 0x20c x} message; set message}
check "writing an array" {list [Set table {} 0 x] [Set table {} 0x200 x]}
check "unsetting" {list [Unset table key 0] [Unset table key 0] [Unset table key 0x200]}
check "linking to a caller's" {apply {{} {Up 1 table new here; Up #0 where {} there; set here $there}}; array get table}
check "a bad level" {catch {Up 9 a {} b} message; set message}
check "a copy is not changed in place" {Push stack a; set copy $stack; Push stack b; list $copy $stack}

check "each kind of trace" {Watch t 0x70; set t 1; set t; unset t; set t 2}
check "on an array" {array set a {}; Watch a 0x870; set a(x) 1; array names a; unset a(x); unset a}
check "through a link" {Watch u 0x20; apply {{} {upvar 1 u other; set other 1}}}
check "a global write from a procedure" {apply {{} {Set u {} 1 value}}}
check "a local's end" {apply {{} {set l 1; Watch l 0x40}}}
check "a namespace's end" {Watch space::own 0x40; namespace delete space}
check "refusing" {Watch r 0x20 refusing; set r 1}
check "finding and removing a trace" {list [Watch r 0x20 remove] [set r 2]}
check "refusing with an object" {set o 1; Watch o 0x10010; set o}
check "an element of a scalar" {Watch where(x) 0x20}
check "a script's trace that runs C keeps the result" {trace add variable s write {apply {args {Bits}}}; Set s {} 0 x}

foreach {type values} {
    1 {5 0x10 -1 4294967295 4294967296 {} + 0x a 1.5} 2 {1.5 2 . 1e- x} 3 {yes 0 7 maybe} 5 {-9000000000 x}
    6 {-128 128} 7 {255 -1} 8 {-32768 32768} 9 {65535 65536} 10 {4000000000 -1} 11 {-5 x} 12 {5 -5} 13 {0.5 1e39} 14 {7 x}
} {
    Link v $type
    foreach value $values {
        check "link of type $type, given $value" {list [catch {set v $value} message] $message $v [expr {$type == 11 ? "" : [Bits]}]}
    }
    Unlink v
}
check "a string" {Link v 4; list $v [set v hello] [set v] [Unlink v free]}
check "C's changes show" {Link v 1; Bits 9; set v}
check "linking twice" {Link v 1}
check "unsetting does not unlink" {unset v; Bits 3; set v}
check "updating runs traces" {trace add variable v write {apply {args {puts written}}}; Bits 4 v}
check "read-only" {Link fixed 129; list [catch {set fixed 5} message] $message $fixed}
check "an array cannot be linked" {Link table 1}
