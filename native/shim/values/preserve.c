/* Keeping a block alive while it is in use, though its owner has let it go. */
#include "values.h"

typedef struct Hold {
    ClientData data;
    int count;
    Tcl_FreeProc *release;
} Hold;

/* Holds nest with calls, so there are few, and the one wanted is usually the last. */
static BRIDGE_LOCAL struct {
    Hold *items;
    int count, capacity;
} holds;

static Hold *FindHold(ClientData data) {
    for (int i = holds.count - 1; i >= 0; i--) {
        if (holds.items[i].data == data) return &holds.items[i];
    }
    return NULL;
}

int BridgeIsPreserved(ClientData data) {
    return FindHold(data) != NULL;
}

int Bridge_PreservedCount(void) {
    return holds.count;
}

void BridgeRelease(void *block, Tcl_FreeProc *release) {
    if (release == TCL_DYNAMIC) ckfree(block);
    else if (release != TCL_STATIC) release(block);
}

void Tcl_Preserve(ClientData data) {
    Hold *hold = FindHold(data);
    if (hold != NULL) {
        hold->count++;
        return;
    }
    if (holds.count == holds.capacity) {
        holds.capacity = holds.capacity * 2 + 8;
        holds.items = ckrealloc(holds.items, holds.capacity * sizeof *hold);
    }
    holds.items[holds.count++] = (Hold) {data, 1, NULL};
}

void Tcl_Release(ClientData clientData) {
    Hold *hold = FindHold(clientData);
    if (hold == NULL) Tcl_Panic("Tcl_Release couldn't find reference for %p", clientData);
    if (--hold->count > 0) return;
    Tcl_FreeProc *release = hold->release;
    *hold = holds.items[--holds.count];
    BridgeRelease(clientData, release);
}

void Tcl_EventuallyFree(ClientData clientData, Tcl_FreeProc *freeProc) {
    Hold *hold = FindHold(clientData);
    if (hold == NULL) BridgeRelease(clientData, freeProc);
    else if (hold->release != NULL) Tcl_Panic("Tcl_EventuallyFree called twice for %p", clientData);
    else hold->release = freeProc;
}
