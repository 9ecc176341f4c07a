source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Parsing

foreach text [list {} { a  b ;c} "# one\n  # two \\\n more\n\n cmd\nnext" {a "" {} "b $c" d\x41[e [f]]$} \
    {$a(b$c(d)) ${e f}g $::h::i: $(j) $k()} "a {b\\\n  c} d\\\n e" {{*}{a {b c} "d"} {*}$e {*}{} {*}{f\ g} {*} h} \
    {a]b [] [#c]
    ]} "a \{" "a \{ # \{" {a "b} {a [b} {a $b(c} "a \$\{b" {a {b}c} {a "b"c} "a \\\n" "a\\" [lrepeat 12 \$x]] {
    check "command $text" {Command $text 0}
}
check "a nested command" {Command {a b] c} 1}
foreach text [list {{a {b}}c} {"a $b"c} {$a(b)c} {$} {""} \{ {"}] {check "part $text" {Part $text}}
foreach text {
    1 { $a } {1+2*3} {(1+2)*3} {1-2-3} {2**3**4} {-$a(b)**2} {a() + max(1, [b], 2.5e-3)} {$a ? "x$y" : {z}} {"$a" eq ""}
    {1<2 == 3>=4 && !true || 0x1f in {a}} {1eq 2} {1 ? 2 : 3 ? 4 : 5} {((1))} 1+ {a b} {}
} {check "expression $text" {Expression $text}}

set name value
set table(value) entry
foreach text {{$name.x} {$table($name)y} {$ z} {$none} {"a\t$table([set name])[list b]"} {""} {"[error no]"}} {
    check "value of $text" {Value $text}
}
