/* The C side of an interpreter: its life, and the data that extensions attach to it. */
#include "../bridge.h"

typedef struct Association {
    Tcl_InterpDeleteProc *proc;
    ClientData data;
} Association;

Tcl_Interp *Bridge_NewInterp(void) {
    BridgeInterp *interp = ckalloc(sizeof *interp);
    *interp = (BridgeInterp) {.head = {interp->resultSpace, NULL, 1, &tclStubs}, .returnLevel = 1};
    BridgeAssign(&interp->result, Tcl_NewObj());
    Tcl_InitHashTable(&interp->assocData, TCL_STRING_KEYS);
    return &interp->head;
}

static void Released(char *interp) {
    Bridge_InterpReleased((Tcl_Interp *) interp);
}

/* If C has preserved the interpreter, returns true, and TypeScript hears when it is released. */
int Bridge_AwaitRelease(Tcl_Interp *interp) {
    if (!BridgeIsPreserved(interp)) return 0;
    Tcl_EventuallyFree(interp, Released);
    return 1;
}

static void Dissociate(Tcl_Interp *interp, Tcl_HashEntry *entry, int callsProc) {
    Association association = *(Association *) Tcl_GetHashValue(entry);
    ckfree(Tcl_GetHashValue(entry));
    Tcl_DeleteHashEntry(entry);
    if (callsProc && association.proc != NULL) association.proc(association.data, interp);
}

void Bridge_EmptyInterp(Tcl_Interp *interp) {
    Tcl_HashSearch search;
    Tcl_HashEntry *entry;
    while ((entry = Tcl_FirstHashEntry(&BRIDGE_INTERP(interp)->assocData, &search)) != NULL) Dissociate(interp, entry, 1);
    Tcl_ResetResult(interp);
}

void Bridge_FreeInterp(Tcl_Interp *interp) {
    Bridge_EmptyInterp(interp);
    Tcl_DeleteHashTable(&BRIDGE_INTERP(interp)->assocData);
    BridgeAssign(&BRIDGE_INTERP(interp)->result, NULL);
    ckfree(interp);
}

void Tcl_SetAssocData(Tcl_Interp *interp, const char *name, Tcl_InterpDeleteProc *proc, ClientData clientData) {
    int isNew;
    Tcl_HashEntry *entry = Tcl_CreateHashEntry(&BRIDGE_INTERP(interp)->assocData, name, &isNew);
    if (isNew) Tcl_SetHashValue(entry, ckalloc(sizeof(Association)));
    *(Association *) Tcl_GetHashValue(entry) = (Association) {proc, clientData};
}

ClientData Tcl_GetAssocData(Tcl_Interp *interp, const char *name, Tcl_InterpDeleteProc **procPtr) {
    Tcl_HashEntry *entry = Tcl_FindHashEntry(&BRIDGE_INTERP(interp)->assocData, name);
    if (entry == NULL) return NULL;
    const Association *association = Tcl_GetHashValue(entry);
    if (procPtr != NULL) *procPtr = association->proc;
    return association->data;
}

void Tcl_DeleteAssocData(Tcl_Interp *interp, const char *name) {
    Tcl_HashEntry *entry = Tcl_FindHashEntry(&BRIDGE_INTERP(interp)->assocData, name);
    if (entry != NULL) Dissociate(interp, entry, 1);
}

void Tcl_CallWhenDeleted(Tcl_Interp *interp, Tcl_InterpDeleteProc *proc, ClientData clientData) {
    char name[40];
    snprintf(name, sizeof name, "tclbridge callback %d", BRIDGE_INTERP(interp)->deleteCallbackCount++);
    Tcl_SetAssocData(interp, name, proc, clientData);
}

void Tcl_DontCallWhenDeleted(Tcl_Interp *interp, Tcl_InterpDeleteProc *proc, ClientData clientData) {
    Tcl_HashSearch search;
    Tcl_HashEntry *entry = Tcl_FirstHashEntry(&BRIDGE_INTERP(interp)->assocData, &search);
    for (; entry != NULL; entry = Tcl_NextHashEntry(&search)) {
        const Association *association = Tcl_GetHashValue(entry);
        if (association->proc != proc || association->data != clientData) continue;
        Dissociate(interp, entry, 0);
        return;
    }
}
