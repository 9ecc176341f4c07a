/* Word from other threads and from signal handlers. */
#include <signal.h>
#include <tcl.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])

static Tcl_ThreadId mainThread;
static Tcl_AsyncHandler alarmHandler;
static int delivered, cleanedUp;

static int Deliver(Tcl_Event *event, int flags) {
    delivered += Tcl_GetCurrentThread() == mainThread;
    return 1;
}

static void CleanUp(ClientData data) {
    cleanedUp = 1;
}

static void Work(ClientData data) {
    Tcl_CreateThreadExitHandler(CleanUp, NULL);
    for (int i = 0; i < 3; i++) {
        Tcl_Event *event = (Tcl_Event *) ckalloc(sizeof *event);
        event->proc = Deliver;
        Tcl_Sleep(5);
        Tcl_ThreadQueueEvent(mainThread, event, TCL_QUEUE_TAIL);
        Tcl_ThreadAlert(mainThread);
    }
    Tcl_ExitThread(7);
}

COMMAND(Delegate) {
    Tcl_ThreadId worker;
    int status = 0;
    if (Tcl_CreateThread(&worker, Work, NULL, TCL_THREAD_STACK_DEFAULT, TCL_THREAD_JOINABLE) != TCL_OK) return TCL_ERROR;
    while (delivered < 3) Tcl_DoOneEvent(TCL_ALL_EVENTS);
    Tcl_JoinThread(worker, &status);
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("delivered=%d status=%d cleaned=%d", delivered, status, cleanedUp));
    return TCL_OK;
}

static int Ring(ClientData owner, Tcl_Interp *interp, int code) {
    Tcl_SetVar(owner, "rung", "yes", TCL_GLOBAL_ONLY);
    return code;
}

static void MarkLater(ClientData data) {
    Tcl_Sleep(20);
    Tcl_AsyncMark(alarmHandler);
}

static void OnSignal(int number) {
    Tcl_AsyncMark(alarmHandler);
}

COMMAND(Alarm) {
    Tcl_ThreadId worker;
    return Tcl_CreateThread(&worker, MarkLater, NULL, TCL_THREAD_STACK_DEFAULT, TCL_THREAD_NOFLAGS);
}

COMMAND(Raise) {
    signal(SIGUSR2, OnSignal);
    return raise(SIGUSR2);
}

int Threads_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    mainThread = Tcl_GetCurrentThread();
    alarmHandler = Tcl_AsyncCreate(Ring, interp);
    Tcl_CreateObjCommand(interp, "delegate", Delegate, NULL, NULL);
    Tcl_CreateObjCommand(interp, "alarm", Alarm, NULL, NULL);
    Tcl_CreateObjCommand(interp, "raise", Raise, NULL, NULL);
    return TCL_OK;
}
