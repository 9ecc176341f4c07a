/* A library that counts its initializations, in trusted and safe interpreters, and can be unloaded. */
#include <tcl.h>

static int initializations;

static int Count(ClientData unused, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    Tcl_SetObjResult(interp, Tcl_NewIntObj(initializations));
    return TCL_OK;
}

static int Extra_Init(Tcl_Interp *interp) {
    return Tcl_Eval(interp, "set extra loaded");
}

static int Register(ClientData unused, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    Tcl_StaticPackage(NULL, "Extra", Extra_Init, NULL);
    Tcl_StaticPackage(interp, "Present", Extra_Init, Extra_Init);
    return TCL_OK;
}

int Lifetime_SafeInit(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    if (Tcl_Eval(interp, "if {[info exists refuse]} {error refused {} {NOT NOW}}") != TCL_OK) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "count", Count, NULL, NULL);
    Tcl_SetObjResult(interp, Tcl_NewIntObj(++initializations));
    return TCL_OK;
}

int Lifetime_Init(Tcl_Interp *interp) {
    if (Lifetime_SafeInit(interp) != TCL_OK) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "register", Register, NULL, NULL);
    return TCL_OK;
}

int Lifetime_Unload(Tcl_Interp *interp, int flags) {
    Tcl_DeleteCommand(interp, "count");
    Tcl_DeleteCommand(interp, "register");
    Tcl_SetObjResult(interp, Tcl_NewStringObj(flags == TCL_UNLOAD_DETACH_FROM_PROCESS ? "process" : "interpreter", -1));
    return TCL_OK;
}
