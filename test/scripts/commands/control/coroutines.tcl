source $env(TEST_SUPPORT)/check.tcl

proc count {from to} {yield [info coroutine]; for {set i $from} {$i <= $to} {incr i} {yield $i}; return end}
check "a generator" {list [coroutine c count 1 2] [c] [c] [c] [info commands c]}
check "values go in as well" {coroutine total apply {{} {set n 0; while 1 {incr n [yield $n]}}}; total 3; total 4}
check "only one value" {total 1 2}
check "yieldto takes any number" {coroutine many apply {{} {yieldto list ready}}; many a b c}
check "yield needs a coroutine" {yield}
check "a coroutine cannot resume itself" {coroutine self apply {{} {self}}}
check "it starts at the global level" {apply {{} {coroutine c apply {{} {list [info level] [uplevel 1 {info level}]}}}}}
check "an error ends it" {coroutine c apply {{} {yield; error late}}; list [catch c m] $m [info commands c]}
check "yield passes through control structures" {
    coroutine c apply {{} {
        yield
        foreach x {1 2} {try {switch $x {1 {eval {yield a}} 2 {subst {[yield b]}}}} finally {uplevel 0 {yield f}}}
        dict for {k v} {k v} {expr {[yield $k] eq ""}}
    }}
    list [c] [c] [c] [c] [c]
}
check "and through methods" {
    oo::class create Walker {method walk {} {yield; my Step}; method Step {} {yield step}}
    coroutine c [Walker new] walk
    c
}
check "but not through a sort" {coroutine c lsort -command {apply {{a b} yield}} {1 2}}
check "renaming keeps it" {coroutine c count 5 9; rename c d; d}
check "thousands deep, with values and errors passed up" {
    interp recursionlimit {} 100000
    proc link n {
        yield
        if {$n == 0} {yield 0; error bottom}
        coroutine link$n link [expr {$n - 1}]
        while 1 {yield [expr {[link$n] + 1}]}
    }
    coroutine top link 3000
    list [top] [catch top m] $m [info commands link?*]
}
check "coroutines nest" {coroutine outer apply {{} {coroutine inner count 1 3; yield; yield [inner][inner]}}; outer}
check "events resume it" {coroutine c apply {{} {after 1 [info coroutine]; yield; set ::done woken}}; vwait done; set done}
