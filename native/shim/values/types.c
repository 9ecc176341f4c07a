/* The built-in value types, and the registry of types by name. */
#include "values.h"

const Tcl_ObjType bridgeTypes[BRIDGE_TYPE_COUNT] = {
    [BRIDGE_INT] = {"int", NULL, NULL, BridgeUpdateInt, BridgeToInt},
    [BRIDGE_DOUBLE] = {"double", NULL, NULL, BridgeUpdateDouble, BridgeToDouble},
    [BRIDGE_LIST] = {"list", BridgeFreeList, BridgeDupList, BridgeUpdateList, BridgeToList},
    [BRIDGE_DICT] = {"dict", BridgeFreeDict, BridgeDupDict, BridgeUpdateDict, BridgeToDict},
    [BRIDGE_BYTES] = {"bytearray", BridgeFreeBlock, BridgeDupBytes, BridgeUpdateBytes, BridgeToBytes},
    [BRIDGE_STRING] = {"string", BridgeFreeString, BridgeDupString, BridgeUpdateString, BridgeToString},
    [BRIDGE_REGEXP] = {"regexp", BridgeFreeRegexp, BridgeDupRegexp, NULL, BridgeToRegexp},
    /* These two always keep their string. */
    [BRIDGE_BIGNUM] = {"bignum", NULL, NULL, NULL, NULL},
    [BRIDGE_BOOLEAN] = {"booleanString", NULL, NULL, NULL, BridgeToBoolean},
    [BRIDGE_INDEX] = {"index", NULL, NULL, BridgeUpdateIndex, NULL},
};

/* No value has this type, but extensions look it up. */
static const Tcl_ObjType oldBooleanType = {"boolean", NULL, NULL, NULL, BridgeToBoolean};

static Tcl_HashTable registry;
static Tcl_Mutex registryMutex;

static void Enter(const Tcl_ObjType *type) {
    int isNew;
    Tcl_SetHashValue(Tcl_CreateHashEntry(&registry, type->name, &isNew), type);
}

static void LockRegistry(void) {
    Tcl_MutexLock(&registryMutex);
    if (registry.buckets != NULL) return;
    Tcl_InitHashTable(&registry, TCL_STRING_KEYS);
    for (int i = 0; i <= BRIDGE_REGEXP; i++) Enter(&bridgeTypes[i]);
    Enter(&oldBooleanType);
}

void Tcl_RegisterObjType(const Tcl_ObjType *typePtr) {
    LockRegistry();
    Enter(typePtr);
    Tcl_MutexUnlock(&registryMutex);
}

const Tcl_ObjType *Tcl_GetObjType(const char *typeName) {
    LockRegistry();
    Tcl_HashEntry *entry = Tcl_FindHashEntry(&registry, typeName);
    const Tcl_ObjType *type = entry != NULL ? Tcl_GetHashValue(entry) : NULL;
    Tcl_MutexUnlock(&registryMutex);
    return type;
}

int Tcl_AppendAllObjTypes(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    int length;
    if (Tcl_ListObjLength(interp, objPtr, &length) != TCL_OK) return TCL_ERROR;
    Tcl_HashSearch search;
    LockRegistry();
    for (Tcl_HashEntry *entry = Tcl_FirstHashEntry(&registry, &search); entry; entry = Tcl_NextHashEntry(&search)) {
        Tcl_ListObjAppendElement(NULL, objPtr, Tcl_NewStringObj(Tcl_GetHashKey(&registry, entry), -1));
    }
    Tcl_MutexUnlock(&registryMutex);
    return TCL_OK;
}

int Tcl_ConvertToType(Tcl_Interp *interp, Tcl_Obj *objPtr, const Tcl_ObjType *typePtr) {
    if (objPtr->typePtr == typePtr) return TCL_OK;
    if (typePtr->setFromAnyProc != NULL) return typePtr->setFromAnyProc(interp, objPtr);
    return BridgeFail(interp, "TCL API_ABUSE", "can't convert value to type %s", typePtr->name);
}

void BridgeFreeBlock(Tcl_Obj *obj) {
    ckfree(REP(obj));
    obj->typePtr = NULL;
}

void Tcl_GetVersion(int *major, int *minor, int *patchLevel, int *type) {
    if (major != NULL) *major = TCL_MAJOR_VERSION;
    if (minor != NULL) *minor = TCL_MINOR_VERSION;
    if (patchLevel != NULL) *patchLevel = TCL_RELEASE_SERIAL;
    if (type != NULL) *type = TCL_RELEASE_LEVEL;
}
