# The object system starts on first use and lists anonymous objects late. Neither may show.
source $env(TEST_SUPPORT)/check.tcl

check "generated names" {list [oo::object new] [[oo::class create A] new] [oo::copy A]}
check "a namespace's name is skipped" {namespace eval oo::Obj16 {}; list [oo::object new] [oo::object new]}

proc inFresh {script} {
    set child [interp create]
    try {$child eval $script} finally {interp delete $child}
}
check "a child's names differ from its parent's" {info commands [inFresh {oo::object new}]}
check "commands" {inFresh {expr {"::oo::class" in [info commands ::oo::*]}}}
check "children" {inFresh {expr {"::oo::define" in [namespace children ::oo]}}}
check "path" {inFresh {namespace path ::oo; class create A}}
check "import" {inFresh {namespace import oo::*; copy [object create a] b}}
check "info" {inFresh {info object class oo::object}}
check "a definition command added first" {inFresh {proc oo::define::mine {} {return ok}; oo::define oo::object mine}}
check "deleted before use" {inFresh {namespace delete ::oo; info commands oo::*}}
check "deleted after use" {inFresh {oo::class create A; A create a; namespace delete ::oo; info commands {[Aa]}}}

oo::class create Thing {
    variable x
    export eval varname
    constructor {} {set x 1}
    destructor {lappend ::gone $x}
    method link {name} {uplevel 1 [list upvar #0 [my varname x] $name]}
}
proc many {} {lmap _ [lrepeat 30 _] {Thing new}}
check "listed as commands" {set all [many]; llength [lmap each $all {if {$each ni [info commands oo::*]} continue}]}
check "listed as namespaces" {expr {[lindex [many] end] in [namespace children oo]}}
check "found by a plain string" {[join [split [lindex [many] end] {}] {}] eval {set x}}
check "variables by full name" {set [lindex [many] end]::x}
check "own commands" {expr {"my" in [lmap each [info commands [lindex [many] end]::*] {namespace tail $each}]}}
check "instances, oldest first" {set made [many]; expr {[lrange [info class instances Thing] end-29 end] eq $made}}
check "destroyed unseen" {
    set made [apply {{} {lmap each [many] {$each destroy; set each}}}]
    list [info commands [lindex $made end]] [namespace exists [lindex $made end]] [llength $gone]
}
check "a link outlives the object" {apply {{} {set o [Thing new]; $o link y; $o destroy; info exists y}}}
check "deleted through the namespace" {set gone {}; namespace delete [lindex [many] end]; set gone}
