/* Generated from native/api by `npm run generate`. */
#include "../shim/bridge.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"

int Tcl_PkgProvideEx(Tcl_Interp *interp, const char *name, const char *version, const void *clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) version;
    slots[3] = (double) (intptr_t) clientData;
    return (int) (int64_t) BridgeCallHost(0);
}

const char *Tcl_PkgRequireEx(Tcl_Interp *interp, const char *name, const char *version, int exact, void *clientDataPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) version;
    slots[3] = (double) exact;
    slots[4] = (double) (intptr_t) clientDataPtr;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(1);
}

void Tcl_CreateFileHandler(int fd, int mask, Tcl_FileProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) fd;
    slots[1] = (double) mask;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    BridgeCallHost(9);
}

void Tcl_DeleteFileHandler(int fd) {
    double *slots = BridgeSlots();
    slots[0] = (double) fd;
    BridgeCallHost(10);
}

int Tcl_WaitForEvent(const Tcl_Time *timePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) timePtr;
    return (int) (int64_t) BridgeCallHost(13);
}

void Tcl_AllowExceptions(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(68);
}

void Tcl_BackgroundError(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(76);
}

int Tcl_BadChannelOption(Tcl_Interp *interp, const char *optionName, const char *optionList) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) optionName;
    slots[2] = (double) (intptr_t) optionList;
    return (int) (int64_t) BridgeCallHost(78);
}

void Tcl_CancelIdleCall(Tcl_IdleProc *idleProc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) idleProc;
    slots[1] = (double) (intptr_t) clientData;
    BridgeCallHost(80);
}

int Tcl_Close(Tcl_Interp *interp, Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(81);
}

int Tcl_CreateAlias(Tcl_Interp *childInterp, const char *childCmd, Tcl_Interp *target, const char *targetCmd, int argc, const char *const *argv) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) childInterp;
    slots[1] = (double) (intptr_t) childCmd;
    slots[2] = (double) (intptr_t) target;
    slots[3] = (double) (intptr_t) targetCmd;
    slots[4] = (double) argc;
    slots[5] = (double) (intptr_t) argv;
    return (int) (int64_t) BridgeCallHost(86);
}

int Tcl_CreateAliasObj(Tcl_Interp *childInterp, const char *childCmd, Tcl_Interp *target, const char *targetCmd, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) childInterp;
    slots[1] = (double) (intptr_t) childCmd;
    slots[2] = (double) (intptr_t) target;
    slots[3] = (double) (intptr_t) targetCmd;
    slots[4] = (double) objc;
    slots[5] = (double) (intptr_t) objv;
    return (int) (int64_t) BridgeCallHost(87);
}

Tcl_Channel Tcl_CreateChannel(const Tcl_ChannelType *typePtr, const char *chanName, ClientData instanceData, int mask) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) typePtr;
    slots[1] = (double) (intptr_t) chanName;
    slots[2] = (double) (intptr_t) instanceData;
    slots[3] = (double) mask;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(88);
}

void Tcl_CreateChannelHandler(Tcl_Channel chan, int mask, Tcl_ChannelProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) mask;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    BridgeCallHost(89);
}

void Tcl_CreateCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) proc;
    slots[2] = (double) (intptr_t) clientData;
    BridgeCallHost(90);
}

Tcl_Command Tcl_CreateCommand(Tcl_Interp *interp, const char *cmdName, Tcl_CmdProc *proc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    slots[4] = (double) (intptr_t) deleteProc;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(91);
}

void Tcl_CreateEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) setupProc;
    slots[1] = (double) (intptr_t) checkProc;
    slots[2] = (double) (intptr_t) clientData;
    BridgeCallHost(92);
}

Tcl_Interp *Tcl_CreateInterp(void) {
    return (Tcl_Interp *) (intptr_t) (int64_t) BridgeCallHost(94);
}

Tcl_Command Tcl_CreateObjCommand(Tcl_Interp *interp, const char *cmdName, Tcl_ObjCmdProc *proc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    slots[4] = (double) (intptr_t) deleteProc;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(96);
}

Tcl_Interp *Tcl_CreateSlave(Tcl_Interp *interp, const char *name, int isSafe) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) isSafe;
    return (Tcl_Interp *) (intptr_t) (int64_t) BridgeCallHost(97);
}

Tcl_TimerToken Tcl_CreateTimerHandler(int milliseconds, Tcl_TimerProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) milliseconds;
    slots[1] = (double) (intptr_t) proc;
    slots[2] = (double) (intptr_t) clientData;
    return (Tcl_TimerToken) (intptr_t) (int64_t) BridgeCallHost(98);
}

Tcl_Trace Tcl_CreateTrace(Tcl_Interp *interp, int level, Tcl_CmdTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) level;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    return (Tcl_Trace) (intptr_t) (int64_t) BridgeCallHost(99);
}

void Tcl_DeleteChannelHandler(Tcl_Channel chan, Tcl_ChannelProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) proc;
    slots[2] = (double) (intptr_t) clientData;
    BridgeCallHost(101);
}

void Tcl_DeleteCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) proc;
    slots[2] = (double) (intptr_t) clientData;
    BridgeCallHost(102);
}

int Tcl_DeleteCommand(Tcl_Interp *interp, const char *cmdName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    return (int) (int64_t) BridgeCallHost(103);
}

int Tcl_DeleteCommandFromToken(Tcl_Interp *interp, Tcl_Command command) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) command;
    return (int) (int64_t) BridgeCallHost(104);
}

void Tcl_DeleteEvents(Tcl_EventDeleteProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) proc;
    slots[1] = (double) (intptr_t) clientData;
    BridgeCallHost(105);
}

void Tcl_DeleteEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) setupProc;
    slots[1] = (double) (intptr_t) checkProc;
    slots[2] = (double) (intptr_t) clientData;
    BridgeCallHost(106);
}

void Tcl_DeleteInterp(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(110);
}

void Tcl_DetachPids(int numPids, Tcl_Pid *pidPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) numPids;
    slots[1] = (double) (intptr_t) pidPtr;
    BridgeCallHost(111);
}

void Tcl_DeleteTimerHandler(Tcl_TimerToken token) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) token;
    BridgeCallHost(112);
}

void Tcl_DeleteTrace(Tcl_Interp *interp, Tcl_Trace trace) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) trace;
    BridgeCallHost(113);
}

int Tcl_DoOneEvent(int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) flags;
    return (int) (int64_t) BridgeCallHost(115);
}

void Tcl_DoWhenIdle(Tcl_IdleProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) proc;
    slots[1] = (double) (intptr_t) clientData;
    BridgeCallHost(116);
}

int Tcl_Eof(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(126);
}

int Tcl_EvalFile(Tcl_Interp *interp, const char *fileName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) fileName;
    return (int) (int64_t) BridgeCallHost(130);
}

int Tcl_ExposeCommand(Tcl_Interp *interp, const char *hiddenCmdToken, const char *cmdName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) hiddenCmdToken;
    slots[2] = (double) (intptr_t) cmdName;
    return (int) (int64_t) BridgeCallHost(134);
}

void Tcl_Finalize(void) {
    BridgeCallHost(143);
}

int Tcl_Flush(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(146);
}

int Tcl_GetAliasObj(Tcl_Interp *interp, const char *childCmd, Tcl_Interp **targetInterpPtr, const char **targetCmdPtr, int *objcPtr, Tcl_Obj ***objv) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) childCmd;
    slots[2] = (double) (intptr_t) targetInterpPtr;
    slots[3] = (double) (intptr_t) targetCmdPtr;
    slots[4] = (double) (intptr_t) objcPtr;
    slots[5] = (double) (intptr_t) objv;
    return (int) (int64_t) BridgeCallHost(149);
}

Tcl_Channel Tcl_GetChannel(Tcl_Interp *interp, const char *chanName, int *modePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chanName;
    slots[2] = (double) (intptr_t) modePtr;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(151);
}

int Tcl_GetChannelBufferSize(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(152);
}

int Tcl_GetChannelMode(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(155);
}

