# Loops and procedures that run without a frame, and what happens when that stops being possible.
source $env(TEST_SUPPORT)/check.tcl

proc often {script} {
    for {set round 0} {$round < 100} {incr round} {set result [uplevel 1 $script]}
    return $result
}

check "a loop leaves its variables behind, also after an error" {
    catch {for {set i 0} {$i < 1000} {incr i} {lappend seen $i; set half [expr {$i / 2.0}]; expr {1 / (700 - $i)}}} message
    list $i [llength $seen] $half $message
}
check "a trace that is added between two runs of a loop" {
    proc count {traced} {
        set sum 0; set ::writes 0
        if {$traced} {trace add variable sum write {apply {args {incr ::writes}}}}
        for {set i 0} {$i < 100} {incr i} {incr sum $i}
        list $sum $::writes
    }
    list [often {count 0}] [count 1] [count 0]
}
check "two links to one variable" {
    proc twice {a b} {upvar 1 $a x $b y; incr x; incr y $x}
    set p 0; set q 0
    often {twice p q}
    list $p $q [twice p p]
}
check "a namespace variable that is unset, and then deleted with its namespace" {
    namespace eval ::store {variable hits 0}
    proc hit {} {incr ::store::hits}
    set seen [often hit]
    unset ::store::hits
    lappend seen [hit]
    namespace delete ::store
    lappend seen [catch hit message] $message
    namespace eval ::store {variable hits 40}
    lappend seen [hit]
}
check "a computed name follows its namespace when that is made anew" {
    set home ::outer::inner
    namespace eval $home {variable x old}
    set seen [often {set ${home}::x}]
    namespace delete ::outer
    lappend seen [info exists ${home}::x]
    namespace eval $home {variable x new}
    lappend seen [set ${home}::x]
}
check "a procedure that ends in a yield" {
    proc give {value} {yield [expr {$value * 2}]}
    coroutine source1 apply {{} {while 1 {lappend ::answers [give [incr n]]}}}
    list [often {source1 answer}] [llength $::answers] [lindex $::answers end] [rename source1 {}]
}
check "the same, where it cannot yield" {
    set seen [list [catch {give 1} message] $message $::errorCode]
    lappend seen [coroutine sorter apply {{} {
        catch {lsort -command {apply {{a b} {give $a}}} {1 2}} message options
        yield [list $message [lrange [split [dict get $options -errorinfo] \n] 1 3]]
    }}]
}
check "an inner dictionary that has been read stays as it was" {
    proc nest {} {
        set d {}
        for {set i 0} {$i < 200} {incr i} {
            dict set d a b $i $i
            if {$i == 120} {set inner [dict get $d a b]}
            if {$i == 140} {set middle [dict get $d a]}
            if {$i == 160} {set whole $d}
            if {$i == 180} {dict for {key last} $d {}}
        }
        lmap each [list $inner [dict get $middle b] [dict get $whole a b] [dict get $last b] [dict get $d a b]] {dict size $each}
    }
    often nest
}
check "regexp into variables" {
    proc fields {line} {
        lassign {- - -} key value extra
        list [regexp -nocase {^([a-z]+)=(\d+)?$} $line -> key value extra] $key $value $extra
    }
    list [often {fields Key=12}] [fields key=] [fields =]
}
check "catch of an unset that fails" {
    proc forget {key} {
        set table(there) 1
        list [catch {unset table($key)} message] $message [array size table]
    }
    list [often {forget gone}] $::errorCode $::errorInfo [forget there]
}
check "bytes of negative and wide numbers" {
    proc bytes {n} {list [expr {($n >> 24) & 255}] [expr {($n >> 25) & 255}] [expr {(($n & 0xffffffff) >> 31) | 2}]}
    often {bytes 305419896}
    lmap n {-2 4294967296 -4294967297 1311768467463790320} {bytes $n}
}
