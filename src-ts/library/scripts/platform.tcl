# Names for the machine, of the form OS-CPU.

namespace eval ::platform {
    namespace export generic identify patterns

    proc generic {} {
        global tcl_platform
        set os [string tolower [lindex $tcl_platform(os) 0]]
        set cpu [switch -glob -- $tcl_platform(machine) {
            amd64 - x86_64 {expr {$tcl_platform(wordSize) == 8 ? "x86_64" : "ix86"}}
            i*86* - intel {format ix86}
            arm* {format arm}
            default {string map {- _} $tcl_platform(machine)}
        }]
        return [string map {darwin macosx windows_nt win32} $os]-$cpu
    }

    proc identify {} {
        regexp {^(.*)-([^-]*)$} [generic] -> os cpu
        switch -- $os {
            linux {append os -[LibraryVersion]}
            macosx {
                # Darwin 20 is macOS 11; before that, Darwin 19 was 10.15.
                scan $::tcl_platform(osVersion) %d.%d major minor
                append os [expr {$major >= 20 ? "[expr {$major - 9}].[expr {max($minor - 1, 0)}]" : "10.[expr {$major - 4}]"}]
            }
        }
        return $os-$cpu
    }

    proc LibraryVersion {} {
        if {![catch {exec getconf GNU_LIBC_VERSION} answer] && [regexp {glibc (\d+\.\d+)} $answer -> version]} {
            return glibc$version
        }
        return unknown
    }

    # The platforms whose binaries run on the given one, best first.
    proc patterns {id} {
        set names [list $id]
        if {[regexp {^linux-glibc(\d+)\.(\d+)-(.*)$} $id -> major minor cpu]} {
            while {[incr minor -1] >= 0} {
                lappend names linux-glibc$major.$minor-$cpu
            }
        } elseif {[regexp {^macosx(?:(\d+)\.(\d+))?-(.*)$} $id -> major minor cpu]} {
            set cpus [dict getdef {x86_64 {x86_64 i386-x86_64} ix86 {ix86 universal i386-x86_64} arm {arm x86_64}} $cpu $cpu]
            set names {}
            foreach release [list {*}[MacReleases $major $minor] ""] {
                lappend names {*}[lmap each $cpus {string cat macosx$release-$each}]
            }
        }
        lappend names tcl
    }

    proc MacReleases {major minor} {
        set releases {}
        while {$major ne "" && ($major > 10 || $minor >= 5)} {
            lappend releases $major.$minor
            if {[incr minor -1] < 0} {
                set minor [expr {[incr major -1] == 10 ? 15 : 5}]
            }
        }
        return $releases
    }
}

package provide platform 1.0.19
