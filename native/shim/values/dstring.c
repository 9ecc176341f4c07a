/* Tcl_DString: a growing string that starts out on its owner's stack. */
#include "values.h"

void Tcl_DStringInit(Tcl_DString *dsPtr) {
    dsPtr->string = dsPtr->staticSpace;
    dsPtr->length = 0;
    dsPtr->spaceAvl = TCL_DSTRING_STATIC_SIZE;
    dsPtr->staticSpace[0] = '\0';
}

void Tcl_DStringFree(Tcl_DString *dsPtr) {
    if (dsPtr->string != dsPtr->staticSpace) ckfree(dsPtr->string);
    Tcl_DStringInit(dsPtr);
}

/* Callers often write past `length` and set it afterwards, so all of the old space is kept. */
static void Reserve(Tcl_DString *text, int length) {
    if (length < text->spaceAvl) return;
    text->spaceAvl = (length / 2 < text->spaceAvl ? BridgeGrownCapacity(length) : BridgeAddLengths(length, 0)) + 1;
    if (text->string != text->staticSpace) text->string = ckrealloc(text->string, text->spaceAvl);
    else text->string = memcpy(ckalloc(text->spaceAvl), text->staticSpace, TCL_DSTRING_STATIC_SIZE);
}

/* Makes room for `more` bytes, and returns where `source` is now, which may be inside the string. */
static const char *MakeRoom(Tcl_DString *text, int more, const char *source) {
    uintptr_t inside = (uintptr_t) source - (uintptr_t) text->string;
    Reserve(text, BridgeAddLengths(text->length, more));
    return inside <= (uintptr_t) text->length ? text->string + inside : source;
}

void Tcl_DStringSetLength(Tcl_DString *dsPtr, int length) {
    Reserve(dsPtr, length);
    dsPtr->length = length < 0 ? 0 : length;
    dsPtr->string[dsPtr->length] = '\0';
}

char *Tcl_DStringAppend(Tcl_DString *dsPtr, const char *bytes, int length) {
    int size = LengthOf(bytes, length);
    const char *source = MakeRoom(dsPtr, size, bytes);
    if (size > 0) memmove(dsPtr->string + dsPtr->length, source, size);
    dsPtr->string[dsPtr->length += size] = '\0';
    return dsPtr->string;
}

/* Whether what comes next is the first element of a list or sublist. */
static int StartsList(const char *text, int length) {
    while (length > 0 && IsSpace(text[length - 1])) length--;
    return !BridgeNeedsSpace(text, length);
}

char *Tcl_DStringAppendElement(Tcl_DString *dsPtr, const char *element) {
    int length = (int) strlen(element), flags, needsSpace = BridgeNeedsSpace(dsPtr->string, dsPtr->length);
    const char *source = MakeRoom(dsPtr, Tcl_ScanCountedElement(element, length, &flags) + 1, element);
    if (!StartsList(dsPtr->string, dsPtr->length)) flags |= TCL_DONT_QUOTE_HASH;
    if (needsSpace) dsPtr->string[dsPtr->length++] = ' ';
    dsPtr->length += Tcl_ConvertCountedElement(source, length, dsPtr->string + dsPtr->length, flags);
    return dsPtr->string;
}

void Tcl_DStringStartSublist(Tcl_DString *dsPtr) {
    Tcl_DStringAppend(dsPtr, BridgeNeedsSpace(dsPtr->string, dsPtr->length) ? " {" : "{", -1);
}

void Tcl_DStringEndSublist(Tcl_DString *dsPtr) {
    Tcl_DStringAppend(dsPtr, "}", 1);
}

void Tcl_DStringResult(Tcl_Interp *interp, Tcl_DString *dsPtr) {
    Tcl_ResetResult(interp);
    Tcl_SetObjResult(interp, Tcl_NewStringObj(dsPtr->string, dsPtr->length));
    Tcl_DStringFree(dsPtr);
}

void Tcl_DStringGetResult(Tcl_Interp *interp, Tcl_DString *dsPtr) {
    int length;
    const char *text = Tcl_GetStringFromObj(Tcl_GetObjResult(interp), &length);
    Tcl_DStringFree(dsPtr);
    Tcl_DStringAppend(dsPtr, text, length);
    Tcl_FreeResult(interp);
}