int Tcl_GetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, Tcl_DString *dsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    slots[2] = (double) (intptr_t) optionName;
    slots[3] = (double) (intptr_t) dsPtr;
    return (int) (int64_t) BridgeCallHost(157);
}

int Tcl_GetCommandInfo(Tcl_Interp *interp, const char *cmdName, Tcl_CmdInfo *infoPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) infoPtr;
    return (int) (int64_t) BridgeCallHost(159);
}

const char *Tcl_GetCommandName(Tcl_Interp *interp, Tcl_Command command) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) command;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(160);
}

const char *Tcl_GetHostName(void) {
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(162);
}

int Tcl_GetInterpPath(Tcl_Interp *interp, Tcl_Interp *childInterp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) childInterp;
    return (int) (int64_t) BridgeCallHost(163);
}

Tcl_Interp *Tcl_GetMaster(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (Tcl_Interp *) (intptr_t) (int64_t) BridgeCallHost(164);
}

const char *Tcl_GetNameOfExecutable(void) {
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(165);
}

int Tcl_GetsObj(Tcl_Channel chan, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) objPtr;
    return (int) (int64_t) BridgeCallHost(170);
}

int Tcl_GetServiceMode(void) {
    return (int) (int64_t) BridgeCallHost(171);
}

Tcl_Interp *Tcl_GetSlave(Tcl_Interp *interp, const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    return (Tcl_Interp *) (intptr_t) (int64_t) BridgeCallHost(172);
}

Tcl_Channel Tcl_GetStdChannel(int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) type;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(173);
}

int Tcl_HideCommand(Tcl_Interp *interp, const char *cmdName, const char *hiddenCmdToken) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) hiddenCmdToken;
    return (int) (int64_t) BridgeCallHost(179);
}

int Tcl_Init(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(180);
}

int Tcl_InputBlocked(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(182);
}

int Tcl_InputBuffered(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(183);
}

int Tcl_InterpDeleted(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(184);
}

int Tcl_IsSafe(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(185);
}

int Tcl_MakeSafe(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(190);
}

Tcl_Channel Tcl_MakeTcpClientChannel(ClientData tcpSocket) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) tcpSocket;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(191);
}

void Tcl_NotifyChannel(Tcl_Channel channel, int mask) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) mask;
    BridgeCallHost(194);
}

Tcl_Channel Tcl_OpenCommandChannel(Tcl_Interp *interp, int argc, const char **argv, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) argc;
    slots[2] = (double) (intptr_t) argv;
    slots[3] = (double) flags;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(197);
}

Tcl_Channel Tcl_OpenTcpClient(Tcl_Interp *interp, int port, const char *address, const char *myaddr, int myport, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) port;
    slots[2] = (double) (intptr_t) address;
    slots[3] = (double) (intptr_t) myaddr;
    slots[4] = (double) myport;
    slots[5] = (double) flags;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(199);
}

Tcl_Channel Tcl_OpenTcpServer(Tcl_Interp *interp, int port, const char *host, Tcl_TcpAcceptProc *acceptProc, ClientData callbackData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) port;
    slots[2] = (double) (intptr_t) host;
    slots[3] = (double) (intptr_t) acceptProc;
    slots[4] = (double) (intptr_t) callbackData;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(200);
}

void Tcl_PrintDouble(Tcl_Interp *interp, double value, char *dst) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) value;
    slots[2] = (double) (intptr_t) dst;
    BridgeCallHost(202);
}

int Tcl_PutEnv(const char *assignment) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) assignment;
    return (int) (int64_t) BridgeCallHost(203);
}

void Tcl_QueueEvent(Tcl_Event *evPtr, Tcl_QueuePosition position) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) evPtr;
    slots[1] = (double) position;
    BridgeCallHost(205);
}

int Tcl_Read(Tcl_Channel chan, char *bufPtr, int toRead) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) bufPtr;
    slots[2] = (double) toRead;
    return (int) (int64_t) BridgeCallHost(206);
}

void Tcl_ReapDetachedProcs(void) {
    BridgeCallHost(207);
}

int Tcl_RecordAndEval(Tcl_Interp *interp, const char *cmd, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmd;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(208);
}

int Tcl_RecordAndEvalObj(Tcl_Interp *interp, Tcl_Obj *cmdPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdPtr;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(209);
}

void Tcl_RegisterChannel(Tcl_Interp *interp, Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    BridgeCallHost(210);
}

int Tcl_ServiceAll(void) {
    return (int) (int64_t) BridgeCallHost(221);
}

int Tcl_ServiceEvent(int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) flags;
    return (int) (int64_t) BridgeCallHost(222);
}

void Tcl_SetChannelBufferSize(Tcl_Channel chan, int sz) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) sz;
    BridgeCallHost(224);
}

int Tcl_SetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, const char *newValue) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    slots[2] = (double) (intptr_t) optionName;
    slots[3] = (double) (intptr_t) newValue;
    return (int) (int64_t) BridgeCallHost(225);
}

int Tcl_SetCommandInfo(Tcl_Interp *interp, const char *cmdName, const Tcl_CmdInfo *infoPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) infoPtr;
    return (int) (int64_t) BridgeCallHost(226);
}

void Tcl_SetMaxBlockTime(const Tcl_Time *timePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) timePtr;
    BridgeCallHost(229);
}

int Tcl_SetRecursionLimit(Tcl_Interp *interp, int depth) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) depth;
    return (int) (int64_t) BridgeCallHost(231);
}

int Tcl_SetServiceMode(int mode) {
    double *slots = BridgeSlots();
    slots[0] = (double) mode;
    return (int) (int64_t) BridgeCallHost(233);
}

void Tcl_SetStdChannel(Tcl_Channel channel, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) type;
    BridgeCallHost(236);
}

void Tcl_SourceRCFile(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(241);
}

void Tcl_StaticPackage(Tcl_Interp *interp, const char *prefix, Tcl_PackageInitProc *initProc, Tcl_PackageInitProc *safeInitProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) prefix;
    slots[2] = (double) (intptr_t) initProc;
    slots[3] = (double) (intptr_t) safeInitProc;
    BridgeCallHost(244);
}

int Tcl_TraceVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) flags;
    slots[4] = (double) (intptr_t) proc;
    slots[5] = (double) (intptr_t) clientData;
    return (int) (int64_t) BridgeCallHost(248);
}

int Tcl_Ungets(Tcl_Channel chan, const char *str, int len, int atHead) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) str;
    slots[2] = (double) len;
    slots[3] = (double) atHead;
    return (int) (int64_t) BridgeCallHost(250);
}

int Tcl_UnregisterChannel(Tcl_Interp *interp, Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(252);
}

int Tcl_UnsetVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(254);
}

void Tcl_UntraceVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) flags;
    slots[4] = (double) (intptr_t) proc;
    slots[5] = (double) (intptr_t) clientData;
    BridgeCallHost(256);
}

int Tcl_UpVar2(Tcl_Interp *interp, const char *frameName, const char *part1, const char *part2, const char *localName, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) frameName;
    slots[2] = (double) (intptr_t) part1;
    slots[3] = (double) (intptr_t) part2;
    slots[4] = (double) (intptr_t) localName;
    slots[5] = (double) flags;
    return (int) (int64_t) BridgeCallHost(259);
}

ClientData Tcl_VarTraceInfo2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *procPtr, ClientData prevClientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) flags;
    slots[4] = (double) (intptr_t) procPtr;
    slots[5] = (double) (intptr_t) prevClientData;
    return (ClientData) (intptr_t) (int64_t) BridgeCallHost(262);
}

int Tcl_Write(Tcl_Channel chan, const char *s, int slen) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) s;
    slots[2] = (double) slen;
    return (int) (int64_t) BridgeCallHost(263);
}

const char *Tcl_PkgPresentEx(Tcl_Interp *interp, const char *name, const char *version, int exact, void *clientDataPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) version;
    slots[3] = (double) exact;
    slots[4] = (double) (intptr_t) clientDataPtr;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(272);
}

