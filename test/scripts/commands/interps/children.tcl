source $env(TEST_SUPPORT)/check.tcl

check "a child has its own variables" {interp create kid; set v parent; kid eval {set v child}; list $v [kid eval {set v}]}
check "names are unique" {interp create kid}
check "paths name descendants" {interp create {kid baby}; list [interp children kid] [interp exists {kid baby}] [interp exists baby]}
check "errors come out with their code" {kid eval {throw {MY CODE} failed}}
check "an alias adds arguments" {kid alias tag list parent; kid eval {tag {$v} [set v]}}
check "an error from an alias has a trace already" {kid alias fail error oops; kid eval {catch fail; set errorInfo}}
check "aliases can be listed" {list [lsort [kid aliases]] [interp alias kid tag] [interp target kid tag]}
check "and removed" {interp alias kid tag {}; kid eval tag}
check "loops are refused" {interp alias {} a {} b; interp alias {} b {} a}
check "an alias dies with its target" {interp alias {} inBaby {kid baby} list; interp delete {kid baby}; info commands inBaby}
check "a hidden command is out of reach" {kid hide llength; kid eval {llength {a b}}}
check "except for the parent" {list [kid hidden] [kid invokehidden llength {a b}]}
check "exposing may rename" {kid expose llength size; kid eval {size {a b c}}}
check "channels can be shared" {interp share {} [set f [file tempfile]] kid; close $f; kid eval [list puts $f x]; kid eval [list tell $f]}
check "a child may be deleted while it runs" {kid alias die interp delete kid; kid eval {die; list after}}
interp create -safe jail
check "safe interpreters hide what reaches the host" {lmap c {exec open socket load source cd glob exit} {expr {$c in [jail hidden]}}}
check "they have no env or standard channels" {jail eval {list [info exists env] [chan names]}}
check "their children are safe too" {jail eval {interp issafe [interp create]}}
check "they cannot expose" {jail eval {interp expose {} exec}}
check "or invoke hidden commands" {jail eval {interp invokehidden {} pwd}}
check "or trust themselves" {jail eval {interp marktrusted {}}}
