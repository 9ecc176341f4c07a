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
#include <tclTomMath.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Changes only when a WebAssembly module built against an older value could no longer be served. */
#define BRIDGE_ABI_VERSION 1
#define BRIDGE_SLOT_COUNT 12
#define BRIDGE_PIN_COUNT 65536
#define BRIDGE_QUICK_WORDS 8
#define BRIDGE_OUTBOX_WORDS 512

/* Each worker thread has a bridge of its own. */
#ifdef __wasm__
#define BRIDGE_LOCAL
#elif defined __GLIBC__
/* This spares a call on each use. glibc has about a kilobyte of such storage for all libraries, so keep it to a few words. */
#define BRIDGE_LOCAL __thread __attribute__((tls_model("initial-exec")))
#else
#define BRIDGE_LOCAL __thread
#endif

#define BRIDGE_HOT inline __attribute__((always_inline))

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

/* What the shim allocates for a value. It may be in the pin table at `pin`, or be item `index` of the list there. */
typedef struct BridgeObj {
    Tcl_Obj obj;
    int pin, index;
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

typedef struct BridgeContinuation BridgeContinuation;

typedef struct BridgeExchange {
    /* The arguments of a crossing, either way. A double holds any pointer or int exactly. */
    double slots[BRIDGE_SLOT_COUNT];
    /* The function that TypeScript is calling, and then the value that TypeScript returns. */
    double target;
    /* What a C function returned, as it came. */
    int64_t returned;
    /* What Bridge_Invoke calls: an interpreter, a procedure, its client data, and a method's context, or -1 for a
     * procedure that may schedule evaluations. */
    int64_t callee[4];
    /* Its words, as exchange.c describes. The complement of a count says that they are in the buffer instead. */
    double words[BRIDGE_QUICK_WORDS];
    int32_t wordCount, unused;
    int32_t operation, isPosted;
    /* Values on their way to TypeScript, if `isPosted`. See outbox.c. */
    int32_t outbox[BRIDGE_OUTBOX_WORDS];
    int32_t abiVersion, bufferSize;
    /* Values on their way to C, encoded as exchange.c describes. */
    unsigned char *buffer;
    Tcl_Obj **pins;
    const Tcl_ObjType *types;
    const TclStubs *stubs;
    const TclOOStubs *ooStubs;
    const BridgeEntry *entries;
    int32_t typeCount;
    /* What the running commands have scheduled, the latest first. */
    BridgeContinuation *scheduled;
} BridgeExchange;

/* Made on first use, and never moved. */
extern BRIDGE_LOCAL BridgeExchange *bridgeExchange;
BridgeExchange *BridgeNewExchange(void);

static inline BridgeExchange *BridgeGetExchange(void) {
    return bridgeExchange != NULL ? bridgeExchange : BridgeNewExchange();
}

#define BridgeSlots() (BridgeGetExchange()->slots)

/* Provided by the transport: runs a TypeScript handler on the arguments in the slots. */
double BridgeCallHost(int operation);

/* Offers values in the outbox, for the crossing that comes next. */
void BridgePost(BridgeExchange *exchange, int count, Tcl_Obj *const *values);

/* Freed values, linked through their internal representations. */
typedef struct BridgeSpares {
    Tcl_Obj *first;
    int count, isAudited;
} BridgeSpares;

extern BRIDGE_LOCAL BridgeSpares bridgeSpares;
Tcl_Obj *BridgeAllocFresh(void);

/* A value with no string, no type and no references. */
static inline Tcl_Obj *BridgeAllocObj(void) {
    BridgeSpares *spares = &bridgeSpares;
    Tcl_Obj *obj = spares->first;
    if (obj != NULL) {
        spares->first = (Tcl_Obj *) obj->internalRep.otherValuePtr;
        spares->count--;
    } else {
        obj = BridgeAllocFresh();
    }
    obj->refCount = 0;
    obj->bytes = NULL;
    obj->length = 0;
    obj->typePtr = NULL;
    ((BridgeObj *) obj)->pin = ((BridgeObj *) obj)->index = -1;
    return obj;
}

/* AddressSanitizer can only catch the use of a freed value if it really is freed. */
#ifdef __SANITIZE_ADDRESS__
#define BRIDGE_MAX_SPARES 0
#else
#define BRIDGE_MAX_SPARES 4096
#endif

/* Makes a spare of a value that owns nothing, if there is room for one. */
static inline int BridgeKeepSpare(Tcl_Obj *obj) {
    if (bridgeSpares.count >= BRIDGE_MAX_SPARES) return 0;
    obj->internalRep.otherValuePtr = bridgeSpares.first;
    bridgeSpares.first = obj;
    bridgeSpares.count++;
    return 1;
}

static inline int BridgeIsBareInteger(const Tcl_Obj *obj) {
    return obj->typePtr == BRIDGE_TYPE(INT) && obj->bytes == NULL;
}

/* Whether JavaScript has it as a number. */
static inline int BridgeIsSafeInteger(Tcl_WideInt value) {
    return value > -(1LL << 53) && value < 1LL << 53;
}

/* Tcl_DecrRefCount for the hottest paths, where most values that go are integers. */
static inline void BridgeDrop(Tcl_Obj *obj) {
    if (--obj->refCount <= 0 && !(BridgeIsBareInteger(obj) && BridgeKeepSpare(obj))) TclFreeObj(obj);
}

static inline Tcl_Obj *BridgeNewInteger(Tcl_WideInt value) {
    Tcl_Obj *obj = BridgeAllocObj();
    obj->typePtr = BRIDGE_TYPE(INT);
    obj->internalRep.wideValue = value;
    return obj;
}

void BridgeFreeInternalRep(Tcl_Obj *obj);
/* Gives a value that has no string a copy of `bytes`. */
void BridgeInitString(Tcl_Obj *obj, const char *bytes, int length);
void BridgeRequireUnshared(Tcl_Obj *obj, const char *function);

/* Stores a counted reference, or NULL, and releases what was there. */
static inline void BridgeAssign(Tcl_Obj **place, Tcl_Obj *value) {
    Tcl_Obj *old = *place;
    if (value != NULL) Tcl_IncrRefCount(value);
    *place = value;
    if (old != NULL) BridgeDrop(old);
}

/* Leaves a message, formatted as by Tcl_ObjPrintf, unless `interp` is NULL. `code` is a list. Returns TCL_ERROR. */
int BridgeFail(Tcl_Interp *interp, const char *code, const char *format, ...);

/* Frees a block as a Tcl_FreeProc, TCL_DYNAMIC or TCL_STATIC says. */
void BridgeRelease(void *block, Tcl_FreeProc *release);

int BridgeIsPreserved(ClientData data);

static inline int BridgeHasStringResult(const BridgeInterp *state) {
    return state->head.result != state->resultSpace || state->resultSpace[0] != '\0';
}

/* Whether there is nothing to reset but the result's object. */
static inline int BridgeIsCalm(const BridgeInterp *state) {
    uintptr_t error = (uintptr_t) state->errorInfo | (uintptr_t) state->errorCode | (uintptr_t) state->returnOptions;
    return !BridgeHasStringResult(state) && !(error | state->returnCode | (state->returnLevel - 1) | state->errorLogged);
}

/* Returned in place of a Tcl code, to spare a crossing. */
enum BridgeSignal {
    /* All is well, and the result is in the buffer, or is the integer in `words[0]`. */
    BRIDGE_RESULT_IN_BUFFER = -0x3fffffff,
    BRIDGE_RESULT_IN_HEAD,
    /* From C: see continuations.c. */
    BRIDGE_EVALUATION_DUE
};

/* Takes the result that `code` may announce, and returns the Tcl code. */
static inline int BridgeCollect(Tcl_Interp *interp, int code) {
    BridgeInterp *state = BRIDGE_INTERP(interp);
    if (code == BRIDGE_RESULT_IN_BUFFER) {
        Bridge_SetResult(interp);
    } else if (code == BRIDGE_RESULT_IN_HEAD) {
        Tcl_Obj *result = BridgeNewInteger((Tcl_WideInt) bridgeExchange->words[0]);
        if (!BridgeIsCalm(state)) Tcl_ResetResult(interp);
        BridgeAssign(&state->result, result);
    } else {
        return code;
    }
    return TCL_OK;
}

/* Calls a command that may schedule evaluations, taking over one reference to each word. */
int BridgeStartScheduling(Tcl_Interp *interp, Tcl_ObjCmdProc *proc, ClientData data, int objc, Tcl_Obj *const objv[]);
/* Runs all that has been scheduled since `mark`, below the caller's frame. */
int BridgeRunScheduled(Tcl_Interp *interp, BridgeContinuation *mark, int code);

/* How many asynchronous handlers are marked, in all threads. */
extern int bridgeAsyncMarks;

/* The string of every empty value. It is never freed. */
extern char bridgeEmptyString[];

#ifdef __cplusplus
}
#endif
