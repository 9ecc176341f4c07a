source $env(TEST_SUPPORT)/check.tcl

proc each args {foreach command $args {check $command $command}}
# The longest match wins, unless the first quantifier is lazy.
each {regexp -inline {a|ab|abc} abcd} {regexp -inline {(week|wee)(night|knights)} weeknights}
each {regexp -inline {a.*?b.*} axbxb} {regexp -inline {(a*)(a*)} aaa} {regexp -inline {(a|b)*} abab}
each {regexp -inline -indices {(a)|(b)} b} {regexp -all -inline {\d*} a12} {regexp -all {\m\w} {one two}}
each {regexp -inline -start 2 {\A.} abc} {regexp -inline -nocase {\u00c9+} \u00e9\u00c9}
each {regexp -all -inline -line {^.} "ab\ncd"} {regexp -inline -expanded {a \s b # note} {a b}}
each {regexp -inline {(\w)\1} abccd} {regexp -inline {\w+(?=!)} {a? b!}} {regexp -inline {a(?!b).} abac}
each {regexp -inline {[[:upper:][:digit:]]{2,3}} aB12C} {regexp -inline {[]-]+} a\]-b}
each {regexp ***=a.b axb} {regexp -inline {(?b)\(a\)\{2\}+} aa+} {regexp {(?i)A} a} {regexp -about {(a)(b)}}
each {regexp ( a} {regexp a** a} {regexp {[b-a]} a} {regexp a{300} a} {regexp {\1} a} {regexp -inline a a v}
check "variables beyond the groups are emptied" {set c x; list [regexp {(.)} q a b c] $a $b $c}
each {regsub {(\w+) (\w+)} {a b} {\2 \1 & \& \\}} {regsub -all {} abc -} {regsub -all {b*} abc -}
each {regsub -all -start 1 a aaa b} {regsub -all -nocase A aXa {[&]}} {regsub -all -line {$} "a\nb" ,}
check "regsub counts when it has a variable" {list [regsub -all o foo 0 out] $out}
