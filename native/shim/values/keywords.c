/* Looking a word up in a table. The `index` type remembers the table, its stride and the answer. */
#include "values.h"

#define MAX_REMEMBERED 0xFFFF
#define STRIDE(obj) ((int) ((obj)->internalRep.ptrAndLongRep.value >> 16))
#define INDEX(obj) ((int) ((obj)->internalRep.ptrAndLongRep.value & MAX_REMEMBERED))

static const char *KeywordAt(const void *table, int stride, int index) {
    return *(const char *const *) ((const char *) table + (ptrdiff_t) stride * index);
}

const char *BridgeKeywordOf(const Tcl_Obj *obj) {
    return KeywordAt(REP(obj), STRIDE(obj), INDEX(obj));
}

void BridgeUpdateIndex(Tcl_Obj *obj) {
    BridgeInitString(obj, BridgeKeywordOf(obj), (int) strlen(BridgeKeywordOf(obj)));
}

/* Empty entries hold a place, and are not offered. */
static void AppendChoices(Tcl_Obj *message, const void *table, int stride) {
    int shown = 0;
    for (int i = 0; KeywordAt(table, stride, i) != NULL; i++) {
        const char *keyword = KeywordAt(table, stride, i);
        int isLast = KeywordAt(table, stride, i + 1) == NULL;
        if (*keyword == '\0' && (shown == 0 || !isLast)) continue;
        const char *joint = shown == 0 ? "must be " : !isLast ? ", " : shown > 1 ? ", or " : " or ";
        Tcl_AppendStringsToObj(message, joint, keyword, NULL);
        shown++;
    }
    if (shown == 0) Tcl_AppendToObj(message, "no valid options", -1);
}

int Tcl_GetIndexFromObjStruct(Tcl_Interp *interp, Tcl_Obj *objPtr, const void *tablePtr, int offset, const char *msg,
                              int flags, int *indexPtr) {
    int stride = offset < (int) sizeof(char *) ? (int) sizeof(char *) : offset;
    /* Equal strings share an object here, so an abbreviation that one caller accepted may come to a stricter one. */
    if (objPtr != NULL && objPtr->typePtr == BRIDGE_TYPE(INDEX) && REP(objPtr) == tablePtr && STRIDE(objPtr) == stride &&
        (!(flags & TCL_EXACT) || strcmp(Tcl_GetString(objPtr), BridgeKeywordOf(objPtr)) == 0)) {
        *indexPtr = INDEX(objPtr);
        return TCL_OK;
    }
    const char *word = objPtr != NULL ? Tcl_GetString(objPtr) : "", *keyword;
    size_t length = strlen(word);
    int found = -1, prefixes = 0;
    for (int i = 0; (keyword = KeywordAt(tablePtr, stride, i)) != NULL; i++) {
        if ((length > 0 && *keyword != *word) || strncmp(keyword, word, length) != 0) continue;
        found = i;
        if (keyword[length] == '\0') break;
        prefixes++;
    }
    if (keyword == NULL && (flags & TCL_EXACT || length == 0 || prefixes != 1)) {
        if (interp == NULL) return TCL_ERROR;
        int isAmbiguous = prefixes > 1 && !(flags & TCL_EXACT);
        Tcl_Obj *message = Tcl_ObjPrintf("%s %s \"%s\": ", isAmbiguous ? "ambiguous" : "bad", msg, word);
        AppendChoices(message, tablePtr, stride);
        Tcl_SetErrorCode(interp, "TCL", "LOOKUP", "INDEX", msg, word, NULL);
        Tcl_SetObjResult(interp, message);
        return TCL_ERROR;
    }
    if (objPtr != NULL && stride <= MAX_REMEMBERED && found <= MAX_REMEMBERED) {
        BridgeRetype(objPtr, BRIDGE_TYPE(INDEX));
        REP(objPtr) = (void *) tablePtr;
        objPtr->internalRep.ptrAndLongRep.value = (unsigned long) stride << 16 | found;
    }
    *indexPtr = found;
    return TCL_OK;
}

int Tcl_GetIndexFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, const char *const *tablePtr, const char *msg, int flags,
                        int *indexPtr) {
    return Tcl_GetIndexFromObjStruct(interp, objPtr, tablePtr, sizeof *tablePtr, msg, flags, indexPtr);
}
