/*
 * Values on their way from TypeScript, and the call of a command: one crossing for all of it.
 *
 * The buffer holds records of eight bytes, a tag and a count, each followed by its payload, padded to
 * eight bytes. A container's items follow it as records of their own.
 */
#include "bridge.h"

enum Tag {
    TAG_SMALL,  /* The count is the value. */
    TAG_WIDE,   /* An int64_t follows. */
    TAG_INTEGER, /* A double follows, which holds it exactly. */
    TAG_DOUBLE, /* A double follows. */
    TAG_STRING, /* `count` bytes follow. */
    TAG_BYTES,  /* `count` bytes follow. */
    TAG_LIST,   /* `count` values follow. */
    TAG_DICT,   /* `count` keys follow, each with its value. */
    TAG_TEXT,   /* `count` bytes follow, and then the value whose string they are. */
    TAG_PIN,    /* A value follows, to be kept in pin `count`. */
    TAG_PINNED, /* The value in pin `count`. */
    TAG_PINNED_STRING /* The same, for a value that scripts have only ever seen as a string. */
};

#define STACK_WORDS 16
/* With two references from its pin, a value always looks shared, so C never changes what a script can see. */
#define PIN_REFERENCES 2

typedef struct Decoder {
    const unsigned char *at;
    Tcl_Obj **pins;
    /* Values pushed out of their pins. Freeing one may call back, so that waits until the buffer is read. */
    Tcl_Obj *evicted;
} Decoder;

BRIDGE_LOCAL BridgeExchange *bridgeExchange;

BridgeExchange *BridgeNewExchange(void) {
    bridgeExchange = ckalloc(sizeof *bridgeExchange);
    *bridgeExchange = (BridgeExchange) {
        .abiVersion = BRIDGE_ABI_VERSION,
        .pins = calloc(BRIDGE_PIN_COUNT, sizeof(Tcl_Obj *)),
        .types = bridgeTypes,
        .typeCount = BRIDGE_TYPE_COUNT,
        .stubs = &tclStubs,
        .ooStubs = &tclOOStubs,
        .entries = bridgeEntries,
    };
    Bridge_GrowBuffer(1 << 16);
    return bridgeExchange;
}

void Bridge_GrowBuffer(int size) {
    bridgeExchange->buffer = ckrealloc(bridgeExchange->buffer, size);
    bridgeExchange->bufferSize = size;
}

void Bridge_Release(Tcl_Obj *obj, int count) {
    obj->refCount -= count - 1;
    Tcl_DecrRefCount(obj);
}

/* Returns the value that was in the pin, still holding its references. */
static Tcl_Obj *SwapPin(Tcl_Obj **pins, int slot, Tcl_Obj *obj) {
    Tcl_Obj *old = pins[slot];
    pins[slot] = obj;
    if (obj != NULL) {
        obj->refCount += PIN_REFERENCES;
        ((BridgeObj *) obj)->pin = slot;
    }
    return old;
}

static void Evict(Decoder *decoder, Tcl_Obj *old) {
    if (old->typePtr != NULL && old->typePtr->freeIntRepProc != NULL) {
        if (decoder->evicted == NULL) decoder->evicted = Tcl_NewListObj(1, &old);
        else Tcl_ListObjAppendElement(NULL, decoder->evicted, old);
    }
    Bridge_Release(old, PIN_REFERENCES);
}

static inline const char *Take(Decoder *decoder, int size) {
    const unsigned char *start = decoder->at;
    decoder->at += (size + 7) & ~7;
    return (const char *) start;
}

static Tcl_Obj *DecodeRare(Decoder *decoder, enum Tag tag, int count);

/* Equal strings share a pin, so a type that one use gave it must not decide how another is stored. */
static inline Tcl_Obj *AsPlainString(Tcl_Obj *obj) {
    const Tcl_ObjType *type = obj->typePtr;
    int isTelling = type == BRIDGE_TYPE(INT) || type == BRIDGE_TYPE(DOUBLE) || type == BRIDGE_TYPE(BYTES);
    return isTelling ? Tcl_NewStringObj(obj->bytes, obj->length) : obj;
}

