# What a child of the Safe Base gets in place of its hidden commands. Each runs in the parent, logs the true
# reason for a refusal, and tells the child no more than that it was refused.

proc ::safe::InstallAliases {child} {
    foreach {name target} {
        source AliasSource  load AliasLoad  glob AliasGlob  encoding AliasEncoding  exit AliasExit
    } {
        interp alias $child $name {} ::safe::$target $child
    }
    if {"file" in [interp hidden $child]} {
        interp expose $child file
    }
    foreach part {dirname extension rootname tail} {
        interp alias $child ::tcl::file::$part {} ::safe::AliasPathPart $part
    }
    interp alias $child ::tcl::info::nameofexecutable {} ::safe::RefuseSubcommand $child info nameofexecutable
}

proc ::safe::Refuse {child reason {answer "permission denied"}} {
    Log $child ERROR $reason
    return -level 2 -code error $answer
}

proc ::safe::RefuseSubcommand {child command subcommand args} {
    set message "not allowed to invoke subcommand $subcommand of $command"
    Log $child ERROR $message
    return -code error -errorcode {TCL SAFE SUBCOMMAND} $message
}

# Replaces the token at the start of a path.
proc ::safe::Translate {child path} {
    if {[string match ~* $path] || ".." in [split $path /\\]} {
        error "invalid characters in path $path"
    }
    if {![regexp {^\$p\(:(\d{1,9}):\)(/.*)?$} $path -> index rest]} {
        return $path
    }
    set directory [lindex [dict get [SettingsOf $child] -accessPath] [scan $index %d]]
    if {$directory eq ""} {
        error "\"$path\": not in access_path"
    }
    return $directory$rest
}

proc ::safe::IsAccessible {child directory} {
    set path [dict get [SettingsOf $child] -accessPath]
    expr {$directory in $path || [file normalize $directory] in [lmap each $path {file normalize $each}]}
}

# The real name of a file that lies directly in a directory of the access path.
proc ::safe::AccessibleFile {child path} {
    set file [Translate $child $path]
    if {[file isdirectory $file]} {
        error "\"$file\": is a directory"
    }
    if {![IsAccessible $child [file dirname $file]]} {
        error "\"$file\": not in access_path"
    }
    return $file
}

# The child evaluates the text, because its hidden `source` would show it the real name through `info script`.
proc ::safe::AliasSource {child args} {
    if {[llength $args] != 1 && ([llength $args] != 3 || [lindex $args 0] ne "-encoding")} {
        set usage {wrong # args: should be "source ?-encoding E? fileName"}
        Refuse $child "$usage ($args)" $usage
    }
    set encoding [expr {[llength $args] == 3 ? [lindex $args 1] : [encoding system]}]
    set path [lindex $args end]
    if {[catch {AccessibleFile $child $path} file]} {
        Refuse $child $file
    }
    if {![file exists $file]} {
        Refuse $child "$file:no such file or directory" "no such file or directory"
    }
    if {[catch {::tcl::ReadScript $file $encoding} script]} {
        Refuse $child $script "script error"
    }
    set outer [interp eval $child {::tcl::info::script}]
    interp eval $child [list ::tcl::info::script $path]
    catch {interp eval $child $script} result options
    catch {interp eval $child [list ::tcl::info::script $outer]}
    if {[dict get $options -level] == 0} {
        dict set options -level 1
    }
    return -options $options $result
}

proc ::safe::AliasLoad {child path {package ""} {target ""}} {
    set settings [SettingsOf $child]
    if {$target ne "" && ![dict get $settings -nested]} {
        Refuse $child "loading $package into a sub-interpreter is disabled" "permission denied (nested load)"
    }
    set file ""
    if {$path ne ""} {
        if {[catch {AccessibleFile $child $path} file]} {
            Refuse $child $file
        }
    } elseif {![dict get $settings -statics]} {
        Refuse $child "loading the static package $package is disabled" "permission denied (static package)"
    }
    if {[catch {interp invokehidden $child load $file $package $target} result]} {
        set subject [expr {$package eq "" ? "" : " for package $package"}]
        set shown [string map [list $file $path] $result]
        Refuse $child "load of binary library$subject failed: $result" "load of binary library$subject failed: $shown"
    }
    return $result
}

# Wildcards may stand for a directory only in the search for package indexes. Matches outside the access path
# are left out.
proc ::safe::FindMatches {child directory patterns flags} {
    set real [Translate $child $directory]
    if {![IsAccessible $child $real]} {
        error "\"$real\": not in access_path"
    }
    set matches {}
    foreach pattern $patterns {
        set parents [lrange [split $pattern /] 0 end-1]
        if {[regexp {^[/~]|\.\.|[\\\{]} $pattern] || ([regexp {[][*?]} $parents] && $pattern ne "*/pkgIndex.tcl")} {
            error "\"$pattern\": not in access_path"
        }
        foreach tail [glob -nocomplain -tails -directory $real {*}$flags -- $pattern] {
            if {[IsAccessible $child [file dirname $real/$tail]]} {
                lappend matches $tail
            }
        }
    }
    return $matches
}

proc ::safe::AliasGlob {child args} {
    set given {}
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args word]
        set option [tcl::prefix match -error {} {-directory -join -nocomplain -tails -types --} $word]
        switch -- $option {
            -- break
            {} {Refuse $child "glob option $word" "Safe base rejecting glob option '$word'"}
            -directory - -types {set args [lassign $args value]}
            default {set value 1}
        }
        dict set given $option $value
    }
    set quiet [dict exists $given -nocomplain]
    set directory [dict getdef $given -directory ""]
    set patterns [expr {[dict exists $given -join] ? [list [join $args /]] : $args}]
    if {$directory eq "" || [catch {FindMatches $child $directory $patterns [dict filter $given key -types]} matches]} {
        if {$quiet} return
        Refuse $child [expr {$directory eq "" ? "glob needs -directory" : $matches}]
    }
    if {[llength $matches] == 0 && !$quiet} {
        return -code error "no files matched glob pattern \"[join $patterns]\""
    }
    if {[dict exists $given -tails]} {
        return $matches
    }
    lmap tail $matches {string cat $directory / $tail}
}

proc ::safe::AliasEncoding {child args} {
    if {[llength $args] == 0} {
        return -code error {wrong # args: should be "encoding option ?arg ...?"}
    }
    set option [tcl::prefix match -message option {convertfrom convertto names system} [lindex $args 0]]
    if {$option eq "system" && [llength $args] > 1} {
        Refuse $child "encoding $args" {wrong # args: should be "encoding system"}
    }
    tailcall ::interp invokehidden $child encoding $option {*}[lrange $args 1 end]
}

proc ::safe::AliasExit {child args} {
    interpDelete $child
}

# A leading tilde would otherwise be replaced by a home directory.
proc ::safe::AliasPathPart {part name} {
    file $part [regsub {^~} $name ./~]
}
