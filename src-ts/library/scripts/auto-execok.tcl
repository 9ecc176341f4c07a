# The body of auto_execok: the words that make exec run the program called $name, if there is one.
global auto_execs env
if {[info exists auto_execs($name)]} {
    return $auto_execs($name)
}
set candidates {}
if {[llength [file split $name]] != 1} {
    lappend candidates $name
} elseif {[info exists env(PATH)]} {
    foreach directory [split $env(PATH) :] {
        lappend candidates [file join [expr {$directory eq "" ? "." : $directory}] $name]
    }
}
foreach file $candidates {
    if {[file executable $file] && ![file isdirectory $file]} {
        return [set auto_execs($name) [list $file]]
    }
}
set auto_execs($name) ""
