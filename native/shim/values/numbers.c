/* Integers, doubles and booleans. */
#include <math.h>
#include <strings.h>

#include "values.h"

#define TOO_LARGE "integer value too large to represent"

Tcl_Obj *Tcl_NewWideIntObj(Tcl_WideInt wideValue) {
    return BridgeNewInteger(wideValue);
}

Tcl_Obj *Tcl_NewIntObj(int intValue) {
    return BridgeNewInteger(intValue);
}

Tcl_Obj *Tcl_NewLongObj(long longValue) {
    return BridgeNewInteger(longValue);
}

Tcl_Obj *Tcl_NewBooleanObj(int intValue) {
    return BridgeNewInteger(intValue != 0);
}

Tcl_Obj *Tcl_NewDoubleObj(double doubleValue) {
    Tcl_Obj *obj = BridgeAllocObj();
    obj->typePtr = BRIDGE_TYPE(DOUBLE);
    obj->internalRep.doubleValue = doubleValue;
    return obj;
}

static void SetInteger(Tcl_Obj *obj, Tcl_WideInt value, const char *function) {
    BridgeOverwrite(obj, BRIDGE_TYPE(INT), function);
    obj->internalRep.wideValue = value;
}

void Tcl_SetWideIntObj(Tcl_Obj *objPtr, Tcl_WideInt wideValue) {
    SetInteger(objPtr, wideValue, __func__);
}

void Tcl_SetIntObj(Tcl_Obj *objPtr, int intValue) {
    SetInteger(objPtr, intValue, __func__);
}

void Tcl_SetLongObj(Tcl_Obj *objPtr, long longValue) {
    SetInteger(objPtr, longValue, __func__);
}

void Tcl_SetBooleanObj(Tcl_Obj *objPtr, int intValue) {
    SetInteger(objPtr, intValue != 0, __func__);
}

void Tcl_SetDoubleObj(Tcl_Obj *objPtr, double doubleValue) {
    BridgeOverwrite(objPtr, BRIDGE_TYPE(DOUBLE), __func__);
    objPtr->internalRep.doubleValue = doubleValue;
}

static int IsNumeric(const Tcl_Obj *obj) {
    return obj->typePtr == BRIDGE_TYPE(INT) || obj->typePtr == BRIDGE_TYPE(DOUBLE) || obj->typePtr == BRIDGE_TYPE(BIGNUM);
}

static int LooksLikeBadOctal(const char *at) {
    while (IsSpace(*at)) at++;
    if (*at == '+' || *at == '-') at++;
    if (*at != '0') return 0;
    at += strspn(at, "01234567");
    if (!IsDigit(*at)) return 0;
    while (IsDigit(*at)) at++;
    return *at != '.' && (*at | 0x20) != 'e';
}

static int Expected(Tcl_Interp *interp, const char *what, Tcl_Obj *obj, int mentionsOctal) {
    if (interp == NULL) return TCL_ERROR;
    Tcl_Obj *shown = Tcl_NewObj();
    Tcl_AppendLimitedToObj(shown, obj->bytes, obj->length, 50, "");
    const char *hint = mentionsOctal && LooksLikeBadOctal(obj->bytes) ? " (looks like invalid octal number)" : "";
    BridgeFail(interp, "TCL VALUE NUMBER", "expected %s but got \"%s\"%s", what, shown->bytes, hint);
    TclFreeObj(shown);
    return TCL_ERROR;
}

static int TooLarge(Tcl_Interp *interp) {
    return BridgeFail(interp, "ARITH IOVERFLOW {" TOO_LARGE "}", TOO_LARGE);
}

static int NotAnInteger(Tcl_Interp *interp, Tcl_Obj *obj) {
    return BridgeFail(interp, "TCL VALUE INTEGER", "expected integer but got \"%s\"", Tcl_GetString(obj));
}

/* As in Tcl, whatever fits in 64 bits, signed or not, is accepted and wraps. */
__attribute__((noinline)) static int ParseWide(Tcl_Interp *interp, Tcl_Obj *obj, Tcl_WideInt *result) {
    if (obj->typePtr == BRIDGE_TYPE(DOUBLE)) return NotAnInteger(interp, obj);
    if (!BridgeParseNumber(obj)) return Expected(interp, "integer", obj, 0);
    if (obj->typePtr == BRIDGE_TYPE(DOUBLE)) {
        obj->typePtr = NULL;
        return Expected(interp, "integer", obj, 0);
    }
    if (obj->typePtr == BRIDGE_TYPE(BIGNUM) && obj->internalRep.wideValue == 0) return TooLarge(interp);
    *result = obj->internalRep.wideValue;
    return TCL_OK;
}

int Tcl_GetWideIntFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_WideInt *widePtr) {
    if (objPtr->typePtr != BRIDGE_TYPE(INT)) return ParseWide(interp, objPtr, widePtr);
    *widePtr = objPtr->internalRep.wideValue;
    return TCL_OK;
}

