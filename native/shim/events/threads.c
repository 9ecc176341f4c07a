/* Threads and child processes. Only the host's threads can have interpreters. */
#define _GNU_SOURCE
#include "events.h"

#ifndef __wasm__

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sys/wait.h>

typedef struct Start {
    Tcl_ThreadCreateProc *proc;
    ClientData data;
} Start;

static void *RunThread(void *argument) {
    Start start = *(Start *) argument;
    Tcl_Free(argument);
    start.proc(start.data);
    return NULL;
}

/* Every thread of the Thread package begins by making an interpreter, and by then it would be too late to refuse. */
static int BelongsToThreadPackage(Tcl_ThreadCreateProc *proc) {
    Dl_info place;
    void *library = dladdr((void *) proc, &place) ? dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    if (!library) return 0;
    int found = dlsym(library, "Thread_Init") != NULL;
    dlclose(library);
    return found;
}

int Tcl_CreateThread(Tcl_ThreadId *id, Tcl_ThreadCreateProc *proc, ClientData data, int stackSize, int flags) {
    if (BridgeOnHostThread() && BelongsToThreadPackage(proc)) {
        Bridge_Unimplemented("running an interpreter on another thread");
        return TCL_ERROR;
    }
    Start *start = (Start *) Tcl_Alloc(sizeof *start);
    pthread_attr_t attributes;
    pthread_t thread;
    *start = (Start) {proc, data};
    pthread_attr_init(&attributes);
    if (stackSize != TCL_THREAD_STACK_DEFAULT) pthread_attr_setstacksize(&attributes, stackSize);
    if (!(flags & TCL_THREAD_JOINABLE)) pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    int error = pthread_create(&thread, &attributes, RunThread, start);
    pthread_attr_destroy(&attributes);
    if (error != 0) Tcl_Free((char *) start);
    else if (id) *id = (Tcl_ThreadId) thread;
    return error == 0 ? TCL_OK : TCL_ERROR;
}

int Tcl_JoinThread(Tcl_ThreadId id, int *status) {
    void *result;
    if (pthread_join((pthread_t) id, &result) != 0) return TCL_ERROR;
    if (status) *status = (int) (intptr_t) result;
    return TCL_OK;
}

void Tcl_ExitThread(int status) {
    if (BridgeOnHostThread()) Tcl_Exit(status);
    Tcl_FinalizeThread();
    pthread_exit((void *) (intptr_t) status);
}

Tcl_Pid Tcl_WaitPid(Tcl_Pid pid, int *status, int options) {
    pid_t result;
    do result = waitpid((pid_t) (intptr_t) pid, status, options);
    while (result < 0 && errno == EINTR);
    return (Tcl_Pid) (intptr_t) result;
}

#endif
