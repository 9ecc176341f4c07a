/* Evaluating scripts and expressions, return options, and commands that schedule their evaluations. */
#include "../support.h"

COMMAND(Eval) {
    if (IS(1, "text")) return Tcl_EvalEx(interp, TEXT(3), -1, NUMBER(2));
    if (IS(1, "obj")) return Tcl_EvalObjEx(interp, objv[3], NUMBER(2));
    if (IS(1, "words")) return Tcl_EvalObjv(interp, objc - 3, objv + 3, NUMBER(2));
    if (IS(1, "parts")) return Tcl_VarEval(interp, TEXT(2), " ", TEXT(3), NULL);
    if (IS(1, "file")) return Tcl_EvalFile(interp, TEXT(2));
    if (IS(1, "record")) return Tcl_RecordAndEval(interp, TEXT(3), NUMBER(2));
    return Give(interp, Tcl_SubstObj(interp, objv[3], NUMBER(2)));
}

COMMAND(Expr) {
    long whole;
    double real;
    int truth;
    if (IS(1, "long")) return Tcl_ExprLong(interp, TEXT(2), &whole) || GIVE("%ld", whole);
    if (IS(1, "double")) return Tcl_ExprDouble(interp, TEXT(2), &real) || GIVE("%g", real);
    if (IS(1, "boolean")) return Tcl_ExprBoolean(interp, TEXT(2), &truth) || GIVE("%d", truth);
    return Tcl_ExprString(interp, TEXT(2));
}

COMMAND(Options) {
    Tcl_Obj *options = Tcl_GetReturnOptions(interp, Tcl_EvalObjEx(interp, objv[1], 0));
    Tcl_Obj *key = Tcl_NewStringObj("-errorstack", -1);
    Tcl_IncrRefCount(key);
    Tcl_DictObjRemove(NULL, options, key);
    Tcl_DecrRefCount(key);
    Tcl_ResetResult(interp);
    return Give(interp, options);
}

COMMAND(Return) {
    Tcl_SetObjResult(interp, objv[2]);
    return Tcl_SetReturnOptions(interp, objv[1]);
}

COMMAND(Trace) {
    Tcl_Eval(interp, TEXT(1));
    Tcl_AddErrorInfo(interp, "\n    (seen from C)");
    Say("line %d, code %s", Tcl_GetErrorLine(interp), Tcl_GetVar(interp, "errorCode", TCL_GLOBAL_ONLY));
    Say("%s", Tcl_GetVar(interp, "errorInfo", TCL_GLOBAL_ONLY));
    Tcl_ResetResult(interp);
    return TCL_OK;
}

COMMAND(Keeping) {
    Tcl_InterpState state = Tcl_SaveInterpState(interp, Tcl_EvalObjEx(interp, objv[1], 0));
    Tcl_EvalObjEx(interp, objv[2], 0);
    return Tcl_RestoreInterpState(interp, state);
}

static int Again(ClientData data[], Tcl_Interp *interp, int code) {
    size_t left = (size_t) data[1];
    if (code != TCL_OK) Say("stopped by code %d with %d left", code, (int) left);
    if (code != TCL_OK || left == 0) return code == TCL_BREAK ? TCL_OK : code;
    Tcl_NRAddCallback(interp, Again, data[0], (ClientData) (left - 1), NULL, NULL);
    return Tcl_NREvalObj(interp, data[0], 0);
}

COMMAND(RepeatNR) {
    Tcl_NRAddCallback(interp, Again, objv[2], (ClientData) (size_t) NUMBER(1), NULL, NULL);
    return TCL_OK;
}

COMMAND(Repeat) {
    return Tcl_NRCallObjProc(interp, RepeatNR, data, objc, objv);
}

static int Deliver(ClientData data[], Tcl_Interp *interp, int code) {
    Tcl_Obj *value = data[0];
    if (code == TCL_OK) Tcl_SetObjResult(interp, value);
    Tcl_DecrRefCount(value);
    return code;
}

COMMAND(Later) {
    if (IS(1, "words")) return Tcl_NREvalObjv(interp, objc - 2, objv + 2, TCL_EVAL_GLOBAL);
    if (IS(1, "swap")) return Tcl_NRCmdSwap(interp, Tcl_GetCommandFromObj(interp, objv[2]), objc - 2, objv + 2, 0);
    if (IS(1, "subst")) return Tcl_NRSubstObj(interp, objv[2], TCL_SUBST_ALL);
    Tcl_Obj *value = Tcl_NewObj();
    Tcl_IncrRefCount(value);
    Tcl_NRAddCallback(interp, Deliver, value, NULL, NULL, NULL);
    return Tcl_NRExprObj(interp, objv[2], value);
}

int Evaluation_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Eval), DEFINE(Expr), DEFINE(Options), DEFINE(Return), DEFINE(Trace), DEFINE(Keeping);
    Tcl_CreateObjCommand(interp, "RepeatNow", Repeat, NULL, NULL);
    Tcl_NRCreateCommand(interp, "Repeat", Repeat, RepeatNR, NULL, NULL);
    Tcl_NRCreateCommand(interp, "Later", NULL, Later, NULL, NULL);
    return TCL_OK;
}
