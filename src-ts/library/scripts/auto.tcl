# Resetting the auto-loader, and finding the script library of an extension.

proc auto_reset {} {
    global auto_execs auto_index auto_path
    foreach name [array names auto_index] {
        if {[namespace which $name] ne ""} {
            rename $name {}
        }
    }
    unset -nocomplain auto_execs auto_index ::tcl::auto_oldpath
    if {![info exists auto_path] || [catch {llength $auto_path}]} {
        set auto_path {}
    }
    if {[info exists ::tcl_library] && $::tcl_library ni $auto_path} {
        lappend auto_path $::tcl_library
    }
}

proc tcl_findLibrary {basename version patch initScript enVarName varName} {
    upvar #0 $varName library
    set places {}
    if {[info exists library] && $library ne ""} {
        lappend places $library
    } else {
        if {[info exists ::env($enVarName)]} {
            lappend places $::env($enVarName)
        }
        if {[namespace which ::${basename}::pkgconfig] ne ""} {
            catch {lappend places [::${basename}::pkgconfig get scriptdir,runtime]}
        }
        foreach directory $::auto_path {
            lappend places [file join $directory $basename$version]
        }
        if {![interp issafe]} {
            set prefix [file dirname [file dirname [info nameofexecutable]]]
            foreach root [list $prefix [file dirname $prefix]] {
                lappend places [file join $root lib $basename$version] [file join $root library] \
                    [file join $root $basename$patch library]
            }
        }
    }

    set tried {}
    set failures ""
    foreach place $places {
        if {$place in $tried} {
            continue
        }
        lappend tried $place
        set file [file join $place $initScript]
        if {![interp issafe] && ![file exists $file]} {
            continue
        }
        set library $place
        if {[catch {uplevel #0 [list source $file]} message options] != 1} {
            return
        }
        append failures "$file: $message\n[dict get $options -errorinfo]\n"
    }
    unset -nocomplain library
    error "Can't find a usable $initScript in the following directories: \n    $places\n\n$failures\n\nThis\
        probably means that $basename wasn't installed properly.\n"
}
