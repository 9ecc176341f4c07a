/* An interpreter's result. */
#include "../values/values.h"

__attribute__((noinline)) static void DropStringResult(BridgeInterp *state) {
    char *text = state->head.result;
    Tcl_FreeProc *release = state->head.freeProc;
    state->head.result = state->resultSpace;
    state->head.freeProc = NULL;
    state->resultMirror = NULL;
    state->resultSpace[0] = '\0';
    BridgeRelease(text, release);
}

Tcl_Obj *Tcl_GetObjResult(Tcl_Interp *interp) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    if (!BridgeHasStringResult(state)) return state->result;
    if (interp->result != state->resultMirror) BridgeAssign(&state->result, Tcl_NewStringObj(interp->result, -1));
    DropStringResult(state);
    return state->result;
}

const char *Tcl_GetStringResult(Tcl_Interp *interp) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    if (BridgeHasStringResult(state) && interp->result != state->resultMirror) return interp->result;
    /* Old code reads the field directly. */
    return interp->result = state->resultMirror = Tcl_GetString(state->result);
}

void Tcl_SetObjResult(Tcl_Interp *interp, Tcl_Obj *resultObjPtr) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    Tcl_Obj *old = state->result;
    Tcl_IncrRefCount(state->result = resultObjPtr);
    if (BridgeHasStringResult(state)) DropStringResult(state);
    if (old->refCount == 1 && old->typePtr == NULL && old->bytes == bridgeEmptyString && BridgeKeepSpare(old)) return;
    BridgeDrop(old);
}

void Tcl_SetResult(Tcl_Interp *interp, char *result, Tcl_FreeProc *freeProc) {
    if (result == NULL || freeProc == TCL_VOLATILE || freeProc == TCL_STATIC) {
        Tcl_SetObjResult(interp, Tcl_NewStringObj(result, -1));
        return;
    }
    /* The caller may go on using the block for as long as it is the result. */
    Tcl_FreeResult(interp);
    interp->result = result;
    interp->freeProc = freeProc;
}

void Tcl_FreeResult(Tcl_Interp *interp) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    Tcl_Obj *result = state->result;
    if (BridgeHasStringResult(state)) DropStringResult(state);
    if (Tcl_IsShared(result)) {
        BridgeAssign(&state->result, Tcl_NewObj());
        return;
    }
    BridgeRetype(result, NULL);
    BridgeDropString(result);
    result->bytes = bridgeEmptyString;
    result->length = 0;
}

void Tcl_ResetResult(Tcl_Interp *interp) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    Tcl_FreeResult(interp);
    if (state->errorInfo != NULL) BridgeAssign(&state->errorInfo, NULL);
    if (state->errorCode != NULL) BridgeAssign(&state->errorCode, NULL);
    if (state->returnOptions != NULL) BridgeAssign(&state->returnOptions, NULL);
    state->returnCode = TCL_OK;
    state->returnLevel = 1;
    state->errorLogged = 0;
}

static Tcl_Obj *OwnResult(Tcl_Interp *interp) {
    Tcl_Obj *result = Tcl_GetObjResult(interp);
    if (Tcl_IsShared(result)) Tcl_SetObjResult(interp, Tcl_DuplicateObj(result));
    return Tcl_GetObjResult(interp);
}

void Tcl_AppendResultVA(Tcl_Interp *interp, va_list argList) {
    /* Joined first, because any of the strings may be the result itself. */
    Tcl_DString more;
    Tcl_DStringInit(&more);
    for (const char *text; (text = va_arg(argList, char *)) != NULL;) Tcl_DStringAppend(&more, text, -1);
    Tcl_AppendToObj(OwnResult(interp), more.string, more.length);
    Tcl_DStringFree(&more);
}

void Tcl_AppendResult(Tcl_Interp *interp, ...) {
    va_list strings;
    va_start(strings, interp);
    Tcl_AppendResultVA(interp, strings);
    va_end(strings);
}

void Tcl_AppendElement(Tcl_Interp *interp, const char *element) {
    Tcl_DString quoted;
    int flags, length;
    Tcl_DStringInit(&quoted);
    Tcl_DStringSetLength(&quoted, Tcl_ScanElement(element, &flags));
    const char *text = Tcl_GetStringFromObj(Tcl_GetObjResult(interp), &length);
    int needsSpace = BridgeNeedsSpace(text, length);
    Tcl_ConvertElement(element, quoted.string, needsSpace ? flags | TCL_DONT_QUOTE_HASH : flags);
    Tcl_AppendResult(interp, needsSpace ? " " : "", quoted.string, NULL);
    Tcl_DStringFree(&quoted);
}

void Tcl_SaveResult(Tcl_Interp *interp, Tcl_SavedResult *statePtr) {
    Tcl_IncrRefCount(statePtr->objResultPtr = Tcl_GetObjResult(interp));
    Tcl_FreeResult(interp);
}

void Tcl_RestoreResult(Tcl_Interp *interp, Tcl_SavedResult *statePtr) {
    Tcl_ResetResult(interp);
    Tcl_SetObjResult(interp, statePtr->objResultPtr);
    Tcl_DiscardResult(statePtr);
}

void Tcl_DiscardResult(Tcl_SavedResult *statePtr) {
    Tcl_DecrRefCount(statePtr->objResultPtr);
}
