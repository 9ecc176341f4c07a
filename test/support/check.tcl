# Prints what a script gives, under a name that says which behaviour it shows.
proc check {name script} {
    if {[catch {uplevel 1 $script} result options] == 1} {
        puts "$name -> error: $result <[dict get $options -errorcode]>"
    } else {
        puts "$name -> $result"
    }
}