Tcl_Channel Tcl_StackChannel(Tcl_Interp *interp, const Tcl_ChannelType *typePtr, ClientData instanceData, int mask, Tcl_Channel prevChan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) typePtr;
    slots[2] = (double) (intptr_t) instanceData;
    slots[3] = (double) mask;
    slots[4] = (double) (intptr_t) prevChan;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(281);
}

int Tcl_UnstackChannel(Tcl_Interp *interp, Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(282);
}

Tcl_Channel Tcl_GetStackedChannel(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(283);
}

void Tcl_SetMainLoop(Tcl_MainLoopProc *proc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) proc;
    BridgeCallHost(284);
}

Tcl_Encoding Tcl_CreateEncoding(const Tcl_EncodingType *typePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) typePtr;
    return (Tcl_Encoding) (intptr_t) (int64_t) BridgeCallHost(287);
}

int Tcl_ExternalToUtf(Tcl_Interp *interp, Tcl_Encoding encoding, const char *src, int srcLen, int flags, Tcl_EncodingState *statePtr, char *dst, int dstLen, int *srcReadPtr, int *dstWrotePtr, int *dstCharsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) encoding;
    slots[2] = (double) (intptr_t) src;
    slots[3] = (double) srcLen;
    slots[4] = (double) flags;
    slots[5] = (double) (intptr_t) statePtr;
    slots[6] = (double) (intptr_t) dst;
    slots[7] = (double) dstLen;
    slots[8] = (double) (intptr_t) srcReadPtr;
    slots[9] = (double) (intptr_t) dstWrotePtr;
    slots[10] = (double) (intptr_t) dstCharsPtr;
    return (int) (int64_t) BridgeCallHost(295);
}

char *Tcl_ExternalToUtfDString(Tcl_Encoding encoding, const char *src, int srcLen, Tcl_DString *dsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) encoding;
    slots[1] = (double) (intptr_t) src;
    slots[2] = (double) srcLen;
    slots[3] = (double) (intptr_t) dsPtr;
    return (char *) (intptr_t) (int64_t) BridgeCallHost(296);
}

void Tcl_FreeEncoding(Tcl_Encoding encoding) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) encoding;
    BridgeCallHost(299);
}

Tcl_Encoding Tcl_GetEncoding(Tcl_Interp *interp, const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    return (Tcl_Encoding) (intptr_t) (int64_t) BridgeCallHost(301);
}

const char *Tcl_GetEncodingName(Tcl_Encoding encoding) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) encoding;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(302);
}

void Tcl_GetEncodingNames(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(303);
}

int Tcl_ReadChars(Tcl_Channel channel, Tcl_Obj *objPtr, int charsToRead, int appendFlag) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) charsToRead;
    slots[3] = (double) appendFlag;
    return (int) (int64_t) BridgeCallHost(313);
}

int Tcl_SetSystemEncoding(Tcl_Interp *interp, const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    return (int) (int64_t) BridgeCallHost(316);
}

int Tcl_UtfToExternal(Tcl_Interp *interp, Tcl_Encoding encoding, const char *src, int srcLen, int flags, Tcl_EncodingState *statePtr, char *dst, int dstLen, int *srcReadPtr, int *dstWrotePtr, int *dstCharsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) encoding;
    slots[2] = (double) (intptr_t) src;
    slots[3] = (double) srcLen;
    slots[4] = (double) flags;
    slots[5] = (double) (intptr_t) statePtr;
    slots[6] = (double) (intptr_t) dst;
    slots[7] = (double) dstLen;
    slots[8] = (double) (intptr_t) srcReadPtr;
    slots[9] = (double) (intptr_t) dstWrotePtr;
    slots[10] = (double) (intptr_t) dstCharsPtr;
    return (int) (int64_t) BridgeCallHost(332);
}

char *Tcl_UtfToExternalDString(Tcl_Encoding encoding, const char *src, int srcLen, Tcl_DString *dsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) encoding;
    slots[1] = (double) (intptr_t) src;
    slots[2] = (double) srcLen;
    slots[3] = (double) (intptr_t) dsPtr;
    return (char *) (intptr_t) (int64_t) BridgeCallHost(333);
}

int Tcl_WriteChars(Tcl_Channel chan, const char *src, int srcLen) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) src;
    slots[2] = (double) srcLen;
    return (int) (int64_t) BridgeCallHost(338);
}

int Tcl_WriteObj(Tcl_Channel chan, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) objPtr;
    return (int) (int64_t) BridgeCallHost(339);
}

const char *Tcl_GetDefaultEncodingDir(void) {
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(341);
}

void Tcl_SetDefaultEncodingDir(const char *path) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) path;
    BridgeCallHost(342);
}

int Tcl_GetChannelNamesEx(Tcl_Interp *interp, const char *pattern) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pattern;
    return (int) (int64_t) BridgeCallHost(389);
}

int Tcl_ProcObjCmd(ClientData clientData, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) clientData;
    slots[1] = (double) (intptr_t) interp;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    return (int) (int64_t) BridgeCallHost(390);
}

int Tcl_ReadRaw(Tcl_Channel chan, char *dst, int bytesToRead) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) dst;
    slots[2] = (double) bytesToRead;
    return (int) (int64_t) BridgeCallHost(394);
}

int Tcl_WriteRaw(Tcl_Channel chan, const char *src, int srcLen) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) src;
    slots[2] = (double) srcLen;
    return (int) (int64_t) BridgeCallHost(395);
}

Tcl_Channel Tcl_GetTopChannel(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(396);
}

int Tcl_ChannelBuffered(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(397);
}

int Tcl_IsChannelShared(Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    return (int) (int64_t) BridgeCallHost(413);
}

int Tcl_IsChannelRegistered(Tcl_Interp *interp, Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) channel;
    return (int) (int64_t) BridgeCallHost(414);
}

void Tcl_CutChannel(Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    BridgeCallHost(415);
}

void Tcl_SpliceChannel(Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    BridgeCallHost(416);
}

void Tcl_ClearChannelHandlers(Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    BridgeCallHost(417);
}

int Tcl_IsChannelExisting(const char *channelName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channelName;
    return (int) (int64_t) BridgeCallHost(418);
}

ClientData Tcl_CommandTraceInfo(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *procPtr, ClientData prevClientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) varName;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) procPtr;
    slots[4] = (double) (intptr_t) prevClientData;
    return (ClientData) (intptr_t) (int64_t) BridgeCallHost(425);
}

int Tcl_TraceCommand(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) varName;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) proc;
    slots[4] = (double) (intptr_t) clientData;
    return (int) (int64_t) BridgeCallHost(426);
}

void Tcl_UntraceCommand(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) varName;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) proc;
    slots[4] = (double) (intptr_t) clientData;
    BridgeCallHost(427);
}

Tcl_Obj *Tcl_ListMathFuncs(Tcl_Interp *interp, const char *pattern) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pattern;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(436);
}

Tcl_Obj *Tcl_SubstObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) flags;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(437);
}

int Tcl_DetachChannel(Tcl_Interp *interp, Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) channel;
    return (int) (int64_t) BridgeCallHost(438);
}

int Tcl_IsStandardChannel(Tcl_Channel channel) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    return (int) (int64_t) BridgeCallHost(439);
}

int Tcl_FSCopyFile(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) srcPathPtr;
    slots[1] = (double) (intptr_t) destPathPtr;
    return (int) (int64_t) BridgeCallHost(440);
}

int Tcl_FSCopyDirectory(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr, Tcl_Obj **errorPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) srcPathPtr;
    slots[1] = (double) (intptr_t) destPathPtr;
    slots[2] = (double) (intptr_t) errorPtr;
    return (int) (int64_t) BridgeCallHost(441);
}

int Tcl_FSCreateDirectory(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (int) (int64_t) BridgeCallHost(442);
}

int Tcl_FSDeleteFile(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (int) (int64_t) BridgeCallHost(443);
}

int Tcl_FSMatchInDirectory(Tcl_Interp *interp, Tcl_Obj *result, Tcl_Obj *pathPtr, const char *pattern, Tcl_GlobTypeData *types) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) result;
    slots[2] = (double) (intptr_t) pathPtr;
    slots[3] = (double) (intptr_t) pattern;
    slots[4] = (double) (intptr_t) types;
    return (int) (int64_t) BridgeCallHost(445);
}

