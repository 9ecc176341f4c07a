/* Big integers. The host does their arithmetic. */
#include "values.h"

/* It takes the digits over, and leaves `value` cleared. */
Tcl_Obj *Tcl_NewBignumObj(mp_int *value) {
    Tcl_Obj *obj = Bridge_BignumToObj(value);
    mp_clear(value);
    if (obj->typePtr == NULL) BridgeParseNumber(obj);
    return obj;
}

void Tcl_SetBignumObj(Tcl_Obj *obj, mp_int *value) {
    Tcl_Obj *number = Tcl_NewBignumObj(value);
    BridgeOverwrite(obj, number->typePtr, __func__);
    obj->internalRep = number->internalRep;
    if (number->bytes != NULL) BridgeInitString(obj, number->bytes, number->length);
    TclFreeObj(number);
}

int Tcl_TakeBignumFromObj(Tcl_Interp *interp, Tcl_Obj *obj, mp_int *value) {
    return Tcl_GetBignumFromObj(interp, obj, value);
}
