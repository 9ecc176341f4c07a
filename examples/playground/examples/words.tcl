# Strings, dictionaries and regular expressions.
set text {
    Everything is a string. A list is a string, a number is a string,
    and a script is a string that is waiting for its turn.
}

foreach word [regexp -all -inline {\w+} [string tolower $text]] {
    dict incr counts $word
}

foreach {word count} [lrange [lsort -stride 2 -index 1 -integer -decreasing $counts] 0 11] {
    puts [format "%-12s %s" $word [string repeat █ $count]]
}

puts "\n2**200 is [expr {2 ** 200}]"