Tcl_Obj *Tcl_FSLink(Tcl_Obj *pathPtr, Tcl_Obj *toPtr, int linkAction) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) (intptr_t) toPtr;
    slots[2] = (double) linkAction;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(446);
}

int Tcl_FSRemoveDirectory(Tcl_Obj *pathPtr, int recursive, Tcl_Obj **errorPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) recursive;
    slots[2] = (double) (intptr_t) errorPtr;
    return (int) (int64_t) BridgeCallHost(447);
}

int Tcl_FSRenameFile(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) srcPathPtr;
    slots[1] = (double) (intptr_t) destPathPtr;
    return (int) (int64_t) BridgeCallHost(448);
}

int Tcl_FSUtime(Tcl_Obj *pathPtr, struct utimbuf *tval) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) (intptr_t) tval;
    return (int) (int64_t) BridgeCallHost(450);
}

int Tcl_FSFileAttrsGet(Tcl_Interp *interp, int index, Tcl_Obj *pathPtr, Tcl_Obj **objPtrRef) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) index;
    slots[2] = (double) (intptr_t) pathPtr;
    slots[3] = (double) (intptr_t) objPtrRef;
    return (int) (int64_t) BridgeCallHost(451);
}

int Tcl_FSFileAttrsSet(Tcl_Interp *interp, int index, Tcl_Obj *pathPtr, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) index;
    slots[2] = (double) (intptr_t) pathPtr;
    slots[3] = (double) (intptr_t) objPtr;
    return (int) (int64_t) BridgeCallHost(452);
}

int Tcl_FSAccess(Tcl_Obj *pathPtr, int mode) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) mode;
    return (int) (int64_t) BridgeCallHost(455);
}

Tcl_Channel Tcl_FSOpenFileChannel(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *modeString, int permissions) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pathPtr;
    slots[2] = (double) (intptr_t) modeString;
    slots[3] = (double) permissions;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(456);
}

Tcl_Obj *Tcl_FSGetCwd(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(457);
}

int Tcl_FSChdir(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (int) (int64_t) BridgeCallHost(458);
}

Tcl_Obj *Tcl_FSJoinPath(Tcl_Obj *listObj, int elements) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) listObj;
    slots[1] = (double) elements;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(460);
}

Tcl_Obj *Tcl_FSSplitPath(Tcl_Obj *pathPtr, int *lenPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) (intptr_t) lenPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(461);
}

int Tcl_FSEqualPaths(Tcl_Obj *firstPtr, Tcl_Obj *secondPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) firstPtr;
    slots[1] = (double) (intptr_t) secondPtr;
    return (int) (int64_t) BridgeCallHost(462);
}

Tcl_Obj *Tcl_FSGetNormalizedPath(Tcl_Interp *interp, Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pathPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(463);
}

Tcl_Obj *Tcl_FSJoinToPath(Tcl_Obj *pathPtr, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) objc;
    slots[2] = (double) (intptr_t) objv;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(464);
}

ClientData Tcl_FSGetInternalRep(Tcl_Obj *pathPtr, const Tcl_Filesystem *fsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    slots[1] = (double) (intptr_t) fsPtr;
    return (ClientData) (intptr_t) (int64_t) BridgeCallHost(465);
}

Tcl_Obj *Tcl_FSGetTranslatedPath(Tcl_Interp *interp, Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pathPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(466);
}

Tcl_Obj *Tcl_FSNewNativePath(const Tcl_Filesystem *fromFilesystem, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) fromFilesystem;
    slots[1] = (double) (intptr_t) clientData;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(468);
}

const void *Tcl_FSGetNativePath(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (const void *) (intptr_t) (int64_t) BridgeCallHost(469);
}

Tcl_Obj *Tcl_FSFileSystemInfo(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(470);
}

Tcl_Obj *Tcl_FSPathSeparator(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(471);
}

Tcl_Obj *Tcl_FSListVolumes(void) {
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(472);
}

int Tcl_FSRegister(ClientData clientData, const Tcl_Filesystem *fsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) clientData;
    slots[1] = (double) (intptr_t) fsPtr;
    return (int) (int64_t) BridgeCallHost(473);
}

int Tcl_FSUnregister(const Tcl_Filesystem *fsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) fsPtr;
    return (int) (int64_t) BridgeCallHost(474);
}

ClientData Tcl_FSData(const Tcl_Filesystem *fsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) fsPtr;
    return (ClientData) (intptr_t) (int64_t) BridgeCallHost(475);
}

const Tcl_Filesystem *Tcl_FSGetFileSystemForPath(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (const Tcl_Filesystem *) (intptr_t) (int64_t) BridgeCallHost(477);
}

Tcl_PathType Tcl_FSGetPathType(Tcl_Obj *pathPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) pathPtr;
    return (Tcl_PathType) (int64_t) BridgeCallHost(478);
}

int Tcl_OutputBuffered(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (int) (int64_t) BridgeCallHost(479);
}

void Tcl_FSMountsChanged(const Tcl_Filesystem *fsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) fsPtr;
    BridgeCallHost(480);
}

Tcl_Trace Tcl_CreateObjTrace(Tcl_Interp *interp, int level, int flags, Tcl_CmdObjTraceProc *objProc, ClientData clientData, Tcl_CmdObjTraceDeleteProc *delProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) level;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) objProc;
    slots[4] = (double) (intptr_t) clientData;
    slots[5] = (double) (intptr_t) delProc;
    return (Tcl_Trace) (intptr_t) (int64_t) BridgeCallHost(483);
}

int Tcl_GetCommandInfoFromToken(Tcl_Command token, Tcl_CmdInfo *infoPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) token;
    slots[1] = (double) (intptr_t) infoPtr;
    return (int) (int64_t) BridgeCallHost(484);
}

int Tcl_SetCommandInfoFromToken(Tcl_Command token, const Tcl_CmdInfo *infoPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) token;
    slots[1] = (double) (intptr_t) infoPtr;
    return (int) (int64_t) BridgeCallHost(485);
}

Tcl_WideInt Tcl_Seek(Tcl_Channel chan, Tcl_WideInt offset, int mode) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) offset;
    slots[2] = (double) mode;
    return (Tcl_WideInt) (int64_t) BridgeCallHost(491);
}

Tcl_WideInt Tcl_Tell(Tcl_Channel chan) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    return (Tcl_WideInt) (int64_t) BridgeCallHost(492);
}

void Tcl_RegisterConfig(Tcl_Interp *interp, const char *pkgName, const Tcl_Config *configuration, const char *valEncoding) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pkgName;
    slots[2] = (double) (intptr_t) configuration;
    slots[3] = (double) (intptr_t) valEncoding;
    BridgeCallHost(505);
}

Tcl_Namespace *Tcl_CreateNamespace(Tcl_Interp *interp, const char *name, ClientData clientData, Tcl_NamespaceDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) clientData;
    slots[3] = (double) (intptr_t) deleteProc;
    return (Tcl_Namespace *) (intptr_t) (int64_t) BridgeCallHost(506);
}

void Tcl_DeleteNamespace(Tcl_Namespace *nsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) nsPtr;
    BridgeCallHost(507);
}

int Tcl_AppendExportList(Tcl_Interp *interp, Tcl_Namespace *nsPtr, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    slots[2] = (double) (intptr_t) objPtr;
    return (int) (int64_t) BridgeCallHost(508);
}

int Tcl_Export(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern, int resetListFirst) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    slots[2] = (double) (intptr_t) pattern;
    slots[3] = (double) resetListFirst;
    return (int) (int64_t) BridgeCallHost(509);
}

int Tcl_Import(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern, int allowOverwrite) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    slots[2] = (double) (intptr_t) pattern;
    slots[3] = (double) allowOverwrite;
    return (int) (int64_t) BridgeCallHost(510);
}

int Tcl_ForgetImport(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    slots[2] = (double) (intptr_t) pattern;
    return (int) (int64_t) BridgeCallHost(511);
}

