/* Byte arrays. The string form has one character for each byte. */
#include "values.h"

static BridgeBytes *NewBytes(const unsigned char *bytes, int length) {
    BridgeBytes *array = ckalloc(sizeof *array + length);
    array->length = array->capacity = length;
    if (bytes != NULL) memcpy(array->bytes, bytes, length);
    return array;
}

void Tcl_SetByteArrayObj(Tcl_Obj *objPtr, const unsigned char *bytes, int numBytes) {
    BridgeBytes *array = NewBytes(bytes, numBytes < 0 ? 0 : numBytes);
    BridgeOverwrite(objPtr, BRIDGE_TYPE(BYTES), __func__);
    REP(objPtr) = array;
}

Tcl_Obj *Tcl_NewByteArrayObj(const unsigned char *bytes, int length) {
    Tcl_Obj *obj = BridgeAllocObj();
    Tcl_SetByteArrayObj(obj, bytes, length);
    return obj;
}

int BridgeToBytes(Tcl_Interp *interp, Tcl_Obj *obj) {
    (void) interp;
    const char *at = Tcl_GetString(obj), *end = at + obj->length;
    BridgeBytes *array = NewBytes(NULL, obj->length);
    unsigned char *out = array->bytes;
    while (at < end) {
        int code = (unsigned char) *at;
        at += code < 0xC0 ? 1 : BridgeReadChar(at, end, &code);
        if (code > 0xFFFF) *out++ = (unsigned char) (0xC0 + (code >> 10));
        *out++ = (unsigned char) code;
    }
    array->length = (int) (out - array->bytes);
    BridgeRetype(obj, BRIDGE_TYPE(BYTES));
    REP(obj) = array;
    return TCL_OK;
}

unsigned char *Tcl_GetByteArrayFromObj(Tcl_Obj *objPtr, int *lengthPtr) {
    if (objPtr->typePtr != BRIDGE_TYPE(BYTES)) BridgeToBytes(NULL, objPtr);
    BridgeBytes *array = REP(objPtr);
    if (lengthPtr != NULL) *lengthPtr = array->length;
    return array->bytes;
}

unsigned char *Tcl_SetByteArrayLength(Tcl_Obj *objPtr, int numBytes) {
    BridgeRequireUnshared(objPtr, __func__);
    Tcl_GetByteArrayFromObj(objPtr, NULL);
    BridgeBytes *array = REP(objPtr);
    if (numBytes > array->capacity) {
        int capacity = numBytes / 2 < array->capacity ? BridgeGrownCapacity(numBytes) : numBytes;
        REP(objPtr) = array = ckrealloc(array, sizeof *array + capacity);
        array->capacity = capacity;
    }
    array->length = numBytes < 0 ? 0 : numBytes;
    BridgeDropString(objPtr);
    return array->bytes;
}

void BridgeDupBytes(Tcl_Obj *source, Tcl_Obj *copy) {
    const BridgeBytes *array = REP(source);
    copy->typePtr = BRIDGE_TYPE(BYTES);
    REP(copy) = NewBytes(array->bytes, array->length);
}

void BridgeUpdateBytes(Tcl_Obj *obj) {
    const BridgeBytes *array = REP(obj);
    int wide = 0;
    for (int i = 0; i < array->length; i++) wide += array->bytes[i] == 0 || array->bytes[i] >= 0x80;
    obj->length = BridgeAddLengths(array->length, wide);
    char *out = obj->bytes = ckalloc(obj->length + 1);
    for (int i = 0; i < array->length; i++) out += Tcl_UniCharToUtf(array->bytes[i], out);
    *out = '\0';
}
