source $env(TEST_SUPPORT)/check.tcl
proc save {path {text ""}} {
    set channel [open $path w]
    puts -nonewline $channel $text
    close $channel
}
file mkdir d/e
save f hello
file link l f

check "mkdir over a file" {file mkdir f/x}
check "mkdir twice" {file mkdir d/e}
check "delete a full directory" {file delete d}
check "delete what is not there" {file delete missing ""}
check "delete below a file" {file delete f/x}
check "delete option" {file delete -x}
check "copy what is not there" {file copy missing x}
check "copy onto a file" {file copy f l}
check "copy several to no directory" {file copy f d x}
check "copy into a missing directory" {file copy f x/y}
check "copy a directory onto a file" {file copy -force d f}
check "copy a file onto a directory" {file mkdir q/f; file copy -force f q}
check "copy a file onto itself loses nothing" {file copy -force f f; file size f}
check "a copy keeps time and permissions" {
    file mtime f 1000000
    file attributes f -permissions 0640
    file copy f g
    list [file mtime g] [file attributes g -permissions] [file size g]
}
check "a link is copied as a link" {file copy l d; list [file type d/l] [file readlink d/l]}
check "copy a tree" {file copy d tree; lsort [glob -tails -directory tree *]}
check "rename into itself" {file rename d d/e}
check "rename onto a full directory" {file mkdir z/d/k; file rename -force d z}
check "rename" {file rename g tree; list [file exists g] [file isfile tree/g]}
check "delete does not follow links" {file link tree/out ../q; file delete -force tree; file exists q/f}
check "delete the working directory" {set top [pwd]; cd z/d; file delete -force $top/z; expr {[pwd] eq $top}}

check "link over a file" {file link l f}
check "link to nothing" {file link x missing}
check "link in a missing directory" {file link missing/x f}
check "hard link" {file link -hard h f; file stat f status; set status(nlink)}
check "readlink of a plain file" {file readlink f}
check "stat follows links, lstat does not" {file stat l a; file lstat l b; list $a(type) $b(type) [lsort [array names a]]}
check "stat into a scalar" {set scalar 1; file stat f scalar}
check "size of nothing" {file size missing}
check "a time before 1970" {file mtime f -5}
check "a trailing slash is ignored" {file isfile f/}
check "a name with NUL" {file exists f\0}
foreach mode {u+s,g=rw,o-r,+t rwsr-S--t a=r 0o600 bogus} {
    check "permissions $mode" {file attributes f -permissions $mode; file attributes f -permissions}
}
check "attribute names" {dict keys [file attributes f]}
check "attribute without a value" {file attributes f -permissions 0600 -group}
check "unknown owner" {file attributes f -owner no-such-user}
check "tempfile from a template" {
    close [file tempfile name [pwd]/stem.txt]
    list [string match stem_??????.txt [file tail $name]] [file attributes $name -permissions]
}
check "an unnamed tempfile can be read back" {set c [file tempfile]; puts $c x; seek $c 0; gets $c}