Tcl_Namespace *Tcl_GetCurrentNamespace(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (Tcl_Namespace *) (intptr_t) (int64_t) BridgeCallHost(512);
}

Tcl_Namespace *Tcl_GetGlobalNamespace(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (Tcl_Namespace *) (intptr_t) (int64_t) BridgeCallHost(513);
}

Tcl_Namespace *Tcl_FindNamespace(Tcl_Interp *interp, const char *name, Tcl_Namespace *contextNsPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) contextNsPtr;
    slots[3] = (double) flags;
    return (Tcl_Namespace *) (intptr_t) (int64_t) BridgeCallHost(514);
}

Tcl_Command Tcl_FindCommand(Tcl_Interp *interp, const char *name, Tcl_Namespace *contextNsPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) contextNsPtr;
    slots[3] = (double) flags;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(515);
}

Tcl_Command Tcl_GetCommandFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(516);
}

void Tcl_GetCommandFullName(Tcl_Interp *interp, Tcl_Command command, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) command;
    slots[2] = (double) (intptr_t) objPtr;
    BridgeCallHost(517);
}

int Tcl_FSEvalFileEx(Tcl_Interp *interp, Tcl_Obj *fileName, const char *encodingName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) fileName;
    slots[2] = (double) (intptr_t) encodingName;
    return (int) (int64_t) BridgeCallHost(518);
}

void Tcl_LimitAddHandler(Tcl_Interp *interp, int type, Tcl_LimitHandlerProc *handlerProc, ClientData clientData, Tcl_LimitHandlerDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    slots[2] = (double) (intptr_t) handlerProc;
    slots[3] = (double) (intptr_t) clientData;
    slots[4] = (double) (intptr_t) deleteProc;
    BridgeCallHost(520);
}

void Tcl_LimitRemoveHandler(Tcl_Interp *interp, int type, Tcl_LimitHandlerProc *handlerProc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    slots[2] = (double) (intptr_t) handlerProc;
    slots[3] = (double) (intptr_t) clientData;
    BridgeCallHost(521);
}

int Tcl_LimitReady(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(522);
}

int Tcl_LimitCheck(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(523);
}

int Tcl_LimitExceeded(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(524);
}

void Tcl_LimitSetCommands(Tcl_Interp *interp, int commandLimit) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) commandLimit;
    BridgeCallHost(525);
}

void Tcl_LimitSetTime(Tcl_Interp *interp, Tcl_Time *timeLimitPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) timeLimitPtr;
    BridgeCallHost(526);
}

void Tcl_LimitSetGranularity(Tcl_Interp *interp, int type, int granularity) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    slots[2] = (double) granularity;
    BridgeCallHost(527);
}

int Tcl_LimitTypeEnabled(Tcl_Interp *interp, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    return (int) (int64_t) BridgeCallHost(528);
}

int Tcl_LimitTypeExceeded(Tcl_Interp *interp, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    return (int) (int64_t) BridgeCallHost(529);
}

void Tcl_LimitTypeSet(Tcl_Interp *interp, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    BridgeCallHost(530);
}

void Tcl_LimitTypeReset(Tcl_Interp *interp, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    BridgeCallHost(531);
}

int Tcl_LimitGetCommands(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(532);
}

void Tcl_LimitGetTime(Tcl_Interp *interp, Tcl_Time *timeLimitPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) timeLimitPtr;
    BridgeCallHost(533);
}

int Tcl_LimitGetGranularity(Tcl_Interp *interp, int type) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) type;
    return (int) (int64_t) BridgeCallHost(534);
}

int Tcl_SetReturnOptions(Tcl_Interp *interp, Tcl_Obj *options) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) options;
    return (int) (int64_t) BridgeCallHost(538);
}

Tcl_Obj *Tcl_GetReturnOptions(Tcl_Interp *interp, int result) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) result;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(539);
}

int Tcl_IsEnsemble(Tcl_Command token) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) token;
    return (int) (int64_t) BridgeCallHost(540);
}

Tcl_Command Tcl_CreateEnsemble(Tcl_Interp *interp, const char *name, Tcl_Namespace *namespacePtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) namespacePtr;
    slots[3] = (double) flags;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(541);
}

Tcl_Command Tcl_FindEnsemble(Tcl_Interp *interp, Tcl_Obj *cmdNameObj, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdNameObj;
    slots[2] = (double) flags;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(542);
}

int Tcl_SetEnsembleSubcommandList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *subcmdList) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) subcmdList;
    return (int) (int64_t) BridgeCallHost(543);
}

int Tcl_SetEnsembleMappingDict(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *mapDict) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) mapDict;
    return (int) (int64_t) BridgeCallHost(544);
}

int Tcl_SetEnsembleUnknownHandler(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *unknownList) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) unknownList;
    return (int) (int64_t) BridgeCallHost(545);
}

int Tcl_SetEnsembleFlags(Tcl_Interp *interp, Tcl_Command token, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(546);
}

int Tcl_GetEnsembleSubcommandList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **subcmdListPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) subcmdListPtr;
    return (int) (int64_t) BridgeCallHost(547);
}

int Tcl_GetEnsembleMappingDict(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **mapDictPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) mapDictPtr;
    return (int) (int64_t) BridgeCallHost(548);
}

int Tcl_GetEnsembleUnknownHandler(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **unknownListPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) unknownListPtr;
    return (int) (int64_t) BridgeCallHost(549);
}

int Tcl_GetEnsembleFlags(Tcl_Interp *interp, Tcl_Command token, int *flagsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) flagsPtr;
    return (int) (int64_t) BridgeCallHost(550);
}

int Tcl_GetEnsembleNamespace(Tcl_Interp *interp, Tcl_Command token, Tcl_Namespace **namespacePtrPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) namespacePtrPtr;
    return (int) (int64_t) BridgeCallHost(551);
}

int Tcl_GetBignumFromObj(Tcl_Interp *interp, Tcl_Obj *obj, mp_int *value) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) obj;
    slots[2] = (double) (intptr_t) value;
    return (int) (int64_t) BridgeCallHost(558);
}

int Tcl_TruncateChannel(Tcl_Channel chan, Tcl_WideInt length) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) length;
    return (int) (int64_t) BridgeCallHost(560);
}

void Tcl_SetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj *msg) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) msg;
    BridgeCallHost(562);
}

void Tcl_GetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj **msg) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) msg;
    BridgeCallHost(563);
}

void Tcl_SetChannelError(Tcl_Channel chan, Tcl_Obj *msg) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) msg;
    BridgeCallHost(564);
}

void Tcl_GetChannelError(Tcl_Channel chan, Tcl_Obj **msg) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) chan;
    slots[1] = (double) (intptr_t) msg;
    BridgeCallHost(565);
}

int Tcl_InitBignumFromDouble(Tcl_Interp *interp, double initval, mp_int *toInit) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) initval;
    slots[2] = (double) (intptr_t) toInit;
    return (int) (int64_t) BridgeCallHost(566);
}

Tcl_Obj *Tcl_GetNamespaceUnknownHandler(Tcl_Interp *interp, Tcl_Namespace *nsPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(567);
}

int Tcl_SetNamespaceUnknownHandler(Tcl_Interp *interp, Tcl_Namespace *nsPtr, Tcl_Obj *handlerPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) nsPtr;
    slots[2] = (double) (intptr_t) handlerPtr;
    return (int) (int64_t) BridgeCallHost(568);
}

int Tcl_GetEncodingFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Encoding *encodingPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) (intptr_t) encodingPtr;
    return (int) (int64_t) BridgeCallHost(569);
}

Tcl_Obj *Tcl_GetEncodingSearchPath(void) {
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(570);
}

int Tcl_SetEncodingSearchPath(Tcl_Obj *searchPath) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) searchPath;
    return (int) (int64_t) BridgeCallHost(571);
}

const char *Tcl_GetEncodingNameFromEnvironment(Tcl_DString *bufPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) bufPtr;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(572);
}

