/*
 * Small values on their way to TypeScript. Following pointers from there is slow, so the commonest kinds are written
 * out in the exchange, as records like those of exchange.c. If any value is of another kind, or they do not all fit,
 * none is, and TypeScript reads the objects themselves. src-ts/bridge/outbox.ts is the other end.
 */
#include "bridge.h"

enum Tag {
    TAG_SMALL,   /* The count is the value. */
    TAG_INTEGER, /* A double follows, which holds it exactly. */
    TAG_DOUBLE,  /* A double follows. */
    TAG_ASCII,   /* `count` bytes follow. The tag's upper bits are a hash of them. */
    TAG_LIST,    /* `count` values follow. */
    TAG_PINNED,  /* The value in pin `count`. */
    TAG_ITEM     /* Item `count` of the list whose pin is in the tag's upper bits. */
};

#define TAG_BITS 8
#define MAX_ASCII 64

typedef struct Writer {
    int32_t *at, *end;
    Tcl_Obj **pins;
} Writer;

static inline int Record(Writer *writer, int tag, int count) {
    writer->at[0] = tag;
    writer->at[1] = count;
    writer->at += 2;
    return 1;
}

static inline int Number(Writer *writer, int tag, double value) {
    Record(writer, tag, 0);
    memcpy(writer->at, &value, sizeof value);
    writer->at += 2;
    return 1;
}

static inline int Ascii(Writer *writer, const char *text, int length) {
    if (length > MAX_ASCII) return 0;
    unsigned char *out = (unsigned char *) (writer->at + 2), bits = 0;
    uint32_t hash = 0;
    for (int i = 0; i < length; i++) {
        bits |= out[i] = text[i];
        hash = hash * 31 + out[i];
    }
    Record(writer, TAG_ASCII | (int) ((hash ^ hash >> 12) & 0xffff) << TAG_BITS, length);
    writer->at += (length + 7) / 8 * 2;
    return bits < 0x80;
}

static inline int IsItemOf(const Tcl_Obj *list, const BridgeObj *item) {
    if (list == NULL || list->typePtr != BRIDGE_TYPE(LIST)) return 0;
    const BridgeList *items = list->internalRep.twoPtrValue.ptr1;
    return (unsigned) item->index < (unsigned) items->count && items->items[item->index] == &item->obj;
}

static int WriteList(Writer *writer, const BridgeList *list);

static BRIDGE_HOT int Integer(Writer *writer, Tcl_WideInt value) {
    if (value == (int32_t) value) return Record(writer, TAG_SMALL, (int32_t) value);
    return BridgeIsSafeInteger(value) && Number(writer, TAG_INTEGER, (double) value);
}

static BRIDGE_HOT int Write(Writer *writer, const Tcl_Obj *obj) {
    const BridgeObj *own = (const BridgeObj *) obj;
    if (writer->at > writer->end) return 0;
    if (BridgeIsBareInteger(obj)) return Integer(writer, obj->internalRep.wideValue);
    if ((unsigned) own->pin < BRIDGE_PIN_COUNT) {
        if (writer->pins[own->pin] == obj) return Record(writer, TAG_PINNED, own->pin);
        if (IsItemOf(writer->pins[own->pin], own)) return Record(writer, TAG_ITEM | own->pin << TAG_BITS, own->index);
    }
    if (obj->bytes != NULL) {
        int isText = obj->typePtr == NULL || obj->typePtr == BRIDGE_TYPE(STRING) || obj->typePtr == BRIDGE_TYPE(INDEX);
        return isText && Ascii(writer, obj->bytes, obj->length);
    }
    if (obj->typePtr == BRIDGE_TYPE(DOUBLE)) return Number(writer, TAG_DOUBLE, obj->internalRep.doubleValue);
    return obj->typePtr == BRIDGE_TYPE(LIST) && WriteList(writer, obj->internalRep.twoPtrValue.ptr1);
}

static int WriteList(Writer *writer, const BridgeList *list) {
    if (list->count > (writer->end - writer->at) / 2) return 0;
    Record(writer, TAG_LIST, list->count);
    for (int i = 0; i < list->count; i++) {
        if (!Write(writer, list->items[i])) return 0;
    }
    return 1;
}

static BRIDGE_HOT int PostSome(BridgeExchange *exchange, int count, Tcl_Obj *const *values) {
    /* A record that starts before `end` always fits. */
    Writer writer = {exchange->outbox, exchange->outbox + BRIDGE_OUTBOX_WORDS - 2 - MAX_ASCII / 4, exchange->pins};
    int written = 0;
    while (written < count && Write(&writer, values[written])) written++;
    return written;
}

void BridgePost(BridgeExchange *exchange, int count, Tcl_Obj *const *values) {
    exchange->isPosted = PostSome(exchange, count, values) == count;
}

/* For reading a long list in batches. Returns how many of the first values it has written out. */
int Bridge_PostSome(int count, Tcl_Obj *const *values) {
    return PostSome(bridgeExchange, count, values);
}
