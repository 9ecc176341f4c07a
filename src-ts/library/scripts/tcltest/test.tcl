# Running one test, and reporting how it failed.

namespace eval ::tcltest {
    variable CustomMatch
    array set CustomMatch {exact {string equal} glob {string match} regexp {regexp --}}
    # Only the outermost of nested tests is counted.
    variable testLevel 0
    variable currentFailure false
    variable TestNames {}

    variable TestDefaults {
        -body {} -cleanup {} -constraints {} -errorCode * -errorOutput {} -match exact -output {} -result {}
        -returnCodes {ok return} -setup {}
    }
    variable CodeNumbers {ok 0 normal 0 error 1 return 2 break 3 continue 4}
    variable CodeDescriptions {
        0 "completed normally" 1 "generated error" 2 "generated return exception"
        3 "generated break exception" 4 "generated continue exception"
    }

    proc customMatch {mode script} {
        variable CustomMatch
        if {![info complete $script]} {
            return -code error "invalid customMatch script; can't evaluate after completion"
        }
        set CustomMatch($mode) $script
    }

    # Ends the running test, which then counts as skipped.
    proc Skip {reason} {
        return -code error -errorcode BYPASS-SKIPPED-TEST $reason
    }

    proc Verbose {level} {
        expr {$level in [verbose]}
    }

    # The words of options that were given in one block, substituted in the frame of the caller of test.
    proc SplitBlock {block} {
        set words {}
        set chunk ""
        foreach line [split $block \n] {
            if {[info complete [append chunk $line \n]]} {
                lappend words {*}[uplevel 2 "::list $chunk"]
                set chunk ""
            }
        }
        return $words
    }

    # The options that were given, whichever of its forms test was called in.
    proc ParseTest {words} {
        variable TestDefaults
        variable CustomMatch
        if {[llength $words] > 0 && ![string match -* [lindex $words 0]]} {
            switch [llength $words] {
                2 {return [list -body [lindex $words 0] -result [lindex $words 1]]}
                3 {return [list -constraints [lindex $words 0] -body [lindex $words 1] -result [lindex $words 2]]}
            }
            error "wrong # args: should be \"test name desc ?options?\""
        }
        set given {}
        foreach {option value} $words {
            if {![dict exists $TestDefaults $option]} {
                error "bad option \"$option\": must be [Choices [dict keys $TestDefaults]]"
            }
            dict set given $option $value
        }
        set mode [dict getdef $given -match exact]
        if {![info exists CustomMatch($mode)]} {
            error "bad -match value \"$mode\": must be [Choices [lsort [array names CustomMatch]]]"
        }
        return $given
    }

    proc Count {outcome} {
        variable numTests
        variable testLevel
        if {$testLevel == 1} {
            incr numTests(Total)
            incr numTests($outcome)
        }
    }

    proc CountSkipped {name reason} {
        variable skippedBecause
        variable testLevel
        set byName [expr {$reason in {userSpecifiedSkip userSpecifiedNonMatch}}]
        if {!$byName && [Verbose skip]} {
            Say "++++ $name SKIPPED: $reason"
        }
        if {$testLevel == 1 && (!$byName || [debug] > 0)} {
            incr skippedBecause($reason)
        }
        Count Skipped
    }

    proc ReasonToSkip {name constraints} {
        if {[MatchesAny [skip] $name]} {
            return userSpecifiedSkip
        }
        if {[llength [match]] && ![MatchesAny [match] $name]} {
            return userSpecifiedNonMatch
        }
        UnmetConstraint $constraints
    }

    # Stands in for puts while output is being compared.
    proc CapturePuts {args} {
        variable Captured
        set words $args
        set newline \n
        if {[llength $words] > 1 && [lindex $words 0] eq "-nonewline"} {
            set words [lrange $words 1 end]
            set newline ""
        }
        if {[llength $words] in {1 2}} {
            set channel [expr {[llength $words] == 1 ? "stdout" : [lindex $words 0]}]
            foreach key {-output -errorOutput} channels [list "stdout [outputChannel]" "stderr [errorChannel]"] {
                if {$channel in $channels} {
                    dict append Captured $key [lindex $words end] $newline
                    return
                }
            }
        }
        tailcall OriginalPuts {*}$args
    }

    # Gives the state for StopCapturing.
    proc StartCapturing {} {
        variable Captured
        if {![info exists Captured]} {
            rename ::puts ::tcltest::OriginalPuts
            interp alias {} ::puts {} ::tcltest::CapturePuts
        }
        set outer [lappend Captured]
        set Captured {-output "" -errorOutput ""}
        return $outer
    }

    proc StopCapturing {outer} {
        variable Captured
        set captured $Captured
        set Captured $outer
        if {$outer eq ""} {
            unset Captured
            rename ::puts {}
            rename ::tcltest::OriginalPuts ::puts
        }
        return $captured
    }

    # Runs a script in the frame of the caller of test. Gives its code, its result and its options.
    proc RunScript {script} {
        list [catch {uplevel 3 $script} result options] $result $options
    }

    proc Trace {options suffix} {
        list "errorInfo$suffix: [dict get $options -errorinfo]" "errorCode$suffix: [dict get $options -errorcode]"
    }

