# The global locale, the locales of packages that have their own, and loading what each of them needs.

namespace eval ::msgcat {
    variable Global {preferences {} loaded {}}
    # The locales of the catalog files that are being sourced, innermost last.
    variable FileLocales {}

    proc HasOwnLocale {package} {
        variable Settings
        dict exists $Settings $package preferences
    }

    # The "preferences" or the "loaded" locales that hold for a package.
    proc LocaleSetting {package key} {
        variable Settings
        variable Global
        if {[dict exists $Settings $package $key]} {
            return [dict get $Settings $package $key]
        }
        dict get $Global $key
    }

    proc Without {items unwanted} {
        lmap item $items {
            if {$item in $unwanted} continue
            set item
        }
    }

    # A locale becomes the name of a file that is sourced.
    proc CheckLocale {locale} {
        if {$locale ne [file tail $locale]} {
            return -code error "invalid newLocale value \"$locale\": could be path to unsafe code."
        }
        string tolower $locale
    }

    # Errors in a callback are background errors.
    proc Notify {package option arguments} {
        variable Settings
        set callback [dict getdef $Settings $package $option ""]
        if {$callback eq "" || ![namespace exists $package]} {
            return
        }
        if {[catch {namespace inscope $package $callback {*}$arguments} message options] == 1} {
            after 0 [list {*}[interp bgerror {}] $message $options]
        }
    }

    # Gives the number of files.
    proc LoadLocales {package locales} {
        variable Settings
        variable FileLocales
        if {![llength $locales]} {
            return 0
        }
        Notify $package loadcmd $locales
        if {![dict exists $Settings $package mcfolder] || ![namespace exists $package]} {
            return 0
        }
        set folder [dict get $Settings $package mcfolder]
        set count 0
        foreach locale $locales {
            set file [file join $folder [expr {$locale eq "" ? "ROOT" : ""}]$locale.msg]
            if {![file exists $file]} {
                continue
            }
            lappend FileLocales $locale
            try {
                namespace eval $package [list ::source -encoding utf-8 $file]
            } finally {
                set FileLocales [lrange $FileLocales 0 end-1]
            }
            incr count
        }
        return $count
    }

    proc DropLocales {package locales} {
        variable Translations
        if {[dict exists $Translations $package]} {
            dict set Translations $package [dict remove [dict get $Translations $package] {*}$locales]
        }
    }

    # Those of the packages that follow the global locale.
    proc Followers {packages} {
        lmap package $packages {
            if {[HasOwnLocale $package]} continue
            set package
        }
    }

    proc mcpreferences {args} {
        variable Global
        variable Settings
        set locales [lmap locale $args {CheckLocale $locale}]
        if {[llength $locales] && $locales ne [dict get $Global preferences]} {
            set missing [Without $locales [dict get $Global loaded]]
            dict set Global preferences $locales
            dict lappend Global loaded {*}$missing
            set packages [Followers [dict keys $Settings]]
            foreach package $packages {
                LoadLocales $package $missing
            }
            foreach package $packages {
                Notify $package changecmd $locales
            }
        }
        dict get $Global preferences
    }

    proc mclocale {args} {
        if {[llength $args] > 1} {
            return -code error "wrong # args: should be \"[lindex [info level 0] 0] ?newLocale?\""
        }
        if {[llength $args]} {
            mcpreferences {*}[mcutil getpreferences [CheckLocale [lindex $args 0]]]
        }
        lindex [mcpreferences] 0
    }

    proc mcloadedlocales {subcommand} {
        variable Global
        variable Translations
        if {$subcommand eq "clear"} {
            foreach package [Followers [dict keys $Translations]] {
                DropLocales $package [Without [dict keys [dict get $Translations $package]] [mcpreferences]]
            }
            dict set Global loaded [mcpreferences]
        } elseif {$subcommand ne "loaded"} {
            return -code error "unknown subcommand \"$subcommand\": must be clear, or loaded"
        }
        dict get $Global loaded
    }

    proc SetOwnPreferences {package locales} {
        variable Settings
        set loaded [LocaleSetting $package loaded]
        set missing [Without $locales $loaded]
        dict set Settings $package preferences $locales
        dict set Settings $package loaded [list {*}$loaded {*}$missing]
        LoadLocales $package $missing
    }

