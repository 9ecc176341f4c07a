/* Functions that are another with fewer arguments, or with strings for objects. */
#include "../bridge.h"

static const char *StringOrNull(Tcl_Obj *obj) {
    return obj != NULL ? Tcl_GetString(obj) : NULL;
}

const char *Tcl_GetVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags) {
    return StringOrNull(Tcl_GetVar2Ex(interp, part1, part2, flags));
}

const char *Tcl_GetVar(Tcl_Interp *interp, const char *varName, int flags) {
    return Tcl_GetVar2(interp, varName, NULL, flags);
}

const char *Tcl_SetVar2(Tcl_Interp *interp, const char *part1, const char *part2, const char *newValue, int flags) {
    return StringOrNull(Tcl_SetVar2Ex(interp, part1, part2, Tcl_NewStringObj(newValue, -1), flags));
}

const char *Tcl_SetVar(Tcl_Interp *interp, const char *varName, const char *newValue, int flags) {
    return Tcl_SetVar2(interp, varName, NULL, newValue, flags);
}

int Tcl_UnsetVar(Tcl_Interp *interp, const char *varName, int flags) {
    return Tcl_UnsetVar2(interp, varName, NULL, flags);
}

int Tcl_UpVar(Tcl_Interp *interp, const char *frameName, const char *varName, const char *localName, int flags) {
    return Tcl_UpVar2(interp, frameName, varName, NULL, localName, flags);
}

int Tcl_TraceVar(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *proc, ClientData clientData) {
    return Tcl_TraceVar2(interp, varName, NULL, flags, proc, clientData);
}

void Tcl_UntraceVar(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *proc, ClientData clientData) {
    Tcl_UntraceVar2(interp, varName, NULL, flags, proc, clientData);
}

ClientData Tcl_VarTraceInfo(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *procPtr,
                            ClientData prevClientData) {
    return Tcl_VarTraceInfo2(interp, varName, NULL, flags, procPtr, prevClientData);
}

int Tcl_PkgProvide(Tcl_Interp *interp, const char *name, const char *version) {
    return Tcl_PkgProvideEx(interp, name, version, NULL);
}

const char *Tcl_PkgRequire(Tcl_Interp *interp, const char *name, const char *version, int exact) {
    return Tcl_PkgRequireEx(interp, name, version, exact, NULL);
}

const char *Tcl_PkgPresent(Tcl_Interp *interp, const char *name, const char *version, int exact) {
    return Tcl_PkgPresentEx(interp, name, version, exact, NULL);
}

/* The caller frees the array, but not its strings. */
int Tcl_GetAlias(Tcl_Interp *interp, const char *childCmd, Tcl_Interp **targetInterpPtr, const char **targetCmdPtr,
                 int *argcPtr, const char ***argvPtr) {
    Tcl_Obj **objv;
    int count;
    if (Tcl_GetAliasObj(interp, childCmd, targetInterpPtr, targetCmdPtr, &count, &objv) != TCL_OK) return TCL_ERROR;
    if (argcPtr != NULL) *argcPtr = count;
    if (argvPtr == NULL) return TCL_OK;
    *argvPtr = ckalloc(count * sizeof **argvPtr);
    for (int i = 0; i < count; i++) (*argvPtr)[i] = Tcl_GetString(objv[i]);
    return TCL_OK;
}

/* It has no slot. Tcl's own header calls it in place of Tcl_InitStubs when stubs are off. */
#undef Tcl_PkgInitStubsCheck
TCLAPI const char *Tcl_PkgInitStubsCheck(Tcl_Interp *interp, const char *version, int exact);

const char *Tcl_PkgInitStubsCheck(Tcl_Interp *interp, const char *version, int exact) {
    /* An exact "8.6" means any 8.6.x. */
    return Tcl_PkgPresent(interp, "Tcl", version, exact && strcmp(version, TCL_VERSION) != 0);
}
