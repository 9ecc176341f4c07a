# The tcltest package. Older test suites reach into this namespace, so its variables keep their customary names.

namespace eval ::tcltest {
    namespace export test cleanupTests loadTestedCommands runAllTests makeDirectory makeFile removeDirectory \
        removeFile viewFile configure customMatch errorChannel interpreter outputChannel testConstraint bytestring \
        debug errorFile limitConstraints loadFile loadScript match matchFiles matchDirectories normalizeMsg \
        normalizePath outputFile preserveCore singleProcess skip skipFiles skipDirectories temporaryDirectory \
        testsDirectory verbose workingDirectory getMatchingFiles mainThread restoreState saveState threadReap

    variable Version 2.5.5
    variable version 2.5
    variable patchLevel $Version

    # "a", "a or b", "a, b, or c".
    proc Choices {words} {
        if {[llength $words] < 3} {
            return [join $words " or "]
        }
        return "[join [lrange $words 0 end-1] ", "], or [lindex $words end]"
    }

    proc MatchesAny {patterns text} {
        foreach pattern $patterns {
            if {[string match $pattern $text]} {
                return 1
            }
        }
        return 0
    }

    proc Say {text} {
        puts [outputChannel] $text
    }

    proc PrintError {message} {
        puts [errorChannel] "Error:  $message"
        flush [errorChannel]
    }

    proc DebugPuts {level text} {
        if {[debug] >= $level} {
            puts $text
        }
    }

    proc bytestring {string} {
        encoding convertfrom identity $string
    }

    proc normalizeMsg {msg} {
        string map {\n\n \n \n\} \}} [regsub {\n$} [string tolower $msg] {}]
    }

    proc normalizePath {pathVar} {
        upvar 1 $pathVar path
        set path [file dirname [file normalize [file join $path inside]]]
    }

    # There is only ever one thread.
    proc mainThread {args} {
        return 1
    }

    proc threadReap {} {
        return 1
    }

    proc saveState {} {
        variable saveState [uplevel 1 {::list [::info procs] [::info vars]}]
        return
    }

    # Removes the procs and variables that are new since saveState.
    proc restoreState {} {
        variable saveState
        foreach name [uplevel 1 {::info procs}] {
            if {$name ni [lindex $saveState 0] && ![string match ::tcltest::* [uplevel 1 [list ::namespace origin $name]]]} {
                uplevel 1 [list ::rename $name {}]
            }
        }
        foreach name [uplevel 1 {::info vars}] {
            if {$name ni [lindex $saveState 1]} {
                uplevel 1 [list ::unset -nocomplain $name]
            }
        }
    }

    proc loadTestedCommands {} {
        uplevel 1 [loadScript]
    }

    # Gives a child this same package, configured by the arguments.
    proc loadIntoChildInterpreter {child args} {
        variable Version
        interp eval $child [package ifneeded tcltest $Version]
        interp eval $child [list ::tcltest::configure {*}$args]
        interp alias $child ::tcltest::ReportToParent {} ::tcltest::AddResults
    }

    interp alias {} ::tcltest::loadIntoSlaveInterpreter {} ::tcltest::loadIntoChildInterpreter
}

::tcl::SourceLibrary tcltest/options.tcl
::tcl::SourceLibrary tcltest/constraints.tcl
::tcl::SourceLibrary tcltest/files.tcl
::tcl::SourceLibrary tcltest/test.tcl
::tcl::SourceLibrary tcltest/suite.tcl
::tcltest::ConfigureFromEnvironment

package provide tcltest $::tcltest::Version
