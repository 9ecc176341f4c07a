# Totals, the end of a test file, and running a whole tree of test files.

namespace eval ::tcltest {
    variable numTests
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    variable skippedBecause
    array set skippedBecause {}
    # By test file, the files that it left behind.
    variable createdNewFiles
    array set createdNewFiles {}
    variable numTestFiles 0
    variable failFiles {}
    # False while runAllTests is gathering the totals of several files.
    variable testSingleFile true
    variable originalEnv
    array set originalEnv [array get ::env]

    if {[namespace which cleanupTestsHook] eq ""} {
        proc cleanupTestsHook {} {}
    }

    # Takes in the results of a child interpreter or process.
    proc AddResults {counts reasons leftovers} {
        variable numTests
        variable skippedBecause
        variable createdNewFiles
        variable currentFailure
        dict for {key count} $counts {
            incr numTests($key) $count
        }
        dict for {reason count} $reasons {
            incr skippedBecause($reason) $count
        }
        array set createdNewFiles $leftovers
        if {[dict getdef $counts Failed 0] > 0} {
            set currentFailure true
        }
    }

    proc PrintTotals {label} {
        variable numTests
        variable skippedBecause
        variable createdNewFiles
        variable numTestFiles
        variable failFiles
        variable testSingleFile
        Say "$label:[join [lmap key {Total Passed Skipped Failed} {string cat \t $key \t $numTests($key)}] ""]"
        if {!$testSingleFile} {
            Say "Sourced $numTestFiles Test Files."
            if {[llength $failFiles]} {
                Say "Files with failing tests: $failFiles"
            }
        }
        if {[array size skippedBecause]} {
            Say "Number of tests skipped for each constraint:"
            foreach reason [lsort [array names skippedBecause]] {
                Say "\t$skippedBecause($reason)\t$reason"
            }
        }
        if {[array size createdNewFiles]} {
            Say "Warning: files left behind:"
            foreach file [lsort [array names createdNewFiles]] {
                Say "\t$file:\t$createdNewFiles($file)"
            }
        }
        flush [outputChannel]
    }

    proc ResetTotals {} {
        variable numTests
        variable numTestFiles 0
        variable failFiles {}
        variable currentFailure false
        array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
        array unset ::tcltest::skippedBecause *
        array unset ::tcltest::createdNewFiles *
    }

    proc RestoreEnvironment {} {
        variable originalEnv
        set changes {created {} changed {} removed {}}
        foreach name [lsort -unique [list {*}[array names ::env] {*}[array names originalEnv]]] {
            if {![info exists originalEnv($name)]} {
                dict lappend changes created $name
                unset ::env($name)
            } elseif {![info exists ::env($name)] || $::env($name) ne $originalEnv($name)} {
                dict lappend changes [expr {[info exists ::env($name)] ? "changed" : "removed"}] $name
                set ::env($name) $originalEnv($name)
            }
        }
        dict for {verb names} $changes {
            if {[llength $names]} {
                Say "env array elements $verb:\t$names"
            }
        }
    }

    proc cleanupTests {{calledFromAllFile 0}} {
        variable numTests
        variable skippedBecause
        variable createdNewFiles
        variable testSingleFile
        set label [file tail [info script]]
        cleanupTestsHook
        if {$calledFromAllFile} {
            variable filesMade {}
        } elseif {[llength [set leftovers [SweepFiles]]]} {
            set createdNewFiles($label) $leftovers
        }
        if {[namespace which ReportToParent] ne ""} {
            ReportToParent [array get numTests] [array get skippedBecause] [array get createdNewFiles]
            ResetTotals
        } elseif {$calledFromAllFile || $testSingleFile} {
            PrintTotals $label
            ResetTotals
            set testSingleFile true
        } else {
            RestoreEnvironment
        }
        return
    }

    # The entries of a directory that match one list of patterns and not the other.
    proc Select {directory types wanted unwanted} {
        set find [list glob -nocomplain -directory $directory -types $types --]
        set excluded [{*}$find {*}$unwanted]
        lsort -unique [lmap path [{*}$find {*}$wanted] {
            if {$path in $excluded} continue
            set path
        }]
    }

