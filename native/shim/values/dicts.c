/* Dictionaries: a hash table whose entries are also linked in the order of insertion. */
#include "values.h"

typedef struct Entry {
    Tcl_HashEntry head;
    struct Entry *before, *after;
} Entry;

typedef struct Dict {
    Tcl_HashTable table;
    Entry *first, *last;
    /* Searches hold references, and `epoch` tells them of a change. */
    int refCount, epoch;
} Dict;

#define KEY(entry) ((entry)->head.key.objPtr)
#define VALUE(entry) ((Tcl_Obj *) (entry)->head.clientData)

static Tcl_HashEntry *NewEntry(Tcl_HashTable *table, void *key) {
    Dict *dict = (Dict *) table;
    Entry *entry = ckalloc(sizeof *entry);
    *entry = (Entry) {.head.key.objPtr = key, .before = dict->last};
    Tcl_IncrRefCount(KEY(entry));
    *(dict->last != NULL ? &dict->last->after : &dict->first) = entry;
    dict->last = entry;
    return &entry->head;
}

static void FreeEntry(Tcl_HashEntry *head) {
    Entry *entry = (Entry *) head;
    Dict *dict = (Dict *) head->tablePtr;
    *(entry->before != NULL ? &entry->before->after : &dict->first) = entry->after;
    *(entry->after != NULL ? &entry->after->before : &dict->last) = entry->before;
    Tcl_DecrRefCount(KEY(entry));
    Tcl_DecrRefCount(VALUE(entry));
    ckfree(entry);
}

static const Tcl_HashKeyType entryType = {TCL_HASH_KEY_TYPE_VERSION, 0, BridgeHashObj, BridgeSameObj, NewEntry, FreeEntry};

static Dict *NewDict(void) {
    Dict *dict = ckalloc(sizeof *dict);
    *dict = (Dict) {.refCount = 1};
    Tcl_InitCustomHashTable(&dict->table, TCL_CUSTOM_PTR_KEYS, &entryType);
    return dict;
}

static void Release(Dict *dict) {
    if (--dict->refCount > 0) return;
    Tcl_DeleteHashTable(&dict->table);
    ckfree(dict);
}

static void Store(Dict *dict, Tcl_Obj *key, Tcl_Obj *value) {
    int isNew;
    Tcl_HashEntry *entry = Tcl_CreateHashEntry(&dict->table, key, &isNew);
    BridgeAssign((Tcl_Obj **) &entry->clientData, value);
}

static Tcl_Obj *Fetch(Dict *dict, Tcl_Obj *key) {
    Tcl_HashEntry *entry = Tcl_FindHashEntry(&dict->table, key);
    return entry != NULL ? entry->clientData : NULL;
}

void BridgeFreeDict(Tcl_Obj *obj) {
    obj->typePtr = NULL;
    Release(REP(obj));
}

void BridgeDupDict(Tcl_Obj *source, Tcl_Obj *copy) {
    Dict *dict = NewDict();
    for (Entry *entry = ((Dict *) REP(source))->first; entry; entry = entry->after) Store(dict, KEY(entry), VALUE(entry));
    REP(copy) = dict;
    copy->typePtr = BRIDGE_TYPE(DICT);
}

Tcl_Obj *Bridge_DictPairs(Tcl_Obj *dict) {
    const Dict *entries = REP(dict);
    Tcl_Obj *pairs = Tcl_NewListObj(entries->table.numEntries * 2 + 1, NULL);
    for (Entry *entry = entries->first; entry != NULL; entry = entry->after) {
        Tcl_ListObjAppendElement(NULL, pairs, KEY(entry));
        Tcl_ListObjAppendElement(NULL, pairs, VALUE(entry));
    }
    return pairs;
}

void BridgeUpdateDict(Tcl_Obj *obj) {
    Tcl_Obj *pairs = Bridge_DictPairs(obj);
    const BridgeList *list = REP(pairs);
    BridgeFormatItems(obj, list->count, list->items);
    TclFreeObj(pairs);
}