    # Each of these gives the paragraphs of a complaint, or none.
    proc CheckStage {stage outcome} {
        lassign $outcome code result options
        if {$code != 0} {
            list "Test $stage failed:\n$result" {*}[expr {$code == 1 ? [Trace $options ($stage)] : ""}]
        }
    }

    proc CheckText {label mode expected actual} {
        variable CustomMatch
        if {[catch {expr {bool([namespace eval :: "$CustomMatch($mode) [list $expected $actual]"])}} matched]} {
            list "Error testing [string tolower $label]: $matched"
        } elseif {!$matched} {
            list "$label was:\n$actual" "$label should have been ($mode matching):\n$expected"
        }
    }

    proc CheckBody {spec outcome} {
        variable CodeNumbers
        variable CodeDescriptions
        lassign $outcome code result options
        set codes [lmap word [dict get $spec -returnCodes] {dict getdef $CodeNumbers [string tolower $word] $word}]
        set pattern [dict get $spec -errorCode]
        if {$pattern ne "*" && 1 ni $codes} {
            set codes 1
        }
        if {$code ni $codes} {
            return [list "Test [dict getdef $CodeDescriptions $code "generated exception"]; Return code was: $code" \
                "Return code should have been one of: $codes" \
                {*}[expr {$code == 1 && [Verbose error] ? [Trace $options ""] : ""}]]
        }
        set complaints [CheckText Result [dict get $spec -match] [dict get $spec -result] $result]
        if {$code == 1 && ![string match $pattern [dict get $options -errorcode]]} {
            lappend complaints "Error code was: '[dict get $options -errorcode]'" "Error code should have been: '$pattern'"
        }
        return $complaints
    }

    proc IsSkip {outcome} {
        expr {[lindex $outcome 0] == 1 && [dict get [lindex $outcome 2] -errorcode] eq "BYPASS-SKIPPED-TEST"}
    }

    # Gives what is wrong with the test. If it skips itself, the reason is left in the caller's variable.
    proc Perform {name given reasonVar} {
        variable TestDefaults
        upvar 1 $reasonVar reason
        set spec [dict merge $TestDefaults $given]
        set compared [dict filter $given key -output -errorOutput]
        set started [clock microseconds]
        set outcome [RunScript [dict get $spec -setup]]
        set complaints [CheckStage setup $outcome]
        set ready [expr {![llength $complaints]}]
        if {$ready} {
            if {[Verbose start]} {
                Say "---- $name start"
                flush [outputChannel]
            }
            if {[dict size $compared]} {
                set outer [StartCapturing]
            }
            set outcome [RunScript [dict get $spec -body]]
            if {[dict size $compared]} {
                set captured [StopCapturing $outer]
            }
            set complaints [CheckBody $spec $outcome]
            foreach {option label} {-output Output -errorOutput "Error output"} {
                if {[dict exists $compared $option]} {
                    lappend complaints {*}[CheckText $label [dict get $spec -match] [dict get $spec $option] [dict get $captured $option]]
                }
            }
        }
        if {[IsSkip $outcome]} {
            set reason [lindex $outcome 1]
            set complaints {}
        }
        lappend complaints {*}[CheckStage cleanup [RunScript [dict get $spec -cleanup]]]
        if {[preserveCore] && [set core [CheckForCore $name]] ne ""} {
            lappend complaints $core
        }
        ReportTime $name [expr {[clock microseconds] - $started}]
        return $complaints
    }

    proc ReportTime {name microseconds} {
        if {[Verbose usec]} {
            Say "++++ $name took $microseconds \u00b5s"
        }
        if {[Verbose msec]} {
            Say "++++ $name took [expr {round($microseconds / 1000.0)}] ms"
        }
    }

    proc ReportFailure {name description body complaints site} {
        Say \n
        if {[Verbose line] && [dict exists $site file]} {
            Say "[dict get $site file]:[dict get $site line]: error: test failed: $name $description"
        }
        Say "==== $name $description FAILED"
        if {[Verbose body] && $body ne ""} {
            Say "==== Contents of test case:\n$body"
        }
        foreach complaint $complaints {
            Say "---- $complaint"
        }
        Say "==== $name FAILED\n"
    }

    proc test {name description args} {
        variable testLevel
        variable currentFailure
        variable TestNames
        if {[debug] > 0} {
            if {[dict get [dict incr TestNames $name] $name] > 1} {
                puts "test name '$name' re-used"
            }
            DebugPuts 3 "Running $name {$args}"
        }
        if {[llength $args] == 1} {
            set args [SplitBlock [lindex $args 0]]
        }
        if {[catch {ParseTest $args} given]} {
            return -code error $given
        }
        incr testLevel
        try {
            set reason [ReasonToSkip $name [dict getdef $given -constraints ""]]
            set complaints [expr {$reason eq "" ? [Perform $name $given reason] : ""}]
            if {[llength $complaints]} {
                Count Failed
                set currentFailure true
                set site [expr {[Verbose line] ? [info frame -1] : ""}]
                ReportFailure $name [string trim $description] [dict getdef $given -body ""] $complaints $site
            } elseif {$reason ne ""} {
                CountSkipped $name $reason
            } else {
                Count Passed
                if {$testLevel == 1 && [Verbose pass]} {
                    Say "++++ $name PASSED"
                }
            }
        } finally {
            incr testLevel -1
        }
        return
    }
}