int Tcl_GetIntFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int *intPtr) {
    if (!IsNumeric(objPtr) && !BridgeParseNumber(objPtr)) {
        return NotAnInteger(interp, objPtr);
    }
    if (objPtr->typePtr == BRIDGE_TYPE(DOUBLE) && !isnan(objPtr->internalRep.doubleValue)) return NotAnInteger(interp, objPtr);
    if (objPtr->typePtr != BRIDGE_TYPE(INT)) return TooLarge(interp);
    Tcl_WideInt wide = objPtr->internalRep.wideValue;
    if (wide > UINT_MAX || wide < -(Tcl_WideInt) UINT_MAX) return TooLarge(interp);
    *intPtr = (int) wide;
    return TCL_OK;
}

int Tcl_GetLongFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, long *longPtr) {
    Tcl_WideInt wide;
    if (Tcl_GetWideIntFromObj(interp, objPtr, &wide) != TCL_OK) return TCL_ERROR;
    if (sizeof(long) < sizeof wide && (wide > UINT_MAX || wide < -(Tcl_WideInt) UINT_MAX)) return TooLarge(interp);
    *longPtr = (long) wide;
    return TCL_OK;
}

static int NumericValue(Tcl_Interp *interp, Tcl_Obj *obj, double *result) {
    double value = obj->typePtr == BRIDGE_TYPE(INT)      ? (double) obj->internalRep.wideValue
                   : obj->typePtr == BRIDGE_TYPE(DOUBLE) ? obj->internalRep.doubleValue
                                                         : Bridge_BignumToDouble(obj);
    if (isnan(value)) return BridgeFail(interp, "TCL VALUE DOUBLE NAN", "floating point value is Not a Number");
    *result = value;
    return TCL_OK;
}

int Tcl_GetDoubleFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, double *doublePtr) {
    if (IsNumeric(objPtr) || BridgeParseNumber(objPtr)) return NumericValue(interp, objPtr, doublePtr);
    return Expected(interp, "floating-point number", objPtr, 1);
}

/* 1 or 0 for `true`, `no`, `on` and so on, or a unique prefix of one. Otherwise -1. */
static int BooleanWord(const char *text, int length) {
    static const char *const words[] = {"0", "1", "false", "true", "no", "yes", "off", "on"};
    if (length == 0 || (length == 1 && (*text | 0x20) == 'o')) return -1;
    for (int i = 0; i < 8; i++) {
        if (strncasecmp(text, words[i], length) == 0) return i % 2;
    }
    return -1;
}

static int ParseBoolean(Tcl_Obj *obj) {
    const char *text = Tcl_GetString(obj);
    int truth = BooleanWord(text, obj->length);
    if (truth < 0) return 0;
    BridgeRetype(obj, IsDigit(*text) ? BRIDGE_TYPE(INT) : BRIDGE_TYPE(BOOLEAN));
    obj->internalRep.wideValue = truth;
    return 1;
}

int Tcl_GetBooleanFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int *intPtr) {
    if (!IsNumeric(objPtr) && objPtr->typePtr != BRIDGE_TYPE(BOOLEAN) && !ParseBoolean(objPtr) &&
        !BridgeParseNumber(objPtr)) {
        return Expected(interp, "boolean value", objPtr, 1);
    }
    double value = 1;
    if (objPtr->typePtr == BRIDGE_TYPE(DOUBLE)) {
        if (NumericValue(interp, objPtr, &value) != TCL_OK) return TCL_ERROR;
    } else if (objPtr->typePtr != BRIDGE_TYPE(BIGNUM)) {
        value = (double) objPtr->internalRep.wideValue;
    }
    *intPtr = value != 0;
    return TCL_OK;
}

int BridgeToInt(Tcl_Interp *interp, Tcl_Obj *obj) {
    long value;
    return Tcl_GetLongFromObj(interp, obj, &value);
}

int BridgeToDouble(Tcl_Interp *interp, Tcl_Obj *obj) {
    return BridgeParseNumber(obj) ? TCL_OK : Expected(interp, "floating-point number", obj, 1);
}

int BridgeToBoolean(Tcl_Interp *interp, Tcl_Obj *obj) {
    if (ParseBoolean(obj)) return TCL_OK;
    return BridgeFail(interp, "TCL VALUE BOOLEAN", "expected boolean value but got \"%.50s\"", obj->bytes);
}

/* A value on the stack. The numeric types own nothing, so it needs no freeing. */
static Tcl_Obj Borrow(const char *text) {
    return (Tcl_Obj) {.refCount = 1, .bytes = (char *) text, .length = (int) strlen(text)};
}

int Tcl_GetInt(Tcl_Interp *interp, const char *src, int *intPtr) {
    Tcl_Obj obj = Borrow(src);
    return Tcl_GetIntFromObj(interp, &obj, intPtr);
}

int Tcl_GetDouble(Tcl_Interp *interp, const char *src, double *doublePtr) {
    Tcl_Obj obj = Borrow(src);
    return Tcl_GetDoubleFromObj(interp, &obj, doublePtr);
}

int Tcl_GetBoolean(Tcl_Interp *interp, const char *src, int *intPtr) {
    Tcl_Obj obj = Borrow(src);
    return BridgeToBoolean(interp, &obj) == TCL_OK ? Tcl_GetBooleanFromObj(interp, &obj, intPtr) : TCL_ERROR;
}