int BridgeToDict(Tcl_Interp *interp, Tcl_Obj *obj) {
    Tcl_Obj *pairs = obj;
    if (obj->typePtr != BRIDGE_TYPE(LIST)) {
        const char *text = Tcl_GetString(obj);
        if ((pairs = BridgeSplit(interp, text, obj->length, "dict")) == NULL) return TCL_ERROR;
    }
    const BridgeList *list = REP(pairs);
    Dict *dict = list->count % 2 == 0 ? NewDict() : NULL;
    for (int i = 0; dict != NULL && i < list->count; i += 2) Store(dict, list->items[i], list->items[i + 1]);
    /* Repeated keys are part of the value, though the dictionary does not show them. */
    if (dict != NULL && dict->table.numEntries * 2 < list->count) Tcl_GetString(obj);
    if (pairs != obj) TclFreeObj(pairs);
    if (dict == NULL) return BridgeFail(interp, "TCL VALUE DICTIONARY", "missing value to go with key");
    BridgeRetype(obj, BRIDGE_TYPE(DICT));
    REP(obj) = dict;
    return TCL_OK;
}

static Dict *DictOf(Tcl_Interp *interp, Tcl_Obj *obj) {
    return obj->typePtr == BRIDGE_TYPE(DICT) || BridgeToDict(interp, obj) == TCL_OK ? REP(obj) : NULL;
}

static Dict *Change(Tcl_Obj *obj) {
    Dict *dict = REP(obj);
    BridgeDropString(obj);
    dict->epoch++;
    return dict;
}

Tcl_Obj *Tcl_NewDictObj(void) {
    Tcl_Obj *obj = BridgeAllocObj();
    obj->typePtr = BRIDGE_TYPE(DICT);
    REP(obj) = NewDict();
    return obj;
}

int Tcl_DictObjSize(Tcl_Interp *interp, Tcl_Obj *dictPtr, int *sizePtr) {
    Dict *dict = DictOf(interp, dictPtr);
    if (dict == NULL) return TCL_ERROR;
    *sizePtr = dict->table.numEntries;
    return TCL_OK;
}

int Tcl_DictObjGet(Tcl_Interp *interp, Tcl_Obj *dictPtr, Tcl_Obj *keyPtr, Tcl_Obj **valuePtrPtr) {
    Dict *dict = DictOf(interp, dictPtr);
    *valuePtrPtr = dict != NULL ? Fetch(dict, keyPtr) : NULL;
    return dict != NULL ? TCL_OK : TCL_ERROR;
}

int Tcl_DictObjPut(Tcl_Interp *interp, Tcl_Obj *dictPtr, Tcl_Obj *keyPtr, Tcl_Obj *valuePtr) {
    BridgeRequireUnshared(dictPtr, __func__);
    if (DictOf(interp, dictPtr) == NULL) return TCL_ERROR;
    Store(Change(dictPtr), keyPtr, valuePtr);
    return TCL_OK;
}

int Tcl_DictObjRemove(Tcl_Interp *interp, Tcl_Obj *dictPtr, Tcl_Obj *keyPtr) {
    BridgeRequireUnshared(dictPtr, __func__);
    Dict *dict = DictOf(interp, dictPtr);
    if (dict == NULL) return TCL_ERROR;
    Tcl_HashEntry *entry = Tcl_FindHashEntry(&dict->table, keyPtr);
    if (entry == NULL) return TCL_OK;
    Change(dictPtr);
    Tcl_DeleteHashEntry(entry);
    return TCL_OK;
}

