# native only
source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Calls
set env(HOME) /home/nobody
proc here {path} [list apply {{base} {upvar 1 path path; string map [list $base HERE] $path}} [pwd]]

check "kinds of path" {lmap path {/a a ~ ./a} {fs type $path}}
check "splitting" {fs split /a//b/~c/}
check "joining" {list [fs join {a b /c d} -1] [fs join {a b c} 2] [fs joinonto a b c/] [fs parent /a/b/c]}
check "equal paths" {list [fs equal a ./b/../a] [fs equal a b]}
check "normalizing" {here [list [fs normalize a/../b] [fs native a/./b] [fs pwd -]]}
check "home directories" {fs translate ~/a//b}
check "an unknown user" {fs translate ~nobody-at-all/a}
check "the host's filesystem" {list [fs system .] [fs typename .] [fs separator .] [fs volumes -]}

check "making a directory" {list [fs mkdir top] [fs mkdir top] [fs mkdir top/inner] [fs mkdir absent/inner]}
check "opening" {set f [fs open top/a.tcl w]; fconfigure $f -encoding iso8859-1; puts $f "scan \u00e9 %c"; close $f}
check "a file that is not there" {fs open top/absent r}
check "a bad mode" {fs open top/a.tcl sideways}
check "evaluating" {fs source top/a.tcl}
check "nothing to evaluate" {fs source top/absent}
check "status" {list [fs touch top/a.tcl] [fs stat top/a.tcl] [fs stat top/absent]}
check "access" {list [fs access top/a.tcl 4] [fs access top/a.tcl 1] [fs access top/absent 0]}
check "attributes" {list [fs attribute top 2] [fs get top/a.tcl 2] [fs set top/a.tcl 2 0644] [fs get top/a.tcl 2]}
check "links" {list [fs link top/b a.tcl] [fs readlink top/b] [fs lstat top/b] [fs readlink top/a.tcl]}
check "copying and renaming" {list [fs copy top/a.tcl top/c] [fs rename top/c top/d] [fs rename top/c top/e] [fs copytree top twin]}
check "matching" {list [lsort [fs match twin * 0]] [fs match twin * 4] [fs match twin/d {} 16] [fs match twin/d {} 4]}
check "deleting" {list [fs delete top/d] [fs delete top/d] [fs rmdir top 0] [fs rmdir top 1] [file exists top]}
check "changing directory" {list [fs cd twin] [here [pwd]] [fs cd absent] [fs cd d]}
