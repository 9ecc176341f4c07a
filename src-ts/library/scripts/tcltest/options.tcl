# The options of configure. Each is kept in a variable, and most have a command of the same name.

namespace eval ::tcltest {
    variable workingDirectory [pwd]
    variable tcltest [info nameofexecutable]
    # Whoever loads the package may have chosen the channels already.
    variable outputChannel
    variable errorChannel
    if {![info exists outputChannel]} {
        set outputChannel stdout
    }
    if {![info exists errorChannel]} {
        set errorChannel stderr
    }

    # For each option: its variable, its default, the command that checks and applies a value, and its help.
    variable Options [list {*}{
        -asidefromdir {skipDirectories {} AcceptList "patterns of directories to leave out"}
        -constraints {constraintsSpecified {} AcceptConstraints "constraints to make true"}
        -debug {debug 0 AcceptInteger "how much to say about the harness itself, from 0 to 3"}
        -errfile {errorFile stderr {AcceptLog errorChannel} "where errors are written"}
        -file {matchFiles *.test AcceptList "patterns of test files to run"}
        -limitconstraints {limitConstraints 0 AcceptBoolean "whether to run only the tests that -constraints allows"}
        -load {loadScript {} AcceptScript "the script that loads the tested commands"}
        -loadfile {loadFile {} AcceptLoadFile "a file that holds the -load script"}
        -match {match * AcceptList "patterns of tests to run"}
        -notfile {skipFiles l.*.test AcceptList "patterns of test files to leave out"}
        -outfile {outputFile stdout {AcceptLog outputChannel} "where results are written"}
        -preservecore {preserveCore 0 AcceptInteger "1 to report core files, 2 to keep them too"}
        -relateddir {matchDirectories * AcceptList "patterns of directories to search for all.tcl"}
        -singleproc {singleProcess 0 AcceptBoolean "whether to run all test files in this process"}
        -skip {skip {} AcceptList "patterns of tests to leave out"}
    } -testdir [list testsDirectory [pwd] AcceptDirectory "where the test files are"] \
      -tmpdir [list temporaryDirectory [pwd] AcceptScratchDirectory "where tests make their files"] {*}{
        -verbose {verbose {body error} AcceptVerbosity "any of body, pass, skip, start, error, line, msec and usec"}
    }]

    proc AcceptList {value} {
        llength $value
        return $value
    }

    proc AcceptInteger {value} {
        incr value 0
    }

    proc AcceptBoolean {value} {
        expr {bool($value)}
    }

    proc AcceptScript {value} {
        if {![info complete $value]} {
            error "invalid Tcl script: $value"
        }
        return $value
    }

    proc AcceptVerbosity {value} {
        set levels {b body p pass s skip t start e error l line m msec u usec}
        if {[llength $value] == 1 && $value ni [dict values $levels]} {
            set value [lmap letter [split $value {}] {dict getdef $levels $letter ""}]
        }
        lmap level $value {
            if {$level ni [dict values $levels]} continue
            set level
        }
    }

    proc AcceptConstraints {value} {
        foreach name $value {
            testConstraint $name 1
        }
        return $value
    }

    proc AcceptDirectory {value} {
        set path [file join [pwd] $value]
        foreach {test complaint} {exists "does not exist" isdirectory "is not a directory" readable "is not readable"} {
            if {![file $test $path]} {
                error "\"$path\" $complaint"
            }
        }
        return $path
    }

    proc AcceptScratchDirectory {value} {
        if {![file exists $value]} {
            file mkdir $value
        }
        set path [AcceptDirectory $value]
        if {![file writable $path] && $path ne [workingDirectory]} {
            error "\"$path\" is not writeable"
        }
        NoteExistingFiles $path
        return $path
    }

    proc AcceptLoadFile {value} {
        if {$value eq ""} {
            return ""
        }
        set path [file join [temporaryDirectory] $value]
        if {![file readable $path]} {
            error "\"$path\" is not readable"
        }
        set channel [open $path]
        try {
            loadScript [read $channel]
        } finally {
            close $channel
        }
        return $path
    }

    proc AcceptLog {setter value} {
        if {$value ni {stdout stderr}} {
            set value [file join [temporaryDirectory] $value]
        }
        $setter $value
        return $value
    }

    # A destination is an open channel, or else a file to append to.
    proc Redirect {varName destination} {
        variable OpenedLogs
        namespace upvar ::tcltest $varName channel
        if {$destination eq ""} {
            return $channel
        }
        set previous [dict getdef [lappend OpenedLogs] $varName ""]
        if {$destination in [chan names]} {
            set channel $destination
        } else {
            set channel [open $destination a]
            dict set OpenedLogs $varName $channel
            NoteExistingFile $destination
        }
        if {$previous ne $channel && $previous in [chan names]} {
            close $previous
        }
        return $channel
    }

