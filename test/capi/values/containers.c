/* Lists, dictionaries, byte arrays, hash tables and argument tables. */
#include "../support.h"

static int Finish(Tcl_Interp *interp, Tcl_Obj *value, int code) {
    Tcl_IncrRefCount(value);
    if (code == TCL_OK) Tcl_SetObjResult(interp, value);
    Tcl_DecrRefCount(value);
    return code;
}

COMMAND(Replace) {
    Tcl_Obj *list = Tcl_DuplicateObj(objv[1]);
    return Finish(interp, list, Tcl_ListObjReplace(interp, list, NUMBER(2), NUMBER(3), objc - 4, objv + 4));
}

COMMAND(Requote) {
    const char **items;
    int count;
    if (Tcl_SplitList(interp, TEXT(1), &count, &items) != TCL_OK) return TCL_ERROR;
    char *merged = Tcl_Merge(count, items), *joined = Tcl_Concat(count, items);
    GIVE("%d: %s | %s", count, merged, joined);
    ckfree(merged), ckfree(joined), ckfree(items);
    return TCL_OK;
}

COMMAND(Put) {
    Tcl_Obj *dict = Tcl_DuplicateObj(objv[1]);
    int code = IS(2, "-") ? Tcl_DictObjRemoveKeyList(interp, dict, objc - 3, objv + 3)
                          : Tcl_DictObjPutKeyList(interp, dict, objc - 3, objv + 3, objv[2]);
    return Finish(interp, dict, code);
}

COMMAND(Invert) {
    Tcl_Obj *inverse = Tcl_NewDictObj(), *key, *value;
    Tcl_DictSearch search;
    int done, code = Tcl_DictObjFirst(interp, objv[1], &search, &key, &value, &done);
    for (; code == TCL_OK && !done; Tcl_DictObjNext(&search, &key, &value, &done)) Tcl_DictObjPut(NULL, inverse, value, key);
    return Finish(interp, inverse, code);
}

COMMAND(Pad) {
    Tcl_Obj *copy = Tcl_DuplicateObj(objv[1]);
    int length;
    Tcl_GetByteArrayFromObj(copy, &length);
    memcpy(Tcl_SetByteArrayLength(copy, length + 2) + length, "\0\xff", 2);
    return Give(interp, copy);
}

/* The order of a search is part of what extensions show to scripts. */
COMMAND(Tally) {
    Tcl_HashTable table;
    Tcl_HashSearch search;
    Tcl_Obj *result = Tcl_NewObj();
    int isNew, byObj = IS(1, "objects"), byNumber = IS(1, "numbers");
    if (byObj) Tcl_InitObjHashTable(&table);
    else Tcl_InitHashTable(&table, byNumber ? TCL_ONE_WORD_KEYS : TCL_STRING_KEYS);
    for (int i = 2; i < objc; i++) {
        void *key = byObj ? (void *) objv[i] : byNumber ? (void *) (size_t) NUMBER(i) : TEXT(i);
        Tcl_HashEntry *entry = Tcl_CreateHashEntry(&table, key, &isNew);
        if (isNew) Tcl_SetHashValue(entry, objv[i]);
        else Tcl_DeleteHashEntry(entry);
    }
    for (Tcl_HashEntry *entry = Tcl_FirstHashEntry(&table, &search); entry; entry = Tcl_NextHashEntry(&search)) {
        Tcl_ListObjAppendElement(NULL, result, Tcl_GetHashValue(entry));
    }
    Tcl_DeleteHashTable(&table);
    return Give(interp, result);
}

COMMAND(Arguments) {
    int count = 1, verbose = 0;
    const char *name = "none";
    Tcl_Obj **rest;
    const Tcl_ArgvInfo table[] = {
        {TCL_ARGV_INT, "-count", NULL, &count, "How many", NULL},
        {TCL_ARGV_STRING, "-colour", NULL, &name, "Which one", NULL},
        {TCL_ARGV_CONSTANT, "-verbose", (void *) 1, &verbose, "Say more", NULL},
        TCL_ARGV_AUTO_REST, TCL_ARGV_AUTO_HELP, TCL_ARGV_TABLE_END,
    };
    if (Tcl_ParseArgsObjv(interp, table, &objc, objv, &rest) != TCL_OK) return TCL_ERROR;
    GIVE("%d %s %d, %d left, last %s", count, name, verbose, objc, Tcl_GetString(rest[objc - 1]));
    ckfree(rest);
    return TCL_OK;
}

int Containers_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Replace), DEFINE(Requote), DEFINE(Put), DEFINE(Invert), DEFINE(Pad), DEFINE(Tally), DEFINE(Arguments);
    return TCL_OK;
}
