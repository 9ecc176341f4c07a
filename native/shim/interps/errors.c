/* An interpreter's error state, and saving it. */
#include "../bridge.h"

void Tcl_SetObjErrorCode(Tcl_Interp *interp, Tcl_Obj *errorObjPtr) {
    BridgeAssign(&BRIDGE_INTERP(interp)->errorCode, errorObjPtr);
}

void Tcl_SetErrorCodeVA(Tcl_Interp *interp, va_list argList) {
    Tcl_Obj *code = Tcl_NewObj();
    for (const char *word; (word = va_arg(argList, char *)) != NULL;) {
        Tcl_ListObjAppendElement(NULL, code, Tcl_NewStringObj(word, -1));
    }
    Tcl_SetObjErrorCode(interp, code);
}

void Tcl_SetErrorCode(Tcl_Interp *interp, ...) {
    va_list words;
    va_start(words, interp);
    Tcl_SetErrorCodeVA(interp, words);
    va_end(words);
}

void Tcl_AddObjErrorInfo(Tcl_Interp *interp, const char *message, int length) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    if (state->errorInfo == NULL) {
        BridgeAssign(&state->errorInfo, Tcl_NewStringObj(Tcl_GetStringResult(interp), -1));
    } else if (Tcl_IsShared(state->errorInfo)) {
        BridgeAssign(&state->errorInfo, Tcl_DuplicateObj(state->errorInfo));
    }
    Tcl_AppendToObj(state->errorInfo, message, length);
}

void Tcl_AddErrorInfo(Tcl_Interp *interp, const char *message) {
    Tcl_AddObjErrorInfo(interp, message, -1);
}

void Tcl_AppendObjToErrorInfo(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    Tcl_IncrRefCount(objPtr);
    Tcl_AddErrorInfo(interp, Tcl_GetString(objPtr));
    Tcl_DecrRefCount(objPtr);
}

void Tcl_LogCommandInfo(Tcl_Interp *interp, const char *script, const char *command, int length) {
    enum { MAX_SHOWN = 150 };
    BridgeInterp *state = BRIDGE_INTERP(interp);
    if (state->errorLogged || command == NULL) return;
    interp->errorLine = 1;
    for (const char *at = script; at < command; at++) interp->errorLine += *at == '\n';
    int size = length < 0 ? (int) strlen(command) : length;
    const char *heading = state->errorInfo == NULL ? "while executing" : "invoked from within";
    Tcl_AppendObjToErrorInfo(interp, Tcl_ObjPrintf("\n    %s\n\"%.*s%s\"", heading, size > MAX_SHOWN ? MAX_SHOWN : size,
                                                   command, size > MAX_SHOWN ? "..." : ""));
}

int Tcl_GetErrorLine(Tcl_Interp *interp) {
    return interp->errorLine;
}

void Tcl_SetErrorLine(Tcl_Interp *interp, int lineNum) {
    interp->errorLine = lineNum;
}

struct Tcl_InterpState_ {
    Tcl_Obj *result, *errorInfo, *errorCode, *returnOptions;
    int status, returnCode, returnLevel, errorLogged;
};

Tcl_InterpState Tcl_SaveInterpState(Tcl_Interp *interp, int status) {
    const BridgeInterp *live = BRIDGE_INTERP(interp);
    Tcl_InterpState saved = ckalloc(sizeof *saved);
    *saved = (struct Tcl_InterpState_) {
        .status = status, .returnCode = live->returnCode, .returnLevel = live->returnLevel, .errorLogged = live->errorLogged};
    BridgeAssign(&saved->result, Tcl_GetObjResult(interp));
    BridgeAssign(&saved->errorInfo, live->errorInfo);
    BridgeAssign(&saved->errorCode, live->errorCode);
    BridgeAssign(&saved->returnOptions, live->returnOptions);
    return saved;
}

void Tcl_DiscardInterpState(Tcl_InterpState state) {
    BridgeAssign(&state->result, NULL);
    BridgeAssign(&state->errorInfo, NULL);
    BridgeAssign(&state->errorCode, NULL);
    BridgeAssign(&state->returnOptions, NULL);
    ckfree(state);
}

int Tcl_RestoreInterpState(Tcl_Interp *interp, Tcl_InterpState state) {
    BridgeInterp *live = BRIDGE_INTERP(interp);
    int status = state->status;
    Tcl_SetObjResult(interp, state->result);
    BridgeAssign(&live->errorInfo, state->errorInfo);
    BridgeAssign(&live->errorCode, state->errorCode);
    BridgeAssign(&live->returnOptions, state->returnOptions);
    live->returnCode = state->returnCode;
    live->returnLevel = state->returnLevel;
    live->errorLogged = state->errorLogged;
    Tcl_DiscardInterpState(state);
    return status;
}

void Tcl_TransferResult(Tcl_Interp *sourceInterp, int code, Tcl_Interp *targetInterp) {
    if (sourceInterp == targetInterp) return;
    if (code == TCL_ERROR) Tcl_AddErrorInfo(sourceInterp, "");
    Tcl_RestoreInterpState(targetInterp, Tcl_SaveInterpState(sourceInterp, code));
    BRIDGE_INTERP(targetInterp)->errorLogged = 0;
    Tcl_ResetResult(sourceInterp);
}
