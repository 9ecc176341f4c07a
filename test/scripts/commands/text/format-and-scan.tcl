source $env(TEST_SUPPORT)/check.tcl

proc each args {foreach command $args {check $command $command}}
each {format %5d|%-5d|%05d|%+d|%.3d 1 2 -3 4 5} {format {%x %#X %#o %b %u} 255 255 8 5 -1}
each {format {%hd %d %lld %llx} 70000 18446744073709551617 18446744073709551617 -255}
each {format {%f %.0f %.0f %.2e %g %g %#g} 1.5 0.5 1.5 12345.678 100000 1000000 1} {format %.20f 0.1} {format %8.2f Inf}
each {format %5s|%-5s|%.2s|%c|%% ab cd efgh 233} {format %*.*f 8 2 3.14159} {format %*d| -4 1}
each {format {%2$s %1$s %2$s} a b} {format {%1$s %s} a b} {format {%3$s} a} {format %d} {format %d 1.5} {format %q 1} {format %}
each {scan {12 abc 1.5} {%d %s %f}} {scan {0x1f 017 11} {%i %i %b}} {scan 12345 %2d%3d} {scan A %c} {scan -1 %u}
each {scan abc123 {%[a-z]%n%[^x]}} {scan {a]b} {%[]a]}} {scan {1 2} {%*d %d}} {scan {1 2} {%2$d %1$d}}
each {scan {1 x} {%d %d}} {scan {} %d} {scan {} %d v} {scan x %d v} {scan 99999999999999999999 %lld} {scan 50% %d%%}
each {scan 1 %d a b} {scan 1 {%d %d} a} {scan a %2c} {scan a {%[a}} {scan a %z}
check "scan sets the variables that it reaches" {set b old; list [scan {7 x} {%d %d} a b] $a $b}
