/*
 * What TCLBRIDGE_DEBUG=handles adds in C. Every value that is allocated is remembered, to find those that nothing
 * ever took a reference to. A freed one waits a long while before it is used again, with a type that reports its use.
 */
#include "values.h"

#define QUARANTINE 65536
#define NEXT(obj) ((obj)->internalRep.twoPtrValue.ptr2)

static BRIDGE_LOCAL struct {
    Tcl_Obj **all, *oldestFreed, *newestFreed;
    int count, capacity, freedCount;
} audit;

static void UseFreed(Tcl_Obj *obj) {
    Bridge_ReportStale("Tcl_Obj");
    BridgeInitString(obj, NULL, 0);
}

static const Tcl_ObjType freedType = {"freed", NULL, NULL, UseFreed, NULL};

int BridgeIsFreed(const Tcl_Obj *obj) {
    return ((const BridgeObj *) obj)->pin == BRIDGE_PIN_FREED;
}

Tcl_Obj *BridgeAuditAlloc(void) {
    Tcl_Obj *obj = audit.oldestFreed;
    if (audit.freedCount > QUARANTINE) {
        audit.oldestFreed = NEXT(obj);
        audit.freedCount--;
        return obj;
    }
    if (audit.count == audit.capacity) {
        audit.capacity = BridgeGrownCapacity(audit.count + 1);
        audit.all = ckrealloc(audit.all, audit.capacity * sizeof obj);
    }
    return audit.all[audit.count++] = ckalloc(sizeof(BridgeObj));
}

void BridgeAuditFree(Tcl_Obj *obj) {
    obj->typePtr = &freedType;
    obj->refCount = 0;
    if (BridgeIsFreed(obj)) {
        Bridge_ReportStale("Tcl_Obj");
        return;
    }
    ((BridgeObj *) obj)->pin = BRIDGE_PIN_FREED;
    if (audit.freedCount++ == 0) audit.oldestFreed = obj;
    else NEXT(audit.newestFreed) = obj;
    audit.newestFreed = obj;
}

/* A new list of the values that are allocated and have no reference. */
Tcl_Obj *Bridge_LeakedValues(void) {
    Tcl_Obj *leaked = Tcl_NewObj();
    for (int i = 0; i < audit.count; i++) {
        Tcl_Obj *obj = audit.all[i];
        if (obj != leaked && obj->refCount == 0 && !BridgeIsFreed(obj)) Tcl_ListObjAppendElement(NULL, leaked, obj);
    }
    return leaked;
}
