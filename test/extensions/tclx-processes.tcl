# needs: tclx8.4
package require Tclx

puts "system shares the standard output: [system echo from the shell]"
set parent [pid]
set child [fork]
if {$child == 0} {
    puts "the child has its own id: [expr {[pid] != $parent}]"
    exit 4
}
puts "child: [lrange [wait $child] 1 end]"
set child [fork]
if {$child == 0} {execl echo replaced}
puts "replaced child: [lrange [wait $child] 1 end]"

signal error SIGALRM
alarm 0.02
puts "a signal ends a busy loop: [catch {while 1 {}} message] $message"
set server [socket -server list -myaddr 127.0.0.1 0]
puts "a server's descriptor: [lindex [fstat $server localhost] 0]"