    proc mcpackagelocale {subcommand args} {
        variable Settings
        variable Global
        set package [CallingPackage]
        set usage [dict getdef {set {{0 1} " ?locale?"} present {1 " locale"}} $subcommand {0 ""}]
        if {$subcommand in {clear get isset loaded present set unset} && [llength $args] ni [lindex $usage 0]} {
            return -code error "wrong # args: should be \"[lindex [info level 0] 0] $subcommand[lindex $usage 1]\""
        }
        set preferences [LocaleSetting $package preferences]
        set loaded [LocaleSetting $package loaded]
        switch -- $subcommand {
            get {return [lindex $preferences 0]}
            loaded {return $loaded}
            isset {return [HasOwnLocale $package]}
            present {return [expr {[string tolower [lindex $args 0]] in $loaded}]}
            set {
                if {[llength $args]} {
                    set preferences [mcutil getpreferences [CheckLocale [lindex $args 0]]]
                }
                SetOwnPreferences $package $preferences
                return [lindex $preferences 0]
            }
            preferences {
                if {[llength $args]} {
                    SetOwnPreferences $package [lmap locale $args {CheckLocale $locale}]
                }
                return [LocaleSetting $package preferences]
            }
            clear {
                if {![HasOwnLocale $package]} {
                    return -code error "clear only when package locale set"
                }
                DropLocales $package [Without $loaded $preferences]
                dict set Settings $package loaded $preferences
            }
            unset {
                if {[HasOwnLocale $package]} {
                    dict unset Settings $package preferences
                    dict unset Settings $package loaded
                    DropLocales $package [Without $loaded [dict get $Global loaded]]
                    LoadLocales $package [Without [dict get $Global loaded] $loaded]
                }
            }
            default {
                return -code error "unknown subcommand \"$subcommand\": must be clear, get, isset, loaded, present,\
                    set, or unset"
            }
        }
        return
    }

    proc mcpackageconfig {subcommand option {value ""}} {
        variable Settings
        set package [CallingPackage]
        if {$option ni {mcfolder loadcmd changecmd unknowncmd}} {
            return -code error "bad option \"$option\": must be mcfolder, loadcmd, changecmd, or unknowncmd"
        }
        if {$subcommand ni {get isset set unset}} {
            return -code error "unknown subcommand \"$subcommand\": must be get, isset, set, or unset"
        }
        if {([llength [info level 0]] == 4) != ($subcommand eq "set")} {
            set usage [list [lindex [info level 0] 0] $subcommand $option {*}[dict getdef {set value} $subcommand ""]]
            return -code error "wrong # args: should be \"$usage\""
        }
        set isSet [dict exists $Settings $package $option]
        switch -- $subcommand {
            isset {return $isSet}
            get {
                if {!$isSet} {
                    return -code error "package option \"$option\" not set"
                }
                return [dict get $Settings $package $option]
            }
            unset {
                if {$isSet} {
                    dict unset Settings $package $option
                }
                return
            }
        }
        if {$isSet && [dict get $Settings $package $option] eq $value} {
            return 0
        }
        dict set Settings $package $option $value
        expr {$option in {mcfolder loadcmd} ? [LoadLocales $package [LocaleSetting $package loaded]] : 0}
    }

    proc mcload {langdir} {
        tailcall mcpackageconfig set mcfolder $langdir
    }
}

namespace eval ::msgcat::mcutil {
    namespace export getpreferences getsystemlocale
    namespace ensemble create -prefixes 0

    proc getpreferences {locale} {
        set preferences {{}}
        set prefix ""
        foreach part [split [string tolower $locale] _] {
            if {$part ne ""} {
                set preferences [linsert $preferences 0 $prefix$part]
            }
            append prefix ${part}_
        }
        return $preferences
    }

    # From language_country.codeset@modifier to language_country_modifier.
    proc getsystemlocale {} {
        foreach name {LC_ALL LC_MESSAGES LANG} {
            if {[info exists ::env($name)] && [regexp {^([^_.@][^.@]*)(?:\.[^@]*)?(?:@(.+))?} $::env($name) -> base modifier]} {
                return [string trimright ${base}_$modifier _]
            }
        }
        return C
    }
}
