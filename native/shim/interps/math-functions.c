/* Math functions of the old kind, as commands in ::tcl::mathfunc. */
#include <errno.h>
#include <math.h>

#include "../values/values.h"

typedef struct MathFunction {
    Tcl_MathProc *proc;
    ClientData data;
    int arity;
    Tcl_ValueType types[];
} MathFunction;

static int Convert(Tcl_Interp *interp, Tcl_Obj *obj, Tcl_ValueType wanted, Tcl_Value *value) {
    if (Tcl_GetDoubleFromObj(NULL, obj, &value->doubleValue) != TCL_OK) {
        return BridgeFail(interp, "NONE", "argument to math function didn't have numeric value");
    }
    int isInteger = Tcl_GetWideIntFromObj(NULL, obj, &value->wideValue) == TCL_OK;
    if (!isInteger && wanted != TCL_DOUBLE && wanted != TCL_EITHER) {
        Tcl_Obj *call = Tcl_ObjPrintf("wide(%s)", Tcl_GetString(obj)), *whole;
        int code = Tcl_ExprObj(interp, call, &whole);
        TclFreeObj(call);
        if (code != TCL_OK) return code;
        Tcl_GetWideIntFromObj(NULL, whole, &value->wideValue);
        Tcl_DecrRefCount(whole);
    }
    value->intValue = isInteger || wanted == TCL_INT ? (long) value->wideValue : 0;
    value->type = wanted != TCL_EITHER                  ? wanted
                  : !isInteger                          ? TCL_DOUBLE
                  : value->intValue == value->wideValue ? TCL_INT
                                                        : TCL_WIDE_INT;
    return TCL_OK;
}

static int Arithmetic(Tcl_Interp *interp, const char *kind, const char *message) {
    Tcl_SetObjResult(interp, Tcl_NewStringObj(message, -1));
    Tcl_SetErrorCode(interp, "ARITH", kind, message, NULL);
    return TCL_ERROR;
}

static int Answer(Tcl_Interp *interp, const Tcl_Value *result) {
    if (result->type == TCL_INT || result->type == TCL_WIDE_INT) {
        Tcl_SetObjResult(interp, Tcl_NewWideIntObj(result->type == TCL_INT ? result->intValue : result->wideValue));
    } else if (isnan(result->doubleValue) || errno == EDOM) {
        return Arithmetic(interp, "DOMAIN", "domain error: argument not in valid range");
    } else {
        Tcl_SetObjResult(interp, Tcl_NewDoubleObj(result->doubleValue));
    }
    return TCL_OK;
}

static int Call(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    const MathFunction *function = data;
    if (objc - 1 != function->arity) {
        const char *name = Tcl_GetString(objv[0]), *colon = strrchr(name, ':');
        return BridgeFail(interp, "TCL WRONGARGS", "%s arguments for math function \"%s\"",
                          objc - 1 < function->arity ? "not enough" : "too many", colon != NULL ? colon + 1 : name);
    }
    Tcl_Value *arguments = ckalloc(objc * sizeof *arguments), result = {.type = TCL_INT};
    int code = TCL_OK;
    for (int i = 1; i < objc && code == TCL_OK; i++) code = Convert(interp, objv[i], function->types[i - 1], &arguments[i - 1]);
    errno = 0;
    if (code == TCL_OK) code = function->proc(function->data, interp, arguments, &result);
    if (code == TCL_OK) code = Answer(interp, &result);
    ckfree(arguments);
    return code;
}

void Tcl_CreateMathFunc(Tcl_Interp *interp, const char *name, int numArgs, Tcl_ValueType *argTypes, Tcl_MathProc *proc,
                        ClientData clientData) {
    MathFunction *function = ckalloc(sizeof *function + numArgs * sizeof *argTypes);
    *function = (MathFunction) {proc, clientData, numArgs};
    for (int i = 0; i < numArgs; i++) function->types[i] = argTypes[i];
    Tcl_Obj *command = Tcl_ObjPrintf("::tcl::mathfunc::%s", name);
    if (Tcl_CreateObjCommand(interp, Tcl_GetString(command), Call, function, free) == NULL) ckfree(function);
    TclFreeObj(command);
}

/* The caller frees `*argTypesPtr`. A function that is not of the old kind has an arity of -1. */
int Tcl_GetMathFuncInfo(Tcl_Interp *interp, const char *name, int *numArgsPtr, Tcl_ValueType **argTypesPtr,
                        Tcl_MathProc **procPtr, ClientData *clientDataPtr) {
    Tcl_CmdInfo info;
    Tcl_Obj *command = Tcl_ObjPrintf("tcl::mathfunc::%s", name);
    int exists = Tcl_GetCommandInfo(interp, Tcl_GetString(command), &info);
    TclFreeObj(command);
    const MathFunction *function = exists && info.objProc == Call ? info.objClientData : NULL;
    *numArgsPtr = function != NULL ? function->arity : -1;
    *procPtr = function != NULL ? function->proc : NULL;
    *clientDataPtr = function != NULL ? function->data : NULL;
    *argTypesPtr = NULL;
    if (function != NULL) {
        size_t size = function->arity * sizeof **argTypesPtr;
        *argTypesPtr = memcpy(ckalloc(size), function->types, size);
    }
    if (exists) return TCL_OK;
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("unknown math function \"%s\"", name));
    Tcl_SetErrorCode(interp, "TCL", "LOOKUP", "MATHFUNC", name, NULL);
    return TCL_ERROR;
}
