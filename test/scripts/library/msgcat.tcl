# msgcat: initial locale, preferences, catalog files, namespace inheritance and mcunknown.
proc show {label script} {
    if {[catch {uplevel 1 $script} result options] == 1} {
        set result "error: $result ([dict get $options -errorcode])"
    }
    puts "$label: $result"
}
proc save {path text} {
    file mkdir [file dirname $path]
    set f [open $path w]
    fconfigure $f -encoding utf-8
    puts $f $text
    close $f
}
proc initial {settings} {
    foreach name {LC_ALL LC_MESSAGES LANG} { unset -nocomplain ::env($name) }
    array set ::env $settings
    set child [interp create]
    try { $child eval {package require msgcat; msgcat::mclocale} } finally { interp delete $child }
}
foreach settings {
    {LANG pt_BR} {LANG de_AT.UTF-8@euro} {LANG sr@latin} {LANG fr LC_MESSAGES it_CH}
    {LANG fr LC_MESSAGES it LC_ALL nl_BE.ISO8859-1} {LANG fr LC_MESSAGES {} LC_ALL {}} {} {LANG C.UTF-8}
} {
    show "initial locale from {$settings}" {initial $settings}
}
show "version" {package vsatisfies [package require msgcat 1.5] 1.5}
namespace import msgcat::*
show "mclocale folds case" {list [mclocale DE_ch_Bern] [mclocale]}
show "mcpreferences" {mcpreferences}
show "mclocale refuses a path" {mclocale ../de}
show "mcset" {list [mcset de bike Fahrrad] [mcset DE_CH bike Velo] [mcset de taxi]}
show "mcmset" {mcmset de {train Zug tram Strassenbahn}}
show "mcmset with an odd list" {mcmset de {bus}}
show "most specific locale wins" {list [mc bike] [mc train] [mc taxi]}
show "root locale comes last" {mcset {} train rail; mcset {} ferry boat; list [mc train] [mc ferry]}
show "other locales" {lmap locale {de fr de_ch} {mclocale $locale; list [mc bike] [mc train]}}
show "source strings keep their case" {mc Bike}
show "mcmax" {list [mcmax bike train] [mcmax bike tram] [mcmax untranslated!] [mcmax]}
show "arguments are formatted" {mcset de {%d stops to %s} {bis %2$s: %1$d Halte}; mc {%d stops to %s} 4 Thun}
mcset de board {bis %2$[^,], %1$d Halte}
show "scan with a translation" {scan "bis Thun, 4 Halte" [mc board]}
show "no arguments, no formatting" {mcset de full {100% voll}; list [mc full] [mc 50%]}
show "untranslated is formatted too" {mc {%s at %02d} gate 7}
show "bad argument" {mc {%d stops to %s} many Thun}

namespace eval trip { msgcat::mcset de train Bahn; msgcat::mcset de seat Platz }
namespace eval trip::night { msgcat::mcset de seat Liege }
foreach ns {:: ::trip ::trip::night ::other} {
    show "lookup from <$ns>" {namespace eval $ns {list [mc bike] [mc train] [mc seat]}}
}
show "namespace outranks locale" {namespace eval trip {mcset {} bike cycle; mc bike}}
show "a proc uses its own namespace" {proc trip::night::seat {} {mc seat}; trip::night::seat}

save msgs/ROOT.msg {lappend ::files ROOT; msgcat::mcflmset {yes Yes no No help Help}}
save msgs/fr.msg {lappend ::files fr; set ::counts [msgcat::mcflmset {yes Oui no Non}]}
save msgs/fr_ca.msg "lappend ::files fr_ca; msgcat::mcflset summer \u00e9t\u00e9"
save msgs/es.msg {lappend ::files es; namespace eval ::trip {msgcat::mcflset yes S\u00ed}}
show "mcload" {mclocale fr_CA; list [mcload msgs] [lsort $files] $counts}
show "loaded strings" {lmap key {yes no help summer} {mc $key}}
show "files are UTF-8" {string length [mc summer]}
show "new locale loads its file" {set files {}; mclocale es; set files}
show "catalog inside a namespace" {list [mc yes] [namespace eval trip {mc yes}]}
save short/es.msg {set ::single [msgcat::mcflset ok vale]}
show "mcflset results" {namespace eval short {mcload short}; set single}
show "mcload with no files" {namespace eval empty {mcload void}}
show "mcflset outside a file" {mcflset a b}
show "mcflmset outside a file" {mcflmset {a b}}
save bad/es.msg {throw {CATALOG BAD} "unreadable catalog"}
show "failing catalog" {namespace eval faulty {mcload bad}}

show "default mcunknown" {list [mcunknown es plain] [mcunknown es {%d%%} 5]}
proc msgcat::mcunknown {locale source args} {
    list ? $locale $source $args [uplevel 1 {namespace current}] [uplevel 1 {info exists marker}]
}
show "replaced mcunknown" {mc lost 1 {2 3}}
show "mcunknown sees the caller" {apply {{} {set marker 1; mc lost} ::trip}}
show "known strings bypass it" {mc help}
show "mc usage" {mc}
