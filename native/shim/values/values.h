/* What the files of this folder share. */
#pragma once

#include "../bridge.h"

#define REP(obj) ((obj)->internalRep.twoPtrValue.ptr1)

static inline int IsSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline int IsDigit(int c) {
    return c >= '0' && c <= '9';
}

/* The value of a digit in any base up to 16, or 16 if it is none. */
static inline int DigitValue(int c) {
    return IsDigit(c) ? c - '0' : (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : 16;
}

/* A negative length means up to the terminating NUL. */
static inline int LengthOf(const char *text, int length) {
    return length >= 0 ? length : (int) strlen(text);
}

static inline void BridgeDropString(Tcl_Obj *obj) {
    if (obj->bytes != NULL && obj->bytes != bridgeEmptyString) free(obj->bytes);
    obj->bytes = NULL;
}

/* Frees the internal representation, which the caller then fills in for `type`. */
static inline void BridgeRetype(Tcl_Obj *obj, const Tcl_ObjType *type) {
    if (obj->typePtr != NULL && obj->typePtr->freeIntRepProc != NULL) obj->typePtr->freeIntRepProc(obj);
    obj->typePtr = type;
}

/* The same for a value that is being given new contents. */
static inline void BridgeOverwrite(Tcl_Obj *obj, const Tcl_ObjType *type, const char *function) {
    BridgeRequireUnshared(obj, function);
    BridgeRetype(obj, type);
    BridgeDropString(obj);
}

/* See audit.c. */
#define BRIDGE_PIN_FREED (-2)
Tcl_Obj *BridgeAuditAlloc(void);
void BridgeAuditFree(Tcl_Obj *obj);
int BridgeIsFreed(const Tcl_Obj *obj);

/* `length + more`, if a value can be that long. */
int BridgeAddLengths(int length, int more);
/* The room to reserve when `needed` no longer fits. */
int BridgeGrownCapacity(int needed);

/* Reads the character at `text`, which may be beyond the BMP, and returns its size. A stray byte stands for itself. */
int BridgeReadChar(const char *text, const char *end, int *code);
/* Stores the UTF-16 units of a string, if `units` is not NULL, and returns their number. */
int BridgeToUnits(const char *text, int length, Tcl_UniChar *units);
/* Decodes the backslash sequence at `text` into at most four bytes, and returns their number. */
int BridgeReadEscape(const char *text, const char *end, int *read, char *decoded);

/* Gives a value a numeric type if its string is a number. */
int BridgeParseNumber(Tcl_Obj *obj);
/* The length of the longest prefix of `text` that is an unsigned number. */
int BridgeScanNumber(const char *text, const char *end);
/* Writes a terminated decimal, and returns its length. */
int BridgeFormatWide(Tcl_WideInt value, char *text);

/* Parses a string into a new list. `noun` is "list" or "dict", for errors. */
Tcl_Obj *BridgeSplit(Tcl_Interp *interp, const char *text, int length, const char *noun);
/* Gives a value that has no string that of a list of `items`. */
void BridgeFormatItems(Tcl_Obj *obj, int count, Tcl_Obj *const *items);
/* Whether another element can follow `text` only after a space. */
int BridgeNeedsSpace(const char *text, int length);

Tcl_FreeInternalRepProc BridgeFreeBlock, BridgeFreeList, BridgeFreeDict, BridgeFreeString, BridgeFreeRegexp;
Tcl_DupInternalRepProc BridgeDupList, BridgeDupDict, BridgeDupBytes, BridgeDupString, BridgeDupRegexp;
Tcl_UpdateStringProc BridgeUpdateInt, BridgeUpdateDouble, BridgeUpdateList, BridgeUpdateDict, BridgeUpdateBytes,
    BridgeUpdateString, BridgeUpdateIndex;
Tcl_SetFromAnyProc BridgeToInt, BridgeToDouble, BridgeToBoolean, BridgeToList, BridgeToDict, BridgeToBytes,
    BridgeToString, BridgeToRegexp;

/* For tables whose keys are values, compared by their strings. */
Tcl_HashKeyProc BridgeHashObj;
Tcl_CompareHashKeysProc BridgeSameObj;

/* The full spelling of a value of the index type. */
const char *BridgeKeywordOf(const Tcl_Obj *obj);
