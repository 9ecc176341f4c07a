/* Channels on descriptors, sockets and processes. */
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <tcl.h>
#include <unistd.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])

static int Give(Tcl_Interp *interp, Tcl_Channel channel) {
    if (channel == NULL) return TCL_ERROR;
    Tcl_RegisterChannel(interp, channel);
    Tcl_AppendElement(interp, Tcl_GetChannelName(channel));
    return TCL_OK;
}

static int Number(Tcl_Obj *word) {
    int number = 0;
    Tcl_GetIntFromObj(NULL, word, &number);
    return number;
}

/* A new channel on a copy of a channel's descriptor. */
COMMAND(Twin) {
    int mode;
    ClientData handle;
    Tcl_Channel channel = Tcl_GetChannel(interp, Tcl_GetString(objv[1]), &mode);
    if (Tcl_GetChannelHandle(channel, Number(objv[2]), &handle) != TCL_OK) return Tcl_AppendResult(interp, "no handle", NULL), TCL_ERROR;
    return Give(interp, Tcl_MakeFileChannel((ClientData) (intptr_t) dup((int) (intptr_t) handle), mode));
}

COMMAND(Printf) {
    ClientData file;
    if (Tcl_GetOpenFile(interp, Tcl_GetString(objv[1]), 1, 1, &file) != TCL_OK) return TCL_ERROR;
    fprintf(file, "%s\n", Tcl_GetString(objv[2]));
    return fflush(file) == 0 ? TCL_OK : TCL_ERROR;
}

COMMAND(Pipe) {
    Tcl_Channel reader, writer;
    if (Tcl_CreatePipe(interp, &reader, &writer, 0) != TCL_OK) return TCL_ERROR;
    Give(interp, reader);
    return Give(interp, writer);
}

COMMAND(Run) {
    const char *words[8];
    for (int i = 1; i < objc; i++) words[i - 1] = Tcl_GetString(objv[i]);
    return Give(interp, Tcl_OpenCommandChannel(interp, objc - 1, words, TCL_STDIN | TCL_STDOUT | TCL_STDERR | TCL_ENFORCE_MODE));
}

static void Greet(ClientData data, Tcl_Channel channel, char *address, int port) {
    Tcl_WriteChars(channel, "hello ", -1);
    Tcl_WriteChars(channel, address, -1);
    Tcl_Close(NULL, channel);
}

COMMAND(Listen) {
    return Give(interp, Tcl_OpenTcpServer(interp, 0, "127.0.0.1", Greet, NULL));
}

COMMAND(Connect) {
    return Give(interp, Tcl_OpenTcpClient(interp, Number(objv[1]), "127.0.0.1", NULL, 0, 0));
}

static void Drain(ClientData data, int mask) {
    int *ends = data;
    char byte;
    if (mask == TCL_READABLE && read(ends[0], &byte, 1) == 1) ends[2] = byte;
}

/* Sends a byte through a pipe of its own, and turns the event loop until it arrives. */
COMMAND(Relay) {
    int ends[3] = {0, 0, 0};
    if (pipe(ends) != 0) return TCL_ERROR;
    Tcl_CreateFileHandler(ends[0], TCL_READABLE, Drain, ends);
    int early = Tcl_DoOneEvent(TCL_DONT_WAIT);
    if (write(ends[1], "x", 1) != 1) return TCL_ERROR;
    while (ends[2] == 0) Tcl_DoOneEvent(TCL_FILE_EVENTS);
    Tcl_DeleteFileHandler(ends[0]);
    close(ends[0]);
    close(ends[1]);
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("%d %c", early, ends[2]));
    return TCL_OK;
}

COMMAND(Wait) {
    int status;
    Tcl_Pid pid = (Tcl_Pid) (intptr_t) fork();
    if (pid == NULL) kill(getpid(), SIGKILL);
    int same = Tcl_WaitPid(pid, &status, 0) == pid;
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("%d %s: %s", same, Tcl_SignalId(WTERMSIG(status)), Tcl_SignalMsg(WTERMSIG(status))));
    return TCL_OK;
}

/* Leaves a child to Tcl, and returns once that has reaped it. */
COMMAND(Abandon) {
    Tcl_Pid pid = (Tcl_Pid) (intptr_t) fork();
    if (pid == NULL) _exit(0);
    Tcl_DetachPids(1, &pid);
    for (; kill((pid_t) (intptr_t) pid, 0) == 0; Tcl_Sleep(1)) Tcl_ReapDetachedProcs();
    return TCL_OK;
}

COMMAND(Export) {
    return Tcl_PutEnv(Tcl_GetString(objv[1]));
}

int System_Init(Tcl_Interp *interp) {
    static const struct {
        const char *name;
        Tcl_ObjCmdProc *proc;
    } commands[] = {{"twin", Twin}, {"printf", Printf}, {"pipe", Pipe}, {"run", Run}, {"listen", Listen}, {"connect", Connect},
                    {"relay", Relay}, {"wait", Wait}, {"abandon", Abandon}, {"export", Export}};
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) Tcl_CreateObjCommand(interp, commands[i].name, commands[i].proc, NULL, NULL);
    return TCL_OK;
}
