/* Evaluating tokens. */
#include "parsing.h"

/* Leaves the value of one token, with its components, as the result. */
static int Substitute(Tcl_Interp *interp, Tcl_Token *token) {
    if (token->type == TCL_TOKEN_COMMAND) return Tcl_EvalEx(interp, token->start + 1, token->size - 2, 0);
    if (token->type != TCL_TOKEN_VARIABLE) {
        char decoded[4];
        int read, isEscape = token->type == TCL_TOKEN_BS;
        int size = isEscape ? BridgeReadEscape(token->start, token->start + token->size, &read, decoded) : token->size;
        Tcl_SetObjResult(interp, Tcl_NewStringObj(isEscape ? decoded : token->start, size));
        return TCL_OK;
    }
    int isElement = token->numComponents > 1;
    int code = isElement ? Tcl_EvalTokensStandard(interp, token + 2, token->numComponents - 1) : TCL_OK;
    if (code != TCL_OK) return code;
    Tcl_Obj *name = Tcl_NewStringObj(token[1].start, token[1].size);
    Tcl_Obj *value = Tcl_ObjGetVar2(interp, name, isElement ? Tcl_GetObjResult(interp) : NULL, TCL_LEAVE_ERR_MSG);
    TclFreeObj(name);
    if (value == NULL) return TCL_ERROR;
    Tcl_SetObjResult(interp, value);
    return TCL_OK;
}

int Tcl_EvalTokensStandard(Tcl_Interp *interp, Tcl_Token *tokenPtr, int count) {
    if (count > 0 && count == tokenPtr->numComponents + 1) return Substitute(interp, tokenPtr);
    Tcl_Obj *joined = Tcl_NewObj();
    for (int i = 0; i < count; i += tokenPtr[i].numComponents + 1) {
        int code = Substitute(interp, &tokenPtr[i]);
        if (code != TCL_OK) {
            TclFreeObj(joined);
            return code;
        }
        Tcl_AppendObjToObj(joined, Tcl_GetObjResult(interp));
    }
    Tcl_SetObjResult(interp, joined);
    return TCL_OK;
}

Tcl_Obj *Tcl_EvalTokens(Tcl_Interp *interp, Tcl_Token *tokenPtr, int count) {
    if (Tcl_EvalTokensStandard(interp, tokenPtr, count) != TCL_OK) return NULL;
    Tcl_Obj *value = Tcl_GetObjResult(interp);
    Tcl_IncrRefCount(value);
    Tcl_ResetResult(interp);
    return value;
}

const char *Tcl_ParseVar(Tcl_Interp *interp, const char *start, const char **termPtr) {
    Tcl_Parse parse;
    if (Tcl_ParseVarName(interp, start, -1, &parse, 0) != TCL_OK) return NULL;
    if (termPtr != NULL) *termPtr = start + parse.tokenPtr->size;
    if (parse.numTokens == 1) return "$";
    Tcl_Obj *value = Tcl_EvalTokens(interp, parse.tokenPtr, parse.numTokens);
    Tcl_FreeParse(&parse);
    if (value == NULL) return NULL;
    /* The bridge's loan of the variable's value keeps the string valid. */
    const char *text = Tcl_GetString(value);
    value->refCount--;
    return text;
}
