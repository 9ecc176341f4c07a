source $env(TEST_SUPPORT)/check.tcl

check "if takes the first true clause" {if 0 then {list a} elseif 1 then {list b} else {list c}}
check "the word else is optional" {if no {list a} {list b}}
check "no clause gives nothing" {if 0 {list a}}
check "a condition must be boolean" {if {"maybe"} {}}
check "a missing body" {if 0 {} elseif 1}
check "words after else" {if 0 {} else {} extra}
check "switch falls through dashes" {switch b {a - b - c {list abc} default {list other}}}
check "default counts only last" {switch x {default {list first} x {list second}}}
check "switch by glob, ignoring case" {switch -glob -nocase -- FILE.C {*.h {list h} *.c {list c}}}
check "switch by regexp captures" {switch -regexp -matchvar m -indexvar i -- k=12 {{(\w)=(\d+)} {list $m $i}}}
check "switch with separate words" {switch -- -x -y {list y} -x {list x}}
check "a comment among patterns" {switch a {# note here
    a {}}}
check "a last dash" {switch a {a -}}
check "two modes" {switch -glob -regexp a {a {}}}
check "case is the old switch" {case abc in {x* a*} {list yes} default {list no}}
check "for runs next after continue" {set r {}; for {set i 0} {$i < 5} {incr i} {if {$i % 2} continue; lappend r $i}; set r}
check "break in next ends the loop" {for {set i 0} 1 {if {[incr i] == 3} break} {}; set i}
check "while tests before each turn" {set n 3; set r {}; while {[incr n -1]} {lappend r $n}; set r}
check "foreach pads short lists" {set r {}; foreach {a b} {1 2 3} c {x y z} {lappend r $a$b$c}; set r}
check "foreach keeps its list" {set l {1 2}; foreach x $l {lappend l $x}; set l}
check "foreach needs a variable" {foreach {} {1} {}}
check "foreach cannot set an array" {array set arr {}; foreach arr 1 {}}
check "lmap skips and stops" {lmap x {1 2 3 4 5} {if {$x == 2} continue; if {$x == 4} break; expr {$x * $x}}}
check "break leaves only the inner loop" {lmap x {a b} {foreach y {1 2 3} {if {$y == 2} break}; list $x $y}}
check "break inside an argument" {foreach x {1 2} {list a [break]}; set x}
check "eval concatenates" {eval list {a b} { c } {{d e}}}
check "subst can leave things alone" {set v 1; list [subst -nocommands {$v [x]\t}] [subst -novariables -nobackslashes {$v [list 2]\t}]}
check "subst obeys break and continue" {list [subst {a[continue]b}] [subst {a[break]b}] [subst {a[return r]b}]}
