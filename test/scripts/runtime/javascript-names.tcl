# Text that means something to JavaScript means nothing special to Tcl, as a name or as a value.
set names {
    __proto__ constructor prototype toString hasOwnProperty length undefined null this arguments 0 -0 1e3
    {'+process.exit(9)+'} {"+process.exit(9)+"} {`${process.exit(9)}`} {*/process.exit(9)/*} {//} {$&} "a\nb" \u2028 \\
}

# NAME is replaced by the name as a literal word, so that the compiler sees it in the source.
set uses {
    variable {set NAME 1; incr NAME; append NAME NAME; list [set NAME] [info locals] [unset NAME] [info exists NAME]}
    parameter {apply {{{NAME fallback}} {list [set NAME] [info locals]}}}
    element {array set a {}; list [array get a] [array set a {NAME 1}] [array names a] [array unset a] [array size a]}
    key {set d {}; list [dict exists $d NAME] [dict set d NAME NAME 1] [dict get $d NAME] [dict unset d NAME]}
    command {list [catch {NAME} m] $m [proc NAME {} {info level 0}] [NAME] [rename NAME {}]}
    namespace {list [namespace exists NAME] [namespace eval NAME {namespace current}] [namespace delete NAME]}
    method {
        oo::object create o
        list [catch {o NAME}] [oo::objdefine o {method NAME {} {self method}; export NAME}] [o NAME] [o destroy]
    }
    subcommand {namespace ensemble create -command e -map {NAME {::list ran}}; list [e NAME] [catch {string NAME}]}
    pattern {list [switch -- x {NAME {list no} default {list other}}] [switch -- NAME {NAME {list same}}]}
    text {list [string map {NAME <>} NAME] [string map {x NAME} x] [lsearch -exact {a NAME} NAME] [lsort -unique {NAME NAME}]}
    option {catch {return -level 0 NAME 1} - options; dict get $options NAME}
    environment {list [catch {set [string cat ::env( NAME )]}] [array names ::env -exact NAME]}
    lookups {
        lmap s {{package present NAME} {encoding convertto NAME a} {close NAME} {string is NAME a} {after info NAME}
            {interp eval NAME {}} {clock format 0 -timezone :NAME} {binary encode NAME a} {lsort NAME {}}} {catch $s}
    }
}

foreach {use body} $uses {
    foreach name $names {
        catch {apply [list {} [string map [list NAME [list $name]] $body]]} result
        puts [string map {\n \\n \u2028 \\u2028} "$use: $result"]
    }
}
foreach name {constructor __proto__ toString} {puts [catch {expr $name\(1)} message]$message}
