source $env(TEST_SUPPORT)/check.tcl

# Gives the outcome of a body once it has run often enough to be compiled.
proc hot {body} {
    proc subject {} $body
    for {set i 0} {$i < 60} {incr i} {set code [catch subject result]}
    list $code $result
}

check "a number is a list too" {hot {list [llength 0] [lindex 7 0] [string length 10] [llength -1]}}
check "a body with very many constants" {
    for {set i 0} {$i < 70000} {incr i} {append body "set x v$i\n"}
    proc long {} $body
    time long 15
    long
}
check "deleting a coroutine unsets its locals" {
    hot {
        set ::gone 0
        coroutine c apply {{} {set v 1; trace add variable v unset {set ::gone 1;#}; yield}}
        rename c {}
        set ::gone
    }
}
check "computed indices" {hot {set l {a b c d}; set i 1; list [lindex $l $i+1] [lindex $l end-$i] [lrange $l $i-1 end-2]}}
check "a bad computed index" {hot {set i 1.5; lindex {a b} $i+1}}
check "64-bit arithmetic" {
    hot {
        set x 88172645463325252
        foreach _ {1 2 3} {set x [expr {($x ^ ($x << 13)) * 0x5851f42d4c957f2d & 0xffffffffffffffff}]}
        list $x [expr {wide($x * $x)}] [expr {$x % 1000003}] [expr {($x >> 7) & 0xffffffff}]
    }
}
check "types that change after compilation" {
    proc scale {x} {expr {$x * 3 / 2}}
    lmap x {5 5.0 9223372036854775807 0x10} {lindex [lmap _ [lrepeat 3000 {}] {scale $x}] end}
}
check "an ensemble that changes in the middle of a loop" {
    namespace eval pick {proc a {} {return 1}; proc b {} {return 100}; namespace ensemble create -map {it a}}
    set sum 0
    for {set i 0} {$i < 200} {incr i} {
        if {$i == 150} {namespace ensemble configure pick -map {it ::pick::b}}
        incr sum [pick it]
    }
    set sum
}
check "a namespace that is made anew under a computed name" {
    hot {
        set home ::home
        namespace eval $home {variable v; set v(k) [incr ::made]}
        variable ${home}::v
        set seen [list $v(k) [set ${home}::v(k)] [info exists ${home}::v(j)]]
        namespace delete $home
        set seen
    }
}
check "handing a value over" {hot {set l {a  b}; list $l[set l {}] $l}}
check "a tail call inside catch" {hot {list [catch {tailcall list a}] b}}
check "hot code counts its commands" {hot {set before [info cmdcount]; list a; list b; expr {[info cmdcount] - $before > 2}}}
check "a method's variables outlast its errors, and are seen by traces" {
    oo::class create Stack {
        variable items count never
        method push {item} {lappend items $item; incr count; if {$item == 70} {error full}; return}
        method items {} {return $items}
        method never {} {return $never}
    }
    Stack create stack
    for {set i 0} {$i < 100} {incr i} {
        if {$i == 50} {set half [stack items]}
        if {$i == 90} {trace add variable [info object namespace stack]::count write {incr ::writes;#}}
        catch {stack push $i}
        catch {stack never} message options
    }
    list [llength $half] [llength [stack items]] $::writes $message [dict get $options -errorcode]
}
