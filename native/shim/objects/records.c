/* The life of a record, and what C can do with an object by itself. */
#include "objects.h"

void *Bridge_NewOoRecord(void) {
    OoRecord *record = ckalloc(sizeof *record);
    *record = (OoRecord) {0};
    return record;
}

/* Runs the deleteProcs. */
void Bridge_RetireOoRecord(void *handle) {
    OoRecord *record = handle;
    const Tcl_MethodType *type = record->isRetired ? NULL : record->methodType;
    record->isRetired = 1;
    if (type != NULL && type->deleteProc != NULL) type->deleteProc(record->methodData);
    BridgeClearMetadata(record);
}

void Bridge_FreeOoRecord(void *handle) {
    /* A method that outlived its object may have attached more metadata. */
    BridgeClearMetadata(handle);
    BridgeAssign(&OO_RECORD(handle)->name, NULL);
    ckfree(handle);
}

void Bridge_NameOoRecord(void *handle, Tcl_Obj *name) {
    BridgeAssign(&OO_RECORD(handle)->name, name);
}

int Tcl_ObjectDeleted(Tcl_Object object) {
    return OO_RECORD(object)->isRetired;
}

/* Whatever result a constructor leaves behind, the caller's stays as it was. */
Tcl_Object Tcl_NewObjectInstance(Tcl_Interp *interp, Tcl_Class cls, const char *name, const char *namespaceName,
                                 int objc, Tcl_Obj *const *objv, int skip) {
    Tcl_Obj *result = Tcl_GetObjResult(interp);
    Tcl_IncrRefCount(result);
    Tcl_Object object = Bridge_NewObjectInstance(interp, cls, name, namespaceName, objc, objv, skip);
    if (object != NULL) Tcl_SetObjResult(interp, result);
    Tcl_DecrRefCount(result);
    return object;
}

Tcl_ObjectMapMethodNameProc *Tcl_ObjectGetMethodNameMapper(Tcl_Object object) {
    return OO_RECORD(object)->mapper;
}

void Tcl_ObjectSetMethodNameMapper(Tcl_Object object, Tcl_ObjectMapMethodNameProc *mapper) {
    OO_RECORD(object)->mapper = mapper;
    Bridge_UseMapper(object, mapper != NULL);
}

int Bridge_MapMethodName(Tcl_Interp *interp, Tcl_Object object, Tcl_Obj *name) {
    Tcl_Class start = NULL;
    Tcl_ResetResult(interp);
    int code = OO_RECORD(object)->mapper(interp, object, &start, name);
    OO_RECORD(object)->answer = start;
    return code;
}
