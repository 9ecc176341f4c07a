# beyond 8.6
# wasm only
source $env(TEST_SUPPORT)/check.tcl
writeFile private.tcl {set secret 1}
interp create -safe jail
load [lindex $argv 0] Confined jail

check "opening" {jail eval {attempt open private.tcl}}
check "status" {jail eval {attempt stat private.tcl}}
check "evaluating a file" {jail eval {attempt source private.tcl}}
check "the standard input" {jail eval {attempt stdin -}}

load [lindex $argv 0] Confined
check "a trusted interpreter lends no files either" {attempt delete private.tcl}
check "nor processes" {attempt run true}
check "nor the environment" {list [catch {attempt export SHADE=blue} message] $message [info exists env(SHADE)]}
check "nor descriptors" {attempt descriptor -}
check "but it lends its channels" {attempt stdin -}
check "the file is untouched" {readFile private.tcl}
