source $env(TEST_SUPPORT)/check.tcl
interp create child
check "a child sees a new variable" {set env(SHARED) 1; child eval {set env(SHARED)}}
check "and its removal" {unset env(SHARED); child eval {catch {set env(SHARED)}}}
check "array names sees a child's variable" {child eval {set env(FROM_CHILD) 1}; array names env FROM_*}
check "a program inherits it" {set env(GREETING) "caf\u00e9 au lait"; exec sh -c {echo "$GREETING"}}
check "a name that JavaScript objects have" {info exists env(constructor)}
check "unsetting the array leaves the environment" {child eval {unset env}; set env(FROM_CHILD)}
check "a safe interpreter has none" {[interp create -safe] eval {list [info exists env] [lsort [array names tcl_platform]]}}
check "versions" {list $tcl_version [package present Tcl] $tcl_platform(platform)}
check "the library can be read" {file isfile [file join [info library] init.tcl]}
check "unknown can be extended through its body" {
    proc unknown args "if {\$args eq {magic}} {return found}\n[info body unknown]"
    list [magic] [catch other message] $message [tcl_endOfWord "ab c" 0]
}
