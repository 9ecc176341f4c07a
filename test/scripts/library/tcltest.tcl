package require tcltest 2.5
namespace import tcltest::*
configure -verbose {body pass skip} -skip left-*
testConstraint available 1
customMatch shorter {apply {{limit text} {expr {[string length $text] < $limit}}}}

test passes {} {expr {1 + 1}} 2
test result { a wrong result } -body {string toupper a} -result b
test code {} -body {error oops} -result oops
test errorcode {} -body {throw {A B} oops} -errorCode {A C} -result oops
test output {} -body {puts -nonewline out; puts stderr err} -output out -errorOutput other
test custom {} -match shorter -body {list abc} -result 5
test block {} {
    -setup {set x 1}
    -body {incr x}
    -result "[string length ab]"
}
test constrained {} {available knownBug} {error never} {}
test expression {} {available && !unix} {error never} {}
test left-out {} {error never} {}
test files {} -body {makeFile text note; viewFile note} -result text
test nested {} -body {test inner {} {} {}} -output ""
close [open stray w]
cleanupTests
puts [glob *]

file mkdir suite
set header {package require tcltest; namespace import tcltest::*}
makeFile "$header; test a {} {} {}; test b {} knownBug {} {}; cleanupTests" one.test suite
makeFile "$header; test c {} {list 1} 2; cleanupTests" two.test suite
foreach single {0 1} {
    configure -testdir suite -singleproc $single -verbose {} -outfile report$single
    puts "failed: [runAllTests]"
    outputChannel stdout
    puts [join [lsearch -all -inline -regexp [split [viewFile report$single] \n] {Total|^Sourced|^====|knownBug}] \n]
}
