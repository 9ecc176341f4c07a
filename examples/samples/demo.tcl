# Uses the extension in samples.c. The argument is the library built from it: samples.so or samples.wasm.
load [lindex $argv 0] Samples

# A class written in C can be extended in Tcl.
oo::class create Latencies {
    superclass samples::Sample
    variable label
    constructor {name args} {
        set label $name
        next {*}$args
    }
    method rename {name} {set label $name}
    method report {} {
        format "%-8s mean %5.1f ms, median %3.0f ms, p95 %3.0f ms" $label [my mean] [my p50] [my p95]
    }
}

set monday [Latencies new Monday 12 15 11 14 13 18 12 16]
puts [$monday report]

# The copy gets its own numbers, from the metadata's clone procedure.
set tuesday [oo::copy $monday]
$tuesday rename Tuesday
$tuesday add 95 120
puts [$tuesday report]
puts [format "Tuesday is %.1f ms slower on average." [samples distance $monday $tuesday]]

try {
    $monday add fast
} on error message {
    puts "Errors from C are Tcl errors: $message"
}

puts "Sets of numbers held in C: [samples live]"
Latencies destroy
puts "After destroying the class: [samples live]"
