/* Owns the objects behind borrowed pointers. src-ts/bridge/loans.ts decides which is kept where. */
#include "bridge.h"

#define LOAN_COUNT 4096
/* A replaced object lasts until this many more have been replaced. */
#define GRACE 256
/* The same for large ones, which have a queue of their own. */
#define LARGE_GRACE 4
#define LARGE_SIZE 4096
/* Two references make a lent value look shared: changing it in place would not reach the script. */
#define REFERENCES 2

/* A ticket is FIRST_TICKET + place * SOURCE_COUNT + source. Anything less is a failure. */
#define FIRST_TICKET 2
enum Source { SOURCE_KEPT, SOURCE_BUFFER, SOURCE_GIVEN, SOURCE_COUNT };

typedef struct Loans {
    Tcl_Obj *lent[LOAN_COUNT], *replaced[GRACE + LARGE_GRACE];
    unsigned next, nextLarge;
} Loans;

static BRIDGE_LOCAL Loans *threadLoans;

static void Expire(Tcl_Obj **place, Tcl_Obj *successor) {
    Tcl_Obj *expired = *place;
    *place = successor;
    if (expired != NULL) Bridge_Release(expired, REFERENCES);
}

static int IsLarge(Tcl_Obj *obj) {
    int size = 0;
    if (obj->bytes != NULL && obj->length > LARGE_SIZE) return 1;
    if (obj->typePtr == BRIDGE_TYPE(BYTES)) Tcl_GetByteArrayFromObj(obj, &size);
    else if (obj->typePtr == BRIDGE_TYPE(LIST)) Tcl_ListObjLength(NULL, obj, &size);
    else if (obj->typePtr == BRIDGE_TYPE(DICT)) Tcl_DictObjSize(NULL, obj, &size);
    return size > (obj->typePtr == BRIDGE_TYPE(BYTES) ? LARGE_SIZE : LARGE_SIZE / 32);
}

Tcl_Obj *Bridge_Lend(int ticket, Tcl_Obj *given) {
    if (ticket < FIRST_TICKET) return NULL;
    Loans *loans = threadLoans;
    if (loans == NULL) loans = threadLoans = memset(ckalloc(sizeof *loans), 0, sizeof *loans);
    Tcl_Obj **place = &loans->lent[(ticket - FIRST_TICKET) / SOURCE_COUNT], *old = *place;
    enum Source source = (ticket - FIRST_TICKET) % SOURCE_COUNT;
    Tcl_Obj *obj = source == SOURCE_KEPT ? old : source == SOURCE_GIVEN ? given : Bridge_Decode();
    if (obj == old) return obj;
    obj->refCount += REFERENCES;
    *place = obj;
    if (old == NULL) return obj;
    Expire(&loans->replaced[IsLarge(old) ? GRACE + loans->nextLarge++ % LARGE_GRACE : loans->next++ % GRACE], old);
    return obj;
}

void Bridge_ClearLoans(void) {
    if (threadLoans == NULL) return;
    for (int i = 0; i < LOAN_COUNT; i++) Expire(&threadLoans->lent[i], NULL);
    for (int i = 0; i < GRACE + LARGE_GRACE; i++) Expire(&threadLoans->replaced[i], NULL);
}
