source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Text

foreach text [list "hello World" \u01c6\u00e9\u03a9 a_ x\u0663 "a\u2003" b\u00bf] {check "characters" {Characters $text}}
check "building a string" {string map {\0 NUL} [Build "d\u00e9j\u00e0 vu"]}
check "formatting" {Format {%2$s %1$05.1f %3$llx} 2.55 two 18446744073709551616}
check "too few values" {Format {%s %s} one}
check "a dynamic string" {Dynamic #a {b c} ( #d ( ) \{ ) {} [string repeat x 250]}
foreach kind {int wide double boolean oldInt oldBoolean} {
    foreach text {{ 12 } -0x1F 017 08 0b11 1.5 1e3 4294967295 4294967296 18446744073709500000 99999999999999999999 Inf NaN tr o {}} {
        check "$kind from \"$text\"" {Read $kind $text}
    }
}
foreach {pattern text} [list a*c abbc {[a-c]?} Bx {\*} * \u00c9* \u00e9t\u00e9 {[z-a]} m {a[} a * {}] {
    check "$pattern against $text" {Match $pattern $text}
}
foreach {pattern text} [list {(b+)(x)?} a\u00e9bbc {^a} ab {(} a {(\w+)@} "to ME@"] {
    check "searching for $pattern" {Search $pattern $text}
}
