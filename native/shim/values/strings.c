/*
 * Strings that grow, or are read by character. The `string` type records how much room `bytes` has, and keeps
 * the UTF-16 units once they have been asked for.
 */
#include "values.h"

typedef struct Units {
    int count;
    Tcl_UniChar units[];
} Units;

#define CAPACITY(obj) ((obj)->internalRep.ptrAndLongRep.value)

static void BecomeString(Tcl_Obj *obj) {
    if (obj->typePtr == BRIDGE_TYPE(STRING) && obj->bytes != NULL) return;
    Tcl_GetString(obj);
    BridgeRetype(obj, BRIDGE_TYPE(STRING));
    REP(obj) = NULL;
    CAPACITY(obj) = obj->length;
}

int BridgeToString(Tcl_Interp *interp, Tcl_Obj *obj) {
    (void) interp;
    BecomeString(obj);
    return TCL_OK;
}

void BridgeFreeString(Tcl_Obj *obj) {
    free(REP(obj));
    obj->typePtr = NULL;
}

void BridgeDupString(Tcl_Obj *source, Tcl_Obj *copy) {
    if (copy->bytes == NULL) BridgeInitString(copy, Tcl_GetString(source), (int) strlen(Tcl_GetString(source)));
    BecomeString(copy);
}

void BridgeUpdateString(Tcl_Obj *obj) {
    const Units *known = REP(obj);
    Tcl_DString text;
    Tcl_DStringInit(&text);
    if (known != NULL) Tcl_UniCharToUtfDString(known->units, known->count, &text);
    BridgeInitString(obj, text.string, text.length);
    CAPACITY(obj) = text.length;
    Tcl_DStringFree(&text);
}

static Units *UnitsOf(Tcl_Obj *obj) {
    BecomeString(obj);
    if (REP(obj) != NULL) return REP(obj);
    Units *known = ckalloc(sizeof *known + (obj->length + (size_t) 1) * sizeof(Tcl_UniChar));
    known->count = BridgeToUnits(obj->bytes, obj->length, known->units);
    known->units[known->count] = 0;
    return REP(obj) = known;
}

/* Sets the length of a value of the string type. Returns whether there was the memory. */
static int Resize(Tcl_Obj *obj, int length, int capacity) {
    if ((unsigned long) length > CAPACITY(obj)) {
        char *bytes = attemptckrealloc(obj->bytes == bridgeEmptyString ? NULL : obj->bytes, capacity + 1U);
        if (bytes == NULL) return 0;
        obj->bytes = bytes;
        CAPACITY(obj) = capacity;
    }
    obj->length = length;
    if (obj->bytes != bridgeEmptyString) obj->bytes[length] = '\0';
    free(REP(obj));
    REP(obj) = NULL;
    return 1;
}

int Tcl_AttemptSetObjLength(Tcl_Obj *objPtr, int length) {
    if (length < 0) return 0;
    BridgeRequireUnshared(objPtr, __func__);
    BecomeString(objPtr);
    return Resize(objPtr, length, length);
}

void Tcl_SetObjLength(Tcl_Obj *objPtr, int length) {
    BridgeRequireUnshared(objPtr, __func__);
    if (!Tcl_AttemptSetObjLength(objPtr, length)) Tcl_Panic("%s: cannot make a string of %d bytes", __func__, length);
}

void Tcl_SetStringObj(Tcl_Obj *objPtr, const char *bytes, int length) {
    BridgeRequireUnshared(objPtr, __func__);
    /* The new string may be part of the old value, so that goes last. */
    char *old = objPtr->bytes;
    BridgeInitString(objPtr, bytes, bytes == NULL ? 0 : LengthOf(bytes, length));
    BridgeFreeInternalRep(objPtr);
    if (old != bridgeEmptyString) free(old);
}

void Tcl_AppendToObj(Tcl_Obj *objPtr, const char *bytes, int length) {
    BridgeRequireUnshared(objPtr, __func__);
    int size = bytes == NULL ? 0 : LengthOf(bytes, length);
    if (size == 0) return;
    Tcl_GetString(objPtr);
    if (objPtr->typePtr != NULL && objPtr->typePtr != BRIDGE_TYPE(STRING)) {
        /* The bytes may belong to the representation that is about to go, as a list's element does. */
        Tcl_Obj *copy = Tcl_NewStringObj(bytes, size);
        BecomeString(objPtr);
        Tcl_AppendToObj(objPtr, copy->bytes, size);
        TclFreeObj(copy);
        return;
    }
    BecomeString(objPtr);
    int start = objPtr->length, total = BridgeAddLengths(start, size);
    uintptr_t inside = (uintptr_t) bytes - (uintptr_t) objPtr->bytes;
    if (!Resize(objPtr, total, BridgeGrownCapacity(total))) Tcl_Panic("unable to realloc %d bytes", total);
    memmove(objPtr->bytes + start, inside < (uintptr_t) start ? objPtr->bytes + inside : bytes, size);
}

