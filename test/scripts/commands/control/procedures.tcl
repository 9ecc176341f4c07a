source $env(TEST_SUPPORT)/check.tcl

proc p {a {b 2} args} {list $a $b $args}
check "defaults and args" {list [p 1] [p 1 3] [p 1 3 4 {5 6}]}
check "usage shows optional arguments" {p}
check "a default before a required argument" {proc q {{a 1} b} {}; q x}
check "args is special only last" {proc q {args b} {list $args}; q x y}
check "an argument cannot be an element" {proc q {a(1)} {}}
check "too many fields" {proc q {{a b c}} {}}
check "a procedure may redefine itself" {proc once {} {proc once {} {list later}; list first}; list [once] [once]}
check "rename moves between namespaces" {proc here {} {namespace current}; rename here elsewhere::here; elsewhere::here}
check "rename refuses to overwrite" {rename p set}
check "a lambda has a namespace" {apply {{} {namespace current} elsewhere}}
check "a lambda's usage" {apply {{x y} {}} 1}
check "upvar links a name" {proc bump name {upvar 1 $name v; incr v}; set n 1; bump n; bump arr(k); list $n $arr(k)}
check "upvar can be pointed elsewhere" {apply {{} {foreach name {one two} {upvar #0 $name v; set v $name}}}; list $one $two}
check "upvar refuses an existing variable" {apply {{} {set v 1; upvar 1 n v}}}
check "upvar to itself" {upvar 0 n n}
check "unset goes through a link" {apply {{} {global n; unset n}}; info exists n}
check "uplevel runs in the caller" {proc level {} {uplevel 1 {info level}}; apply {{} level}}
check "a level that is not there" {uplevel 5 {}}
check "tailcall replaces the frame" {proc depth {} {info level}; apply {{} {tailcall depth}}}
check "tailcall resolves in its own namespace" {apply {{} {tailcall here} elsewhere}}
check "tailcall needs a procedure" {tailcall list}
check "unknown sees missing commands" {proc unknown args {list missed $args}; nothing 1 2}