static BRIDGE_HOT Tcl_Obj *Decode(Decoder *decoder) {
    const int32_t *record = (const int32_t *) Take(decoder, 8);
    enum Tag tag = record[0];
    if (tag == TAG_SMALL) return BridgeNewInteger(record[1]);
    if (tag == TAG_PINNED_STRING) return AsPlainString(decoder->pins[record[1]]);
    if (tag == TAG_PINNED) return decoder->pins[record[1]];
    if (tag == TAG_INTEGER) return BridgeNewInteger((Tcl_WideInt) *(const double *) Take(decoder, 8));
    return DecodeRare(decoder, tag, record[1]);
}

static Tcl_Obj *DecodeList(Decoder *decoder, int count) {
    Tcl_Obj *list = Tcl_NewListObj(count, NULL);
    for (int i = 0; i < count; i++) {
        Tcl_Obj *item = Decode(decoder);
        BridgeList *items = list->internalRep.twoPtrValue.ptr1;
        Tcl_IncrRefCount(items->items[items->count++] = item);
    }
    return list;
}

static Tcl_Obj *DecodeDict(Decoder *decoder, int count) {
    Tcl_Obj *dict = Tcl_NewDictObj();
    for (int i = 0; i < count; i++) {
        Tcl_Obj *key = Decode(decoder);
        Tcl_DictObjPut(NULL, dict, key, Decode(decoder));
    }
    return dict;
}

/* Lets an item that comes back to TypeScript be recognised. One that has a pin of its own keeps that. */
static void MarkItems(const BridgeList *list, int slot) {
    for (int i = 0; i < list->count; i++) {
        BridgeObj *item = (BridgeObj *) list->items[i];
        if (item->pin >= 0) continue;
        item->pin = slot;
        item->index = i;
    }
}

static Tcl_Obj *DecodeRare(Decoder *decoder, enum Tag tag, int count) {
    switch (tag) {
    case TAG_WIDE: return Tcl_NewWideIntObj(*(const int64_t *) Take(decoder, 8));
    case TAG_DOUBLE: return Tcl_NewDoubleObj(*(const double *) Take(decoder, 8));
    case TAG_STRING: return Tcl_NewStringObj(Take(decoder, count), count);
    case TAG_BYTES: return Tcl_NewByteArrayObj((const unsigned char *) Take(decoder, count), count);
    case TAG_LIST: return DecodeList(decoder, count);
    case TAG_DICT: return DecodeDict(decoder, count);
    case TAG_TEXT: {
        const char *text = Take(decoder, count);
        Tcl_Obj *obj = Decode(decoder);
        Tcl_InvalidateStringRep(obj);
        BridgeInitString(obj, text, count);
        return obj;
    }
    case TAG_PIN: {
        Tcl_Obj *obj = Decode(decoder);
        Tcl_Obj *old = SwapPin(decoder->pins, count, obj);
        if (old != NULL) Evict(decoder, old);
        if (obj->typePtr == BRIDGE_TYPE(LIST)) MarkItems(obj->internalRep.twoPtrValue.ptr1, count);
        return obj;
    }
    default: Tcl_Panic("bad record %d from the interpreter", tag);
    }
    return NULL;
}

/* Each value gets one reference. */
static BRIDGE_HOT void DecodeAll(const BridgeExchange *from, int count, Tcl_Obj **values) {
    Decoder decoder = {from->buffer, from->pins, NULL};
    for (int i = 0; i < count; i++) {
        values[i] = Decode(&decoder);
        Tcl_IncrRefCount(values[i]);
    }
    if (decoder.evicted != NULL) TclFreeObj(decoder.evicted);
}

Tcl_Obj *Bridge_Decode(void) {
    Tcl_Obj *obj;
    DecodeAll(bridgeExchange, 1, &obj);
    obj->refCount--;
    return obj;
}

void Bridge_SetResult(Tcl_Interp *interp) {
    Tcl_Obj *obj;
    DecodeAll(bridgeExchange, 1, &obj);
    if (!BridgeIsCalm(BRIDGE_INTERP(interp))) Tcl_ResetResult(interp);
    BridgeAssign(&BRIDGE_INTERP(interp)->result, obj);
    obj->refCount--;
}