void Tcl_AppendLimitedToObj(Tcl_Obj *objPtr, const char *bytes, int length, int limit, const char *ellipsis) {
    int size = bytes == NULL ? 0 : LengthOf(bytes, length);
    if (limit <= 0) return;
    if (size <= limit) {
        Tcl_AppendToObj(objPtr, bytes, size);
        return;
    }
    const char *dots = ellipsis != NULL ? ellipsis : "...";
    int dotsSize = (int) strlen(dots);
    while (dotsSize > limit) dotsSize = (int) (Tcl_UtfPrev(dots + dotsSize, dots) - dots);
    Tcl_AppendToObj(objPtr, bytes, (int) (Tcl_UtfPrev(bytes + limit + 1 - dotsSize, bytes) - bytes));
    Tcl_AppendToObj(objPtr, dots, dotsSize);
}

static int IsPureBytes(const Tcl_Obj *obj) {
    return obj->typePtr == BRIDGE_TYPE(BYTES) && obj->bytes == NULL;
}

void Tcl_AppendObjToObj(Tcl_Obj *objPtr, Tcl_Obj *appendObjPtr) {
    int start, size;
    if (IsPureBytes(appendObjPtr) && (IsPureBytes(objPtr) || objPtr->bytes == bridgeEmptyString)) {
        Tcl_GetByteArrayFromObj(objPtr, &start);
        Tcl_GetByteArrayFromObj(appendObjPtr, &size);
        unsigned char *bytes = Tcl_SetByteArrayLength(objPtr, BridgeAddLengths(start, size));
        memcpy(bytes + start, Tcl_GetByteArrayFromObj(appendObjPtr, NULL), size);
        return;
    }
    const char *text = Tcl_GetStringFromObj(appendObjPtr, &size);
    Tcl_AppendToObj(objPtr, text, size);
}

void Tcl_AppendStringsToObjVA(Tcl_Obj *objPtr, va_list argList) {
    for (const char *text; (text = va_arg(argList, char *)) != NULL;) Tcl_AppendToObj(objPtr, text, -1);
}

void Tcl_AppendStringsToObj(Tcl_Obj *objPtr, ...) {
    va_list strings;
    va_start(strings, objPtr);
    Tcl_AppendStringsToObjVA(objPtr, strings);
    va_end(strings);
}

static void WriteUnicode(Tcl_Obj *obj, const Tcl_UniChar *units, int count, void write(Tcl_Obj *, const char *, int)) {
    Tcl_DString text;
    Tcl_DStringInit(&text);
    if (units != NULL) Tcl_UniCharToUtfDString(units, count < 0 ? Tcl_UniCharLen(units) : count, &text);
    write(obj, text.string, text.length);
    Tcl_DStringFree(&text);
    BecomeString(obj);
}

void Tcl_AppendUnicodeToObj(Tcl_Obj *objPtr, const Tcl_UniChar *unicode, int length) {
    WriteUnicode(objPtr, unicode, length, Tcl_AppendToObj);
}

void Tcl_SetUnicodeObj(Tcl_Obj *objPtr, const Tcl_UniChar *unicode, int numChars) {
    WriteUnicode(objPtr, unicode, numChars, Tcl_SetStringObj);
}

Tcl_Obj *Tcl_NewUnicodeObj(const Tcl_UniChar *unicode, int numChars) {
    Tcl_Obj *obj = Tcl_NewObj();
    Tcl_SetUnicodeObj(obj, unicode, numChars);
    return obj;
}

Tcl_UniChar *Tcl_GetUnicodeFromObj(Tcl_Obj *objPtr, int *lengthPtr) {
    Units *known = UnitsOf(objPtr);
    if (lengthPtr != NULL) *lengthPtr = known->count;
    return known->units;
}

Tcl_UniChar *Tcl_GetUnicode(Tcl_Obj *objPtr) {
    return UnitsOf(objPtr)->units;
}

int Tcl_GetCharLength(Tcl_Obj *objPtr) {
    return IsPureBytes(objPtr) ? ((BridgeBytes *) REP(objPtr))->length : UnitsOf(objPtr)->count;
}

Tcl_UniChar Tcl_GetUniChar(Tcl_Obj *objPtr, int index) {
    if (index < 0 || index >= Tcl_GetCharLength(objPtr)) return 0xFFFD;
    return IsPureBytes(objPtr) ? Tcl_GetByteArrayFromObj(objPtr, NULL)[index] : UnitsOf(objPtr)->units[index];
}

Tcl_Obj *Tcl_GetRange(Tcl_Obj *objPtr, int first, int last) {
    int length = Tcl_GetCharLength(objPtr), from = first < 0 ? 0 : first;
    int count = (last < 0 || last >= length ? length : last + 1) - from;
    if (count <= 0) return Tcl_NewObj();
    if (IsPureBytes(objPtr)) return Tcl_NewByteArrayObj(Tcl_GetByteArrayFromObj(objPtr, NULL) + from, count);
    if (length == objPtr->length) return Tcl_NewStringObj(objPtr->bytes + from, count);
    return Tcl_NewUnicodeObj(UnitsOf(objPtr)->units + from, count);
}
