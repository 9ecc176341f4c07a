# For programs that set an interpreter up by sourcing this file.
::tcl::InitLibrary
