# What unknown tries for a command typed at the prompt: a program, a history substitution, an abbreviation.

proc ::tcl::UnknownAtPrompt {name args} {
    if {![info exists ::auto_noexec] && [llength [set program [auto_execok $name]]]} {
        tailcall exec >&@stdout <@stdin {*}$program {*}$args
    }

    if {[regexp {^!(.+)$} $name -> event]} {
        set repeated [::history event [expr {$event eq "!" ? -1 : $event}]]
    } elseif {[string match ^*^* $name] && [lassign [split $name ^] - old new] in {{} {{}}}} {
        set repeated [regsub -all -- $old [::history event -1] $new]
    }
    if {[info exists repeated]} {
        tclLog $repeated
        ::history change $repeated 0
        tailcall uplevel #0 $repeated
    }

    set matches [lsort [prefix all [uplevel #0 {info commands}] $name]]
    if {$name ne "" && [llength $matches] == 1} {
        tailcall ::[lindex $matches 0] {*}$args
    }
    if {$name ne "" && [llength $matches] > 1} {
        return -code error "ambiguous command name \"$name\": $matches"
    }
    return -code error -errorcode [list TCL LOOKUP COMMAND $name] "invalid command name \"$name\""
}
