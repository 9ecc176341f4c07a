source $env(TEST_SUPPORT)/check.tcl

foreach arguments {
    {a3A3a* x y hello} {b5B5 10110 10110} {h3H* abc 1f2} {c2S*i {1 -1 9} {258 -2} 0x12345678} {wW -2 0x123456789abcdef0}
    {RQrq 1.5 -2.25 1e300 Inf} {Q2 {NaN -NaN(123)}} {a4X3a@7x2 abcd Z} {a} {c2 1} {x*} {@} {z} {b 2} {H g} {i x} {d x}
} {
    check "format $arguments" {binary encode hex [binary format {*}$arguments]}
}
foreach {hex format} {
    61622000 {A*} 616263 {a2 a*} a5 {b3} a50f {B* H} ff80 {c cu} fffe0102 {S su} ffffffff {iu} 0102030405 {s* c*}
    ffffffffffffffff {wu X8 W} 3fc00000 {R} fff0000000000123 {Q} 010203 {@2 c X* c} 01 {c i} 0102 {x c0 c}
} {
    check "scan $hex as $format" {
        lassign {- -} p q
        list [binary scan [binary decode hex $hex] $format p q] $p $q
    }
}
check "scan needs a variable for each field" {binary scan ab aa p}
check "scan takes the low byte of characters" {binary scan [string repeat \u0141 300] @299cu p; set p}
check "base64" {lmap text {{} a ab abc} {binary encode base64 $text}}
check "base64 in lines" {binary encode base64 -maxlen 3 -wrapchar | abcdef}
check "base64 skips what is foreign" {binary decode base64 "YW\n J*jYQ=="}
check "uuencode" {binary encode uuencode -maxlen 9 abcdefg}
check "every byte comes back" {
    for {set i 0} {$i < 256} {incr i} {append all [format %c $i]}
    lmap codec {hex base64 uuencode} {string equal $all [binary decode $codec -strict [binary encode $codec $all]]}
}
foreach arguments {{hex 6x} {hex -strict {6 1}} {base64 -strict YQ=Q} {base64 -strict Y} {uuencode z} {uuencode -strict {$86)C}}} {
    check "decode $arguments" {binary decode {*}$arguments}
}
check "a bad line length" {binary encode uuencode -maxlen 4 a}
