/* Reading and writing variables, in one crossing each. */
#include "../bridge.h"

Tcl_Obj *Tcl_ObjGetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, int flags) {
    Tcl_Obj *words[] = {part1Ptr, part2Ptr};
    int count = part2Ptr != NULL ? 2 : 1;
    BridgePost(BridgeGetExchange(), count, words);
    return Bridge_Lend(Bridge_GetVar(interp, count, words, flags), NULL);
}

/* The variable takes the value over, so if that fails and nothing else refers to it, it is freed. */
Tcl_Obj *Tcl_ObjSetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, Tcl_Obj *newValuePtr, int flags) {
    Tcl_Obj *words[] = {newValuePtr, part1Ptr, part2Ptr};
    int count = part2Ptr != NULL ? 3 : 2;
    Tcl_IncrRefCount(newValuePtr);
    BridgePost(BridgeGetExchange(), count, words);
    Tcl_Obj *stored = Bridge_Lend(Bridge_SetVar(interp, count, words, flags), newValuePtr);
    Tcl_DecrRefCount(newValuePtr);
    return stored;
}

/* A value on the stack, for a string that is only read. */
static Tcl_Obj *Borrow(BridgeObj *place, const char *text) {
    if (text == NULL) return NULL;
    *place = (BridgeObj) {{.refCount = 1, .bytes = (char *) text, .length = (int) strlen(text)}, -1, -1};
    return &place->obj;
}

Tcl_Obj *Tcl_GetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, int flags) {
    BridgeObj name, index;
    return Tcl_ObjGetVar2(interp, Borrow(&name, part1), Borrow(&index, part2), flags);
}

Tcl_Obj *Tcl_SetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, Tcl_Obj *newValuePtr, int flags) {
    BridgeObj name, index;
    return Tcl_ObjSetVar2(interp, Borrow(&name, part1), Borrow(&index, part2), newValuePtr, flags);
}
