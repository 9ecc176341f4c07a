source $env(TEST_SUPPORT)/check.tcl

proc to {encoding text} {binary encode hex [encoding convertto $encoding $text]}
proc from {encoding hex} {lmap character [split [encoding convertfrom $encoding [binary decode hex $hex]] {}] {format %x [scan $character %c]}}

check "one byte each" {lmap name {iso8859-1 iso8859-15 cp1252 cp437 macRoman koi8-r ascii} {to $name a\u00e9\u20ac}}
check "two bytes each" {lmap name {shiftjis euc-jp gb2312 big5 euc-kr jis0208} {to $name \u65e5\u672c}}
check "either set of Japanese signs" {lmap name {shiftjis cp932 euc-jp} {to $name \u301c\uff5e\u00a2\uffe0}}
check "characters with several codes" {list [to cp932 \u2160\u2235] [to cp950 \u2550] [to big5 \u2550]}
check "shifts" {list [to iso2022-jp a\u3042b] [from iso2022-jp 611b244224221b284262]}
check "UTF-16" {list [to unicode a\u20ac] [from unicode 6100ac20]}
check "NUL" {list [to utf-8 \0] [from utf-8 00c080]}
check "bytes that are no UTF-8 stand for themselves" {from utf-8 41e9ff42e282}
check "a pair of surrogates" {to utf-8 [encoding convertfrom utf-8 \xf0\x9f\x98\x80]}
check "a stateful encoding on a channel ends in its first state" {
    set f [open data w]; fconfigure $f -encoding iso2022-jp
    puts -nonewline $f \u3042; puts -nonewline $f \u3044; close $f
    set f [open data rb]
    list [binary encode hex [read $f]] [close $f]
}
check "an unknown name" {encoding convertto klingon a}
check "the system's encoding is the default" {encoding system cp1252; list [binary encode hex [encoding convertto \u20ac]] [fconfigure [open data] -encoding]}
