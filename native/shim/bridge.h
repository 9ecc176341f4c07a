/*
 * The C half of the bridge, built both into the Node addon and into each WebAssembly extension.
 *
 * Whatever needs no interpreter is done here. The rest crosses to TypeScript through `BridgeExchange`, a
 * block of memory that both halves read and write, so that a crossing itself carries no arguments.
 * The layouts that TypeScript relies on are mirrored in src-ts/bridge/layout.ts.
 */
#pragma once

#define TCLBRIDGE_SHIM
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <tcl.h>
#include <tclOO.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Changes only when a WebAssembly module built against an older value could no longer be served. */
#define BRIDGE_ABI_VERSION 1
#define BRIDGE_SLOT_COUNT 12
#define BRIDGE_PIN_COUNT 65536

/* Each worker thread has a bridge of its own. */
#ifdef __wasm__
#define BRIDGE_LOCAL
#else
#define BRIDGE_LOCAL __thread
#endif

typedef void (*BridgeEntry)(void);

#include "../generated/declarations.h"

extern const BridgeEntry bridgeEntries[];

/* The built-in value types. TypeScript reads the first five directly, and the string of the others. */
enum BridgeType {
    BRIDGE_INT, BRIDGE_DOUBLE, BRIDGE_LIST, BRIDGE_DICT, BRIDGE_BYTES,
    BRIDGE_STRING, BRIDGE_REGEXP, BRIDGE_BIGNUM, BRIDGE_BOOLEAN, BRIDGE_INDEX, BRIDGE_TYPE_COUNT
};
extern const Tcl_ObjType bridgeTypes[BRIDGE_TYPE_COUNT];
#define BRIDGE_TYPE(name) (&bridgeTypes[BRIDGE_##name])

/* An integer is kept in `wideValue` on every platform. These are what `twoPtrValue.ptr1` points to. */
typedef struct BridgeList {
    int refCount, capacity, count, isCanonical;
    Tcl_Obj *items[];
} BridgeList;

typedef struct BridgeBytes {
    int length, capacity;
    unsigned char bytes[];
} BridgeBytes;

/* What the shim allocates for a value. `pin` is its place in the pin table, if it is there. */
typedef struct BridgeObj {
    Tcl_Obj obj;
    int pin;
} BridgeObj;

/* The result and error state live here, so that setting and reading them needs no crossing. */
typedef struct BridgeInterp {
    Tcl_Interp head;
    Tcl_Obj *result;
    /* NULL until set. `returnOptions` holds the options other than those beside it. */
    Tcl_Obj *errorInfo, *errorCode, *returnOptions;
    int returnCode, returnLevel;
    /* `errorInfo` already names the failing command. */
    int errorLogged;
    /* `head.result` is a result of the old kind, unless it is `resultMirror` or an empty `resultSpace`. */
    char *resultMirror;
    char resultSpace[TCL_RESULT_SIZE + 1];
    Tcl_HashTable assocData;
    int deleteCallbackCount;
} BridgeInterp;

#define BRIDGE_INTERP(interp) ((BridgeInterp *) (interp))

enum BridgeResultKind { BRIDGE_RESULT_EMPTY, BRIDGE_RESULT_INTEGER, BRIDGE_RESULT_OBJ };

typedef struct BridgeExchange {
    /* The arguments of a crossing, either way. A double holds any pointer or int exactly. */
    double slots[BRIDGE_SLOT_COUNT];
    /* The function that TypeScript is calling, and then the value that TypeScript returns. */
    double target;
    /* What a C function returned, as it came. */
    int64_t returned;
    /* A command's result: an integer or a pointer, as `resultKind` says. */
    double result;
    int32_t resultKind, operation, abiVersion, bufferSize;
    /* Values on their way to C, encoded as exchange.c describes. */
    unsigned char *buffer;
    Tcl_Obj **pins;
    const Tcl_ObjType *types;
    const TclStubs *stubs;
    const TclOOStubs *ooStubs;
    const BridgeEntry *entries;
    int32_t typeCount;
} BridgeExchange;

/* Made on first use, and never moved. */
BridgeExchange *BridgeGetExchange(void);
#define BridgeSlots() (BridgeGetExchange()->slots)

/* Provided by the transport: runs a TypeScript handler on the arguments in the slots. */
double BridgeCallHost(int operation);

/* A value with no string, no type and no references. */
Tcl_Obj *BridgeAllocObj(void);
void BridgeFreeInternalRep(Tcl_Obj *obj);
/* Gives a value that has no string a copy of `bytes`. */
void BridgeInitString(Tcl_Obj *obj, const char *bytes, int length);
void BridgeRequireUnshared(Tcl_Obj *obj, const char *function);
/* Stores a counted reference, or NULL, and releases what was there. */
void BridgeAssign(Tcl_Obj **place, Tcl_Obj *value);

/* Leaves a message, formatted as by Tcl_ObjPrintf, unless `interp` is NULL. `code` is a list. Returns TCL_ERROR. */
int BridgeFail(Tcl_Interp *interp, const char *code, const char *format, ...);

/* Frees a block as a Tcl_FreeProc, TCL_DYNAMIC or TCL_STATIC says. */
void BridgeRelease(void *block, Tcl_FreeProc *release);

int BridgeIsPreserved(ClientData data);

/* Returned in place of TCL_OK by a handler that has left the result in the buffer, which spares it a crossing. */
#define BRIDGE_RESULT_WAITING (-0x3fffffff)
static inline int BridgeCollect(Tcl_Interp *interp, int code) {
    if (code != BRIDGE_RESULT_WAITING) return code;
    Bridge_SetResult(interp);
    return TCL_OK;
}

/* How many asynchronous handlers are marked, in all threads. */
extern int bridgeAsyncMarks;

/* The string of every empty value. It is never freed. */
extern char bridgeEmptyString[];

#ifdef __cplusplus
}
#endif
