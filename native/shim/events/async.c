/* Asynchronous handlers. Marking one only sets flags, so a signal handler or another thread may do it. */
#include "events.h"

typedef struct Tcl_AsyncHandler_ {
    struct Tcl_AsyncHandler_ *next;
    Tcl_AsyncProc *proc;
    ClientData data;
    BridgeInbox *inbox;
    int marked;
} Handler;

int bridgeAsyncMarks;

static BRIDGE_LOCAL Handler *first;
static BRIDGE_LOCAL int invoking;

/* Returns whether it was marked. */
static int Unmark(Handler *handler) {
    if (!__atomic_exchange_n(&handler->marked, 0, __ATOMIC_ACQ_REL)) return 0;
    __atomic_fetch_sub(&bridgeAsyncMarks, 1, __ATOMIC_ACQ_REL);
    return 1;
}

static Handler *FirstMarked(void) {
    Handler *handler = first;
    while (handler && !__atomic_load_n(&handler->marked, __ATOMIC_ACQUIRE)) handler = handler->next;
    return handler;
}

Tcl_AsyncHandler Tcl_AsyncCreate(Tcl_AsyncProc *proc, ClientData data) {
    Handler *handler = (Handler *) Tcl_Alloc(sizeof *handler), **end = &first;
    *handler = (Handler) {.proc = proc, .data = data, .inbox = Tcl_InitNotifier()};
    while (*end) end = &(*end)->next;
    *end = handler;
    if (handler == first && BridgeOnHostThread()) Bridge_PollAsync(1);
    return handler;
}

void Tcl_AsyncDelete(Tcl_AsyncHandler handler) {
    Handler **place = &first;
    while (*place && *place != handler) place = &(*place)->next;
    if (!*place) Tcl_Panic("Tcl_AsyncDelete: cannot find async handler");
    *place = handler->next;
    Unmark(handler);
    Tcl_Free((char *) handler);
    if (!first && BridgeOnHostThread()) Bridge_PollAsync(0);
}

void Tcl_AsyncMark(Tcl_AsyncHandler handler) {
    if (!__atomic_exchange_n(&handler->marked, 1, __ATOMIC_ACQ_REL)) __atomic_fetch_add(&bridgeAsyncMarks, 1, __ATOMIC_ACQ_REL);
    Tcl_AlertNotifier(handler->inbox);
}

int Tcl_AsyncReady(void) {
    return !invoking && FirstMarked() != NULL;
}

int Tcl_AsyncInvoke(Tcl_Interp *interp, int code) {
    if (!Tcl_AsyncReady()) return code;
    invoking = 1;
    if (!interp) code = TCL_OK;
    /* The search starts over each time, because a handler may mark or delete others. */
    for (Handler *handler; (handler = FirstMarked());) {
        if (Unmark(handler)) code = handler->proc(handler->data, interp, code);
    }
    invoking = 0;
    return code;
}