static inline void ResetResult(BridgeInterp *state) {
    Tcl_Obj *result = state->result;
    if (!BridgeIsCalm(state) || !BridgeIsBareInteger(result) || Tcl_IsShared(result)) {
        Tcl_ResetResult(&state->head);
        return;
    }
    result->typePtr = NULL;
    result->bytes = bridgeEmptyString;
    result->length = 0;
}

/* A whole number stands for itself. Any other is a pin, plus a half for TAG_PINNED or a quarter for TAG_PINNED_STRING. */
static BRIDGE_HOT Tcl_Obj *DecodeQuick(const BridgeExchange *from, double word) {
    /* Beside this, the last bit of a double is a quarter. Reading the bits is far quicker than a cast in WebAssembly. */
    const union {
        double number;
        int64_t bits;
    } base = {0x1.8p50}, sum = {0x1.8p50 + word};
    if (sum.bits >> 52 != base.bits >> 52) return BridgeNewInteger((Tcl_WideInt) word);
    int64_t quarters = sum.bits - base.bits, whole = quarters >> 2;
    if ((quarters & 3) == 0) return BridgeNewInteger(whole);
    return quarters & 1 ? AsPlainString(from->pins[whole]) : from->pins[whole];
}

static inline void *CalleePart(const BridgeExchange *from, int index) {
    return (void *) (intptr_t) from->callee[index];
}

static BRIDGE_HOT int Call(BridgeExchange *shared, int objc, Tcl_Obj **objv, void *const callee[4]) {
    BridgeInterp *state = callee[0];
    objv[objc] = NULL;
    ResetResult(state);
    if (callee[3] == (void *) -1) return BridgeStartScheduling(&state->head, (Tcl_ObjCmdProc *) callee[1], callee[2], objc, objv);
    BridgeContinuation *mark = shared->scheduled;
    int code = callee[3] != NULL ? ((Tcl_MethodCallProc *) callee[1])(callee[2], &state->head, callee[3], objc, objv)
                                 : ((Tcl_ObjCmdProc *) callee[1])(callee[2], &state->head, objc, objv);
    if (shared->scheduled != mark) code = BridgeRunScheduled(&state->head, mark, code);
    if (__atomic_load_n(&bridgeAsyncMarks, __ATOMIC_RELAXED)) code = Tcl_AsyncInvoke(&state->head, code);
    for (int i = 0; i < objc; i++) BridgeDrop(objv[i]);
    Tcl_Obj *result = BridgeHasStringResult(state) ? Tcl_GetObjResult(&state->head) : state->result;
    if (code == TCL_OK && BridgeIsBareInteger(result) && BridgeIsSafeInteger(result->internalRep.wideValue)) {
        shared->words[0] = (double) result->internalRep.wideValue;
        return BRIDGE_RESULT_IN_HEAD;
    }
    BridgePost(shared, 1, &result);
    return code;
}

__attribute__((noinline)) static int CallWithBuffer(BridgeExchange *shared, int objc) {
    /* Freeing the values that decoding evicts may call other commands. */
    void *const callee[] = {CalleePart(shared, 0), CalleePart(shared, 1), CalleePart(shared, 2), CalleePart(shared, 3)};
    Tcl_Obj *few[STACK_WORDS];
    Tcl_Obj **objv = objc < STACK_WORDS ? few : ckalloc((objc + 1) * sizeof *objv);
    DecodeAll(shared, objc, objv);
    int code = Call(shared, objc, objv, callee);
    if (objv != few) ckfree(objv);
    return code;
}

/* Calls the command or the method that the exchange describes, and posts its result, unless that is an integer. */
int Bridge_Invoke(void) {
    BridgeExchange *shared = bridgeExchange;
    int objc = shared->wordCount;
    if (objc < 0) return CallWithBuffer(shared, ~objc);
    void *const callee[] = {CalleePart(shared, 0), CalleePart(shared, 1), CalleePart(shared, 2), CalleePart(shared, 3)};
    Tcl_Obj *objv[BRIDGE_QUICK_WORDS + 1];
    for (int i = 0; i < objc; i++) Tcl_IncrRefCount(objv[i] = DecodeQuick(shared, shared->words[i]));
    return Call(shared, objc, objv, callee);
}
