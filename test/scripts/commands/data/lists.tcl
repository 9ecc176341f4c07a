source $env(TEST_SUPPORT)/check.tcl

check "lassign gives the rest" {list [lassign {a b c} x] $x [lassign a x y] $y}
check "linsert" {list [linsert {a b} end x] [linsert {a b} end-1 x y] [linsert {a b} -3 x] [linsert {a  b} 1]}
check "lreplace" {list [lreplace {a b c} 1 1] [lreplace {a b c} 0 1 x] [lreplace {a b c} 2 0 x] [lreplace {a b} 7 8 x]}
check "edits leave the original alone" {
    set long [split abcdefghijklmnopqrst {}]
    lmap edited [list [lreplace $long 0 1 X] [lreplace $long 3 4 X Y] [lreplace $long end end X Y] [linsert $long end X] $long] {
        join $edited {}
    }
}
check "lrepeat" {list [lrepeat 2 a {b c}] [lrepeat 0 a] [lrepeat 3]}
check "a negative count" {lrepeat -1 a}
check "lreverse" {lreverse {a {b c} #}}
check "join" {list [join {a {b c} 1} ,] [join {}] [join [lrepeat 20 a] {}]}
check "split" {list [split "a b\n\tc"] [split a,,b, ,] [split abc {}] [split a:b-c :-] [split {}]}
check "a malformed list" {join "a \{"}
check "prefixes" {list [tcl::prefix all {apple apricot fig} ap] [tcl::prefix longest {apple applet fig} a] [tcl::prefix match {apple fig} f]}
check "an ambiguous prefix" {tcl::prefix match -message fruit {apple apricot} ap}
check "a prefix error may be silenced" {tcl::prefix match -error {} {apple} x}
check "a prefix error may be given options" {tcl::prefix match -exact -error {-errorcode MINE} {apple} app}
