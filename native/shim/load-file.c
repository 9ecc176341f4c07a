#include "bridge.h"

#ifndef __wasm__

static void Unload(Tcl_LoadHandle handle) {
    Tcl_FSUnloadFile(NULL, handle);
}

int Tcl_FSLoadFile(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *sym1, const char *sym2,
                   Tcl_PackageInitProc **proc1Ptr, Tcl_PackageInitProc **proc2Ptr, Tcl_LoadHandle *handlePtr,
                   Tcl_FSUnloadFileProc **unloadProcPtr) {
    const char *symbols[] = {sym1, sym2, NULL};
    Tcl_PackageInitProc *procs[] = {NULL, NULL};
    int code = Tcl_LoadFile(interp, pathPtr, symbols, 0, procs, handlePtr);
    *proc1Ptr = code == TCL_OK ? procs[0] : NULL;
    *proc2Ptr = code == TCL_OK ? procs[1] : NULL;
    if (unloadProcPtr != NULL) *unloadProcPtr = Unload;
    return code;
}

#endif
