/* The life of a Tcl_Obj, whatever its type. */
#include "values.h"

#define MAX_FREE_DEPTH 64

char bridgeEmptyString[1];

BRIDGE_LOCAL BridgeSpares bridgeSpares;

/* Values whose types have yet to free them, linked through `bytes`, so that deep nesting uses no stack. */
static BRIDGE_LOCAL struct {
    Tcl_Obj *first;
    int depth;
} doomed;

Tcl_Obj *BridgeAllocFresh(void) {
    return bridgeSpares.isAudited ? BridgeAuditAlloc() : ckalloc(sizeof(BridgeObj));
}

/* From now on there are no spares, and no room for any. AddressSanitizer does the job better by itself. */
void Bridge_StartAudit(void) {
    while (bridgeSpares.first != NULL) free(BridgeAllocObj());
    bridgeSpares.count = BRIDGE_MAX_SPARES;
    bridgeSpares.isAudited = BRIDGE_MAX_SPARES > 0;
}

void BridgeFreeInternalRep(Tcl_Obj *obj) {
    if (obj->typePtr != NULL && obj->typePtr->freeIntRepProc != NULL) obj->typePtr->freeIntRepProc(obj);
    obj->typePtr = NULL;
}

void BridgeInitString(Tcl_Obj *obj, const char *bytes, int length) {
    obj->length = length;
    if (length == 0) {
        obj->bytes = bridgeEmptyString;
        return;
    }
    obj->bytes = ckalloc(length + 1U);
    memcpy(obj->bytes, bytes, length);
    obj->bytes[length] = '\0';
}

void BridgeRequireUnshared(Tcl_Obj *obj, const char *function) {
    if (Tcl_IsShared(obj)) Tcl_Panic("%s called with shared object", function);
}

void Tcl_InvalidateStringRep(Tcl_Obj *objPtr) {
    BridgeDropString(objPtr);
}

static inline void Recycle(Tcl_Obj *obj) {
    if (BridgeKeepSpare(obj)) return;
    if (bridgeSpares.isAudited) BridgeAuditFree(obj);
    else free(obj);
}

__attribute__((noinline)) static void FreeTyped(Tcl_Obj *obj) {
    if (doomed.depth >= MAX_FREE_DEPTH) {
        obj->bytes = (char *) doomed.first;
        doomed.first = obj;
        return;
    }
    doomed.depth++;
    for (;;) {
        /* This length is how a type can tell that its value is going, not merely changing type. */
        obj->length = -1;
        obj->typePtr->freeIntRepProc(obj);
        Recycle(obj);
        if (doomed.depth > 1 || (obj = doomed.first) == NULL) break;
        doomed.first = (Tcl_Obj *) obj->bytes;
        obj->bytes = NULL;
    }
    doomed.depth--;
}

void TclFreeObj(Tcl_Obj *objPtr) {
    BridgeDropString(objPtr);
    if (objPtr->typePtr != NULL && objPtr->typePtr->freeIntRepProc != NULL) FreeTyped(objPtr);
    else Recycle(objPtr);
}

Tcl_Obj *Tcl_NewObj(void) {
    Tcl_Obj *obj = BridgeAllocObj();
    obj->bytes = bridgeEmptyString;
    return obj;
}

Tcl_Obj *Tcl_NewStringObj(const char *bytes, int length) {
    Tcl_Obj *obj = BridgeAllocObj();
    BridgeInitString(obj, bytes, bytes == NULL ? 0 : length < 0 ? (int) strlen(bytes) : length);
    return obj;
}

Tcl_Obj *Tcl_DuplicateObj(Tcl_Obj *objPtr) {
    Tcl_Obj *copy = BridgeAllocObj();
    if (objPtr->bytes != NULL) BridgeInitString(copy, objPtr->bytes, objPtr->length);
    if (objPtr->typePtr != NULL && objPtr->typePtr->dupIntRepProc != NULL) {
        objPtr->typePtr->dupIntRepProc(objPtr, copy);
    } else {
        copy->internalRep = objPtr->internalRep;
        copy->typePtr = objPtr->typePtr;
    }
    return copy;
}

char *Tcl_GetString(Tcl_Obj *objPtr) {
    if (objPtr->bytes != NULL) return objPtr->bytes;
    if (objPtr->typePtr->updateStringProc == NULL) {
        Tcl_Panic("UpdateStringProc should not be invoked for type %s", objPtr->typePtr->name);
    }
    objPtr->typePtr->updateStringProc(objPtr);
    return objPtr->bytes;
}

char *Tcl_GetStringFromObj(Tcl_Obj *objPtr, int *lengthPtr) {
    char *bytes = Tcl_GetString(objPtr);
    if (lengthPtr != NULL) *lengthPtr = objPtr->length;
    return bytes;
}