    proc getMatchingFiles {args} {
        set files {}
        foreach directory [expr {[llength $args] ? $args : [list [testsDirectory]]}] {
            lappend files {*}[Select $directory {b c f p s} [matchFiles] [skipFiles]]
        }
        if {![llength $files]} {
            PrintError "No test files remain after applying your match and skip patterns!"
        }
        return $files
    }

    # The directories below this one that have suites of their own.
    proc FindSuites {directory} {
        set suites {}
        foreach child [Select $directory d [matchDirectories] [skipDirectories]] {
            if {[file exists [file join $child all.tcl]]} {
                lappend suites $child
            }
            lappend suites {*}[FindSuites $child]
        }
        return $suites
    }

    proc PrintPlan {shell} {
        Say "Tests running in interp:  $shell"
        Say "Tests located in:  [testsDirectory]"
        Say "Tests running in:  [workingDirectory]"
        Say "Temporary files stored in [temporaryDirectory]"
        Say "Test files [expr {[singleProcess] ? "sourced into current interpreter" : "run in separate interpreters"}]"
        foreach {option text} {
            -skip "Skipping tests" -match "Running tests" -notfile "Skipping test files" -file "Only running test files"
        } {
            if {[llength [configure $option]]} {
                Say "$text that match:  [configure $option]"
            }
        }
        Say "Tests began at [Now]"
    }

    proc Now {} {
        clock format [clock seconds]
    }

    # Passes a child's output on, apart from its totals, which are added to ours.
    proc RunInProcess {shell file} {
        variable Options
        set arguments {}
        dict for {option row} $Options {
            if {$option ne "-outfile" && [configure $option] ne [lindex $row 1]} {
                lappend arguments $option [configure $option]
            }
        }
        set pipe [open |[list $shell $file {*}$arguments]]
        set inTotals 0
        while {[gets $pipe line] >= 0} {
            if {[regexp {:\tTotal\t\d+\tPassed\t\d+\tSkipped\t\d+\tFailed\t\d+$} $line counts]} {
                AddResults [string range $counts 1 end] {} {}
                set inTotals 1
            } elseif {$inTotals && [regexp {^\t(\d+)\t(.*)$} $line -> count reason]} {
                AddResults {} [list $reason $count] {}
            } elseif {!$inTotals || $line ne "Number of tests skipped for each constraint:"} {
                Say $line
            }
        }
        close $pipe
    }

    # Gives whether any test or test file failed.
    proc runAllTests {{shell ""}} {
        variable numTests
        variable numTestFiles
        variable failFiles
        variable currentFailure
        variable testSingleFile false
        if {$shell eq ""} {
            set shell [interpreter]
        }
        testConstraint singleTestInterp [singleProcess]
        PrintPlan $shell
        set broken {}
        foreach file [getMatchingFiles] {
            Say [file tail $file]
            flush [outputChannel]
            incr numTestFiles
            set currentFailure false
            set run [expr {[singleProcess] ? [list uplevel 1 [list ::source $file]] : [list RunInProcess $shell $file]}]
            if {[catch $run message] == 1} {
                Say "Test file error: $message"
                lappend broken [file tail $file]
            }
            if {$currentFailure} {
                lappend failFiles [file tail $file]
            }
        }
        Say "\nTests ended at [Now]"
        set failed [expr {$numTests(Failed) > 0 || [llength $broken] > 0}]
        cleanupTests 1
        if {[llength $broken]} {
            Say "\nTest files exiting with errors:  \n"
            foreach file $broken {
                Say "  $file\n"
            }
        }
        foreach suite [FindSuites [testsDirectory]] {
            Say "[string repeat ~ 44]\n[file tail $suite] test began at [Now]\n"
            uplevel 1 [list ::source [file join $suite all.tcl]]
            Say "\n[file tail $suite] test ended at [Now]\n\n[string repeat ~ 44]"
        }
        return $failed
    }
}
