source $env(TEST_SUPPORT)/check.tcl

namespace eval shop {
    variable stock 3 price
    namespace export buy sell*
    proc buy {} {variable stock; incr stock -1}
    proc sellOut {} {variable stock 0}
    proc secret {} {namespace current}
    namespace eval till {}
}
check "a variable may be declared without a value" {list [lsort [info vars shop::*]] [info exists shop::price]}
check "children and parent" {list [namespace children shop] [namespace parent shop::till] [namespace parent ::]}
check "qualifiers and tail" {lmap n {::a::b a:::b ::a a:: a} {list [namespace qualifiers $n] [namespace tail $n]}}
check "import takes only exports" {namespace import shop::*; list [buy] [info commands secret] [namespace origin buy]}
check "an import follows redefinition" {proc shop::buy {} {list new}; buy}
check "import refuses to overwrite" {namespace eval other {proc buy {} {}; namespace import ::shop::buy}}
check "unless forced" {namespace eval other {namespace import -force ::shop::buy; buy}}
check "forget removes imports" {namespace forget shop::sell*; lsort [namespace import]}
check "an import dies with its origin" {rename shop::buy {}; info commands buy}
check "export patterns have no namespace" {namespace export a::b}
check "the path is searched before the global namespace" {
    proc secret {} {list global}
    namespace eval client {list [secret] [namespace path ::shop] [secret] [namespace which secret]}
}
check "variables fall back to the global namespace" {set g 1; namespace eval client {set g 2; set h 3}; list $g $client::h}
check "code remembers its namespace" {{*}[namespace eval shop {namespace code {list [namespace current]}}] {a b}}
check "namespace upvar" {apply {{} {namespace upvar shop stock s; set s}}}
check "an unknown handler of its own" {namespace eval client {namespace unknown {list caught}; nothing 1}}
check "a missing namespace" {namespace children nowhere}
check "a variable needs its namespace" {set nowhere::v 1}
check "a deleted namespace lasts while it runs" {
    namespace eval brief {variable v 1; proc end {} {variable v; namespace delete ::brief; list $v [namespace exists ::brief]}}
    brief::end
}
check "deletion takes children and paths along" {namespace delete shop; list [namespace exists shop::till] [namespace eval client {namespace path}]}