int Tcl_PkgRequireProc(Tcl_Interp *interp, const char *name, int objc, Tcl_Obj *const objv[], void *clientDataPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    slots[4] = (double) (intptr_t) clientDataPtr;
    return (int) (int64_t) BridgeCallHost(573);
}

Tcl_Obj *Tcl_Format(Tcl_Interp *interp, const char *format, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) format;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(576);
}

int Tcl_CancelEval(Tcl_Interp *interp, Tcl_Obj *resultObjPtr, ClientData clientData, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) resultObjPtr;
    slots[2] = (double) (intptr_t) clientData;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(580);
}

int Tcl_Canceled(Tcl_Interp *interp, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) flags;
    return (int) (int64_t) BridgeCallHost(581);
}

int Tcl_CreatePipe(Tcl_Interp *interp, Tcl_Channel *rchan, Tcl_Channel *wchan, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) rchan;
    slots[2] = (double) (intptr_t) wchan;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(582);
}

Tcl_Command Tcl_NRCreateCommand(Tcl_Interp *interp, const char *cmdName, Tcl_ObjCmdProc *proc, Tcl_ObjCmdProc *nreProc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) nreProc;
    slots[4] = (double) (intptr_t) clientData;
    slots[5] = (double) (intptr_t) deleteProc;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(583);
}

int Tcl_SetEnsembleParameterList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *paramList) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) paramList;
    return (int) (int64_t) BridgeCallHost(602);
}

int Tcl_GetEnsembleParameterList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **paramListPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) token;
    slots[2] = (double) (intptr_t) paramListPtr;
    return (int) (int64_t) BridgeCallHost(603);
}

int Tcl_InterpActive(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    return (int) (int64_t) BridgeCallHost(608);
}

void Tcl_BackgroundException(Tcl_Interp *interp, int code) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) code;
    BridgeCallHost(609);
}

int Tcl_ZlibDeflate(Tcl_Interp *interp, int format, Tcl_Obj *data, int level, Tcl_Obj *gzipHeaderDictObj) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) format;
    slots[2] = (double) (intptr_t) data;
    slots[3] = (double) level;
    slots[4] = (double) (intptr_t) gzipHeaderDictObj;
    return (int) (int64_t) BridgeCallHost(610);
}

int Tcl_ZlibInflate(Tcl_Interp *interp, int format, Tcl_Obj *data, int buffersize, Tcl_Obj *gzipHeaderDictObj) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) format;
    slots[2] = (double) (intptr_t) data;
    slots[3] = (double) buffersize;
    slots[4] = (double) (intptr_t) gzipHeaderDictObj;
    return (int) (int64_t) BridgeCallHost(611);
}

unsigned int Tcl_ZlibCRC32(unsigned int crc, const unsigned char *buf, int len) {
    double *slots = BridgeSlots();
    slots[0] = (double) crc;
    slots[1] = (double) (intptr_t) buf;
    slots[2] = (double) len;
    return (unsigned int) (int64_t) BridgeCallHost(612);
}

unsigned int Tcl_ZlibAdler32(unsigned int adler, const unsigned char *buf, int len) {
    double *slots = BridgeSlots();
    slots[0] = (double) adler;
    slots[1] = (double) (intptr_t) buf;
    slots[2] = (double) len;
    return (unsigned int) (int64_t) BridgeCallHost(613);
}

int Tcl_ZlibStreamInit(Tcl_Interp *interp, int mode, int format, int level, Tcl_Obj *dictObj, Tcl_ZlibStream *zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) mode;
    slots[2] = (double) format;
    slots[3] = (double) level;
    slots[4] = (double) (intptr_t) dictObj;
    slots[5] = (double) (intptr_t) zshandle;
    return (int) (int64_t) BridgeCallHost(614);
}

Tcl_Obj *Tcl_ZlibStreamGetCommandName(Tcl_ZlibStream zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(615);
}

int Tcl_ZlibStreamEof(Tcl_ZlibStream zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    return (int) (int64_t) BridgeCallHost(616);
}

int Tcl_ZlibStreamChecksum(Tcl_ZlibStream zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    return (int) (int64_t) BridgeCallHost(617);
}

int Tcl_ZlibStreamPut(Tcl_ZlibStream zshandle, Tcl_Obj *data, int flush) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    slots[1] = (double) (intptr_t) data;
    slots[2] = (double) flush;
    return (int) (int64_t) BridgeCallHost(618);
}

int Tcl_ZlibStreamGet(Tcl_ZlibStream zshandle, Tcl_Obj *data, int count) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    slots[1] = (double) (intptr_t) data;
    slots[2] = (double) count;
    return (int) (int64_t) BridgeCallHost(619);
}

int Tcl_ZlibStreamClose(Tcl_ZlibStream zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    return (int) (int64_t) BridgeCallHost(620);
}

int Tcl_ZlibStreamReset(Tcl_ZlibStream zshandle) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zshandle;
    return (int) (int64_t) BridgeCallHost(621);
}

int Tcl_CloseEx(Tcl_Interp *interp, Tcl_Channel chan, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) chan;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(624);
}

int Tcl_LoadFile(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *const symv[], int flags, void *procPtrs, Tcl_LoadHandle *handlePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pathPtr;
    slots[2] = (double) (intptr_t) symv;
    slots[3] = (double) flags;
    slots[4] = (double) (intptr_t) procPtrs;
    slots[5] = (double) (intptr_t) handlePtr;
    return (int) (int64_t) BridgeCallHost(627);
}

void *Tcl_FindSymbol(Tcl_Interp *interp, Tcl_LoadHandle handle, const char *symbol) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) handle;
    slots[2] = (double) (intptr_t) symbol;
    return (void *) (intptr_t) (int64_t) BridgeCallHost(628);
}

int Tcl_FSUnloadFile(Tcl_Interp *interp, Tcl_LoadHandle handlePtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) handlePtr;
    return (int) (int64_t) BridgeCallHost(629);
}

void Tcl_ZlibStreamSetCompressionDictionary(Tcl_ZlibStream zhandle, Tcl_Obj *compressionDictionaryObj) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) zhandle;
    slots[1] = (double) (intptr_t) compressionDictionaryObj;
    BridgeCallHost(630);
}

Tcl_Object Tcl_CopyObjectInstance(Tcl_Interp *interp, Tcl_Object sourceObject, const char *targetName, const char *targetNamespaceName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) sourceObject;
    slots[2] = (double) (intptr_t) targetName;
    slots[3] = (double) (intptr_t) targetNamespaceName;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(1000);
}

Tcl_Object Tcl_GetClassAsObject(Tcl_Class clazz) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) clazz;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(1001);
}

Tcl_Class Tcl_GetObjectAsClass(Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) object;
    return (Tcl_Class) (intptr_t) (int64_t) BridgeCallHost(1002);
}

Tcl_Command Tcl_GetObjectCommand(Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) object;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(1003);
}

Tcl_Object Tcl_GetObjectFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(1004);
}

Tcl_Namespace *Tcl_GetObjectNamespace(Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) object;
    return (Tcl_Namespace *) (intptr_t) (int64_t) BridgeCallHost(1005);
}

Tcl_Class Tcl_MethodDeclarerClass(Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) method;
    return (Tcl_Class) (intptr_t) (int64_t) BridgeCallHost(1006);
}

Tcl_Object Tcl_MethodDeclarerObject(Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) method;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(1007);
}

int Tcl_MethodIsPublic(Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) method;
    return (int) (int64_t) BridgeCallHost(1008);
}

Tcl_Obj *Tcl_MethodName(Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) method;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(1010);
}

Tcl_Method Tcl_NewInstanceMethod(Tcl_Interp *interp, Tcl_Object object, Tcl_Obj *nameObj, int isPublic, const Tcl_MethodType *typePtr, void *clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) object;
    slots[2] = (double) (intptr_t) nameObj;
    slots[3] = (double) isPublic;
    slots[4] = (double) (intptr_t) typePtr;
    slots[5] = (double) (intptr_t) clientData;
    return (Tcl_Method) (intptr_t) (int64_t) BridgeCallHost(1011);
}

