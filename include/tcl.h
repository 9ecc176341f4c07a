/*
 * The Tcl 8.6 C API, as tclbridge provides it. Layouts and slot numbers are Tcl's, so an extension built
 * with USE_TCL_STUBS loads in tclsh as well. No stub library is needed: this header supplies it.
 */
#ifndef _TCL
#define _TCL

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

#define TCL_ALPHA_RELEASE 0
#define TCL_BETA_RELEASE 1
#define TCL_FINAL_RELEASE 2
#define TCL_MAJOR_VERSION 8
#define TCL_MINOR_VERSION 6
#define TCL_RELEASE_LEVEL TCL_FINAL_RELEASE
#define TCL_RELEASE_SERIAL 13
#define TCL_VERSION "8.6"
#define TCL_PATCH_LEVEL "8.6.13"
#define TCL_STUB_MAGIC ((int) 0xFCA3BACF)

#include "tclCompat.h"
#include "tclConstants.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "tclTypes.h"
#include "tclIoTypes.h"
#include "tclDecls.h"

#define Tcl_IncrRefCount(obj) (++(obj)->refCount)
#define Tcl_DecrRefCount(obj) \
    do { \
        Tcl_Obj *released_ = (obj); \
        if (released_->refCount-- <= 1) TclFreeObj(released_); \
    } while (0)
#define Tcl_IsShared(obj) ((obj)->refCount > 1)

#define ckalloc(size) ((void *) Tcl_Alloc((unsigned) (size)))
#define ckfree(block) Tcl_Free((char *) (block))
#define ckrealloc(block, size) ((void *) Tcl_Realloc((char *) (block), (unsigned) (size)))
#define attemptckalloc(size) ((void *) Tcl_AttemptAlloc((unsigned) (size)))
#define attemptckrealloc(block, size) ((void *) Tcl_AttemptRealloc((char *) (block), (unsigned) (size)))

#define Tcl_DStringLength(string_) ((string_)->length)
#define Tcl_DStringValue(string_) ((string_)->string)

#define Tcl_GetHashValue(entry) ((entry)->clientData)
#define Tcl_SetHashValue(entry, value) ((entry)->clientData = (ClientData) (value))
#define Tcl_GetHashKey(table, entry) \
    ((void *) ((table)->keyType == TCL_ONE_WORD_KEYS || (table)->keyType == TCL_CUSTOM_PTR_KEYS \
                   ? (entry)->key.oneWordValue \
                   : (entry)->key.string))
#ifndef TCLBRIDGE_SHIM
#undef Tcl_FindHashEntry
#undef Tcl_CreateHashEntry
#define Tcl_FindHashEntry(table, key) ((table)->findProc((table), (const char *) (key)))
#define Tcl_CreateHashEntry(table, key, isNew) ((table)->createProc((table), (const char *) (key), (isNew)))
#endif

#include "tclStubInit.h"

#ifdef __cplusplus
}
#endif

#endif
