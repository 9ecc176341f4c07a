lappend auto_path [lindex $argv 0]
package require polygon

Polygon plot "vegetable plot"
foreach {x y} {0 0 4 0 4 3} {plot add $x $y}
puts "The [plot cget -name] covers [plot area] square metres."
puts "Its longest side is [distance [plot corner 0] [plot corner 2]] metres."

catch {plot add east 1} message
puts $message
rename plot {}
