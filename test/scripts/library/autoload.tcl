# Index files, the auto_* procs and variables, TCLLIBPATH, tcl_findLibrary and pkgIndex.tcl.
proc show {label script} {
    if {[catch {uplevel 1 $script} result options] == 1} {
        set result "error: $result ([dict get $options -errorcode])"
    }
    puts "$label: $result"
}
proc save {path args} {
    file mkdir [file dirname $path]
    set f [open $path w]
    puts $f [join $args \n]
    close $f
}
proc indexed {dir} {
    source $dir/tclIndex
    lmap name [lsort [array names auto_index]] { list $name [lindex $auto_index($name) end] }
}
save lib/greet.tcl {incr ::loads} {proc greet {who} {return "hi $who"}} {  proc inset {} {return 1}}
save lib/geo.tcl {namespace eval geo {
    namespace export area edge
    proc area {w h} {expr {$w * $h}}
    proc edge {w h} {expr {2 * ($w + $h)}}
}} {proc geo::origin {} {return 0,0}}
save lib/extra.inc {proc extra {} {return extra}}
show "auto_mkindex_old" {auto_mkindex_old lib *.tcl; indexed lib}
show "auto_mkindex default pattern" {auto_mkindex lib; indexed lib}
show "auto_mkindex two patterns" {auto_mkindex lib gr*.tcl *.inc; indexed lib}
show "indexing runs nothing here" {auto_mkindex lib *.tcl *.inc; list [info exists loads] [info procs greet]}
show "not on the path yet" {auto_load greet}
lappend auto_path [file normalize lib]
show "loaded by first use" {list [greet you] [inset] $loads}
show "auto_load" {list [auto_load extra] [info procs extra] [auto_load nowhere]}
show "auto_index" {lmap name {greet ::greet ::geo::area} {info exists auto_index($name)}}
show "auto_import" {auto_import geo::ar*; lsort [info procs geo::*]}
show "namespace import loads" {rename geo::edge {}; namespace import geo::edge; edge 2 3}
show "relative name in a namespace" {rename geo::origin {}; namespace eval geo {origin}}
show "entry that defines nothing" {set auto_index(stale) {set ::tried 1}; list [auto_load stale] $tried}
show "entry that fails" {set auto_index(broken) {throw {LIB BAD} "bad library"}; broken}
show "auto_noload" {rename greet {}; set auto_noload 1; greet you}
show "auto_load ignores auto_noload" {list [auto_load greet] $loads [unset auto_noload]}
save lib/late.tcl {proc late {} {return late}}
auto_mkindex lib
show "index is cached" {auto_load late}
show "auto_reset" {auto_reset; list [info exists auto_index] [info procs greet] [late]}
save first/late.tcl {proc late {} {return early}}
auto_mkindex first
show "cached entry outlives a path change" {set auto_path [linsert $auto_path 0 first]; rename late {}; late}
show "earlier directory wins" {auto_reset; late}
foreach {command ns} {run :: run ::app ::run ::app a::run :: a::run ::app ::a:::run ::app} {
    show "auto_qualify <$command> in <$ns>" {auto_qualify $command $ns}
}

foreach path {bin/tool bin/notes sbin/tool sbin/notes} { save $path "" }
foreach path {bin/tool sbin/tool sbin/notes} { file attributes $path -permissions 0755 }
file mkdir bin/folder
set env(PATH) bin:sbin
show "auto_execok" {lmap name {tool notes folder absent sbin/tool bin/notes} {auto_execok $name}}
show "auto_execs caches" {file delete bin/tool; list [auto_execok tool] $auto_execs(tool)}
show "auto_reset clears it" {auto_reset; auto_execok tool}
show "scripts do not auto-exec" {set auto_noexec 1; tool}

foreach v {1.2 1.10 2.0} {
    save pkgs/dice$v/dice.tcl "package provide dice $v" "proc roll {} {return from-$v}"
    save pkgs/dice$v/pkgIndex.tcl "package ifneeded dice $v \[list source \[file join \$dir dice.tcl\]\]"
}
show "package not on the path" {package require dice}
set env(TCLLIBPATH) [list pkgs lib {two words}]
show "TCLLIBPATH is read at start only" {expr {"pkgs" in $auto_path}}
interp create child
show "TCLLIBPATH leads auto_path" {child eval {lrange $auto_path 0 2}}
show "library directory follows" {child eval {expr {[info library] in $auto_path}}}
show "child autoloads" {child eval {greet child}}
show "best matching version" {child eval {list [package require dice 1] [roll]}}
show "versions found" {child eval {lsort -command {package vcompare} [package versions dice]}}
show "version conflict" {child eval {package require dice 2}}
save made/coin.tcl {package provide coin 0.3} {proc flip {} {return heads}}
show "pkg_mkIndex" {pkg_mkIndex made *.tcl; lappend auto_path made; list [package require coin] [flip]}

save home/boot.tcl {set ::booted [list home [info level]]}
save pkgs/gizmo3.1/boot.tcl {set ::booted auto_path}
proc locate {} { tcl_findLibrary gizmo 3.1 3.1.4 boot.tcl GIZMO_HOME gizmoDir; list $::booted $::gizmoDir }
show "tcl_findLibrary by environment" {set env(GIZMO_HOME) home; locate}
show "tcl_findLibrary by auto_path" {unset env(GIZMO_HOME) gizmoDir; lappend auto_path pkgs; locate}
show "tcl_findLibrary by preset variable" {set gizmoDir home; locate}
show "tcl_findLibrary fails" {set gizmoDir void; catch locate message; lindex [split $message :] 0}
