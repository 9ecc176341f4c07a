/* Timers, idle calls, the event queue, event sources, and asynchronous and exit handlers. Each notes its name when it runs. */
#include <stdio.h>
#include <string.h>
#include <tcl.h>

#define IS(name) (strcmp(what, name) == 0)

static char names[][2] = {"a", "b", "c", "d", "e", "f"};
static Tcl_TimerToken timers[6];
static Tcl_AsyncHandler asyncs[6];
static Tcl_DString notes;

typedef struct Named {
    Tcl_Event event;
    char *name;
    int kinds;
} Named;

static void Note(ClientData name) {
    Tcl_DStringAppendElement(&notes, name);
}

static int Service(Tcl_Event *event, int flags) {
    if ((((Named *) event)->kinds & flags) == 0) return 0;
    Note(((Named *) event)->name);
    return 1;
}

static void Queue(char *name, int kinds, Tcl_QueuePosition position) {
    Named *event = (Named *) ckalloc(sizeof *event);
    *event = (Named) {{Service, NULL}, name, kinds};
    Tcl_QueueEvent(&event->event, position);
}

static int IsNamed(Tcl_Event *event, ClientData name) {
    return event->proc == Service && ((Named *) event)->name == name;
}

static void SetUp(ClientData name, int flags) {
    Tcl_Time brief = {0, 1000};
    Note("setup");
    Tcl_SetMaxBlockTime(&brief);
}

static void Check(ClientData name, int flags) {
    Note("check");
    Queue(name, TCL_ALL_EVENTS, TCL_QUEUE_TAIL);
}

/* Handler "f" turns the command that it interrupts into an error. */
static int Interrupt(ClientData name, Tcl_Interp *interp, int code) {
    Note(name);
    if (interp == NULL) Note("(no interpreter)");
    if (interp == NULL || name != names[5]) return code;
    Tcl_SetObjResult(interp, Tcl_NewStringObj("interrupted", -1));
    return TCL_ERROR;
}

static void Mark(ClientData handler) {
    Tcl_AsyncMark(handler);
}

static void SayGoodbye(ClientData name) {
    char line[40];
    snprintf(line, sizeof line, "exit handler %s\n", (char *) name);
    Tcl_WriteChars(Tcl_GetStdChannel(TCL_STDOUT), line, -1);
}

static void StopClock(Tcl_Time *time, ClientData data) {
    *time = (Tcl_Time) {42, 7};
}

static int Give(Tcl_Interp *interp, int number) {
    Tcl_SetObjResult(interp, Tcl_NewIntObj(number));
    return TCL_OK;
}

/* event what ?name? ?number? ?number? */
static int Event(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    const char *what = Tcl_GetString(objv[1]);
    int index = objc > 2 ? Tcl_GetString(objv[2])[0] - 'a' : 0, first = 0, second = TCL_ALL_EVENTS;
    char *name = names[index >= 0 && index < 6 ? index : 0];
    if (objc > 3) Tcl_GetIntFromObj(NULL, objv[3], &first);
    if (objc > 4) Tcl_GetIntFromObj(NULL, objv[4], &second);
    if (IS("timer")) timers[index] = Tcl_CreateTimerHandler(first, Note, name);
    if (IS("untimer")) Tcl_DeleteTimerHandler(timers[index]);
    if (IS("idle")) Tcl_DoWhenIdle(Note, name);
    if (IS("unidle")) Tcl_CancelIdleCall(Note, name);
    if (IS("queue")) Queue(name, second, first);
    if (IS("unqueue")) Tcl_DeleteEvents(IsNamed, name);
    if (IS("source")) Tcl_CreateEventSource(SetUp, Check, name);
    if (IS("unsource")) Tcl_DeleteEventSource(SetUp, Check, name);
    if (IS("async")) asyncs[index] = Tcl_AsyncCreate(Interrupt, name);
    if (IS("unasync")) Tcl_AsyncDelete(asyncs[index]);
    if (IS("mark")) for (int i = 2; i < objc; i++) Tcl_AsyncMark(asyncs[Tcl_GetString(objv[i])[0] - 'a']);
    if (IS("marklater")) Tcl_DoWhenIdle(Mark, asyncs[index]);
    if (IS("atexit")) (first ? Tcl_CreateThreadExitHandler : Tcl_CreateExitHandler)(SayGoodbye, name);
    if (IS("notatexit")) Tcl_DeleteExitHandler(SayGoodbye, name);
    if (IS("exit")) Tcl_Exit(0);
    if (IS("sleep")) Tcl_Sleep(first);
    if (IS("one")) return Give(interp, Tcl_DoOneEvent(first));
    if (IS("service")) return Give(interp, Tcl_ServiceEvent(first));
    if (IS("all")) return Give(interp, Tcl_ServiceAll());
    if (IS("mode")) return Give(interp, Tcl_SetServiceMode(first) * 10 + Tcl_GetServiceMode());
    if (IS("host")) Tcl_AppendResult(interp, Tcl_GetHostName(), NULL);
    if (IS("notes")) Tcl_DStringResult(interp, &notes);
    if (IS("background")) {
        Tcl_SetObjResult(interp, objv[2]);
        Tcl_BackgroundException(interp, first);
    }
    if (IS("time")) {
        Tcl_GetTimeProc *get;
        Tcl_ScaleTimeProc *scale;
        Tcl_Time real, stopped;
        Tcl_GetTime(&real);
        Tcl_QueryTimeProc(&get, &scale, &data);
        Tcl_SetTimeProc(StopClock, scale, NULL);
        Tcl_GetTime(&stopped);
        Tcl_SetTimeProc(get, scale, data);
        Tcl_SetObjResult(interp, Tcl_ObjPrintf("%ld %ld", real.sec, stopped.sec));
    }
    return TCL_OK;
}

int Notifier_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_DStringInit(&notes);
    Tcl_CreateObjCommand(interp, "event", Event, NULL, NULL);
    return TCL_OK;
}
