source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Drivers

check "the first version reads" {tank a tank1 one\ntwo; list [gets a] [gets a] [eof a] [layers a]}
check "it has no position" {list [tell a] [catch {seek a 0} message] $message}
check "nor options of its own" {fconfigure a -colour}
check "its block mode stands where the version now is" {fconfigure a -blocking 0; list [read a] [fblocked a] [eof a]}
check "it cannot be half closed" {close a write}
check "closing" {close a; list [calls] [chan names a]}

check "the second version seeks" {tank b tank2; puts b first; puts b second; seek b 6; list [tell b] [gets b] [calls]}
check "a write lands after what was read, not after what was buffered" {
    seek b 0; read b 2; puts -nonewline b X; flush b; fconfigure b -contents
}
check "all options" {fconfigure b -encoding utf-8; fconfigure b}
check "an unknown option to get" {fconfigure b -colour}
check "an unknown option to set" {fconfigure b -colour red}
check "it cannot truncate" {chan truncate b 1}
check "a failed read" {seek b 0; fconfigure b -fault errno; read b}
check "a failed read with a message" {fconfigure b -fault message; gets b}
check "a failed write with a message" {fconfigure b -fault message; puts b more; flush b}
check "no room" {puts b [string repeat x 70]; flush b}
check "a failed seek" {seek b -1}
check "a failed close" {fconfigure b -fault errno; catch {close b} message; list $message [lrange $errorCode 0 1]}
check "a failed close with a message" {tank b tank2; fconfigure b -fault message; catch {close b} message; set message}
calls

check "the fifth version learns of its thread" {tank c tank5 0123456789; list [calls] [layers c]}
check "an offset keeps all its bits" {seek c 4294967297}
check "truncating" {chan truncate c 4; read c}
check "output goes in pieces of the buffer's size" {
    fconfigure c -buffersize 10; puts -nonewline c [string repeat y 25]; list [calls] [chan pending output c]
}
check "half closing flushes" {close c write; list [calls] [catch {puts c x} message] $message}
check "closing the rest" {close c; calls}

check "events come from the driver" {
    tank d tank2 a\nb\n
    fconfigure d -blocking 0
    fileevent d readable {if {[lappend lines [gets d]] eq {a b}} {set done 1}}
    vwait done
    close d
    set lines
}
check "a background copy" {
    tank from tank2 "a short trip"; tank to tank2
    fcopy from to -size 12 -command {set copied}
    vwait copied
    flush to
    list $copied [fconfigure to -contents] [close from] [close to]
}
check "deleting an interpreter closes its channels" {
    calls; interp create child; interp transfer {} [tank e tank2] child; interp delete child; calls
}

check "stacking keeps what was read ahead" {tank f tank2 "head\nbody\n"; gets f; list [stack f] [gets f] [layers f]}
check "writing through a stack" {puts -nonewline f "Many Words Here"; flush f; fconfigure f -contents}
check "seeking through it" {seek f 0; read f 4}
check "twice is as never" {seek f 0; stack f; list [read f 4] [layers f]}
check "unstacking" {seek f 0 end; calls; unstack f; unstack f; list [calls] [layers f]}
check "a stack needs a direction" {stack f nowhere}
check "events pass through a stack" {
    seek f 0; stack f; calls
    fileevent f readable {set line [gets f]; fileevent f readable {}}
    vwait line
    list $line [calls]
}
check "closing goes from the top down" {seek f 0 end; close f; calls}

check "a stack on a file" {
    set file [open swapped.txt w+]
    stack $file
    puts $file "Mixed Case"
    seek $file 0
    set line [gets $file]
    close $file
    set file [open swapped.txt]
    list $line [read $file] [close $file]
}
check "a stack under compression" {
    set file [open packed.bin wb]; stack $file; zlib push gzip $file; puts -nonewline $file Payload; close $file
    set file [open packed.bin rb]; stack $file; zlib push gunzip $file
    list [read $file 7] [layers $file] [close $file]
}
check "a stack on a pipe that has nothing yet" {
    lassign [chan pipe] reader writer
    fconfigure $reader -blocking 0
    stack $reader
    set early [list [gets $reader] [fblocked $reader] [eof $reader]]
    fileevent $reader readable {set late [gets $reader]}
    puts $writer Later; close $writer
    vwait late
    list $early $late [read $reader] [eof $reader] [close $reader]
}
