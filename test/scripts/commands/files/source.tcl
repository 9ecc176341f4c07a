source $env(TEST_SUPPORT)/check.tcl
proc script {bytes} {
    set channel [open part.tcl wb]
    puts -nonewline $channel $bytes
    close $channel
    return part.tcl
}
check "the result of the last command" {source [script "set a 1; info script"]}
check "return ends the file" {source [script "return early; error late"]}
check "return can break" {catch {source [script "return -code break"]}}
check "the trace names the line" {catch {source [script "\nerror oops"]}; lindex [split $errorInfo \n] 3}
check "commands before a syntax error run" {catch {source [script "set ran 1\nset x \{"]} message; list $ran $message}
check "CRLF and CR are newlines" {string length [source [script "set x {a\r\nb\rc}\r\n"]]}
check "Ctrl-Z ends the script" {source [script "set x ab\x1a\xff\x00\}"]}
check "a UTF-8 mark is skipped" {source [script "\xef\xbb\xbfset x marked"]}
check "a legacy code page is read as Latin-1" {scan [source [script "set x \x80\xe9"]] %c%c}
check "-encoding names the code page" {scan [source -encoding cp1252 [script "set x \x80\xe9"]] %c%c}
check "unknown encoding" {source -encoding none part.tcl}
check "missing file" {source missing.tcl}
check "a directory" {source .}
check "a coroutine can yield from a file" {list [coroutine c source [script "yield 1; return 2"]] [c]}
