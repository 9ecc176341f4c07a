/* Lists. Duplicates share their array of items until one of them changes. */
#include "values.h"

#define MAX_ITEMS ((int) ((UINT_MAX - sizeof(BridgeList)) / sizeof(Tcl_Obj *)))

/* Commands make short lists as their results all the time, so the last block of this capacity to go is kept. */
#define SHORT_LIST 4
static BRIDGE_LOCAL BridgeList *spareList;

static BridgeList *Reallocate(BridgeList *old, int capacity) {
    if (capacity > MAX_ITEMS) Tcl_Panic("max length of a Tcl list (%d elements) exceeded", MAX_ITEMS);
    BridgeList *list = ckrealloc(old, sizeof *list + capacity * sizeof(Tcl_Obj *));
    if (old == NULL) *list = (BridgeList) {.refCount = 1};
    list->capacity = capacity;
    return list;
}

/* Without `items`, the list is empty but has room for `count`. */
static BridgeList *NewList(int count, Tcl_Obj *const *items) {
    BridgeList *list = count <= SHORT_LIST ? spareList : NULL;
    if (list == NULL) {
        list = Reallocate(NULL, count < SHORT_LIST ? SHORT_LIST : count);
    } else {
        spareList = NULL;
        *list = (BridgeList) {.refCount = 1, .capacity = SHORT_LIST};
    }
    if (items == NULL) return list;
    for (int i = 0; i < count; i++) Tcl_IncrRefCount(list->items[i] = items[i]);
    list->count = count;
    return list;
}

void BridgeFreeList(Tcl_Obj *obj) {
    BridgeList *list = REP(obj);
    obj->typePtr = NULL;
    if (--list->refCount > 0) return;
    for (int i = 0; i < list->count; i++) BridgeDrop(list->items[i]);
    if (list->capacity == SHORT_LIST && spareList == NULL && BRIDGE_MAX_SPARES > 0) spareList = list;
    else ckfree(list);
}

void BridgeDupList(Tcl_Obj *source, Tcl_Obj *copy) {
    BridgeList *list = REP(source);
    list->refCount++;
    REP(copy) = list;
    copy->typePtr = BRIDGE_TYPE(LIST);
}

void BridgeUpdateList(Tcl_Obj *obj) {
    BridgeList *list = REP(obj);
    BridgeFormatItems(obj, list->count, list->items);
    list->isCanonical = 1;
}

int BridgeToList(Tcl_Interp *interp, Tcl_Obj *obj) {
    Tcl_Obj *parsed;
    if (obj->typePtr == BRIDGE_TYPE(DICT) && obj->bytes == NULL) {
        parsed = Bridge_DictPairs(obj);
    } else {
        const char *text = Tcl_GetString(obj);
        parsed = BridgeSplit(interp, text, obj->length, "list");
    }
    if (parsed == NULL) return TCL_ERROR;
    BridgeFreeInternalRep(obj);
    BridgeDupList(parsed, obj);
    TclFreeObj(parsed);
    return TCL_OK;
}

Tcl_Obj *Tcl_NewListObj(int objc, Tcl_Obj *const objv[]) {
    if (objc <= 0) return Tcl_NewObj();
    Tcl_Obj *obj = BridgeAllocObj();
    obj->typePtr = BRIDGE_TYPE(LIST);
    REP(obj) = NewList(objc, objv);
    return obj;
}

void Tcl_SetListObj(Tcl_Obj *objPtr, int objc, Tcl_Obj *const objv[]) {
    BridgeList *list = objc > 0 ? NewList(objc, objv) : NULL;
    BridgeOverwrite(objPtr, list != NULL ? BRIDGE_TYPE(LIST) : NULL, __func__);
    REP(objPtr) = list;
    if (list == NULL) BridgeInitString(objPtr, NULL, 0);
}

