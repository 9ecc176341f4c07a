# The class Mean is written in C. A script can extend it like any other.
load /lib/stats.wasm

oo::class create Thermometer {
    superclass Mean
    method add {args} {
        format "%.1f °C on average" [next {*}$args]
    }
}

Thermometer create garden
puts "garden: [garden add 18.5 21 19.5]"

# The C struct is copied with the object.
oo::copy garden greenhouse
puts "greenhouse: [greenhouse add 31 33]"
puts "garden: [garden add]"
