# Each loop is hot enough to be compiled, and something changes halfway through it.
source $env(TEST_SUPPORT)/check.tcl

proc halfway {object change} {
    for {set i 0} {$i < 60} {incr i} {
        if {$i == 40} {uplevel #0 $change}
        catch {$object ask} answer
        dict incr seen $answer
    }
    string map [list $object OBJECT] $seen
}
proc fresh {} {
    catch {Root destroy}
    oo::class create Root {method Answer {} {return root}}
    oo::class create Middle {superclass Root}
    oo::class create Leaf {superclass Middle; method ask {} {my Answer}}
    oo::class create Other {superclass Root; method Answer {} {return other}; method ask {} {return changed}}
    set ::o [Leaf new]
}

foreach {name change} {
    "method redefined" {oo::define Root method Answer {} {return new}}
    "method added in between" {oo::define Middle method Answer {} {return middle}}
    "method added to the object" {oo::objdefine $o method Answer {} {return own}}
    "method unexported" {oo::define Leaf unexport ask; oo::define Root method unknown args {return hidden}}
    "superclass changed" {oo::define Middle superclass Other}
    "mixin added to a superclass" {oo::define Middle mixin Other}
    "mixin added to the object" {oo::objdefine $o mixin Other}
    "filter added" {oo::define Root {method Wrap {} {return ([next])}; filter Wrap}}
    "class changed" {oo::objdefine $o class Other}
    "object destroyed" {$o destroy}
    "object renamed" {rename $o elsewhere}
    "object replaced" {proc $o args {return proc}}
    "object hidden" {rename $o plain; interp hide {} plain}
    "my replaced" {proc [info object namespace $o]::my args {return fake}}
    "my deleted" {rename [info object namespace $o]::my {}}
    "my traced" {trace add execution [info object namespace $o]::my enter {error traced;#}}
    "object traced" {trace add execution $o enter {error traced;#}}
} {
    check $name {halfway [fresh] $change}
}

check "a change to a mixin's superclass reaches the object" {
    fresh
    oo::class create Base {superclass Root}
    oo::objdefine $o mixin [oo::class create Mixed {superclass Base}]
    halfway $o {oo::define Base method Answer {} {return base}}
}
check "one object shadows a command that the method uses" {
    oo::class create Sum {export eval; method ask {} {llength {a b}}}
    set pair [list [Sum new] [Sum new]]
    for {set i 0} {$i < 60} {incr i} {
        if {$i == 40} {[lindex $pair 0] eval {proc llength args {return shadow}}}
        set answers [lmap each $pair {$each ask}]
    }
    set answers
}
check "many classes at one call site" {
    set objects [lmap n {1 2 3 4 5 6} {[oo::class create Kind$n "method ask {} {return $n}"] new}]
    set total 0
    for {set i 0} {$i < 30} {incr i} {foreach each $objects {incr total [$each ask]}}
    set total
}

oo::class create Counter {
    variable count items
    export eval varname
    method ask {} {lappend items x; expr {[incr count] > 0 ? "up" : "down"}}
    method items {} {return $items}
}
check "variable unset" {set o [Counter new]; halfway $o {$o eval {unset count}}; $o eval {set count}}
check "variable traced" {set o [Counter new]; halfway $o {trace add variable [$o varname count] write {error no;#}}}
check "variable made an array" {set o [Counter new]; halfway $o {$o eval {unset count; set count(a) 1}}}
check "a list that was handed out stays as it was" {
    set o [Counter new]
    halfway $o {set kept [$o items]}
    list [llength $kept] [llength [$o items]]
}
check "two names for one variable" {
    oo::class create Twice {
        variable a b
        export eval
        method ask {} {set a {}; lappend a 1; set kept $b; lappend a 2; return $kept}
    }
    set o [Twice new]
    $o eval {variable a; upvar 0 a b}
    halfway $o {}
}
check "declaration dropped" {
    set o [Counter new]
    halfway $o {oo::define Counter variable -set items}
    $o eval {set count}
}
check "a name means nothing in another interpreter" {
    set child [interp create]
    catch {$child eval [list apply {o {for {set i 0} {$i < 30} {incr i} {catch {$o ask} m}; error $m}} $o]} message
    string map [list $o OBJECT] $message
}
