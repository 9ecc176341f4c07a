/* Hash tables. Buckets are chosen as Tcl chooses them, because the order of a search shows in programs' output. */
#include "values.h"

#define GROWTH 4
#define MAX_BUCKETS (1 << 28)

static Tcl_HashEntry *NewEntry(const void *key, size_t size) {
    size_t total = offsetof(Tcl_HashEntry, key) + size;
    char *entry = ckalloc(total < sizeof(Tcl_HashEntry) ? sizeof(Tcl_HashEntry) : total);
    memcpy(entry + offsetof(Tcl_HashEntry, key), key, size);
    ((Tcl_HashEntry *) entry)->clientData = NULL;
    return (Tcl_HashEntry *) entry;
}

static const void *InlineKey(const Tcl_HashEntry *entry) {
    return (const char *) entry + offsetof(Tcl_HashEntry, key);
}

static unsigned HashString(Tcl_HashTable *table, void *key) {
    (void) table;
    unsigned hash = 0;
    for (const unsigned char *at = key; *at != '\0'; at++) hash = hash * 9 + *at;
    return hash;
}

static int SameString(void *key, Tcl_HashEntry *entry) {
    return strcmp(key, InlineKey(entry)) == 0;
}

static Tcl_HashEntry *NewStringEntry(Tcl_HashTable *table, void *key) {
    (void) table;
    return NewEntry(key, strlen(key) + 1);
}

static unsigned HashInts(Tcl_HashTable *table, void *key) {
    unsigned hash = 0;
    for (int i = 0; i < table->keyType; i++) hash += ((const unsigned *) key)[i];
    return hash;
}

static int SameInts(void *key, Tcl_HashEntry *entry) {
    return memcmp(key, InlineKey(entry), entry->tablePtr->keyType * sizeof(int)) == 0;
}

static Tcl_HashEntry *NewIntsEntry(Tcl_HashTable *table, void *key) {
    return NewEntry(key, table->keyType * sizeof(int));
}

unsigned BridgeHashObj(Tcl_HashTable *table, void *key) {
    return HashString(table, Tcl_GetString(key));
}

int BridgeSameObj(void *key, Tcl_HashEntry *entry) {
    Tcl_Obj *a = key, *b = entry->key.objPtr;
    const char *textA = Tcl_GetString(a), *textB = Tcl_GetString(b);
    return a->length == b->length && memcmp(textA, textB, a->length) == 0;
}

static Tcl_HashEntry *NewObjEntry(Tcl_HashTable *table, void *key) {
    (void) table;
    Tcl_IncrRefCount((Tcl_Obj *) key);
    return NewEntry(&key, sizeof key);
}

static void FreeObjEntry(Tcl_HashEntry *entry) {
    Tcl_DecrRefCount(entry->key.objPtr);
    ckfree(entry);
}

static const Tcl_HashKeyType stringKeys = {1, 0, HashString, SameString, NewStringEntry, NULL};
static const Tcl_HashKeyType wordKeys = {1, 0, NULL, NULL, NULL, NULL};
static const Tcl_HashKeyType intKeys = {1, TCL_HASH_KEY_RANDOMIZE_HASH, HashInts, SameInts, NewIntsEntry, NULL};
static const Tcl_HashKeyType objKeys = {1, 0, BridgeHashObj, BridgeSameObj, NewObjEntry, FreeObjEntry};

static Tcl_HashEntry **BucketFor(const Tcl_HashTable *table, unsigned hash) {
    const Tcl_HashKeyType *type = table->typePtr;
    int scrambles = type->hashKeyProc == NULL || type->flags & TCL_HASH_KEY_RANDOMIZE_HASH;
    return &table->buckets[(scrambles ? hash * 1103515245U >> table->downShift : hash) & table->mask];
}

static unsigned HashOf(const Tcl_HashEntry *entry) {
    return (unsigned) (uintptr_t) entry->hash;
}

static void Link(Tcl_HashTable *table, Tcl_HashEntry *entry) {
    Tcl_HashEntry **bucket = BucketFor(table, HashOf(entry));
    entry->nextPtr = *bucket;
    *bucket = entry;
}

static void Grow(Tcl_HashTable *table) {
    Tcl_HashEntry **old = table->buckets;
    int oldCount = table->numBuckets;
    table->numBuckets *= GROWTH;
    table->rebuildSize = table->numBuckets < MAX_BUCKETS ? table->numBuckets * 3 : INT_MAX;
    table->downShift -= 2;
    table->mask = table->numBuckets - 1;
    table->buckets = memset(ckalloc(table->numBuckets * sizeof *old), 0, table->numBuckets * sizeof *old);
    for (int i = 0; i < oldCount; i++) {
        for (Tcl_HashEntry *entry = old[i], *next; entry != NULL; entry = next) {
            next = entry->nextPtr;
            Link(table, entry);
        }
    }
    if (old != table->staticBuckets) ckfree(old);
}

/* Without `isNew`, it only looks. */
static Tcl_HashEntry *Lookup(Tcl_HashTable *table, const char *constantKey, int *isNew) {
    const Tcl_HashKeyType *type = table->typePtr;
    void *key = (void *) constantKey;
    if (table->numBuckets == 0) Tcl_Panic("called Tcl_%sHashEntry on deleted table", isNew ? "Create" : "Find");
    unsigned hash = type->hashKeyProc != NULL ? type->hashKeyProc(table, key) : (unsigned) (uintptr_t) key;
    Tcl_HashEntry *entry = *BucketFor(table, hash);
    for (; entry != NULL; entry = entry->nextPtr) {
        if (HashOf(entry) != hash) continue;
        if (type->compareKeysProc != NULL ? type->compareKeysProc(key, entry) : entry->key.oneWordValue == key) break;
    }
    if (isNew == NULL || !(*isNew = entry == NULL)) return entry;
    entry = type->allocEntryProc != NULL ? type->allocEntryProc(table, key) : NewEntry(&key, sizeof key);
    entry->tablePtr = table;
    entry->hash = (void *) (uintptr_t) hash;
    Link(table, entry);
    if (++table->numEntries >= table->rebuildSize) Grow(table);
    return entry;
}