Tcl_Method Tcl_NewMethod(Tcl_Interp *interp, Tcl_Class cls, Tcl_Obj *nameObj, int isPublic, const Tcl_MethodType *typePtr, void *clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cls;
    slots[2] = (double) (intptr_t) nameObj;
    slots[3] = (double) isPublic;
    slots[4] = (double) (intptr_t) typePtr;
    slots[5] = (double) (intptr_t) clientData;
    return (Tcl_Method) (intptr_t) (int64_t) BridgeCallHost(1012);
}

int Tcl_ObjectContextInvokeNext(Tcl_Interp *interp, Tcl_ObjectContext context, int objc, Tcl_Obj *const *objv, int skip) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) context;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    slots[4] = (double) skip;
    return (int) (int64_t) BridgeCallHost(1023);
}

void Tcl_ClassSetConstructor(Tcl_Interp *interp, Tcl_Class clazz, Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) clazz;
    slots[2] = (double) (intptr_t) method;
    BridgeCallHost(1026);
}

void Tcl_ClassSetDestructor(Tcl_Interp *interp, Tcl_Class clazz, Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) clazz;
    slots[2] = (double) (intptr_t) method;
    BridgeCallHost(1027);
}

Tcl_Obj *Tcl_GetObjectName(Tcl_Interp *interp, Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) object;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(1028);
}

int Tcl_MethodIsPrivate(Tcl_Method method) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) method;
    return (int) (int64_t) BridgeCallHost(1029);
}

Tcl_Class Tcl_GetClassOfObject(Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) object;
    return (Tcl_Class) (intptr_t) (int64_t) BridgeCallHost(1030);
}

Tcl_Obj *Tcl_GetObjectClassName(Tcl_Interp *interp, Tcl_Object object) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) object;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(1031);
}

int TclGetIntForIndex(Tcl_Interp *interp, Tcl_Obj *objPtr, int endValue, int *indexPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) endValue;
    slots[3] = (double) (intptr_t) indexPtr;
    return (int) (int64_t) BridgeCallHost(2034);
}

Tcl_Command TclGetOriginalCommand(Tcl_Command command) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) command;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(2041);
}

int TclInExit(void) {
    return (int) (int64_t) BridgeCallHost(2046);
}

int TclRenameCommand(Tcl_Interp *interp, const char *oldName, const char *newName) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) oldName;
    slots[2] = (double) (intptr_t) newName;
    return (int) (int64_t) BridgeCallHost(2096);
}

void Tcl_PopCallFrame(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(2128);
}

int Tcl_PushCallFrame(Tcl_Interp *interp, Tcl_CallFrame *framePtr, Tcl_Namespace *nsPtr, int isProcCallFrame) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) framePtr;
    slots[2] = (double) (intptr_t) nsPtr;
    slots[3] = (double) isProcCallFrame;
    return (int) (int64_t) BridgeCallHost(2129);
}

int TclGetNamespaceFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Namespace **nsPtrPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) (intptr_t) nsPtrPtr;
    return (int) (int64_t) BridgeCallHost(2231);
}

void Bridge_Unimplemented(const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) name;
    BridgeCallHost(3000);
}

int Bridge_CharIs(int ch, int kind) {
    double *slots = BridgeSlots();
    slots[0] = (double) ch;
    slots[1] = (double) kind;
    return (int) (int64_t) BridgeCallHost(3100);
}

int Bridge_CharCase(int ch, int wanted) {
    double *slots = BridgeSlots();
    slots[0] = (double) ch;
    slots[1] = (double) wanted;
    return (int) (int64_t) BridgeCallHost(3101);
}

double Bridge_BignumToDouble(Tcl_Obj *obj) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) obj;
    return (double) BridgeCallHost(3102);
}

Tcl_Obj *Bridge_BignumToObj(const mp_int *value) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) value;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(3103);
}

int Bridge_CompileRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, int *groupCount) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pattern;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) groupCount;
    return (int) (int64_t) BridgeCallHost(3104);
}

int Bridge_MatchRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, Tcl_Obj *text, int start, int matchFlags, Tcl_RegExpIndices *ranges) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) pattern;
    slots[2] = (double) flags;
    slots[3] = (double) (intptr_t) text;
    slots[4] = (double) start;
    slots[5] = (double) matchFlags;
    slots[6] = (double) (intptr_t) ranges;
    return (int) (int64_t) BridgeCallHost(3105);
}

int Bridge_CheckExpr(Tcl_Interp *interp, const char *text, int length) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) text;
    slots[2] = (double) length;
    return (int) (int64_t) BridgeCallHost(3106);
}

void Bridge_ReportStale(const char *kind) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) kind;
    BridgeCallHost(3108);
}

void Bridge_InterpReleased(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(3201);
}

int Bridge_EvalText(Tcl_Interp *interp, const char *script, int length, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) script;
    slots[2] = (double) length;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(3204);
}

int Bridge_EvalObj(Tcl_Interp *interp, Tcl_Obj *script, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) script;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(3205);
}

int Bridge_EvalWords(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) objc;
    slots[2] = (double) (intptr_t) objv;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(3206);
}

Tcl_Obj *Bridge_EvalExpr(Tcl_Interp *interp, Tcl_Obj *expression) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) expression;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(3207);
}

int Bridge_RunCommand(ClientData token, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int isOriginal) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) token;
    slots[1] = (double) (intptr_t) interp;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    slots[4] = (double) isOriginal;
    return (int) (int64_t) BridgeCallHost(3208);
}

int Bridge_EvalScheduled(Tcl_Interp *interp, Tcl_Obj *subject, int kind, int flags, Tcl_Command command) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) subject;
    slots[2] = (double) kind;
    slots[3] = (double) flags;
    slots[4] = (double) (intptr_t) command;
    return (int) (int64_t) BridgeCallHost(3213);
}

void Bridge_WrongNumArgs(Tcl_Interp *interp, Tcl_Obj *words, const char *message) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) words;
    slots[2] = (double) (intptr_t) message;
    BridgeCallHost(3214);
}

int Bridge_GetVar(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) objc;
    slots[2] = (double) (intptr_t) objv;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(3219);
}

int Bridge_SetVar(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) objc;
    slots[2] = (double) (intptr_t) objv;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(3220);
}

int Bridge_HasCommand(Tcl_Namespace *nsPtr, const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) nsPtr;
    slots[1] = (double) (intptr_t) name;
    return (int) (int64_t) BridgeCallHost(3299);
}

void Bridge_UseMapper(Tcl_Object object, int isOn) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) object;
    slots[1] = (double) isOn;
    BridgeCallHost(3308);
}

Tcl_Object Bridge_NewObjectInstance(Tcl_Interp *interp, Tcl_Class cls, const char *name, const char *namespaceName, int objc, Tcl_Obj *const *objv, int skip) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cls;
    slots[2] = (double) (intptr_t) name;
    slots[3] = (double) (intptr_t) namespaceName;
    slots[4] = (double) objc;
    slots[5] = (double) (intptr_t) objv;
    slots[6] = (double) skip;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(3309);
}

const char *Bridge_PosixMessage(const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) name;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(3402);
}

Tcl_WideInt Bridge_SeekLayer(Tcl_Channel channel, Tcl_WideInt offset, int origin) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) offset;
    slots[2] = (double) origin;
    return (Tcl_WideInt) (int64_t) BridgeCallHost(3418);
}

int Bridge_GetLayerOption(Tcl_Interp *interp, Tcl_Channel channel, const char *name, Tcl_DString *value) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) channel;
    slots[2] = (double) (intptr_t) name;
    slots[3] = (double) (intptr_t) value;
    return (int) (int64_t) BridgeCallHost(3419);
}

int Bridge_SetLayerOption(Tcl_Interp *interp, Tcl_Channel channel, const char *name, const char *value) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) channel;
    slots[2] = (double) (intptr_t) name;
    slots[3] = (double) (intptr_t) value;
    return (int) (int64_t) BridgeCallHost(3420);
}

void Bridge_WatchLayer(Tcl_Channel channel, int mask) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) mask;
    BridgeCallHost(3421);
}

