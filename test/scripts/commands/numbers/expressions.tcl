source $env(TEST_SUPPORT)/check.tcl

proc each {name args} {foreach e $args {check "$name: $e" [list expr $e]}}
each literals 0x1F 0o17 017 0b101 1e3 .5 1. 08 1e Inf {" 12 "} {"0x10" eq 16} true
each precedence {1 + 2 * 3} {-2 ** 2} {2 ** 3 ** 2} {1 << 2 + 1} {1 | 2 ^ 3 & 4} {1 < 2 == 1} {0 ? 1 : 0 ? 2 : 3}
each division {-7 / 2} {-7 % 2} {7 % -2} {7 / 2.} {1 / 0} {1. / 0} {0. / 0} {1.5 % 2}
each overflow {2147483647 + 1} {9007199254740992 + 1} {94906267 * 94906267} {-(-9223372036854775808)} {2 ** 100 / 2 ** 98}
each bits {1 << 70} {-1 >> 100} {~(2 ** 64)} {-(2 ** 70) & 0xFF} {1 << -1}
each powers {2 ** -1} {-1 ** -3} {0 ** -1} {2. ** .5} {-8 ** .5}
each doubles {.1 + .2} 1e15 1e16 1e-5 -0.0 {1e308 * 10} 5e-324
each comparison {1 == 1.0} {1 eq 1.0} {"a" < "b"} {10 < "9a"} {2 ** 53 + 1 > 2. ** 53} {NaN == NaN} {"b" in {a b}} {1 ni 1.0}
each laziness {0 && [error no]} {1 || [error no]} {1 ? "yes" : [error no]} {!"off"}
each operands {"a" + 1} {"" * 2} {1.5 & 1} {!"maybe"}
each syntax {1 +} {(1} {1 2} {1 ? 2} {word} {} {1 = 2}
each rounding round(2.5) round(-2.5) int(-1.9) int(1e19) wide(2**64+5) entier(1e20) ceil(1.2) floor(-1.2) double(2**70)
each functions isqrt(10**40) abs(-2**63) max(1,2.5,2) min(1,1.0) hypot(3,4) fmod(-7,2) bool("yes") sqrt(-1) log(0) sin() sin("x")
check "srand repeats its sequence" {expr {srand(7)}; list [expr {rand()}] [expr {rand()}]}
check "functions are commands" {proc tcl::mathfunc::twice x {expr {2 * $x}}; expr {twice(21)}}
namespace path tcl::mathop
check "operators with no operands" {list [+] [*] [&] [<] [**]}
check "operators with many" {list [- 10 1 2] [- 3] [/ 4] [** 2 3 2] [< 1 2 2] [<= 1 2 2] [eq a a a]}
check "some take exactly two" {% 1}
check "incr grows without bound" {set n 9223372036854775807; incr n}
check "tcl_precision rounds what is shown" {set tcl_precision 5; expr {acos(-1)}}
