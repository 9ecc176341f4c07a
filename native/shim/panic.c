/* A panic ends the process, as in tclsh. In WebAssembly it ends only the module, and becomes a Tcl error. */
#include "bridge.h"

static Tcl_PanicProc *handler;

void Tcl_SetPanicProc(Tcl_PanicProc *panicProc) {
    handler = panicProc;
}

void Tcl_PanicVA(const char *format, va_list argList) {
    char message[1024];
    vsnprintf(message, sizeof message, format, argList);
    if (handler != NULL) handler("%s", message);
#ifdef __wasm__
    Bridge_Fatal(message);
#else
    else fprintf(stderr, "%s\n", message);
#endif
    abort();
}

void Tcl_Panic(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Tcl_PanicVA(format, arguments);
    va_end(arguments);
}
