source $env(TEST_SUPPORT)/check.tcl
set env(HOME) /home/someone
foreach path {"" / // . .. a a/ /a //a a//b ~/a ./~a a/~b a/./~b a/. a/.. /. ./a ./} {
    check "parts of <$path>" {list [file dirname $path] [file tail $path] [file split $path] [file pathtype $path]}
}
foreach parts {{a ~b} {a ./~b} {./~b c} {a "" b} {"" ./~a} {a/ b/} {// a} {a . b} {a //b//c/} {. ./~a}} {
    check "join $parts" {file join {*}$parts}
}
foreach path {.a a. a..b a.b/c a.b/ /.a ..} {
    check "root and extension of $path" {list [file rootname $path] [file extension $path]}
}
check "a bare tilde is expanded to find its parts" {list [file dirname ~] [file tail ~]}
check "nativename expands and tidies" {file nativename ~/a//b/}
check "an unknown user" {file normalize ~no-such-user}
check "an unknown user has no files" {file exists ~no-such-user}
check "no home" {unset env(HOME); file nativename ~}

file mkdir real/inner
file link alias real
set here [pwd]
foreach path {. alias alias/ alias/inner alias/inner/.. missing/../alias/inner ./~a} {
    check "normalize $path" {string map [list $here HERE] [file normalize $path]}
}
check "the root has no parent" {file normalize /../..}
check "pwd keeps the link that cd took" {cd alias; file tail [pwd]}
check "cd to a missing directory" {cd missing}
