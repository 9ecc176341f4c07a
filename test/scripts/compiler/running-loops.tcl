# Loops that are long enough to be compiled while they run, and to pause on the way.
source $env(TEST_SUPPORT)/check.tcl

for {set i 0} {$i < 1000} {incr i} {lappend numbers $i}

check "lmap keeps what it had collected" {
    set squares [lmap n $::numbers {if {$n % 3} continue; if {$n > 900} break; expr {$n * $n}}]
    list [llength $squares] [lindex $squares 0] [lindex $squares 20] [lindex $squares end]
}
check "foreach over lists of different lengths" {
    set seen {}
    foreach {a b c} $::numbers d [lrange $::numbers 0 299] {append seen $a$b$c$d}
    list [string length $seen] [string range $seen end-20 end]
}
check "the same loop with other lists" {
    set sums {}
    foreach size {1000 300 700} {
        set sum 0
        foreach n [lrange $::numbers 0 $size-1] {incr sum $n}
        lappend sums $sum
    }
    set sums
}
check "a loop that runs itself" {
    set ::script {foreach n $::numbers {incr ::total $n; if {$n == 600 && [incr ::depth] < 4} {eval $::script}}}
    eval $::script
    set ::total
}
check "an error late in the loop" {
    catch {foreach n $::numbers {
        if {$n == 800} {error late}
    }} message options
    list $message [dict get $options -errorline] $n
}
check "in a coroutine" {
    coroutine walker apply {{} {foreach n $::numbers {if {$n % 400 == 0} {yield $n}}; return done}}
    list [walker] [walker] [walker]
}
check "redefining a command late in the loop" {
    namespace eval late {
        set sum 0
        for {set j 0} {$j < 1000} {incr j} {
            if {$j == 700} {proc llength {list} {return 1000}}
            incr sum [llength {a b}]
        }
        set sum
    }
}
