# Coroutines take turns on the event loop.
proc sleep {ms} {
    after $ms [info coroutine]
    yield
}

proc runner {name pace} {
    foreach lap {1 2 3} {
        sleep $pace
        puts "$name finishes lap $lap"
    }
    lappend ::finished $name
}

set finished {}
coroutine hare runner Hare 250
coroutine tortoise runner Tortoise 400
while {[llength $finished] < 2} {vwait finished}
puts "[lindex $finished 0] wins"
