# The platform of another Tcl shell, found by running it.

namespace eval ::platform::shell {
    proc Ask {shell script} {
        if {![file exists $shell]} {
            return -code error "Shell \"$shell\" does not exist"
        }
        if {![file executable $shell]} {
            return -code error "Shell \"$shell\" is not executable (permissions)"
        }
        exec $shell << $script
    }

    proc generic {shell} {
        Ask $shell {package require platform; puts [platform::generic]}
    }

    proc identify {shell} {
        Ask $shell {package require platform; puts [platform::identify]}
    }

    proc platform {shell} {
        Ask $shell {puts $tcl_platform(platform)}
    }
}

package provide platform::shell 1.1.4
