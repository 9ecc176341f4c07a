# Constraints. The built-in ones are worked out when first read, since some have to run a program.

namespace eval ::tcltest {
    variable testConstraints
    array set testConstraints {}

    proc IsPlatform {args} {
        expr {$::tcl_platform(platform) in $args}
    }

    proc Succeeds {script} {
        expr {![catch $script]}
    }

    variable BuiltInConstraints {
        singleTestInterp {singleProcess}
        unix {IsPlatform unix}
        unixOnly {IsPlatform unix}
        win {IsPlatform windows}
        winOnly {IsPlatform windows}
        pc {IsPlatform windows}
        pcOnly {IsPlatform windows}
        nt {IsPlatform windows}
        95 {string equal $::tcl_platform(os) "Windows 95"}
        98 {string equal $::tcl_platform(os) "Windows 98"}
        mac {IsPlatform macintosh}
        macOnly {IsPlatform macintosh}
        unixOrWin {IsPlatform unix windows}
        unixOrPc {IsPlatform unix windows}
        macOrWin {IsPlatform macintosh windows}
        macOrPc {IsPlatform macintosh windows}
        macOrUnix {IsPlatform macintosh unix}
        tempNotWin {IsPlatform macintosh unix}
        tempNotPc {IsPlatform macintosh unix}
        winCrash {IsPlatform macintosh unix}
        pcCrash {IsPlatform macintosh unix}
        tempNotMac {IsPlatform unix windows}
        macCrash {IsPlatform unix windows}
        tempNotUnix {IsPlatform macintosh windows}
        unixCrash {IsPlatform macintosh windows}
        emptyTest {expr 0}
        knownBug {expr 0}
        nonPortable {expr 0}
        userInteraction {expr 0}
        hasIsoLocale {expr 0}
        interactive {expr {[info exists ::tcl_interactive] && $::tcl_interactive}}
        root {expr {$::tcl_platform(user) in {root {}}}}
        notRoot {expr {![testConstraint root]}}
        nonBlockFiles {IsPlatform unix}
        asyncPipeClose {IsPlatform unix}
        eformat {string equal [format %g 5e-5] 5e-05}
        exec {llength [info commands ::exec]}
        socket {llength [info commands ::socket]}
        unixExecs {Succeeds {exec sh -c "command -v cat"}}
        stdio {Succeeds {close [open |[list [interpreter]] w]}}
    }

    proc FetchConstraint {- name -} {
        variable testConstraints
        variable BuiltInConstraints
        if {$name ne "" && ![info exists testConstraints($name)]} {
            set testConstraints($name) [eval [dict getdef $BuiltInConstraints $name {expr 0}]]
        }
    }

    trace add variable testConstraints read ::tcltest::FetchConstraint

    proc InitConstraints {} {
        variable BuiltInConstraints
        foreach name [dict keys $BuiltInConstraints] {
            testConstraint $name
        }
    }

    proc testConstraint {constraint {value ""}} {
        variable testConstraints
        if {[llength [info level 0]] == 2} {
            return $testConstraints($constraint)
        }
        expr {bool($value)}
        set testConstraints($constraint) $value
    }

    proc Holds {name} {
        variable constraintsSpecified
        expr {(![limitConstraints] || $name in $constraintsSpecified) && [testConstraint $name]}
    }

    # Why a test with these constraints may not run, or an empty string.
    proc UnmetConstraint {constraints} {
        if {$constraints eq ""} {
            return [expr {[limitConstraints] ? "userSpecifiedLimitConstraint" : ""}]
        }
        if {[regexp {[$\[]} $constraints]} {
            set check [list uplevel #0 [list expr $constraints]]
        } elseif {[regexp {[^\w.:\s]} $constraints]} {
            set check [list expr [regsub -all {[\w.]+} $constraints {[Holds &]}]]
        } else {
            foreach name $constraints {
                if {![Holds $name]} {
                    return $name
                }
            }
            return ""
        }
        if {[catch {expr {bool([eval $check])}} met] || !$met} {
            return $constraints
        }
        return ""
    }
}
