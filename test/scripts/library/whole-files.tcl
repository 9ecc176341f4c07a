# beyond 8.6
# readFile, writeFile and foreachLine: modes, line endings, loop control and errors.
proc show {label script} {
    if {[catch {uplevel 1 $script} result options] == 1} {
        set result "error: $result ([dict get $options -errorcode])"
    }
    puts "$label: $result"
}
proc hex {path} { binary encode hex [readFile $path binary] }
proc lines {path} {
    set all {}
    foreachLine line $path { lappend all $line }
    return $all
}
set channels [llength [chan names]]

show "writeFile result" {writeFile note.txt "first"}
show "no newline is added" {list [file size note.txt] [readFile note.txt]}
show "trailing newline is kept" {writeFile note.txt text "one\n"; string length [readFile note.txt text]}
show "existing file is truncated" {writeFile note.txt ""; list [file size note.txt] [readFile note.txt]}
show "contents that look like a mode" {writeFile note.txt binary; readFile note.txt}
show "text is encoded" {writeFile note.txt "\u00e9\u20ac"; hex note.txt}
show "text is decoded" {string length [readFile note.txt]}
show "binary is untouched" {writeFile raw.bin binary "\x00\xff\r\n\x1a\x80"; hex raw.bin}
show "every byte value" {
    set bytes ""
    for {set i 0} {$i < 256} {incr i} { append bytes [binary format c $i] }
    writeFile raw.bin binary $bytes
    list [file size raw.bin] [string equal [readFile raw.bin binary] $bytes]
}
show "text mode folds line endings" {writeFile mixed.txt binary "a\r\nb\rc\n"; split [readFile mixed.txt] \n}
show "mode prefixes" {writeFile note.txt b "x\r\n"; lmap mode {t bin} {string length [readFile note.txt $mode]}}
show "name with spaces" {writeFile "to do.txt" milk; readFile "to do.txt"}
show "readFile bad mode" {readFile note.txt octets}
show "writeFile bad mode" {writeFile note.txt octets data}
show "bad mode leaves the file alone" {hex note.txt}
show "readFile missing" {readFile absent.txt}
show "writeFile missing directory" {writeFile void/note.txt data}
show "readFile usage" {readFile}
show "writeFile usage" {writeFile note.txt}

writeFile list.txt "alpha\n\n  beta \{\ngamma"
show "lines, last one unterminated" {lines list.txt}
show "mixed line endings" {lines mixed.txt}
show "empty file" {writeFile empty.txt ""; lines empty.txt}
show "only a newline" {writeFile blank.txt \n; lines blank.txt}
show "foreachLine result" {foreachLine line list.txt {string length $line}}
show "break" {foreachLine line list.txt {if {[string match *beta* $line]} break}; list $line}
show "continue" {
    set kept 0
    foreachLine line list.txt { if {$line eq ""} continue; incr kept }
    set kept
}
show "return leaves the caller" {
    proc find {pattern} {
        foreachLine line list.txt { if {[string match $pattern $line]} { return $line } }
        return none
    }
    list [find g*] [find z*]
}
show "body runs in the caller's frame" {apply {{} {foreachLine l blank.txt {set level [info level]}; set level}}}
show "array element as variable" {foreachLine row(now) list.txt break; set row(now)}
show "nested loops" {
    set pairs {}
    foreachLine a mixed.txt { foreachLine b mixed.txt { if {$a eq $b} break; lappend pairs $b$a } }
    set pairs
}
show "yield from the body" {
    set first [coroutine reader apply {{} {foreachLine l mixed.txt {yield $l}; return done}}]
    list $first [reader] [reader] [reader]
}
show "error in the body" {foreachLine line list.txt {throw {ROW BAD} "cannot use $line"}}
show "foreachLine missing" {foreachLine line absent.txt {}}
show "foreachLine usage" {foreachLine line list.txt}
show "channels leaked" {expr {[llength [chan names]] - $channels}}
