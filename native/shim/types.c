/* The built-in value types. */
#include "bridge.h"

const Tcl_ObjType bridgeTypes[BRIDGE_TYPE_COUNT] = {
    [BRIDGE_INT] = {.name = "int"},   [BRIDGE_DOUBLE] = {.name = "double"},   [BRIDGE_LIST] = {.name = "list"},
    [BRIDGE_DICT] = {.name = "dict"}, [BRIDGE_BYTES] = {.name = "bytearray"},
};

Tcl_Obj *Tcl_NewWideIntObj(Tcl_WideInt wideValue) {
    Tcl_Obj *obj = BridgeAllocObj();
    obj->typePtr = BRIDGE_TYPE(INT);
    obj->internalRep.wideValue = wideValue;
    return obj;
}

int Tcl_GetWideIntFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_WideInt *widePtr) {
    (void) interp;
    *widePtr = objPtr->internalRep.wideValue;
    return objPtr->typePtr == BRIDGE_TYPE(INT) ? TCL_OK : TCL_ERROR;
}
