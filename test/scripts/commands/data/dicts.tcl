source $env(TEST_SUPPORT)/check.tcl

check "later keys win and keep their place" {dict create a 1 b 2 a 3}
check "get" {list [dict get {a {b 1}} a b] [dict get {a 1 a 2}] [dict exists {a 1} a b] [dict size {a 1 a 2}]}
check "a missing key" {dict get {a 1} b}
check "an odd list" {dict size {a}}
check "updates" {
    dict set d x y 1; dict append d s a b; dict lappend d l a {b c}; dict incr d n; dict incr d n 0x10
    dict unset d x y; dict unset d absent
}
check "unset needs the path" {dict unset d absent key}
check "a failed update changes nothing" {catch {dict incr d s}; set d}
check "new values" {list [dict replace {a 1} b 2 a 0] [dict remove {a 1 b 2} a c] [dict merge {a 1} {b 2} {a 3}] [dict merge {a  1} {}]}
check "keys and values" {list [dict keys {ab 1 b 2} a*] [dict keys {ab 1} ab] [dict values {a 1 b 22} ??]}
check "filter" {list [dict filter {a 1 b 2 c 3} key c a] [dict filter {a 1 b 2} value 2] [dict filter {a 1} key]}
check "filter by script" {dict filter {a 1 b 2 c 3 d 4} script {k v} {if {$v == 2} continue; if {$v == 4} break; expr 1}}
check "for" {set seen {}; dict for {k v} {a 1 b 2 c 3} {if {$v == 3} break; lappend seen $k}; set seen}
check "for sees the value it started with" {set d {a 1 b 2}; dict for {k v} $d {dict set d $k$k $v}; set d}
check "for needs two names" {dict for k {} {}}
check "map may change keys" {dict map {k v} {a 1 b 2} {append k x; incr v}}
check "map cut short in a procedure" {apply {{} {dict map {k v} {a 1 b 2} {if {$v == 2} break; set v}}}}
check "update" {set d {a 1 b 2}; dict update d a x b y c z {incr x; unset y; set z 3}; set d}
check "update writes back after an error" {set d {a 1}; catch {dict update d a x {set x 2; error no}}; set d}
check "with" {set d {in {p 1 q 2}}; dict with d in {incr p; unset q}; set d}
check "with a variable that goes away" {set d {p 1}; dict with d {unset d}; info exists d}
check "bodies may yield" {
    coroutine walk apply {{} {dict for {k v} {a 1 b 2} {yield $k}; return done}}
    list [walk] [walk]
}
check "info" {dict info {a 1 b 2 e 3}}
