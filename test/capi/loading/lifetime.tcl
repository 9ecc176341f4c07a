source $env(TEST_SUPPORT)/check.tcl
# One name for both transports: it is the contents that say what kind of file this is.
file copy [lindex $argv 0] liblifetime1.0.so
set file ./liblifetime1.0.so
interp create child
interp create -safe jail

check "the prefix is guessed, and the result is that of Init" {load $file}
check "loading again does nothing" {load $file LIFETIME}
check "one file has one prefix" {load $file Other}
check "info loaded" {list [info loaded] [info loaded {}] [info loaded child]}
check "unloading from the last" {list [unload $file] [info loaded]}
check "not loaded at all any more" {unload $file}
check "unless told not to complain" {unload -nocomplain $file}
check "loading it again starts afresh" {load -lazy -- $file}

check "a failing Init" {child eval {set refuse 1}; load $file {} child}
check "leaves it unloaded there" {unload $file {} child}
check "a safe interpreter gets SafeInit" {load {} lifetime jail; jail eval {list [count] [info commands register]}}
check "and would need SafeUnload" {unload $file {} jail}
check "a second interpreter shares the C variables" {child eval {unset refuse}; list [load $file {} child] [count]}
check "unloading from one of several" {child eval "list \[unload $file\] \[info commands count\]"}

register
check "static libraries" {list [info loaded] [info loaded {}]}
check "one that is only registered can be loaded" {load {} Extra}
check "but not where it has no SafeInit" {load {} extra jail}
check "nor unloaded" {unload {} Extra}
check "an unknown static library" {load {} Nothing}

check "no arguments" {load}
check "too many" {load a b c d}
check "an unknown switch" {load -x a}
check "no names" {load {} {}}
check "no prefix to guess" {load ./12.so}
check "no such interpreter" {load $file {} nowhere}
check "no such file" {load ./absent.so}
check "unload without arguments" {unload -nocomplain}
