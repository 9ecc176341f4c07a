/* What code built with TCL_MEM_DEBUG calls. As in a release build of Tcl, the file and line are not recorded. */
#include "values.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"

char *Tcl_DbCkalloc(unsigned int size, const char *file, int line) {
    return Tcl_Alloc(size);
}

void Tcl_DbCkfree(char *ptr, const char *file, int line) {
    Tcl_Free(ptr);
}

char *Tcl_DbCkrealloc(char *ptr, unsigned int size, const char *file, int line) {
    return Tcl_Realloc(ptr, size);
}

void Tcl_DbDecrRefCount(Tcl_Obj *objPtr, const char *file, int line) {
    Tcl_DecrRefCount(objPtr);
}

void Tcl_DbIncrRefCount(Tcl_Obj *objPtr, const char *file, int line) {
    Tcl_IncrRefCount(objPtr);
}

int Tcl_DbIsShared(Tcl_Obj *objPtr, const char *file, int line) {
    return Tcl_IsShared(objPtr);
}

Tcl_Obj *Tcl_DbNewBooleanObj(int intValue, const char *file, int line) {
    return Tcl_NewBooleanObj(intValue);
}

Tcl_Obj *Tcl_DbNewByteArrayObj(const unsigned char *bytes, int length, const char *file, int line) {
    return Tcl_NewByteArrayObj(bytes, length);
}

Tcl_Obj *Tcl_DbNewDoubleObj(double doubleValue, const char *file, int line) {
    return Tcl_NewDoubleObj(doubleValue);
}

Tcl_Obj *Tcl_DbNewListObj(int objc, Tcl_Obj *const *objv, const char *file, int line) {
    return Tcl_NewListObj(objc, objv);
}

Tcl_Obj *Tcl_DbNewLongObj(long longValue, const char *file, int line) {
    return Tcl_NewLongObj(longValue);
}

Tcl_Obj *Tcl_DbNewObj(const char *file, int line) {
    return Tcl_NewObj();
}

Tcl_Obj *Tcl_DbNewStringObj(const char *bytes, int length, const char *file, int line) {
    return Tcl_NewStringObj(bytes, length);
}

char *Tcl_AttemptDbCkalloc(unsigned int size, const char *file, int line) {
    return Tcl_AttemptAlloc(size);
}

char *Tcl_AttemptDbCkrealloc(char *ptr, unsigned int size, const char *file, int line) {
    return Tcl_AttemptRealloc(ptr, size);
}

Tcl_Obj *Tcl_DbNewWideIntObj(Tcl_WideInt wideValue, const char *file, int line) {
    return Tcl_NewWideIntObj(wideValue);
}

Tcl_Obj *Tcl_DbNewDictObj(const char *file, int line) {
    return Tcl_NewDictObj();
}

Tcl_Obj *Tcl_DbNewBignumObj(mp_int *value, const char *file, int line) {
    return Tcl_NewBignumObj(value);
}

int Tcl_DumpActiveMemory(const char *fileName) {
    return TCL_OK;
}

void Tcl_ValidateAllMemory(const char *file, int line) {}

void Tcl_InitMemory(Tcl_Interp *interp) {}
