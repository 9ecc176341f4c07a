# Procedures with described, typed and optional arguments.
#
# A description is a list of items {name ?-type? ?default? ?help?}. A name is a -flag, a plain parameter, or
# an ?optional? one. Flags that stand together may be given in any order, and abbreviated in any case.

namespace eval ::tcl {
    namespace export OptKeyRegister OptKeyDelete OptKeyError OptKeyParse OptProc OptProcArgGiven OptParse \
        Lempty Lget Lassign Lvarpop Lvarpop1 Lvarset Lvarincr SetMax SetMin

    # By key, a list of dictionaries: name, variable, kind, type, choices, default and help.
    variable OptDesc
    array set OptDesc {}
    variable OptDescN 0

    proc OptGuessType {value} {
        if {[string tolower $value] in {true false}} {
            return boolean
        }
        foreach {class type} {integer int double float} {
            if {[string is $class -strict $value]} {
                return $type
            }
        }
        return string
    }

    proc OptCheckType {value type {choices ""}} {
        switch -- $type {
            int {set problem [expr {[string is integer -strict $value] ? "" : "not an integer"}]}
            float {return [expr {double($value)}]}
            script - list {set problem [expr {[string is list $value] ? "" : "not a list"}]}
            boolean {
                if {![regexp -nocase {^(?:true|false|0|1)$} $value]} {
                    error "non canonic boolean"
                }
                return [expr {bool($value)}]
            }
            choice {set problem [expr {$value in $choices ? "" : "invalid choice"}]}
            any {set problem ""}
            default {set problem [expr {[string match -* $value] ? "no leading \"-\" is allowed" : ""}]}
        }
        if {$problem ne ""} {
            error $problem
        }
        return $value
    }

    proc OptReadItem {item} {
        set rest [lassign $item name]
        set kind [expr {[string match -* $name] ? "flag" : [string match {\?*\?} $name] ? "optional" : "required"}]
        set entry [dict create name $name variable [string trim [regsub ^- $name {}] ?] kind $kind choices "" help ""]
        set typed [regexp {^-([a-z]+)$} [lindex $rest 0] -> type]
        if {$typed} {
            set rest [lrange $rest 1 end]
        }
        # A lone word is the default where one is called for, and otherwise the help.
        set wantsDefault [expr {$typed ? $kind ne "required" || $type eq "choice" : $kind eq "optional"}]
        set hasDefault [expr {[llength $rest] > 1 || ([llength $rest] == 1 && $wantsDefault)}]
        dict set entry help [lindex $rest $hasDefault]
        if {!$typed} {
            set type [expr {$hasDefault ? [OptGuessType [lindex $rest 0]] : $kind eq "flag" ? "boolflag" : "string"}]
        }
        set default [lindex $rest 0]
        if {!$hasDefault} {
            set default [dict getdef {boolflag false boolean false int 0 float 0.0} $type ""]
        }
        if {$type eq "choice"} {
            dict set entry choices $default
            set default [lindex $default 0]
        }
        dict replace $entry type $type default $default
    }

    proc OptKeyRegister {desc {key ""}} {
        variable OptDesc
        variable OptDescN
        if {$key eq ""} {
            while {[info exists OptDesc($OptDescN)]} {
                incr OptDescN
            }
            set key $OptDescN
            incr OptDescN
        }
        set OptDesc($key) [lmap item $desc {OptReadItem $item}]
        return $key
    }

    proc OptKeyDelete {key} {
        variable OptDesc
        unset OptDesc($key)
    }

    proc OptEntries {key} {
        variable OptDesc
        if {![info exists OptDesc($key)]} {
            return -code error "Unknown option description key \"$key\""
        }
        return $OptDesc($key)
    }

