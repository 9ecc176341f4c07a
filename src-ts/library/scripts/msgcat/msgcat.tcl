# Message catalogs. A package is known by its namespace. This file has the translations; locales.tcl has the
# choice of locale and the loading of catalog files.

namespace eval ::msgcat {
    namespace export mc mcn mcexists mcload mclocale mcmax mcmset mcpreferences mcset mcunknown mcflset mcflmset \
        mcloadedlocales mcforgetpackage mcpackagenamespaceget mcpackageconfig mcpackagelocale mcutil

    # By package, locale and source string.
    variable Translations {}
    # By package and option. A package with a locale of its own also has "preferences" and "loaded" here.
    variable Settings {}

    # The package of whoever called the caller. Inside an object or a definition, that is where the class,
    # or else the object, was created.
    proc CallingPackage {} {
        set namespace [uplevel 2 {::namespace current}]
        if {$namespace in {::oo::define ::oo::objdefine}} {
            set owner [uplevel 2 self]
        } elseif {[uplevel 2 {::namespace which self}] eq "::oo::Helpers::self"} {
            foreach question {class object} {
                if {![catch {uplevel 2 [list self $question]} answer]} {
                    set owner $answer
                    break
                }
            }
        }
        if {[info exists owner]} {
            return ::[string trimleft [namespace qualifiers $owner] :]
        }
        return $namespace
    }

    proc mcpackagenamespaceget {} {
        CallingPackage
    }

    # Whether there is a translation, which is then left in the caller's variable.
    proc Lookup {package locales source inherit varName} {
        variable Translations
        while 1 {
            foreach locale $locales {
                if {[dict exists $Translations $package $locale $source]} {
                    upvar 1 $varName translation
                    set translation [dict get $Translations $package $locale $source]
                    return 1
                }
            }
            if {!$inherit || $package eq "::"} {
                return 0
            }
            set package ::[string trimleft [namespace qualifiers $package] :]
        }
    }

    proc mc {src args} {
        tailcall mcn [CallingPackage] $src {*}$args
    }

    proc mcn {ns src args} {
        variable Settings
        set locales [LocaleSetting $ns preferences]
        if {[Lookup $ns $locales $src 1 translation]} {
            return [Substitute $translation $args]
        }
        if {![dict exists $Settings $ns unknowncmd]} {
            tailcall ::msgcat::mcunknown [lindex $locales 0] $src {*}$args
        }
        set handler [dict get $Settings $ns unknowncmd]
        if {$handler eq ""} {
            return [Substitute $src $args]
        }
        namespace inscope $ns $handler [lindex $locales 0] $src {*}$args
    }

    proc Substitute {text values} {
        if {[llength $values]} {
            return [format $text {*}$values]
        }
        return $text
    }

    proc mcunknown {locale src args} {
        Substitute $src $args
    }

    proc mcmax {args} {
        set package [CallingPackage]
        set longest 0
        foreach source $args {
            set longest [expr {max($longest, [string length [uplevel 1 [list ::msgcat::mcn $package $source]]])}]
        }
        return $longest
    }

    proc mcexists {args} {
        if {![llength $args]} {
            return -code error "wrong # args: should be \"[lindex [info level 0] 0]\
                ?-exactnamespace? ?-exactlocale? ?-namespace ns? src\""
        }
        set package [CallingPackage]
        set inherit 1
        set last end
        set options [lrange $args 0 end-1]
        while {[llength $options]} {
            set options [lassign $options option]
            switch -- $option {
                -exactnamespace {set inherit 0}
                -exactlocale {set last 0}
                -namespace {
                    if {![llength $options]} {
                        return -code error "Argument missing for switch \"-namespace\""
                    }
                    set options [lassign $options package]
                }
                default {return -code error "unknown option \"$option\""}
            }
        }
        Lookup $package [lrange [LocaleSetting $package preferences] 0 $last] [lindex $args end] $inherit translation
    }

    proc Store {package locale pairs} {
        variable Translations
        set locale [string tolower $locale]
        foreach {source translation} $pairs {
            dict set Translations $package $locale $source $translation
        }
        expr {[llength $pairs] / 2}
    }

    proc mcset {locale src {dest ""}} {
        if {[llength [info level 0]] == 3} {
            set dest $src
        }
        Store [CallingPackage] $locale [list $src $dest]
        return $dest
    }

    proc mcmset {locale pairs} {
        if {[llength $pairs] % 2} {
            return -code error "bad translation list: should be \"[lindex [info level 0] 0] locale {src dest ...}\""
        }
        Store [CallingPackage] $locale $pairs
    }

    proc LocaleOfFile {} {
        variable FileLocales
        if {![llength $FileLocales]} {
            return -code error "must only be used inside a message catalog loaded with ::msgcat::mcload"
        }
        lindex $FileLocales end
    }

    proc mcflset {src {dest ""}} {
        tailcall mcset [LocaleOfFile] {*}[lrange [info level 0] 1 end]
    }

    proc mcflmset {pairs} {
        tailcall mcmset [LocaleOfFile] $pairs
    }

    proc mcforgetpackage {} {
        variable Translations
        variable Settings
        set package [CallingPackage]
        dict unset Translations $package
        dict unset Settings $package
        return
    }
}

::tcl::SourceLibrary msgcat/locales.tcl
::msgcat::mclocale [::msgcat::mcutil getsystemlocale]

package provide msgcat 1.7.1