/* Checks that `keys` lead through dictionaries, as far as they exist. */
static int CheckPath(Tcl_Interp *interp, Tcl_Obj *obj, int count, Tcl_Obj *const *keys, int mustExist) {
    for (int i = 0; DictOf(interp, obj) != NULL; i++) {
        if (i == count) return TCL_OK;
        if ((obj = Fetch(REP(obj), keys[i])) != NULL) continue;
        if (!mustExist) return TCL_OK;
        BridgeFail(interp, "", "key \"%s\" not known in dictionary", Tcl_GetString(keys[i]));
        if (interp != NULL) Tcl_SetErrorCode(interp, "TCL", "LOOKUP", "DICT", Tcl_GetString(keys[i]), NULL);
        break;
    }
    return TCL_ERROR;
}

/* The dictionary at the end of a checked path, with every one on the way unshared and marked as changed. */
static Tcl_Obj *OpenPath(Tcl_Obj *obj, int count, Tcl_Obj *const *keys) {
    for (int i = 0; i < count; i++) {
        Dict *dict = Change(obj);
        obj = Fetch(dict, keys[i]);
        if (obj == NULL || Tcl_IsShared(obj)) Store(dict, keys[i], obj = obj ? Tcl_DuplicateObj(obj) : Tcl_NewDictObj());
    }
    return obj;
}

static void RequirePath(Tcl_Obj *obj, int count, const char *function) {
    BridgeRequireUnshared(obj, function);
    if (count < 1) Tcl_Panic("%s called with empty key list", function);
}

int Tcl_DictObjPutKeyList(Tcl_Interp *interp, Tcl_Obj *dictPtr, int keyc, Tcl_Obj *const *keyv, Tcl_Obj *valuePtr) {
    RequirePath(dictPtr, keyc, __func__);
    if (CheckPath(interp, dictPtr, keyc - 1, keyv, 0) != TCL_OK) return TCL_ERROR;
    return Tcl_DictObjPut(interp, OpenPath(dictPtr, keyc - 1, keyv), keyv[keyc - 1], valuePtr);
}

int Tcl_DictObjRemoveKeyList(Tcl_Interp *interp, Tcl_Obj *dictPtr, int keyc, Tcl_Obj *const *keyv) {
    RequirePath(dictPtr, keyc, __func__);
    if (CheckPath(interp, dictPtr, keyc - 1, keyv, 1) != TCL_OK) return TCL_ERROR;
    return Tcl_DictObjRemove(interp, OpenPath(dictPtr, keyc - 1, keyv), keyv[keyc - 1]);
}

void Tcl_DictObjDone(Tcl_DictSearch *searchPtr) {
    if (searchPtr->epoch == -1) return;
    searchPtr->epoch = -1;
    Release((Dict *) searchPtr->dictionaryPtr);
}

void Tcl_DictObjNext(Tcl_DictSearch *searchPtr, Tcl_Obj **keyPtrPtr, Tcl_Obj **valuePtrPtr, int *donePtr) {
    *donePtr = 1;
    if (searchPtr->epoch == -1) return;
    if (((Dict *) searchPtr->dictionaryPtr)->epoch != searchPtr->epoch) {
        Tcl_Panic("concurrent dictionary modification and search");
    }
    Entry *entry = searchPtr->next;
    if (entry == NULL) {
        Tcl_DictObjDone(searchPtr);
        return;
    }
    *donePtr = 0;
    searchPtr->next = entry->after;
    if (keyPtrPtr != NULL) *keyPtrPtr = KEY(entry);
    if (valuePtrPtr != NULL) *valuePtrPtr = VALUE(entry);
}

int Tcl_DictObjFirst(Tcl_Interp *interp, Tcl_Obj *dictPtr, Tcl_DictSearch *searchPtr, Tcl_Obj **keyPtrPtr,
                     Tcl_Obj **valuePtrPtr, int *donePtr) {
    Dict *dict = DictOf(interp, dictPtr);
    if (dict == NULL) return TCL_ERROR;
    dict->refCount++;
    *searchPtr = (Tcl_DictSearch) {dict->first, dict->epoch, (Tcl_Dict) dict};
    Tcl_DictObjNext(searchPtr, keyPtrPtr, valuePtrPtr, donePtr);
    return TCL_OK;
}
