# beyond 8.6
# needs: tcl-thread
package require Thread

puts "shared variables: [tsv::set mill bobbins 1] [tsv::incr mill bobbins]"
thread::send -async [thread::id] {set greeting hello}
vwait greeting
puts "sending to itself: $greeting"
puts "a new thread: [catch {thread::create} message] $message"
puts "a pool: [catch {tpool::create -minworkers 1} message] $message"
