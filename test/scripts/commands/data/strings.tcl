source $env(TEST_SUPPORT)/check.tcl

check "index and range clamp" {list [string index abc end] [string index abc 3] [string range abcdef -2 end-3] [string range abc 2 1]}
check "first starts where asked" {list [string first a abca] [string first a abca 1] [string first {} abc] [string first a abca -4]}
check "last ends where asked" {list [string last ab abab] [string last ab abab 2] [string last ab abab 0]}
check "compare" {list [string compare a b] [string compare -nocase B a] [string compare -length 2 abc abd] [string compare 10 9]}
check "equal" {list [string equal -nocase \u00c9 \u00e9] [string equal -l 1 ab ac] [string equal 1 1.0]}
check "a bad option" {string equal -x a b}
check "a missing length" {string compare -length a b}
check "map takes the first key that fits" {string map {ab 1 a 2 abc 3 {} 4} abcab-a}
check "map does not rescan" {string map {a b b a} aabb}
check "map with one key" {string map {aa $&} aaaaa}
check "map without case" {string map -nocase {AB x} aBAbc}
check "map of a dictionary" {string map [dict create a 1 b 2] abc}
check "map needs pairs" {string map a b}
check "match" {list [string match a*c abbc] [string match -nocase {[A-C]?} bx] [string match {\*} a]}
check "repeat" {list [string repeat ab 3] [string repeat ab -1]}
check "replace" {list [string replace abcd 1 2 X] [string replace abcd 2 1 X] [string replace abcd -1 0] [string replace abc 3 4 X]}
check "reverse" {list [string reverse abc] [string equal [string reverse [string repeat ab 5000]] [string repeat ba 5000]]}
check "case" {list [string toupper abc 1] [string tolower ABC 1 end] [string totitle "hELLO wORLD"] [string totitle abc 1 2]}
check "case never changes the length" {scan [string toupper \u00df\u1fb3][string totitle \u01c6][string tolower \u0391\u03a3] %c%c%c%c%c}
check "trim" {list [string trim " \t\0a b\u3000\n"] [string trimleft xxaxx x] [string trimright xxaxy yx] [string trim abc {}]}
check "words" {list [string wordstart "ab c_d e" 5] [string wordend "ab c_d e" 3] [string wordend "a  b" 1] [string wordstart ab 9]}
check "bytelength and cat" {list [string bytelength a\0\u00e9\u20ac] [string cat] [string cat a 1 b]}

foreach class {alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit} {
    check "the ASCII members of $class" {
        set members {}
        for {set code 0} {$code < 128} {incr code} {append members [string is $class [format %c $code]]}
        set members
    }
    check "$class beyond ASCII" {lmap c {\u00e9 \u00c9 \u0661 \u00a0 \u203f \u20ac \u0085} {string is $class $c}}
}
foreach {class text} {
    integer 12x integer { 12 } integer 1.5 integer 4294967296 integer 08 wide 4294967296 entier 1e3 double 1e3x
    double .e double 08 boolean tr boolean 2 true on false 1 list "a \{b" list {a {b}c} alpha ab1 alpha {}
} {
    check "is $class [list $text]" {set at none; list [string is $class -strict -failindex at $text] $at}
}
check "the empty string belongs everywhere" {list [string is integer {}] [string is alpha {}] [string is list -strict {}]}
check "an unknown class" {string is colour red}
