source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Bignums

foreach operation {add mul quotient remainder mod xor shift low power root} {
    check $operation {lmap {a b} [list [expr {3 ** 50}] 7 [expr {-(2 ** 70) - 1}] 3 10 -4 5 0] {Big $operation $a $b}}
}
check "not an integer" {Big add one 1}
foreach {text radix} {0 10 -ff00 16 123456789012345678901234567890 10 Zz 62 12x 10 1 1} {
    check "reading $text in base $radix" {Describe $text $radix}
}
foreach real {1e25 -2.9 inf} {check "from $real" {Whole $real}}
