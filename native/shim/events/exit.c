/* Ending the process, or a thread. */
#include "events.h"

typedef struct ExitHandler {
    struct ExitHandler *next;
    Tcl_ExitProc *proc;
    ClientData data;
} ExitHandler;

/* Latest first. A library that one host thread loaded is that thread's to finalize. */
static BRIDGE_LOCAL ExitHandler *processHandlers, *threadHandlers;
static Tcl_ExitProc *exitProc;

static void Add(ExitHandler **list, Tcl_ExitProc *proc, ClientData data) {
    ExitHandler *handler = (ExitHandler *) Tcl_Alloc(sizeof *handler);
    *handler = (ExitHandler) {*list, proc, data};
    *list = handler;
}

static void Remove(ExitHandler **list, Tcl_ExitProc *proc, ClientData data) {
    while (*list && ((*list)->proc != proc || (*list)->data != data)) list = &(*list)->next;
    ExitHandler *handler = *list;
    if (!handler) return;
    *list = handler->next;
    Tcl_Free((char *) handler);
}

static void RunAll(ExitHandler **list) {
    while (*list) {
        ExitHandler handler = **list;
        Remove(list, handler.proc, handler.data);
        handler.proc(handler.data);
    }
}

void Tcl_CreateExitHandler(Tcl_ExitProc *proc, ClientData data) {
    Add(&processHandlers, proc, data);
}

void Tcl_DeleteExitHandler(Tcl_ExitProc *proc, ClientData data) {
    Remove(&processHandlers, proc, data);
}

void Tcl_CreateThreadExitHandler(Tcl_ExitProc *proc, ClientData data) {
    Add(&threadHandlers, proc, data);
}

void Tcl_DeleteThreadExitHandler(Tcl_ExitProc *proc, ClientData data) {
    Remove(&threadHandlers, proc, data);
}

void Tcl_FinalizeThread(void) {
    RunAll(&threadHandlers);
}

void Bridge_RunExitHandlers(void) {
    RunAll(&processHandlers);
    RunAll(&threadHandlers);
}

Tcl_ExitProc *Tcl_SetExitProc(Tcl_ExitProc *proc) {
    Tcl_ExitProc *previous = exitProc;
    exitProc = proc;
    return previous;
}

/* It may itself call Tcl_Exit, which must then exit in the ordinary way. */
void Bridge_RunExitProc(int status) {
    Tcl_ExitProc *proc = Tcl_SetExitProc(NULL);
    if (proc) proc((ClientData) (intptr_t) status);
}

/* The crossing returns if the host only ends the script. The caller still expects never to go on. */
void Tcl_Exit(int status) {
    if (BridgeOnHostThread()) Bridge_Exit(status);
#ifdef __wasm__
    __builtin_trap();
#else
    exit(status);
#endif
}