    proc outputChannel {{filename ""}} {
        ConfigureFromArguments
        Redirect outputChannel $filename
    }

    proc errorChannel {{filename ""}} {
        ConfigureFromArguments
        Redirect errorChannel $filename
    }

    proc interpreter {{interp ""}} {
        variable tcltest
        if {$interp ne ""} {
            set tcltest $interp
        }
        return $tcltest
    }

    proc workingDirectory {{dir ""}} {
        variable workingDirectory
        if {$dir ne ""} {
            set path [file join [pwd] $dir]
            cd $path
            set workingDirectory $path
        }
        return $workingDirectory
    }

    proc FullOption {word} {
        variable Options
        if {[dict exists $Options $word]} {
            return $word
        }
        set candidates [::tcl::prefix all [dict keys $Options] $word]
        switch [llength $candidates] {
            1 {return [lindex $candidates 0]}
            0 {error "unknown option $word: should be one of [Choices [dict keys $Options]]"}
        }
        error "ambiguous option $word: could match [join [lrange $candidates 0 end-1] ", "], or [lindex $candidates end]"
    }

    proc Configure {words} {
        variable Options
        while {[llength $words]} {
            set option [FullOption [lindex $words 0]]
            if {[llength $words] == 1} {
                error "missing value for option $option"
            }
            set words [lassign $words - value]
            lassign [dict get $Options $option] name - accept
            if {[catch {{*}$accept $value} accepted]} {
                error "invalid $option value \"$value\": $accepted"
            }
            set ::tcltest::$name $accepted
        }
    }

    proc configure {args} {
        variable Options
        switch [llength $args] {
            0 {return [dict keys $Options]}
            1 {return [set ::tcltest::[lindex [dict get $Options [FullOption [lindex $args 0]]] 0]]}
        }
        StopWatchingOptions
        Configure $args
    }

    proc Shortcut {option args} {
        ConfigureFromArguments
        if {[llength $args] > 1} {
            return -code error -errorcode {TCL WRONGARGS} "wrong # args: should be \"configure $option ?value?\""
        }
        if {[llength $args]} {
            Configure [list $option {*}$args]
        }
        configure $option
    }

    proc PrintUsageInfo {} {
        variable Options
        puts "Usage: [file tail [interpreter]] script ?-help? ?flag value? ..."
        dict for {option row} $Options {
            puts [format "  %-18s %s (default: %s)" $option [lindex $row 3] [list [lindex $row 1]]]
        }
    }

    # Unless a script has called configure, the command line is applied when an option is first needed.
    variable Watching 1

    proc StopWatchingOptions {} {
        variable Options
        variable Watching
        if {$Watching} {
            set Watching 0
            foreach row [dict values $Options] {
                trace remove variable ::tcltest::[lindex $row 0] read ::tcltest::ConfigureFromArguments
            }
        }
    }

    proc ConfigureFromArguments {args} {
        variable Options
        variable Watching
        if {!$Watching} {
            return
        }
        StopWatchingOptions
        set words [expr {[info exists ::argv] ? $::argv : ""}]
        if {[lindex $words 0] eq "-help"} {
            PrintUsageInfo
            exit 1
        }
        for {set i 0} {$i < [llength $words]} {incr i 2} {
            if {[catch {FullOption [lindex $words $i]} message]} {
                puts [errorChannel] "WARNING: $message"
            } elseif {[catch {Configure [lrange $words $i $i+1]} message]} {
                puts [errorChannel] $message
                exit 1
            }
        }
        DebugPuts 2 "Flags passed into tcltest: $words"
        foreach row [dict values $Options] {
            DebugPuts 2 [format "tcltest::%-20s = %s" [lindex $row 0] [set ::tcltest::[lindex $row 0]]]
        }
    }

    proc ConfigureFromEnvironment {} {
        variable Options
        variable Watching 0
        if {[info exists ::env(TCLTEST_OPTIONS)] && [catch {Configure $::env(TCLTEST_OPTIONS)} message]} {
            puts [errorChannel] "WARNING: invalid TCLTEST_OPTIONS \"$::env(TCLTEST_OPTIONS)\":\n  $message"
        }
        set Watching 1
        foreach row [dict values $Options] {
            trace add variable ::tcltest::[lindex $row 0] read ::tcltest::ConfigureFromArguments
        }
    }

    apply {{} {
        variable Options
        dict for {option row} $Options {
            lassign $row name default
            variable $name $default
            if {$option ne "-constraints"} {
                proc $name args "tailcall Shortcut $option {*}\$args"
            }
        }
    } ::tcltest}
}
