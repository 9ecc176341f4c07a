source $env(TEST_SUPPORT)/check.tcl

proc codeOf script {catch $script result options; list $result [dict get $options -code] [dict get $options -level]}
proc traceOf script {catch $script - options; dict get $options -errorinfo}
check "catch gives each code" {lmap s {{} {error e} return break continue {return -level 0 -code 7}} {catch $s}}
check "return carries its level" {codeOf {return -level 2 -code break x}}
check "return leaves two procedures" {proc in {} {return -level 2 early}; proc out {} {in; list late}; out}
check "return keeps custom options" {catch {return -colour red x} - o; dict get $o -colour}
check "a bad code" {return -code often}
check "break outside a loop" {apply {{} break}}
check "error sets errorCode and errorInfo" {catch {error m info {A B}}; list $errorCode [lindex [split $errorInfo \n] 0]}
check "throw needs a type" {throw {} m}
check "trap matches a prefix" {try {throw {A B C} m} trap {A X} {} {list x} trap {A B} m {list b $m}}
check "handlers fall through" {try {return -level 0 -code 3} on break {} - on continue {} {list loop}}
check "on ok sees the result" {try {list 1} on ok v {incr v}}
check "finally keeps the result" {try {list body} finally {list cleanup}}
check "finally may replace an error" {try {error first} finally {error second}}
check "the first error is kept in -during" {
    catch {try {error first} on error {} {error second}} - o
    lindex [split [dict get $o -during -errorinfo] \n] 0
}
check "finally runs on return" {proc p {} {try {return r} finally {set ::cleaned 1}}; list [p] $cleaned}
check "a bad clause" {try {} otherwise {}}
check "rethrowing keeps the code" {apply {{} {catch {expr {1 / 0}} m o; return -options $o $m}}}
proc inner x {
    set y 1
    error "bad $x"
}
proc outer {} {inner [expr {1 + 1}]}
check "the trace names each call" {traceOf outer}
check "the error stack has the arguments" {catch outer - o; lrange [dict get $o -errorstack] 2 5}
check "the line is relative to the script" {catch "\n\nerror x" - o; dict get $o -errorline}
