/* The many ways to evaluate a script or an expression, each in terms of one crossing. */
#include <math.h>

#include "../values/values.h"

int Tcl_EvalEx(Tcl_Interp *interp, const char *script, int numBytes, int flags) {
    return BridgeCollect(interp, Bridge_EvalText(interp, script, numBytes, flags));
}

int Tcl_EvalObjEx(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    Tcl_IncrRefCount(objPtr);
    BridgePost(BridgeGetExchange(), 1, &objPtr);
    int code = BridgeCollect(interp, Bridge_EvalObj(interp, objPtr, flags));
    Tcl_DecrRefCount(objPtr);
    return code;
}

int Tcl_EvalObjv(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    BridgePost(BridgeGetExchange(), objc, objv);
    return BridgeCollect(interp, Bridge_EvalWords(interp, objc, objv, flags));
}

/* Callers of the oldest functions may read `interp->result` directly. */
static int WithStringResult(Tcl_Interp *interp, int code) {
    Tcl_GetStringResult(interp);
    return code;
}

int Tcl_Eval(Tcl_Interp *interp, const char *script) {
    return WithStringResult(interp, Tcl_EvalEx(interp, script, -1, 0));
}

int Tcl_GlobalEval(Tcl_Interp *interp, const char *command) {
    return WithStringResult(interp, Tcl_EvalEx(interp, command, -1, TCL_EVAL_GLOBAL));
}

int Tcl_EvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    return Tcl_EvalObjEx(interp, objPtr, 0);
}

int Tcl_GlobalEvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    return Tcl_EvalObjEx(interp, objPtr, TCL_EVAL_GLOBAL);
}

int Tcl_VarEvalVA(Tcl_Interp *interp, va_list argList) {
    Tcl_Obj *script = Tcl_NewObj();
    Tcl_AppendStringsToObjVA(script, argList);
    return WithStringResult(interp, Tcl_EvalObjEx(interp, script, TCL_EVAL_DIRECT));
}

int Tcl_VarEval(Tcl_Interp *interp, ...) {
    va_list parts;
    va_start(parts, interp);
    int code = Tcl_VarEvalVA(interp, parts);
    va_end(parts);
    return code;
}

int Tcl_ExprObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Obj **resultPtrPtr) {
    Tcl_Obj *value = Bridge_EvalExpr(interp, objPtr);
    if (value == NULL) return TCL_ERROR;
    Tcl_IncrRefCount(*resultPtrPtr = value);
    return TCL_OK;
}

typedef int Converter(Tcl_Interp *interp, Tcl_Obj *value, void *place);

static int AsBoolean(Tcl_Interp *interp, Tcl_Obj *value, void *place) {
    return Tcl_GetBooleanFromObj(interp, value, place);
}

static int AsDouble(Tcl_Interp *interp, Tcl_Obj *value, void *place) {
    if (value->typePtr == BRIDGE_TYPE(DOUBLE) || value->typePtr == BRIDGE_TYPE(INT) || BridgeParseNumber(value)) {
        return Tcl_GetDoubleFromObj(interp, value, place);
    }
    return BridgeFail(interp, "TCL VALUE NUMBER", "expected number but got \"%.50s\"", Tcl_GetString(value));
}

/* A fraction is dropped. */
static int AsLong(Tcl_Interp *interp, Tcl_Obj *value, void *place) {
    double number;
    if (AsDouble(interp, value, &number) != TCL_OK) return TCL_ERROR;
    if (value->typePtr != BRIDGE_TYPE(DOUBLE)) return Tcl_GetLongFromObj(interp, value, place);
    char digits[400];
    snprintf(digits, sizeof digits, "%.0f", isinf(number) ? 1e300 : trunc(number));
    Tcl_Obj *whole = Tcl_NewStringObj(digits, -1);
    int code = Tcl_GetLongFromObj(interp, whole, place);
    TclFreeObj(whole);
    return code;
}

static int AsResult(Tcl_Interp *interp, Tcl_Obj *value, void *unused) {
    (void) unused;
    Tcl_SetObjResult(interp, value);
    return WithStringResult(interp, TCL_OK);
}

static int Evaluate(Tcl_Interp *interp, Tcl_Obj *expression, Converter *convert, void *place) {
    Tcl_Obj *value;
    if (Tcl_ExprObj(interp, expression, &value) != TCL_OK) return TCL_ERROR;
    int code = convert(interp, value, place);
    Tcl_DecrRefCount(value);
    return code;
}

/* An empty string counts as zero. */
static int EvaluateText(Tcl_Interp *interp, const char *text, Converter *convert, void *place) {
    Tcl_Obj *expression = Tcl_NewStringObj(*text != '\0' ? text : "0", -1);
    Tcl_IncrRefCount(expression);
    int code = Evaluate(interp, expression, convert, place);
    Tcl_DecrRefCount(expression);
    return code == TCL_OK ? code : WithStringResult(interp, code);
}

int Tcl_ExprBooleanObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int *ptr) {
    return Evaluate(interp, objPtr, AsBoolean, ptr);
}

int Tcl_ExprDoubleObj(Tcl_Interp *interp, Tcl_Obj *objPtr, double *ptr) {
    return Evaluate(interp, objPtr, AsDouble, ptr);
}

int Tcl_ExprLongObj(Tcl_Interp *interp, Tcl_Obj *objPtr, long *ptr) {
    return Evaluate(interp, objPtr, AsLong, ptr);
}

int Tcl_ExprBoolean(Tcl_Interp *interp, const char *expr, int *ptr) {
    return EvaluateText(interp, expr, AsBoolean, ptr);
}

int Tcl_ExprDouble(Tcl_Interp *interp, const char *expr, double *ptr) {
    return EvaluateText(interp, expr, AsDouble, ptr);
}

int Tcl_ExprLong(Tcl_Interp *interp, const char *expr, long *ptr) {
    return EvaluateText(interp, expr, AsLong, ptr);
}

int Tcl_ExprString(Tcl_Interp *interp, const char *expr) {
    return EvaluateText(interp, expr, AsResult, NULL);
}