int Bridge_LayerDescriptor(Tcl_Channel channel, int direction) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) direction;
    return (int) (int64_t) BridgeCallHost(3422);
}

int Bridge_SetLayerBlocking(Tcl_Channel channel, int blocking) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) channel;
    slots[1] = (double) blocking;
    return (int) (int64_t) BridgeCallHost(3423);
}

Tcl_Channel Bridge_AdoptDescriptor(int fd, int mode) {
    double *slots = BridgeSlots();
    slots[0] = (double) fd;
    slots[1] = (double) mode;
    return (Tcl_Channel) (intptr_t) (int64_t) BridgeCallHost(3424);
}

void Bridge_PollAsync(int wanted) {
    double *slots = BridgeSlots();
    slots[0] = (double) wanted;
    BridgeCallHost(3502);
}

void Bridge_Exit(int status) {
    double *slots = BridgeSlots();
    slots[0] = (double) status;
    BridgeCallHost(3505);
}

void Bridge_Sleep(int milliseconds) {
    double *slots = BridgeSlots();
    slots[0] = (double) milliseconds;
    BridgeCallHost(3506);
}

int Bridge_Stat(Tcl_Obj *path, int followLink, double *fields) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) path;
    slots[1] = (double) followLink;
    slots[2] = (double) (intptr_t) fields;
    return (int) (int64_t) BridgeCallHost(3601);
}

void Bridge_Fatal(const char *message) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) message;
    BridgeCallHost(3700);
}

int TclBN_mp_add(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4002);
}

int TclBN_mp_add_d(const mp_int *a, unsigned int digit, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digit;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4003);
}

int TclBN_mp_and(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4004);
}

int TclBN_mp_cmp(const mp_int *a, const mp_int *b) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    return (int) (int64_t) BridgeCallHost(4008);
}

int TclBN_mp_cmp_d(const mp_int *a, unsigned int digit) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digit;
    return (int) (int64_t) BridgeCallHost(4009);
}

int TclBN_mp_cmp_mag(const mp_int *a, const mp_int *b) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    return (int) (int64_t) BridgeCallHost(4010);
}

int TclBN_mp_copy(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4011);
}

int TclBN_mp_count_bits(const mp_int *a) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    return (int) (int64_t) BridgeCallHost(4012);
}

int TclBN_mp_div(const mp_int *a, const mp_int *b, mp_int *quotient, mp_int *remainder) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) quotient;
    slots[3] = (double) (intptr_t) remainder;
    return (int) (int64_t) BridgeCallHost(4013);
}

int TclBN_mp_div_d(const mp_int *a, unsigned int digit, mp_int *quotient, unsigned int *remainder) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digit;
    slots[2] = (double) (intptr_t) quotient;
    slots[3] = (double) (intptr_t) remainder;
    return (int) (int64_t) BridgeCallHost(4014);
}

int TclBN_mp_div_2(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4015);
}

int TclBN_mp_div_2d(const mp_int *a, int bits, mp_int *quotient, mp_int *remainder) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) bits;
    slots[2] = (double) (intptr_t) quotient;
    slots[3] = (double) (intptr_t) remainder;
    return (int) (int64_t) BridgeCallHost(4016);
}

int TclBN_mp_div_3(const mp_int *a, mp_int *quotient, unsigned int *remainder) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) quotient;
    slots[2] = (double) (intptr_t) remainder;
    return (int) (int64_t) BridgeCallHost(4017);
}

int TclBN_mp_expt_d(const mp_int *a, unsigned int power, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) power;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4019);
}

int TclBN_mp_lshd(mp_int *a, int digits) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digits;
    return (int) (int64_t) BridgeCallHost(4026);
}

int TclBN_mp_mod(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4027);
}

int TclBN_mp_mod_2d(const mp_int *a, int bits, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) bits;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4028);
}

int TclBN_mp_mul(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4029);
}

int TclBN_mp_mul_d(const mp_int *a, unsigned int digit, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digit;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4030);
}

int TclBN_mp_mul_2(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4031);
}

int TclBN_mp_mul_2d(const mp_int *a, int bits, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) bits;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4032);
}

int TclBN_mp_neg(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4033);
}

int TclBN_mp_or(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4034);
}

int TclBN_mp_radix_size(const mp_int *a, int radix, int *size) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) radix;
    slots[2] = (double) (intptr_t) size;
    return (int) (int64_t) BridgeCallHost(4035);
}

int TclBN_mp_read_radix(mp_int *a, const char *text, int radix) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) text;
    slots[2] = (double) radix;
    return (int) (int64_t) BridgeCallHost(4036);
}

void TclBN_mp_rshd(mp_int *a, int digits) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digits;
    BridgeCallHost(4037);
}

int TclBN_mp_sqr(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4040);
}

int TclBN_mp_sqrt(const mp_int *a, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4041);
}

int TclBN_mp_sub(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4042);
}

int TclBN_mp_sub_d(const mp_int *a, unsigned int digit, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) digit;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4043);
}

int TclBN_mp_xor(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4048);
}

int TclBN_mp_cnt_lsb(const mp_int *a) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    return (int) (int64_t) BridgeCallHost(4063);
}

int TclBN_mp_expt_d_ex(const mp_int *a, unsigned int power, mp_int *out, int isFast) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) power;
    slots[2] = (double) (intptr_t) out;
    slots[3] = (double) isFast;
    return (int) (int64_t) BridgeCallHost(4067);
}

int TclBN_mp_tc_and(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4073);
}

int TclBN_mp_tc_or(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4074);
}

int TclBN_mp_tc_xor(const mp_int *a, const mp_int *b, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) b;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4075);
}

int TclBN_mp_signed_rsh(const mp_int *a, int bits, mp_int *out) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) bits;
    slots[2] = (double) (intptr_t) out;
    return (int) (int64_t) BridgeCallHost(4076);
}

int TclBN_mp_to_ubin(const mp_int *a, unsigned char *bytes, size_t room, size_t *written) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) bytes;
    slots[2] = (double) room;
    slots[3] = (double) (intptr_t) written;
    return (int) (int64_t) BridgeCallHost(4078);
}

int TclBN_mp_to_radix(const mp_int *a, char *text, size_t room, size_t *written, int radix) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) a;
    slots[1] = (double) (intptr_t) text;
    slots[2] = (double) room;
    slots[3] = (double) (intptr_t) written;
    slots[4] = (double) radix;
    return (int) (int64_t) BridgeCallHost(4080);
}

void Tcl_SetNotifier(Tcl_NotifierProcs *notifierProcPtr) { Bridge_Unimplemented("Tcl_SetNotifier"); }

#ifdef __wasm__
int Tcl_GetOpenFile(Tcl_Interp *interp, const char *chanID, int forWriting, int checkUsage, ClientData *filePtr) { Bridge_Unimplemented("Tcl_GetOpenFile"); return TCL_ERROR; }
Tcl_Channel Tcl_MakeFileChannel(ClientData handle, int mode) { Bridge_Unimplemented("Tcl_MakeFileChannel"); return NULL; }
Tcl_Pid Tcl_WaitPid(Tcl_Pid pid, int *statPtr, int options) { Bridge_Unimplemented("Tcl_WaitPid"); return NULL; }
void Tcl_ExitThread(int status) { Bridge_Unimplemented("Tcl_ExitThread"); }
int Tcl_CreateThread(Tcl_ThreadId *idPtr, Tcl_ThreadCreateProc *proc, ClientData clientData, int stackSize, int flags) { Bridge_Unimplemented("Tcl_CreateThread"); return TCL_ERROR; }
int Tcl_JoinThread(Tcl_ThreadId threadId, int *result) { Bridge_Unimplemented("Tcl_JoinThread"); return TCL_ERROR; }
int Tcl_FSLoadFile(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *sym1, const char *sym2, Tcl_PackageInitProc **proc1Ptr, Tcl_PackageInitProc **proc2Ptr, Tcl_LoadHandle *handlePtr, Tcl_FSUnloadFileProc **unloadProcPtr) { Bridge_Unimplemented("Tcl_FSLoadFile"); return TCL_ERROR; }
#endif
