# The Safe Base: safe interpreters that can source, load and auto-load from a few chosen directories, which they
# know only by tokens. The commands that stand in for the hidden ones are in safe-aliases.tcl.

namespace eval ::safe {
    # By interpreter path: the options, and `modules`, the directories of the child's module path.
    variable children {}
    variable logCommand {}

    # Name, type, default and help.
    variable options {
        -accessPath   list     {}    {access path for the slave}
        -noStatics    boolflag false {prevent loading of statically linked pkgs}
        -statics      boolean  true  {loading of statically linked pkgs}
        -nestedLoadOk boolflag false {allow nested loading}
        -nested       boolean  false {nested loading}
        -deleteHook   script   {}    {delete hook}
    }
}

proc ::safe::interpCreate {args} {
    set child {}
    if {![string match -* [lindex $args 0]]} {
        set args [lassign $args child]
    }
    set settings [ParseOptions $args {?slave? name {} {name of the slave (optional)}}]
    if {$child eq ""} {
        set child [interp create -safe]
    } else {
        CheckName $child
        namespace eval :: [list interp create -safe -- $child]
    }
    Log $child NOTICE Created
    Initialise $child $settings
}

proc ::safe::interpInit {args} {
    set settings [ParseOptions [TakeChild $args child]]
    CheckName $child
    Initialise $child $settings
}

proc ::safe::interpConfigure {args} {
    variable children
    set args [TakeChild $args child]
    set settings [SettingsOf $child]
    if {[llength $args] == 0} {
        return [dict remove $settings modules]
    }
    if {[llength $args] == 1 && [lindex $args 0] ne "-help"} {
        set option [OptionName [lindex $args 0]]
        if {![dict exists $settings $option]} {
            set better [dict get {-noStatics -statics -nestedLoadOk -nested} $option]
            return -code error "ambigous query (get or set $option ?) use $better instead"
        }
        return [list $option [dict get $settings $option]]
    }
    set changes [ParseOptions $args]
    dict set children $child [dict merge $settings $changes]
    if {[dict exists $changes -accessPath]} {
        SetAccessPath $child [dict get $changes -accessPath]
        ForgetTokens $child
    }
}

