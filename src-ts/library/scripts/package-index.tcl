# Writing pkgIndex.tcl files, and the command that their lazy entries call.

namespace eval ::tcl::Pkg {
    # Whether a file has the extension of a library, perhaps followed by a version, as in libz.so.1.2.
    proc CompareExtension {fileName {ext {}}} {
        if {$ext eq ""} {
            set ext [info sharedlibextension]
        }
        expr {[file extension [regsub {(\.\d+)+$} $fileName {}]] eq $ext}
    }

    proc Create {args} {
        set usage "[lindex [info level 0] 0] -name packageName -version packageVersion\
            ?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ..."
        if {[llength $args] < 6} {
            error "wrong # args: should be \"$usage\""
        }
        array set given {-name {} -version {} -load {} -source {}}
        while {[llength $args]} {
            set args [lassign $args option]
            if {![info exists given($option)]} {
                error "unknown option \"$option\": should be \"$usage\""
            }
            if {![llength $args]} {
                error "value for \"$option\" missing: should be \"$usage\""
            }
            set args [lassign $args value]
            lappend given($option) $value
        }
        foreach option {-name -version} {
            if {[lindex $given($option) end] eq ""} {
                error "value for \"$option\" missing: should be \"$usage\""
            }
        }
        if {![llength $given(-load)] && ![llength $given(-source)]} {
            error "at least one of -load and -source must be given"
        }

        set package [list [lindex $given(-name) end] [lindex $given(-version) end]]
        set steps {}
        set lazy {}
        foreach verb {load source} {
            foreach spec $given(-$verb) {
                lassign $spec file commands
                if {[llength $commands]} {
                    lappend lazy [list $file $verb $commands]
                } else {
                    lappend steps "\[list $verb \[file join \$dir [list $file]\]\]"
                }
            }
        }
        if {[llength $lazy]} {
            lappend steps "\[list tclPkgSetup \$dir $package [list $lazy]\]"
        }
        return "package ifneeded $package [join $steps {\n}]"
    }

    # The packages that an interpreter has, and the commands that it has globally or exports.
    proc Inventory {child} {
        $child eval {apply {{} {
            set packages {}
            foreach name [package names] {
                if {[package provide $name] ne ""} {
                    lappend packages [list $name [package provide $name]]
                }
            }
            set commands {}
            set pending ::
            while {[llength $pending]} {
                set pending [lassign $pending namespace]
                lappend pending {*}[namespace children $namespace]
                set patterns [expr {$namespace eq "::" ? "*" : [namespace eval $namespace {::namespace export}]}]
                foreach pattern $patterns {
                    foreach name [info commands ${namespace}::$pattern] {
                        if {[namespace origin $name] eq $name} {
                            lappend commands [lindex [auto_qualify $name ::] 0]
                        }
                    }
                }
            }
            list $packages [lsort -unique $commands]
        }}}
    }

    # What a file adds to an interpreter in which other packages and their commands are taken on trust.
    proc Inspect {verb file preload} {
        set child [interp create]
        try {
            foreach loaded [info loaded] {
                if {[string match -nocase $preload [lindex $loaded 1]]} {
                    load {*}$loaded $child
                }
            }
            $child eval {
                proc unknown args {}
                proc auto_import args {}
                rename package ::tcl::RealPackage
                proc package {option args} {
                    if {$option ne "require"} {
                        ::tcl::RealPackage $option {*}$args
                    }
                }
            }
            set before [Inventory $child]
            $child eval [list $verb $file]
            lmap old $before new [Inventory $child] {
                lmap item $new {
                    if {$item in $old} continue
                    set item
                }
            }
        } finally {
            interp delete $child
        }
    }

    proc WriteIndex {directory patterns lazy preload log} {
        set specs {}
        foreach file [lsort [glob -directory $directory -tails -types {r f} -- {*}$patterns]] {
            if {$file eq "pkgIndex.tcl"} {
                continue
            }
            set binary [expr {[CompareExtension $file] || [file extension $file] eq ".wasm"}]
            lassign [expr {$binary ? "load loading" : "source sourcing"}] verb doing
            if {[catch {Inspect $verb [file normalize [file join $directory $file]] $preload} found]} {
                {*}$log "warning: error while $doing $file: $found"
                continue
            }
            lassign $found packages commands
            {*}$log "successful $doing of $file"
            if {$lazy} {
                {*}$log "commands provided were $commands"
            }
            {*}$log "packages provided were $packages"
            foreach package $packages {
                dict lappend specs $package -$verb [list $file [expr {$lazy ? $commands : ""}]]
            }
            {*}$log "processed $file"
        }
        set channel [open [file join $directory pkgIndex.tcl] w]
        try {
            puts $channel "# Tcl package index file, version 1.1"
            puts $channel "# Generated by pkg_mkIndex. It is sourced with \$dir set to this directory.\n"
            foreach package [lsort [dict keys $specs]] {
                puts $channel [Create -name [lindex $package 0] -version [lindex $package 1] {*}[dict get $specs $package]]
            }
        } finally {
            close $channel
        }
    }
}

interp alias {} ::pkg::create {} ::tcl::Pkg::Create

proc pkg_mkIndex {args} {
    set usage {"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?"}
    set lazy 0
    set preload ""
    set log list
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args option]
        switch -- $option {
            -direct {set lazy 0}
            -lazy {set lazy 1}
            -load {set args [lassign $args preload]}
            -verbose {set log tclLog}
            -- break
            default {return -code error "unknown flag $option: should be\n$usage"}
        }
    }
    if {![llength $args]} {
        return -code error "wrong # args: should be\n$usage"
    }
    set patterns [lassign $args directory]
    if {![llength $patterns]} {
        set patterns [list *.tcl *[info sharedlibextension]]
    }
    ::tcl::Pkg::WriteIndex $directory $patterns $lazy $preload $log
}

proc tclPkgSetup {dir pkg version files} {
    package provide $pkg $version
    foreach spec $files {
        lassign $spec file verb commands
        set script [list $verb [file join $dir $file]]
        if {$verb eq "load"} {
            lappend script $pkg
        }
        foreach name $commands {
            set ::auto_index($name) $script
        }
    }
}
