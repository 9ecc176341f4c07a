#include "bridge.h"

void Tcl_PanicVA(const char *format, va_list argList) {
    vfprintf(stderr, format, argList);
    fputc('\n', stderr);
    abort();
}

void Tcl_Panic(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Tcl_PanicVA(format, arguments);
    va_end(arguments);
}
