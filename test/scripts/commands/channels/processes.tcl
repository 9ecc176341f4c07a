source $env(TEST_SUPPORT)/check.tcl

# The message and the error code, without the process id.
proc failure {script} {catch {uplevel 1 $script} message options; list $message [lreplace [dict get $options -errorcode] 1 1]}

check "the last newline is dropped" {list [exec echo a b] [exec -keepnewline echo a]}
check "words are not split again" {exec printf (%s) {a b} {} *}
check "a pipeline with given input" {exec tr a-z A-Z << b\na\n | sort}
check "files" {exec echo one > out; exec echo two >> out; exec wc -l < out}
check "channels" {set f [open out w]; puts $f first; exec echo second >@ $f; close $f; exec cat out}
check "complaints are an error" {exec sh -c {echo out; echo err >&2}}
check "unless they are redirected" {list [exec sh -c {echo err >&2} 2>@1] [exec sh -c {echo err >&2} |& cat] [exec sh -c {echo err >&2} 2> out]}
check "an exit status" {failure {exec sh -c {echo partial; exit 3}}}
check "a signal" {failure {exec sh -c {kill -TERM $$}}}
check "no such program" {exec ./absent}
check "no such file" {exec cat < absent}
check "a stray bar" {exec echo a |}
check "the environment and the directory" {set env(SHADE) blue; file mkdir inner; cd inner; exec sh -c {echo $SHADE ${PWD##*/}}}
check "in the background" {string is integer -strict [exec true &]}
check "more output than a pipe holds" {string length [exec seq 50000]}
check "talking to a child" {set f [open |cat r+]; puts $f hello; flush $f; list [gets $f] [llength [pid $f]] [close $f]}
check "closing its input" {set f [open |sort r+]; puts $f b\na; close $f write; list [read -nonewline $f] [close $f]}
check "its failure comes with the close" {failure {close [open {|sh -c "exit 2"}]}}
check "but not if the channel does not block" {set f [open {|sh -c "exit 2"}]; fconfigure $f -blocking 0; close $f}
check "output that goes elsewhere cannot be read" {open {|echo a > out}}
