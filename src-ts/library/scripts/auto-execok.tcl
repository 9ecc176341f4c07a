# The body of auto_execok: the words that make exec run the program called $name, if there is one.
upvar #0 auto_execs($name) answer
if {[info exists answer]} {
    return $answer
}
set candidates [list $name]
if {[llength [file split $name]] == 1} {
    set directories [expr {[info exists ::env(PATH)] ? [split $::env(PATH) :] : ""}]
    set candidates [lmap directory $directories {file join [expr {$directory eq "" ? "." : $directory}] $name}]
}
set found {}
foreach candidate $candidates {
    if {[file isdirectory $candidate] || ![file executable $candidate]} continue
    lappend found $candidate
    break
}
set answer $found
