# beyond 8.6
source $env(TEST_SUPPORT)/check.tcl

oo::class create Model {
    classmethod table {} {string tolower [namespace tail [self]]}
    classmethod count {} {classvariable made; incr made}
}
oo::class create User {superclass Model}
check "class methods are inherited" {list [Model table] [User table] [[User new] table]}
check "one added later too" {oo::define Model classmethod kind {} {return model}; User kind}
check "one overridden" {oo::define User classmethod kind {} {list user [next]}; User kind}
check "class variables in class methods" {list [Model count] [User count]}
check "a copied class keeps them" {[oo::copy User Guest] table}

oo::class create Vault {
    private {
        variable secret
        method peek {} {return $secret}
    }
    constructor {value} {set secret $value}
    method compare {other} {expr {[my peek] eq [$other peek]}}
    method unknown {name} {return "no $name"}
}
oo::class create Thief {method compare {other} {$other peek}}
check "a hot call site keeps private methods private" {
    set v [Vault new 1]
    for {set i 0} {$i < 40} {incr i} {set answers [list [$v compare $v] [[Thief new] compare $v] [$v peek]]}
    set answers
}
check "private tells whether it is in force" {oo::define Vault {::list [private] [private private]}}

oo::class create A; oo::class create B; oo::class create C
check "slot operations" {
    oo::define C {mixin A; mixin -prepend B; mixin -appendifnew A; variable x y z; variable -remove y}
    list [info class mixins C] [info class variables C]
}

namespace eval dialect {
    namespace path ::oo::define
    proc constant {name value} {tailcall method $name {} [list return $value]}
}
oo::class create Meta {superclass oo::class; definitionnamespace dialect}
check "a definition namespace" {[[Meta create D {constant answer 42}] new] answer}
check "properties follow a mixin" {
    oo::configurable create Sized {property size}
    oo::configurable create Box {property label}
    Box create box
    oo::objdefine box mixin Sized
    box configure -size 3 -label big
    box configure
}
check "both package names" {list [package present TclOO] [package present tcl::oo]}
