/* An interpreter's result. */
#include "bridge.h"

Tcl_Interp *Bridge_NewInterp(int id) {
    BridgeInterp *interp = ckalloc(sizeof *interp);
    *interp = (BridgeInterp) {.head = {bridgeEmptyString, NULL, 1, &tclStubs}, .id = id, .returnLevel = 1};
    BridgeAssign(&interp->result, Tcl_NewObj());
    return &interp->head;
}

Tcl_Obj *Tcl_GetObjResult(Tcl_Interp *interp) {
    return BRIDGE_INTERP(interp)->result;
}

void Tcl_SetObjResult(Tcl_Interp *interp, Tcl_Obj *resultObjPtr) {
    BridgeAssign(&BRIDGE_INTERP(interp)->result, resultObjPtr);
}

void Tcl_ResetResult(Tcl_Interp *interp) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    Tcl_Obj *result = state->result;
    if (Tcl_IsShared(result)) {
        Tcl_SetObjResult(interp, Tcl_NewObj());
    } else if (result->bytes != bridgeEmptyString || result->typePtr != NULL) {
        Tcl_InvalidateStringRep(result);
        BridgeFreeInternalRep(result);
        BridgeInitString(result, NULL, 0);
    }
    if (state->errorInfo != NULL) BridgeAssign(&state->errorInfo, NULL);
    if (state->errorCode != NULL) BridgeAssign(&state->errorCode, NULL);
    if (state->returnOptions != NULL) BridgeAssign(&state->returnOptions, NULL);
    state->returnCode = TCL_OK;
    state->returnLevel = 1;
    state->errorLogged = 0;
}
