source $env(TEST_SUPPORT)/check.tcl

oo::class create A {method m {a {b 2} args} {body}; forward f list 1; constructor {x} {set x}; destructor {list}}
A create a 1
foreach script {
    {oo::define a method m {} {}}
    {oo::define A nonsense}
    {oo::define A {meth short {} {return short}}; a short}
    {oo::define A forward x}
    {oo::define A renamemethod short brief; a brief}
    {oo::define A renamemethod m f}
    {oo::define A renamemethod m m}
    {oo::define A deletemethod brief brief}
    {oo::define A superclass a}
    {oo::define A superclass A}
    {oo::define A mixin A}
    {oo::define A variable a::b}
    {oo::define A {variable x y; variable x z}; info class variables A}
    {oo::define A {filter p; filter -set q r}; info class filters A}
    {oo::define A filter -clear}
    {oo::define A self method own {} {self}; A own}
    {oo::define::method m {} {}}
    {oo::objdefine oo::class class A}
    {catch {oo::define A {
        error inside
    }}; set errorInfo}
    {A create a 1}
    {A create {}}
    {A new}
    {info class definition A m}
    {info class definition A f}
    {info class forward A f}
    {list [info class constructor A] [info class destructor A]}
    {info class methods A}
    {info class methods A -all -private}
    {info object methodtype a m}
    {lmap category {class metaclass object} {info object isa $category A}}
    {list [info object isa typeof a oo::object] [info object isa mixin a A] [info object class a A]}
    {info class instances A ::b*}
} {
    check [lindex [split $script \n] 0] $script
}

oo::class create Store {
    variable declared
    export eval variable varname
    method fill {} {my variable asked; set declared 1; set asked 2; set local 3; list [lsort [info vars]] [info locals]}
    method hide {declared} {set declared}
}
Store create s
check "declared and requested variables" {list [s fill] [lsort [info object vars s]]}
check "a parameter hides a declared variable" {list [s hide 9] [s eval {set declared}]}
check "varname" {string map [list [info object namespace s] NS] [list [s varname declared] [s varname table(key)]]}
check "variable takes simple names" {s variable a::b}

oo::class create Shelf {
    superclass oo::Slot
    method Get {} {return $::shelf}
    method Set {items} {set ::shelf $items}
}
set shelf {}
check "a slot of one's own" {Shelf create slot; slot a b; slot -append c; slot -set {*}[lrange $shelf 1 end]; set shelf}
check "a global command named like a newer helper" {
    proc callback {args} {return "global $args"}
    oo::objdefine s method later {} {callback x}
    s later
}
check "a mixin given twice" {oo::class create M; oo::objdefine s {mixin M; mixin -append M}; info object mixins s}
