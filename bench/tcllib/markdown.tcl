# needs: tcllib
# Converting Markdown: regular expressions and character-by-character scanning.
source [file dirname [info script]]/support/pure.tcl
package require Markdown
proc main {} {
    for {set i 0} {$i < 60} {incr i} {
        append text "## Part $i\n\nSome *emphasis*, **strength** and `code` with a \[link\](page$i.html).\n\n"
        append text "* first item\n* second item\n\n> A quotation & more\n\n    indented code\n\n"
    }
    for {set round 0} {$round < 8} {incr round} {incr total [string length [Markdown::convert $text]]}
    return $total
}
puts [main]
