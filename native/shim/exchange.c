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

static BRIDGE_LOCAL BridgeExchange *exchange;

BridgeExchange *BridgeGetExchange(void) {
    if (exchange != NULL) return exchange;
    exchange = ckalloc(sizeof *exchange);
    *exchange = (BridgeExchange) {
        .abiVersion = BRIDGE_ABI_VERSION,
        .pins = calloc(BRIDGE_PIN_COUNT, sizeof(Tcl_Obj *)),
        .types = bridgeTypes,
        .typeCount = BRIDGE_TYPE_COUNT,
        .stubs = &tclStubs,
        .ooStubs = &tclOOStubs,
        .entries = bridgeEntries,
    };
    Bridge_GrowBuffer(1 << 16);
    return exchange;
}

void Bridge_GrowBuffer(int size) {
    exchange->buffer = ckrealloc(exchange->buffer, size);
    exchange->bufferSize = size;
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

void Bridge_Pin(int slot, Tcl_Obj *obj) {
    Tcl_Obj *old = SwapPin(exchange->pins, slot, obj);
    if (old != NULL) Bridge_Release(old, PIN_REFERENCES);
}

static void Evict(Decoder *decoder, Tcl_Obj *old) {
    if (old->typePtr != NULL && old->typePtr->freeIntRepProc != NULL) {
        if (decoder->evicted == NULL) decoder->evicted = Tcl_NewListObj(1, &old);
        else Tcl_ListObjAppendElement(NULL, decoder->evicted, old);
    }
    Bridge_Release(old, PIN_REFERENCES);
}

static const char *Take(Decoder *decoder, int size) {
    const unsigned char *start = decoder->at;
    decoder->at += (size + 7) & ~7;
    return (const char *) start;
}

static Tcl_Obj *Decode(Decoder *decoder);

static Tcl_Obj *DecodeList(Decoder *decoder, int count) {
    Tcl_Obj *list = Tcl_NewListObj(count, NULL);
    for (int i = 0; i < count; i++) Tcl_ListObjAppendElement(NULL, list, Decode(decoder));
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

/* Equal strings share a pin, so a type that one use gave it must not decide how another is stored. */
static Tcl_Obj *AsPlainString(Tcl_Obj *obj) {
    const Tcl_ObjType *type = obj->typePtr;
    int isTelling = type == BRIDGE_TYPE(INT) || type == BRIDGE_TYPE(DOUBLE) || type == BRIDGE_TYPE(BYTES);
    return isTelling ? Tcl_NewStringObj(obj->bytes, obj->length) : obj;
}

static Tcl_Obj *Decode(Decoder *decoder) {
    const int32_t *record = (const int32_t *) Take(decoder, 8);
    int count = record[1];
    switch ((enum Tag) record[0]) {
    case TAG_SMALL: return Tcl_NewWideIntObj(count);
    case TAG_WIDE: return Tcl_NewWideIntObj(*(const int64_t *) Take(decoder, 8));
    case TAG_DOUBLE: return Tcl_NewDoubleObj(*(const double *) Take(decoder, 8));
    case TAG_STRING: return Tcl_NewStringObj(Take(decoder, count), count);
    case TAG_BYTES: return Tcl_NewByteArrayObj((const unsigned char *) Take(decoder, count), count);
    case TAG_LIST: return DecodeList(decoder, count);
    case TAG_DICT: return DecodeDict(decoder, count);
    case TAG_PINNED: return decoder->pins[count];
    case TAG_PINNED_STRING: return AsPlainString(decoder->pins[count]);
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
        return obj;
    }
    }
    Tcl_Panic("bad record %d from the interpreter", record[0]);
    return NULL;
}

/* Each value gets one reference. */
static void DecodeAll(int count, Tcl_Obj **values) {
    Decoder decoder = {exchange->buffer, exchange->pins, NULL};
    for (int i = 0; i < count; i++) {
        values[i] = Decode(&decoder);
        Tcl_IncrRefCount(values[i]);
    }
    if (decoder.evicted != NULL) TclFreeObj(decoder.evicted);
}

Tcl_Obj *Bridge_Decode(void) {
    Tcl_Obj *obj;
    DecodeAll(1, &obj);
    obj->refCount--;
    return obj;
}

void Bridge_SetResult(Tcl_Interp *interp) {
    Tcl_Obj *obj;
    DecodeAll(1, &obj);
    Tcl_ResetResult(interp);
    Tcl_SetObjResult(interp, obj);
    obj->refCount--;
}

/* Spares TypeScript a look at the result in the commonest cases. */
static void Deliver(Tcl_Obj *result) {
    const Tcl_WideInt safe = (1LL << 53) - 1;
    Tcl_WideInt value = result->typePtr == BRIDGE_TYPE(INT) ? result->internalRep.wideValue : safe + 1;
    if (result->bytes == NULL && value >= -safe && value <= safe) {
        exchange->resultKind = BRIDGE_RESULT_INTEGER;
        exchange->result = (double) value;
    } else if (result->bytes == bridgeEmptyString && result->typePtr == NULL) {
        exchange->resultKind = BRIDGE_RESULT_EMPTY;
    } else {
        exchange->resultKind = BRIDGE_RESULT_OBJ;
        exchange->result = (double) (intptr_t) result;
    }
}

/* Calls a command, or a method if there is a `context`, with the words in the buffer. */
int Bridge_Invoke(Tcl_Interp *interp, void *proc, ClientData clientData, void *context, int objc) {
    Tcl_Obj *few[STACK_WORDS];
    Tcl_Obj **objv = objc < STACK_WORDS ? few : ckalloc((objc + 1) * sizeof *objv);
    DecodeAll(objc, objv);
    objv[objc] = NULL;
    Tcl_ResetResult(interp);
    int code = context != NULL ? ((Tcl_MethodCallProc *) proc)(clientData, interp, context, objc, objv)
                               : ((Tcl_ObjCmdProc *) proc)(clientData, interp, objc, objv);
    if (__atomic_load_n(&bridgeAsyncMarks, __ATOMIC_RELAXED)) code = Tcl_AsyncInvoke(interp, code);
    for (int i = 0; i < objc; i++) Tcl_DecrRefCount(objv[i]);
    if (objv != few) ckfree(objv);
    Deliver(Tcl_GetObjResult(interp));
    return code;
}
