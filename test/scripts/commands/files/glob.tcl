source $env(TEST_SUPPORT)/check.tcl
file mkdir top/sub/deep top/.hidden {odd[1]}
foreach path {top/a.c top/b.c top/c.h top/sub/d.c top/x,y {odd[1]/e} ./~tilde} {close [open $path w]}
file link top/link sub

foreach arguments {
    top/*.c top/?.h {top/[ab].*} {top/{a,c}.*} {top/{sub/*,a.c}} {{top/x\,y}} top/*/ top/*/*.c top/.* top//sub
    top/./a.c {""} / *tilde ./*tilde */e
    {-types d top/*} {-types l top/*} {-types {f r} top/*} {-types hidden top/*} {-types q *}
    {-directory top -tails *.c} {-directory {odd[1]} *} {-directory top -join * *.c} {-path top/a *}
    {-tails -path top/s *} {-nocomplain missing/*} missing {missing other} {-join a b} {"a\{"} {"a\}"}
    {-tails *} -directory {-path a -directory b *} -bogus ~no-such-user/*
} {
    check "glob $arguments" {lsort [glob {*}$arguments]}
}
