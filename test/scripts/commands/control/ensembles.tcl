source $env(TEST_SUPPORT)/check.tcl

namespace eval door {
    namespace export open close clean
    proc open {how} {list opened $how}
    proc close {} {list closed}
    proc clean {} {list cleaned}
    proc lock {} {list locked}
    namespace ensemble create
}
check "subcommands are the exports" {door lock}
check "a unique prefix will do" {door o wide}
check "an ambiguous one will not" {door cl}
check "usage names the ensemble" {door o}
check "no subcommand" {door}
check "later exports count" {namespace eval door {namespace export lock}; door lock}
check "prefixes can be turned off" {namespace ensemble configure door -prefixes 0; door o wide}
check "a list of subcommands" {namespace ensemble configure door -subcommands close; door open x}
check "the whole configuration" {namespace ensemble configure door}
check "a map adds arguments" {namespace ensemble create -command calc -map {double {tcl::mathop::* 2}}; calc double 4}
check "a map's commands are qualified" {namespace ensemble configure calc -map}
check "parameters come before the subcommand" {
    namespace ensemble create -command text -parameters s -map {size {::string length} at {::string index}}
    list [text abc size] [text abc at 1] [catch {text abc} m] $m
}
check "an unknown handler gives a prefix" {
    namespace ensemble configure calc -unknown {apply {{ensemble name args} {list ::tcl::mathfunc::$name}}}
    calc max 1 5 2
}
check "an empty answer means look again" {namespace ensemble configure calc -unknown {apply {args {}}}; calc max}
check "ensembles nest" {namespace ensemble create -command house -map {front ::door}; house front close now}
check "built-in ensembles can be extended" {
    namespace ensemble configure string -map [dict replace [namespace ensemble configure string -map] twice {::lrepeat 2}]
    string twice a
}
check "exists" {lmap c {door set nothing} {namespace ensemble exists $c}}
check "an ensemble dies with its namespace" {namespace delete door; info commands door}
check "abbreviations keep their meaning beside later additions" {
    oo::class create Old {c {} {}; method m {} {list body}}
    list [dict g {k v} k] [string in abc 1] [info class def Old m] [catch {array d nothing 1} m] $m
}
