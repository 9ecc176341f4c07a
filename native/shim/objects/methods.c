/* Methods written in C, and the contexts that they are called with. */
#include "objects.h"

Tcl_Method Bridge_NewMethod(const Tcl_MethodType *type, ClientData data) {
    OoRecord *record = Bridge_NewOoRecord();
    record->methodType = type;
    record->methodData = data;
    return (Tcl_Method) record;
}

int Bridge_CloneMethod(Tcl_Interp *interp, Tcl_Method method) {
    OoRecord *record = OO_RECORD(method);
    Tcl_CloneProc *clone = record->methodType->cloneProc;
    ClientData copy = record->methodData;
    Tcl_ResetResult(interp);
    int code = clone != NULL ? clone(interp, record->methodData, &copy) : TCL_OK;
    record->answer = copy;
    return code == TCL_OK ? TCL_OK : TCL_ERROR;
}

int Tcl_MethodIsType(Tcl_Method method, const Tcl_MethodType *type, ClientData *data) {
    if (OO_RECORD(method)->methodType != type) return 0;
    if (data != NULL) *data = OO_RECORD(method)->methodData;
    return 1;
}

Tcl_Object Tcl_ObjectContextObject(Tcl_ObjectContext context) {
    return context->object;
}

Tcl_Method Tcl_ObjectContextMethod(Tcl_ObjectContext context) {
    return context->method;
}

int Tcl_ObjectContextSkippedArgs(Tcl_ObjectContext context) {
    return context->skip;
}

int Tcl_ObjectContextIsFiltering(Tcl_ObjectContext context) {
    return context->isFiltering;
}