static Tcl_HashEntry *Find(Tcl_HashTable *table, const char *key) {
    return Lookup(table, key, NULL);
}

Tcl_HashEntry *Tcl_FindHashEntry(Tcl_HashTable *tablePtr, const void *key) {
    return Lookup(tablePtr, key, NULL);
}

Tcl_HashEntry *Tcl_CreateHashEntry(Tcl_HashTable *tablePtr, const void *key, int *newPtr) {
    return Lookup(tablePtr, key, newPtr);
}

void Tcl_InitCustomHashTable(Tcl_HashTable *tablePtr, int keyType, const Tcl_HashKeyType *typePtr) {
    *tablePtr = (Tcl_HashTable) {
        .buckets = tablePtr->staticBuckets,
        .numBuckets = TCL_SMALL_HASH_TABLE,
        .rebuildSize = TCL_SMALL_HASH_TABLE * 3,
        .downShift = 28,
        .mask = TCL_SMALL_HASH_TABLE - 1,
        .keyType = keyType,
        .findProc = Find,
        .createProc = Lookup,
        .typePtr = keyType == TCL_STRING_KEYS     ? &stringKeys
                   : keyType == TCL_ONE_WORD_KEYS ? &wordKeys
                   : keyType > 0                  ? &intKeys
                                                  : typePtr,
    };
}

void Tcl_InitHashTable(Tcl_HashTable *tablePtr, int keyType) {
    Tcl_InitCustomHashTable(tablePtr, keyType, &wordKeys);
}

void Tcl_InitObjHashTable(Tcl_HashTable *tablePtr) {
    Tcl_InitCustomHashTable(tablePtr, TCL_CUSTOM_PTR_KEYS, &objKeys);
}

static void FreeEntry(Tcl_HashEntry *entry) {
    Tcl_FreeHashEntryProc *release = entry->tablePtr->typePtr->freeEntryProc;
    if (release != NULL) release(entry);
    else ckfree(entry);
}

void Tcl_DeleteHashEntry(Tcl_HashEntry *entryPtr) {
    Tcl_HashEntry **link = BucketFor(entryPtr->tablePtr, HashOf(entryPtr));
    for (; *link != entryPtr; link = &(*link)->nextPtr) {
        if (*link == NULL) Tcl_Panic("malformed bucket chain in Tcl_DeleteHashEntry");
    }
    *link = entryPtr->nextPtr;
    entryPtr->tablePtr->numEntries--;
    FreeEntry(entryPtr);
}

void Tcl_DeleteHashTable(Tcl_HashTable *tablePtr) {
    Tcl_HashSearch search;
    for (Tcl_HashEntry *entry = Tcl_FirstHashEntry(tablePtr, &search); entry; entry = Tcl_NextHashEntry(&search)) {
        FreeEntry(entry);
    }
    if (tablePtr->buckets != tablePtr->staticBuckets) ckfree(tablePtr->buckets);
    tablePtr->buckets = tablePtr->staticBuckets;
    tablePtr->numBuckets = tablePtr->numEntries = 0;
}

Tcl_HashEntry *Tcl_FirstHashEntry(Tcl_HashTable *tablePtr, Tcl_HashSearch *searchPtr) {
    *searchPtr = (Tcl_HashSearch) {.tablePtr = tablePtr};
    return Tcl_NextHashEntry(searchPtr);
}

Tcl_HashEntry *Tcl_NextHashEntry(Tcl_HashSearch *searchPtr) {
    Tcl_HashEntry *entry = searchPtr->nextEntryPtr;
    while (entry == NULL && searchPtr->nextIndex < searchPtr->tablePtr->numBuckets) {
        entry = searchPtr->tablePtr->buckets[searchPtr->nextIndex++];
    }
    searchPtr->nextEntryPtr = entry != NULL ? entry->nextPtr : NULL;
    return entry;
}

char *Tcl_HashStats(Tcl_HashTable *tablePtr) {
    enum { LONG_CHAIN = 10, LINE = 64 };
    int chains[LONG_CHAIN + 1] = {0};
    double distance = 0;
    for (int i = 0; i < tablePtr->numBuckets; i++) {
        int length = 0;
        for (Tcl_HashEntry *entry = tablePtr->buckets[i]; entry != NULL; entry = entry->nextPtr) distance += ++length;
        chains[length < LONG_CHAIN ? length : LONG_CHAIN]++;
    }
    char *report = ckalloc((LONG_CHAIN + 3) * LINE), *out = report;
    out += snprintf(out, LINE, "%d entries in table, %d buckets\n", tablePtr->numEntries, tablePtr->numBuckets);
    for (int i = 0; i <= LONG_CHAIN; i++) {
        out += snprintf(out, LINE, "number of buckets with %d%s entries: %d\n", i, i < LONG_CHAIN ? "" : " or more", chains[i]);
    }
    snprintf(out, LINE, "average search distance for entry: %.1f", distance > 0 ? distance / tablePtr->numEntries : 0);
    return report;
}