    proc OptTable {entries {heading 0}} {
        set rows [lmap entry $entries {
            dict with entry {list $name $type ([expr {$type eq "choice" ? $choices : $default}]) $help}
        }]
        if {$heading} {
            set rows [linsert $rows 0 {Var/FlagName Type Value Help} {------------ ---- ----- ----} {(-help "" "" "gives this help)"}]
        }
        set widths [lmap column {0 1 2} {mathfunc::max 0 {*}[lmap row $rows {
            # A long value sticks out, rather than widening its column.
            set width [string length [lindex $row $column]]
            expr {$column == 2 && $width > 15 ? 0 : $width}
        }]}]
        set text ""
        foreach row $rows {
            append text \n [string trimright [format "    %-[join $widths "s %-"]s %s" {*}$row]]
        }
        return $text
    }

    proc OptKeyError {prefix key {header 0}} {
        return $prefix[OptTable [OptEntries $key] $header]
    }

    proc OptFindFlag {flags word} {
        foreach pattern [list [regsub -all {\W} $word {\\&}]$ [regsub -all {\W} $word {\\&}]] {
            set matches [lsearch -all -inline -index 1 -nocase -regexp $flags ^$pattern]
            set exact [lsearch -all -inline -index 1 -exact $matches $word]
            if {[llength $exact] || [llength $matches] == 1} {
                return [lindex [concat $exact $matches] 0]
            }
        }
        if {[llength $matches]} {
            error "ambigous option \"$word\", choose from:[OptTable $matches]"
        }
        error "bad flag \"$word\", must be one of[OptTable $flags]"
    }

    proc OptConvert {entry value} {
        if {[catch {OptCheckType $value [dict get $entry type] [dict get $entry choices]} converted]} {
            error "bad value \"$value\" for parameter[OptTable [list $entry]]"
        }
        return $converted
    }

    proc OptMissing {entry} {
        error "no value given for parameter \"[dict get $entry name]\" (use -help for full usage) :[OptTable [list $entry]]"
    }

    # Takes flags from the front of the caller's words, and gives their values by name.
    proc OptTakeFlags {flags wordsVar} {
        upvar 1 $wordsVar words
        set given {}
        while {[string match -* [lindex $words 0]]} {
            set words [lassign $words word]
            if {$word eq "--"} {
                break
            }
            set entry [OptFindFlag $flags $word]
            if {[dict get $entry type] eq "boolflag"} {
                dict set given [dict get $entry name] 1
            } elseif {[llength $words]} {
                dict set given [dict get $entry name] [OptConvert $entry [lpop words 0]]
            } else {
                OptMissing $entry
            }
        }
        return $given
    }

    # The values that the words give, by name.
    proc OptMatch {entries words} {
        if {[string equal -nocase [lindex $words 0] -help] && [lsearch -index 1 $entries -help] < 0} {
            error "Usage information:[OptTable $entries 1]"
        }
        set given {}
        set pending $entries
        while {[llength $pending]} {
            set flags {}
            while {[dict getdef [lindex $pending 0] kind ""] eq "flag"} {
                lappend flags [lpop pending 0]
            }
            if {[llength $flags]} {
                set given [dict merge $given [OptTakeFlags $flags words]]
                continue
            }
            set entry [lpop pending 0]
            set name [dict get $entry name]
            if {$name eq "args"} {
                if {[llength $words]} {
                    dict set given $name $words
                }
                set words {}
            } elseif {[dict get $entry kind] eq "required"} {
                dict set given $name [OptConvert $entry [expr {[llength $words] ? [lpop words 0] : [OptMissing $entry]}]]
            } elseif {[llength $words] && ![catch {OptConvert $entry [lindex $words 0]} value]} {
                dict set given $name $value
                lpop words 0
            }
        }
        if {[llength $words]} {
            error "too many arguments (unexpected argument(s): $words), usage:[OptTable $entries 1]"
        }
        return $given
    }

    # Sets the caller's variables, and gives the names of the arguments that were given.
    proc OptKeyParse {descKey arglist} {
        set entries [OptEntries $descKey]
        set given [OptMatch $entries $arglist]
        foreach entry $entries {
            set default [dict get $entry default]
            if {[string match bool* [dict get $entry type]]} {
                set default [expr {bool($default)}]
            }
            uplevel 1 [list ::set [dict get $entry variable] [dict getdef $given [dict get $entry name] $default]]
        }
        dict keys $given
    }

    proc OptParse {desc arglist} {
        set key [OptKeyRegister $desc]
        try {
            uplevel 1 [list ::tcl::OptKeyParse $key $arglist]
        } finally {
            OptKeyDelete $key
        }
    }

    proc OptProc {name desc body} {
        set namespace [uplevel 1 {::namespace current}]
        set key [expr {$namespace eq "::" || [string match ::* $name] ? $name : "${namespace}::$name"}]
        OptKeyRegister $desc $key
        uplevel 1 [list ::proc $name args "set Args \[::tcl::OptKeyParse [list $key] \$args\]\n$body"]
        return $key
    }

    proc OptProcArgGiven {argname} {
        upvar 1 Args given
        expr {$argname in $given}
    }

    proc Lempty {list} {
        expr {![llength $list]}
    }

    proc Lget {list indexLst} {
        lindex $list $indexLst
    }

    proc Lvarset {listName indexLst newValue} {
        upvar 1 $listName list
        lset list $indexLst $newValue
    }

    proc Lvarset1 {listName index newValue} {
        upvar 1 $listName list
        while {[llength $list] < $index} {
            lappend list {}
        }
        lset list $index $newValue
    }

    proc Lvarincr {listName indexLst {howMuch 1}} {
        upvar 1 $listName list
        lset list $indexLst [expr {[lindex $list $indexLst] + $howMuch}]
    }

    proc Lvarpop {listName} {
        upvar 1 $listName list
        set list [lrange $list 1 end]
    }

    proc Lvarpop1 {listName} {
        tailcall Lvarpop $listName
    }

    # Assigns as many variables as there are elements, and gives their number.
    proc Lassign {list args} {
        set names [lrange $args 0 [llength $list]-1]
        uplevel 1 [list ::lassign $list {*}$names]
        llength $names
    }

    proc SetMax {varname value} {
        upvar 1 $varname extreme
        if {![info exists extreme] || $value > $extreme} {
            set extreme $value
        }
    }

    proc SetMin {varname value} {
        upvar 1 $varname extreme
        if {![info exists extreme] || $value < $extreme} {
            set extreme $value
        }
    }
}

package provide opt 0.4.8