int Tcl_ListObjGetElements(Tcl_Interp *interp, Tcl_Obj *listPtr, int *objcPtr, Tcl_Obj ***objvPtr) {
    if (listPtr->typePtr != BRIDGE_TYPE(LIST)) {
        if (listPtr->bytes == bridgeEmptyString) {
            *objcPtr = 0;
            *objvPtr = NULL;
            return TCL_OK;
        }
        if (BridgeToList(interp, listPtr) != TCL_OK) return TCL_ERROR;
    }
    BridgeList *list = REP(listPtr);
    *objcPtr = list->count;
    *objvPtr = list->items;
    return TCL_OK;
}

int Tcl_ListObjLength(Tcl_Interp *interp, Tcl_Obj *listPtr, int *lengthPtr) {
    Tcl_Obj **items;
    return Tcl_ListObjGetElements(interp, listPtr, lengthPtr, &items);
}

int Tcl_ListObjIndex(Tcl_Interp *interp, Tcl_Obj *listPtr, int index, Tcl_Obj **objPtrPtr) {
    Tcl_Obj **items;
    int count;
    if (Tcl_ListObjGetElements(interp, listPtr, &count, &items) != TCL_OK) return TCL_ERROR;
    *objPtrPtr = index >= 0 && index < count ? items[index] : NULL;
    return TCL_OK;
}

/* The value's own array, with room for `more` items, or NULL if it is no list. */
static BridgeList *PrepareChange(Tcl_Interp *interp, Tcl_Obj *obj, int more, const char *function) {
    BridgeRequireUnshared(obj, function);
    if (obj->typePtr != BRIDGE_TYPE(LIST) && BridgeToList(interp, obj) != TCL_OK) return NULL;
    BridgeList *list = REP(obj);
    if (list->refCount > 1) {
        list->refCount--;
        list = NewList(list->count, list->items);
    }
    int needed = BridgeAddLengths(list->count, more);
    if (needed > list->capacity) list = Reallocate(list, needed < MAX_ITEMS / 2 ? needed * 2 : needed);
    BridgeDropString(obj);
    return REP(obj) = list;
}

int Tcl_ListObjAppendElement(Tcl_Interp *interp, Tcl_Obj *listPtr, Tcl_Obj *objPtr) {
    BridgeList *list = PrepareChange(interp, listPtr, 1, __func__);
    if (list == NULL) return TCL_ERROR;
    Tcl_IncrRefCount(list->items[list->count++] = objPtr);
    return TCL_OK;
}

int Tcl_ListObjReplace(Tcl_Interp *interp, Tcl_Obj *listPtr, int first, int count, int objc, Tcl_Obj *const objv[]) {
    int length, added = objv == NULL || objc < 0 ? 0 : objc;
    if (Tcl_ListObjLength(interp, listPtr, &length) != TCL_OK) return TCL_ERROR;
    /* The new items may be in the array that is about to move. */
    BridgeList *incoming = NewList(added, objv);
    BridgeList *list = PrepareChange(interp, listPtr, added, __func__);
    int start = first < 0 ? 0 : first > length ? length : first;
    int removed = count < 0 ? 0 : count > length - start ? length - start : count;
    Tcl_Obj **place = list->items + start;
    for (int i = 0; i < removed; i++) Tcl_DecrRefCount(place[i]);
    if (added != removed) memmove(place + added, place + removed, (length - start - removed) * sizeof *place);
    memcpy(place, incoming->items, added * sizeof *place);
    list->count += added - removed;
    ckfree(incoming);
    return TCL_OK;
}

int Tcl_ListObjAppendList(Tcl_Interp *interp, Tcl_Obj *listPtr, Tcl_Obj *elemListPtr) {
    Tcl_Obj **items;
    int count;
    if (Tcl_ListObjGetElements(interp, elemListPtr, &count, &items) != TCL_OK) return TCL_ERROR;
    return Tcl_ListObjReplace(interp, listPtr, INT_MAX, 0, count, items);
}
