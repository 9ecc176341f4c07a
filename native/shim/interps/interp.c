/* The C side of an interpreter. */
#include "../bridge.h"

Tcl_Interp *Bridge_NewInterp(int id) {
    BridgeInterp *interp = ckalloc(sizeof *interp);
    *interp = (BridgeInterp) {.head = {interp->resultSpace, NULL, 1, &tclStubs}, .id = id, .returnLevel = 1};
    BridgeAssign(&interp->result, Tcl_NewObj());
    return &interp->head;
}