proc ::safe::interpDelete {child} {
    variable children
    Log $child NOTICE "About to delete"
    if {[interp exists $child]} {
        foreach name [interp children $child] {
            if {[dict exists $children [list {*}$child $name]]} {
                interpDelete [list {*}$child $name]
            }
        }
    }
    if {[dict exists $children $child]} {
        set hook [dict get $children $child -deleteHook]
        dict set children $child -deleteHook {}
        if {[llength $hook] && [catch {uplevel #0 [list {*}$hook $child]} message]} {
            Log $child ERROR "Delete hook error ($message)"
        }
        dict unset children $child
    }
    if {[interp exists $child]} {
        interp delete $child
        Log $child NOTICE Deleted
    }
    return
}

proc ::safe::interpFindInAccessPath {child directory} {
    set index [lsearch -exact [dict get [SettingsOf $child] -accessPath] $directory]
    if {$index < 0} {
        return -code error "$directory not found in access path"
    }
    Token $index
}

proc ::safe::interpAddToAccessPath {child directory} {
    variable children
    set path [dict get [SettingsOf $child] -accessPath]
    if {$directory ni $path} {
        dict set children $child -accessPath [lappend path $directory]
        Publish $child
    }
    interpFindInAccessPath $child $directory
}

proc ::safe::setLogCmd {args} {
    variable logCommand
    if {[llength $args] == 0} {
        return $logCommand
    }
    set logCommand [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
    return
}

proc ::safe::Log {child severity message} {
    variable logCommand
    if {[llength $logCommand]} {
        {*}$logCommand "$severity for slave $child : $message"
    }
}

proc ::safe::Token {index} {
    return "\$p(:$index:)"
}

proc ::safe::SettingsOf {child} {
    variable children
    if {![dict exists $children $child] || ![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter managed by ::safe::"
    }
    dict get $children $child
}

proc ::safe::CheckName {child} {
    foreach name $child {
        if {[regexp {^::|::$|:::} $name]} {
            return -code error "interpreter name has excess, leading or trailing colons: \"$name\""
        }
    }
}

# Sets the variable `childVar` to the first word, and returns the others.
proc ::safe::TakeChild {words childVar} {
    upvar 1 $childVar child
    set parameter "\n    slave name () name of the slave"
    if {[llength $words] == 0} {
        return -code error "no value given for parameter \"slave\" (use -help for full usage) :$parameter"
    }
    set rest [lassign $words child]
    if {$child eq "-help"} {
        ParseOptions -help
    } elseif {[string match -* $child]} {
        return -code error "bad value \"$child\" for parameter$parameter"
    } elseif {![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter"
    }
    return $rest
}

proc ::safe::Usage {first} {
    variable options
    set row "\n    %-13s %-8s %-7s %s"
    set text "Usage information:[format $row Var/FlagName Type Value Help][format $row ------------ ---- ----- ----]"
    append text [format $row (-help {} {} {gives this help)}]
    foreach {name type default help} [concat $first $options] {
        append text [format $row $name $type ($default) $help]
    }
    return $text
}

# Options may be abbreviated, and written in any case.
proc ::safe::OptionName {word} {
    variable options
    set matches {}
    foreach {name - - -} $options {
        if {[string equal -nocase $word $name]} {
            return $name
        }
        if {[string equal -nocase -length [string length $word] $word $name]} {
            lappend matches $name
        }
    }
    if {[llength $matches] != 1} {
        set names [lmap {name - - -} $options {set name}]
        set fault [expr {[llength $matches] ? "ambiguous" : "bad"}]
        return -code error "$fault flag \"$word\", must be one of [join $names {, }]"
    }
    lindex $matches 0
}

# Returns the options that were given, with the two flags spelled as -statics and -nested.
proc ::safe::ParseOptions {words {first {slave name {} {name of the slave}}}} {
    set given {}
    while {[llength $words]} {
        set words [lassign $words word]
        if {$word eq "-help"} {
            return -code error [Usage $first]
        }
        set option [OptionName $word]
        set value 1
        if {$option ni {-noStatics -nestedLoadOk}} {
            if {[llength $words] == 0} {
                return -code error "no value given for parameter \"$option\" (use -help for full usage)"
            }
            set words [lassign $words value]
        }
        if {$option in {-statics -nested}} {
            set value [expr {bool($value)}]
        }
        dict set given $option $value
    }
    foreach {flag option value} {-noStatics -statics 0 -nestedLoadOk -nested 1} {
        if {![dict exists $given $flag]} continue
        if {[dict getdef $given $option $value] != $value} {
            return -code error "conflicting values given for $option and $flag"
        }
        dict unset given $flag
        dict set given $option $value
    }
    return $given
}

proc ::safe::Initialise {child settings} {
    variable children
    set settings [dict merge {-accessPath {} -statics 1 -nested 0 -deleteHook {} modules {}} $settings]
    dict set children $child $settings
    InstallAliases $child
    interp eval $child ::tcl::InitLibrary
    SetAccessPath $child [dict get $settings -accessPath]
    return $child
}

proc ::safe::Subdirectories {directory} {
    if {[catch {glob -nocomplain -types d -directory $directory *} found]} {
        return {}
    }
    lsort $found
}

# The library, and then each directory of `auto_path` that exists, followed by those just below it.
proc ::safe::DefaultAccessPath {} {
    set path [dict create [info library] {}]
    foreach directory $::auto_path {
        if {![file isdirectory $directory]} continue
        foreach each [list $directory {*}[Subdirectories $directory]] {
            dict set path $each {}
        }
    }
    dict keys $path
}

# The parent's module directories are always added, with all that lie below them.
proc ::safe::SetAccessPath {child path} {
    variable children
    if {[llength $path] == 0} {
        set path [DefaultAccessPath]
    }
    set settings [dict get $children $child]
    set summary "staticsok=[dict get $settings -statics] nestedok=[dict get $settings -nested]"
    Log $child NOTICE "Setting accessPath=($path) $summary deletehook=([dict get $settings -deleteHook])"
    set pending [tcl::tm::path list]
    set seen {}
    dict set children $child modules $pending
    while {[llength $pending]} {
        set pending [lassign $pending directory]
        # Links may lead in circles.
        set real [file dirname [file normalize $directory/_]]
        if {[dict exists $seen $real]} continue
        dict set seen $real {}
        if {$directory ni $path} {
            lappend path $directory
        }
        lappend pending {*}[Subdirectories $directory]
    }
    dict set children $child -accessPath $path
    Publish $child
}

# Gives the child the tokens for its paths.
proc ::safe::Publish {child} {
    set settings [SettingsOf $child]
    set index -1
    set tokens [lmap directory [dict get $settings -accessPath] {Token [incr index]}]
    set modules [lmap directory [dict get $settings modules] {interpFindInAccessPath $child $directory}]
    interp eval $child [list ::apply {{tokens modules} {
        set ::auto_path $tokens
        set ::tcl_library [lindex $tokens 0]
        ::tcl::tm::path remove {*}[::tcl::tm::path list]
        ::tcl::tm::path add {*}[lreverse $modules]
    }} $tokens $modules]
    Log $child NOTICE "auto_path in $child has been set to $tokens"
}

# What the child has indexed but not loaded refers to tokens that now mean other directories.
proc ::safe::ForgetTokens {child} {
    interp eval $child {::apply {{} {
        auto_reset
        foreach name [package names] {
            if {[package provide $name] eq ""} {
                package forget $name
            }
        }
    }}}
}

::tcl::SourceLibrary safe-aliases.tcl
