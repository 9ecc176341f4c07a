# "escape" is a C command, compiled to WebAssembly.
load /lib/mandelbrot.wasm

set shades " .,:;-=+*#%@"

for {set row -14} {$row <= 14} {incr row} {
    set line ""
    for {set column 0} {$column < 68} {incr column} {
        set re [expr {$column / 24.0 - 2.1}]
        set im [expr {$row / 12.0}]
        set steps [escape $re $im 500]
        set shade [expr {$steps == 500 ? 11 : min($steps / 2, 10)}]
        append line [string index $shades $shade]
    }
    puts $line
}
