source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Registered
set home [pwd]

check "registering" {list [mount] [file system /shelf] [lindex [file system .] 0] [file isdirectory /shelf]}
check "writing" {set f [open /shelf/a.tcl w]; puts $f {info script}; close $f; list [file size /shelf/a.tcl] [size /shelf/a.tcl]}
check "reading" {
    set f [open /shelf/b w]; puts $f one; close $f
    set f [open /shelf/b]; list [gets $f] [close $f]
}
check "its own words for a failure" {open /shelf/./absent}
check "no such file" {list [file exists /shelf/absent] [catch {file size /shelf/absent} message] $message}
check "nor from C" {size /shelf/absent}
check "sourcing" {source /shelf/a.tcl}
check "globbing" {list [glob /shelf/*] [glob -tails -directory /shelf *.tcl] [glob -nocomplain -types d /shelf/*] [glob /shelf/b]}
check "the mount point shows in its parent" {glob /shel?}
check "times" {file mtime /shelf/b 86400; file mtime /shelf/b}
check "attributes" {file attributes /shelf/b -label jam; file attributes /shelf/b}
check "a bad attribute" {file attributes /shelf/b -label marmalades}
check "an unknown attribute" {file attributes /shelf/b -owner}
check "a refusal" {file mkdir /shelf/drawer}
check "copying out and in" {file copy /shelf/b out; file copy out /shelf/c; list [file size out] [file size /shelf/c]}
check "renaming without a procedure for it" {file rename /shelf/c /shelf/d; lsort [glob -tails -directory /shelf *]}
check "deleting" {file delete /shelf/d; file exists /shelf/d}
check "working in it" {cd /shelf; set inside [list [pwd] [glob *] [size b]]; cd $home; set inside}
check "its volume" {list [lsort [file volumes]] [file pathtype shelf:/b] [file split shelf:/b] [file size shelf:/b]}
check "unregistering" {list [unmount] [unmount] [file exists /shelf/b] [file volumes]}
