# This never ends by itself: press Stop.
proc isPrime {n} {
    for {set d 3} {$d * $d <= $n} {incr d 2} {
        if {$n % $d == 0} {return 0}
    }
    return 1
}

for {set n 3; set count 1} 1 {incr n 2} {
    if {[isPrime $n] && [incr count] % 10000 == 0} {
        puts "prime number $count is $n"
    }
}
