# Hides the C accelerators that tcllib would otherwise prefer, so that its Tcl code is what runs.
foreach accelerator {tcllibc Trf md5c sha256c cryptkit critcl} {
    package ifneeded $accelerator 99 {error "only pure Tcl is being measured"}
}
