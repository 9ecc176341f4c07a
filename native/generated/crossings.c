/* Generated from native/api by `npm run generate`. */
#include "../shim/bridge.h"
#pragma GCC diagnostic ignored "-Wunused-parameter"

const char *Tcl_PkgRequireEx(Tcl_Interp *interp, const char *name, const char *version, int exact, void *clientDataPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) version;
    slots[3] = (double) exact;
    slots[4] = (double) (intptr_t) clientDataPtr;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(1);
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

void Tcl_PrintDouble(Tcl_Interp *interp, double value, char *dst) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) value;
    slots[2] = (double) (intptr_t) dst;
    BridgeCallHost(202);
}

void Tcl_StaticPackage(Tcl_Interp *interp, const char *prefix, Tcl_PackageInitProc *initProc, Tcl_PackageInitProc *safeInitProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) prefix;
    slots[2] = (double) (intptr_t) initProc;
    slots[3] = (double) (intptr_t) safeInitProc;
    BridgeCallHost(244);
}

int Tcl_GetBignumFromObj(Tcl_Interp *interp, Tcl_Obj *obj, mp_int *value) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) obj;
    slots[2] = (double) (intptr_t) value;
    return (int) (int64_t) BridgeCallHost(558);
}

int Tcl_InitBignumFromDouble(Tcl_Interp *interp, double initval, mp_int *toInit) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) initval;
    slots[2] = (double) (intptr_t) toInit;
    return (int) (int64_t) BridgeCallHost(566);
}

Tcl_Obj *Tcl_Format(Tcl_Interp *interp, const char *format, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) format;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(576);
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

Tcl_Object Tcl_GetObjectFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    return (Tcl_Object) (intptr_t) (int64_t) BridgeCallHost(1004);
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

void Bridge_Fatal(const char *message) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) message;
    BridgeCallHost(3700);
}

int Tcl_PkgProvideEx(Tcl_Interp *interp, const char *name, const char *version, const void *clientData) { Bridge_Unimplemented("Tcl_PkgProvideEx"); return TCL_ERROR; }
void Tcl_CreateFileHandler(int fd, int mask, Tcl_FileProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateFileHandler"); }
void Tcl_DeleteFileHandler(int fd) { Bridge_Unimplemented("Tcl_DeleteFileHandler"); }
void Tcl_SetTimer(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_SetTimer"); }
void Tcl_Sleep(int ms) { Bridge_Unimplemented("Tcl_Sleep"); }
int Tcl_WaitForEvent(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_WaitForEvent"); return TCL_ERROR; }
void Tcl_AllowExceptions(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_AllowExceptions"); }
Tcl_AsyncHandler Tcl_AsyncCreate(Tcl_AsyncProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_AsyncCreate"); return NULL; }
void Tcl_AsyncDelete(Tcl_AsyncHandler async) { Bridge_Unimplemented("Tcl_AsyncDelete"); }
int Tcl_AsyncInvoke(Tcl_Interp *interp, int code) { Bridge_Unimplemented("Tcl_AsyncInvoke"); return TCL_ERROR; }
void Tcl_AsyncMark(Tcl_AsyncHandler async) { Bridge_Unimplemented("Tcl_AsyncMark"); }
int Tcl_AsyncReady(void) { Bridge_Unimplemented("Tcl_AsyncReady"); return TCL_ERROR; }
void Tcl_BackgroundError(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_BackgroundError"); }
int Tcl_BadChannelOption(Tcl_Interp *interp, const char *optionName, const char *optionList) { Bridge_Unimplemented("Tcl_BadChannelOption"); return TCL_ERROR; }
void Tcl_CallWhenDeleted(Tcl_Interp *interp, Tcl_InterpDeleteProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CallWhenDeleted"); }
void Tcl_CancelIdleCall(Tcl_IdleProc *idleProc, ClientData clientData) { Bridge_Unimplemented("Tcl_CancelIdleCall"); }
int Tcl_Close(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Close"); return TCL_ERROR; }
int Tcl_CommandComplete(const char *cmd) { Bridge_Unimplemented("Tcl_CommandComplete"); return TCL_ERROR; }
int Tcl_CreateAlias(Tcl_Interp *childInterp, const char *childCmd, Tcl_Interp *target, const char *targetCmd, int argc, const char *const *argv) { Bridge_Unimplemented("Tcl_CreateAlias"); return TCL_ERROR; }
int Tcl_CreateAliasObj(Tcl_Interp *childInterp, const char *childCmd, Tcl_Interp *target, const char *targetCmd, int objc, Tcl_Obj *const objv[]) { Bridge_Unimplemented("Tcl_CreateAliasObj"); return TCL_ERROR; }
Tcl_Channel Tcl_CreateChannel(const Tcl_ChannelType *typePtr, const char *chanName, ClientData instanceData, int mask) { Bridge_Unimplemented("Tcl_CreateChannel"); return NULL; }
void Tcl_CreateChannelHandler(Tcl_Channel chan, int mask, Tcl_ChannelProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateChannelHandler"); }
void Tcl_CreateCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateCloseHandler"); }
Tcl_Command Tcl_CreateCommand(Tcl_Interp *interp, const char *cmdName, Tcl_CmdProc *proc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) { Bridge_Unimplemented("Tcl_CreateCommand"); return NULL; }
void Tcl_CreateEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateEventSource"); }
void Tcl_CreateExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateExitHandler"); }
Tcl_Interp *Tcl_CreateInterp(void) { Bridge_Unimplemented("Tcl_CreateInterp"); return NULL; }
void Tcl_CreateMathFunc(Tcl_Interp *interp, const char *name, int numArgs, Tcl_ValueType *argTypes, Tcl_MathProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateMathFunc"); }
Tcl_Interp *Tcl_CreateSlave(Tcl_Interp *interp, const char *name, int isSafe) { Bridge_Unimplemented("Tcl_CreateSlave"); return NULL; }
Tcl_TimerToken Tcl_CreateTimerHandler(int milliseconds, Tcl_TimerProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateTimerHandler"); return NULL; }
Tcl_Trace Tcl_CreateTrace(Tcl_Interp *interp, int level, Tcl_CmdTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateTrace"); return NULL; }
void Tcl_DeleteAssocData(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_DeleteAssocData"); }
void Tcl_DeleteChannelHandler(Tcl_Channel chan, Tcl_ChannelProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteChannelHandler"); }
void Tcl_DeleteCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteCloseHandler"); }
int Tcl_DeleteCommand(Tcl_Interp *interp, const char *cmdName) { Bridge_Unimplemented("Tcl_DeleteCommand"); return TCL_ERROR; }
int Tcl_DeleteCommandFromToken(Tcl_Interp *interp, Tcl_Command command) { Bridge_Unimplemented("Tcl_DeleteCommandFromToken"); return TCL_ERROR; }
void Tcl_DeleteEvents(Tcl_EventDeleteProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteEvents"); }
void Tcl_DeleteEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteEventSource"); }
void Tcl_DeleteExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteExitHandler"); }
void Tcl_DeleteInterp(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_DeleteInterp"); }
void Tcl_DetachPids(int numPids, Tcl_Pid *pidPtr) { Bridge_Unimplemented("Tcl_DetachPids"); }
void Tcl_DeleteTimerHandler(Tcl_TimerToken token) { Bridge_Unimplemented("Tcl_DeleteTimerHandler"); }
void Tcl_DeleteTrace(Tcl_Interp *interp, Tcl_Trace trace) { Bridge_Unimplemented("Tcl_DeleteTrace"); }
void Tcl_DontCallWhenDeleted(Tcl_Interp *interp, Tcl_InterpDeleteProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DontCallWhenDeleted"); }
int Tcl_DoOneEvent(int flags) { Bridge_Unimplemented("Tcl_DoOneEvent"); return TCL_ERROR; }
void Tcl_DoWhenIdle(Tcl_IdleProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DoWhenIdle"); }
int Tcl_Eof(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Eof"); return TCL_ERROR; }
const char *Tcl_ErrnoId(void) { Bridge_Unimplemented("Tcl_ErrnoId"); return NULL; }
const char *Tcl_ErrnoMsg(int err) { Bridge_Unimplemented("Tcl_ErrnoMsg"); return NULL; }
int Tcl_Eval(Tcl_Interp *interp, const char *script) { Bridge_Unimplemented("Tcl_Eval"); return TCL_ERROR; }
int Tcl_EvalFile(Tcl_Interp *interp, const char *fileName) { Bridge_Unimplemented("Tcl_EvalFile"); return TCL_ERROR; }
int Tcl_EvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_EvalObj"); return TCL_ERROR; }
void Tcl_Exit(int status) { Bridge_Unimplemented("Tcl_Exit"); }
int Tcl_ExposeCommand(Tcl_Interp *interp, const char *hiddenCmdToken, const char *cmdName) { Bridge_Unimplemented("Tcl_ExposeCommand"); return TCL_ERROR; }
int Tcl_ExprBoolean(Tcl_Interp *interp, const char *expr, int *ptr) { Bridge_Unimplemented("Tcl_ExprBoolean"); return TCL_ERROR; }
int Tcl_ExprBooleanObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int *ptr) { Bridge_Unimplemented("Tcl_ExprBooleanObj"); return TCL_ERROR; }
int Tcl_ExprDouble(Tcl_Interp *interp, const char *expr, double *ptr) { Bridge_Unimplemented("Tcl_ExprDouble"); return TCL_ERROR; }
int Tcl_ExprDoubleObj(Tcl_Interp *interp, Tcl_Obj *objPtr, double *ptr) { Bridge_Unimplemented("Tcl_ExprDoubleObj"); return TCL_ERROR; }
int Tcl_ExprLong(Tcl_Interp *interp, const char *expr, long *ptr) { Bridge_Unimplemented("Tcl_ExprLong"); return TCL_ERROR; }
int Tcl_ExprLongObj(Tcl_Interp *interp, Tcl_Obj *objPtr, long *ptr) { Bridge_Unimplemented("Tcl_ExprLongObj"); return TCL_ERROR; }
int Tcl_ExprObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Obj **resultPtrPtr) { Bridge_Unimplemented("Tcl_ExprObj"); return TCL_ERROR; }
int Tcl_ExprString(Tcl_Interp *interp, const char *expr) { Bridge_Unimplemented("Tcl_ExprString"); return TCL_ERROR; }
void Tcl_Finalize(void) { Bridge_Unimplemented("Tcl_Finalize"); }
void Tcl_FindExecutable(const char *argv0) { Bridge_Unimplemented("Tcl_FindExecutable"); }
int Tcl_Flush(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Flush"); return TCL_ERROR; }
int Tcl_GetAlias(Tcl_Interp *interp, const char *childCmd, Tcl_Interp **targetInterpPtr, const char **targetCmdPtr, int *argcPtr, const char ***argvPtr) { Bridge_Unimplemented("Tcl_GetAlias"); return TCL_ERROR; }
int Tcl_GetAliasObj(Tcl_Interp *interp, const char *childCmd, Tcl_Interp **targetInterpPtr, const char **targetCmdPtr, int *objcPtr, Tcl_Obj ***objv) { Bridge_Unimplemented("Tcl_GetAliasObj"); return TCL_ERROR; }
ClientData Tcl_GetAssocData(Tcl_Interp *interp, const char *name, Tcl_InterpDeleteProc **procPtr) { Bridge_Unimplemented("Tcl_GetAssocData"); return NULL; }
Tcl_Channel Tcl_GetChannel(Tcl_Interp *interp, const char *chanName, int *modePtr) { Bridge_Unimplemented("Tcl_GetChannel"); return NULL; }
int Tcl_GetChannelBufferSize(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelBufferSize"); return TCL_ERROR; }
int Tcl_GetChannelHandle(Tcl_Channel chan, int direction, ClientData *handlePtr) { Bridge_Unimplemented("Tcl_GetChannelHandle"); return TCL_ERROR; }
ClientData Tcl_GetChannelInstanceData(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelInstanceData"); return NULL; }
int Tcl_GetChannelMode(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelMode"); return TCL_ERROR; }
const char *Tcl_GetChannelName(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelName"); return NULL; }
int Tcl_GetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_GetChannelOption"); return TCL_ERROR; }
const Tcl_ChannelType *Tcl_GetChannelType(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelType"); return NULL; }
int Tcl_GetCommandInfo(Tcl_Interp *interp, const char *cmdName, Tcl_CmdInfo *infoPtr) { Bridge_Unimplemented("Tcl_GetCommandInfo"); return TCL_ERROR; }
const char *Tcl_GetCommandName(Tcl_Interp *interp, Tcl_Command command) { Bridge_Unimplemented("Tcl_GetCommandName"); return NULL; }
int Tcl_GetErrno(void) { Bridge_Unimplemented("Tcl_GetErrno"); return TCL_ERROR; }
const char *Tcl_GetHostName(void) { Bridge_Unimplemented("Tcl_GetHostName"); return NULL; }
int Tcl_GetInterpPath(Tcl_Interp *interp, Tcl_Interp *childInterp) { Bridge_Unimplemented("Tcl_GetInterpPath"); return TCL_ERROR; }
Tcl_Interp *Tcl_GetMaster(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetMaster"); return NULL; }
const char *Tcl_GetNameOfExecutable(void) { Bridge_Unimplemented("Tcl_GetNameOfExecutable"); return NULL; }
int Tcl_GetOpenFile(Tcl_Interp *interp, const char *chanID, int forWriting, int checkUsage, ClientData *filePtr) { Bridge_Unimplemented("Tcl_GetOpenFile"); return TCL_ERROR; }
Tcl_PathType Tcl_GetPathType(const char *path) { Bridge_Unimplemented("Tcl_GetPathType"); return TCL_ERROR; }
int Tcl_Gets(Tcl_Channel chan, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_Gets"); return TCL_ERROR; }
int Tcl_GetsObj(Tcl_Channel chan, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_GetsObj"); return TCL_ERROR; }
int Tcl_GetServiceMode(void) { Bridge_Unimplemented("Tcl_GetServiceMode"); return TCL_ERROR; }
Tcl_Interp *Tcl_GetSlave(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_GetSlave"); return NULL; }
Tcl_Channel Tcl_GetStdChannel(int type) { Bridge_Unimplemented("Tcl_GetStdChannel"); return NULL; }
const char *Tcl_GetVar(Tcl_Interp *interp, const char *varName, int flags) { Bridge_Unimplemented("Tcl_GetVar"); return NULL; }
const char *Tcl_GetVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags) { Bridge_Unimplemented("Tcl_GetVar2"); return NULL; }
int Tcl_GlobalEval(Tcl_Interp *interp, const char *command) { Bridge_Unimplemented("Tcl_GlobalEval"); return TCL_ERROR; }
int Tcl_GlobalEvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_GlobalEvalObj"); return TCL_ERROR; }
int Tcl_HideCommand(Tcl_Interp *interp, const char *cmdName, const char *hiddenCmdToken) { Bridge_Unimplemented("Tcl_HideCommand"); return TCL_ERROR; }
int Tcl_Init(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_Init"); return TCL_ERROR; }
int Tcl_InputBlocked(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_InputBlocked"); return TCL_ERROR; }
int Tcl_InputBuffered(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_InputBuffered"); return TCL_ERROR; }
int Tcl_InterpDeleted(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_InterpDeleted"); return TCL_ERROR; }
int Tcl_IsSafe(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_IsSafe"); return TCL_ERROR; }
char *Tcl_JoinPath(int argc, const char *const *argv, Tcl_DString *resultPtr) { Bridge_Unimplemented("Tcl_JoinPath"); return NULL; }
int Tcl_LinkVar(Tcl_Interp *interp, const char *varName, char *addr, int type) { Bridge_Unimplemented("Tcl_LinkVar"); return TCL_ERROR; }
Tcl_Channel Tcl_MakeFileChannel(ClientData handle, int mode) { Bridge_Unimplemented("Tcl_MakeFileChannel"); return NULL; }
int Tcl_MakeSafe(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_MakeSafe"); return TCL_ERROR; }
Tcl_Channel Tcl_MakeTcpClientChannel(ClientData tcpSocket) { Bridge_Unimplemented("Tcl_MakeTcpClientChannel"); return NULL; }
void Tcl_NotifyChannel(Tcl_Channel channel, int mask) { Bridge_Unimplemented("Tcl_NotifyChannel"); }
Tcl_Obj *Tcl_ObjGetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, int flags) { Bridge_Unimplemented("Tcl_ObjGetVar2"); return NULL; }
Tcl_Obj *Tcl_ObjSetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, Tcl_Obj *newValuePtr, int flags) { Bridge_Unimplemented("Tcl_ObjSetVar2"); return NULL; }
Tcl_Channel Tcl_OpenCommandChannel(Tcl_Interp *interp, int argc, const char **argv, int flags) { Bridge_Unimplemented("Tcl_OpenCommandChannel"); return NULL; }
Tcl_Channel Tcl_OpenFileChannel(Tcl_Interp *interp, const char *fileName, const char *modeString, int permissions) { Bridge_Unimplemented("Tcl_OpenFileChannel"); return NULL; }
Tcl_Channel Tcl_OpenTcpClient(Tcl_Interp *interp, int port, const char *address, const char *myaddr, int myport, int flags) { Bridge_Unimplemented("Tcl_OpenTcpClient"); return NULL; }
Tcl_Channel Tcl_OpenTcpServer(Tcl_Interp *interp, int port, const char *host, Tcl_TcpAcceptProc *acceptProc, ClientData callbackData) { Bridge_Unimplemented("Tcl_OpenTcpServer"); return NULL; }
int Tcl_PutEnv(const char *assignment) { Bridge_Unimplemented("Tcl_PutEnv"); return TCL_ERROR; }
const char *Tcl_PosixError(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_PosixError"); return NULL; }
void Tcl_QueueEvent(Tcl_Event *evPtr, Tcl_QueuePosition position) { Bridge_Unimplemented("Tcl_QueueEvent"); }
int Tcl_Read(Tcl_Channel chan, char *bufPtr, int toRead) { Bridge_Unimplemented("Tcl_Read"); return TCL_ERROR; }
void Tcl_ReapDetachedProcs(void) { Bridge_Unimplemented("Tcl_ReapDetachedProcs"); }
int Tcl_RecordAndEval(Tcl_Interp *interp, const char *cmd, int flags) { Bridge_Unimplemented("Tcl_RecordAndEval"); return TCL_ERROR; }
int Tcl_RecordAndEvalObj(Tcl_Interp *interp, Tcl_Obj *cmdPtr, int flags) { Bridge_Unimplemented("Tcl_RecordAndEvalObj"); return TCL_ERROR; }
void Tcl_RegisterChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_RegisterChannel"); }
int Tcl_SeekOld(Tcl_Channel chan, int offset, int mode) { Bridge_Unimplemented("Tcl_SeekOld"); return TCL_ERROR; }
int Tcl_ServiceAll(void) { Bridge_Unimplemented("Tcl_ServiceAll"); return TCL_ERROR; }
int Tcl_ServiceEvent(int flags) { Bridge_Unimplemented("Tcl_ServiceEvent"); return TCL_ERROR; }
void Tcl_SetAssocData(Tcl_Interp *interp, const char *name, Tcl_InterpDeleteProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_SetAssocData"); }
void Tcl_SetChannelBufferSize(Tcl_Channel chan, int sz) { Bridge_Unimplemented("Tcl_SetChannelBufferSize"); }
int Tcl_SetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, const char *newValue) { Bridge_Unimplemented("Tcl_SetChannelOption"); return TCL_ERROR; }
int Tcl_SetCommandInfo(Tcl_Interp *interp, const char *cmdName, const Tcl_CmdInfo *infoPtr) { Bridge_Unimplemented("Tcl_SetCommandInfo"); return TCL_ERROR; }
void Tcl_SetErrno(int err) { Bridge_Unimplemented("Tcl_SetErrno"); }
void Tcl_SetMaxBlockTime(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_SetMaxBlockTime"); }
int Tcl_SetRecursionLimit(Tcl_Interp *interp, int depth) { Bridge_Unimplemented("Tcl_SetRecursionLimit"); return TCL_ERROR; }
int Tcl_SetServiceMode(int mode) { Bridge_Unimplemented("Tcl_SetServiceMode"); return TCL_ERROR; }
void Tcl_SetStdChannel(Tcl_Channel channel, int type) { Bridge_Unimplemented("Tcl_SetStdChannel"); }
const char *Tcl_SetVar(Tcl_Interp *interp, const char *varName, const char *newValue, int flags) { Bridge_Unimplemented("Tcl_SetVar"); return NULL; }
const char *Tcl_SetVar2(Tcl_Interp *interp, const char *part1, const char *part2, const char *newValue, int flags) { Bridge_Unimplemented("Tcl_SetVar2"); return NULL; }
const char *Tcl_SignalId(int sig) { Bridge_Unimplemented("Tcl_SignalId"); return NULL; }
const char *Tcl_SignalMsg(int sig) { Bridge_Unimplemented("Tcl_SignalMsg"); return NULL; }
void Tcl_SourceRCFile(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_SourceRCFile"); }
void Tcl_SplitPath(const char *path, int *argcPtr, const char ***argvPtr) { Bridge_Unimplemented("Tcl_SplitPath"); }
int Tcl_TellOld(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_TellOld"); return TCL_ERROR; }
int Tcl_TraceVar(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_TraceVar"); return TCL_ERROR; }
int Tcl_TraceVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_TraceVar2"); return TCL_ERROR; }
char *Tcl_TranslateFileName(Tcl_Interp *interp, const char *name, Tcl_DString *bufferPtr) { Bridge_Unimplemented("Tcl_TranslateFileName"); return NULL; }
int Tcl_Ungets(Tcl_Channel chan, const char *str, int len, int atHead) { Bridge_Unimplemented("Tcl_Ungets"); return TCL_ERROR; }
void Tcl_UnlinkVar(Tcl_Interp *interp, const char *varName) { Bridge_Unimplemented("Tcl_UnlinkVar"); }
int Tcl_UnregisterChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_UnregisterChannel"); return TCL_ERROR; }
int Tcl_UnsetVar(Tcl_Interp *interp, const char *varName, int flags) { Bridge_Unimplemented("Tcl_UnsetVar"); return TCL_ERROR; }
int Tcl_UnsetVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags) { Bridge_Unimplemented("Tcl_UnsetVar2"); return TCL_ERROR; }
void Tcl_UntraceVar(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_UntraceVar"); }
void Tcl_UntraceVar2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_UntraceVar2"); }
void Tcl_UpdateLinkedVar(Tcl_Interp *interp, const char *varName) { Bridge_Unimplemented("Tcl_UpdateLinkedVar"); }
int Tcl_UpVar(Tcl_Interp *interp, const char *frameName, const char *varName, const char *localName, int flags) { Bridge_Unimplemented("Tcl_UpVar"); return TCL_ERROR; }
int Tcl_UpVar2(Tcl_Interp *interp, const char *frameName, const char *part1, const char *part2, const char *localName, int flags) { Bridge_Unimplemented("Tcl_UpVar2"); return TCL_ERROR; }
int Tcl_VarEval(Tcl_Interp *interp, ...) { Bridge_Unimplemented("Tcl_VarEval"); return TCL_ERROR; }
ClientData Tcl_VarTraceInfo(Tcl_Interp *interp, const char *varName, int flags, Tcl_VarTraceProc *procPtr, ClientData prevClientData) { Bridge_Unimplemented("Tcl_VarTraceInfo"); return NULL; }
ClientData Tcl_VarTraceInfo2(Tcl_Interp *interp, const char *part1, const char *part2, int flags, Tcl_VarTraceProc *procPtr, ClientData prevClientData) { Bridge_Unimplemented("Tcl_VarTraceInfo2"); return NULL; }
int Tcl_Write(Tcl_Channel chan, const char *s, int slen) { Bridge_Unimplemented("Tcl_Write"); return TCL_ERROR; }
void Tcl_WrongNumArgs(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], const char *message) { Bridge_Unimplemented("Tcl_WrongNumArgs"); }
const char *Tcl_ParseVar(Tcl_Interp *interp, const char *start, const char **termPtr) { Bridge_Unimplemented("Tcl_ParseVar"); return NULL; }
const char *Tcl_PkgPresent(Tcl_Interp *interp, const char *name, const char *version, int exact) { Bridge_Unimplemented("Tcl_PkgPresent"); return NULL; }
const char *Tcl_PkgPresentEx(Tcl_Interp *interp, const char *name, const char *version, int exact, void *clientDataPtr) { Bridge_Unimplemented("Tcl_PkgPresentEx"); return NULL; }
int Tcl_PkgProvide(Tcl_Interp *interp, const char *name, const char *version) { Bridge_Unimplemented("Tcl_PkgProvide"); return TCL_ERROR; }
const char *Tcl_PkgRequire(Tcl_Interp *interp, const char *name, const char *version, int exact) { Bridge_Unimplemented("Tcl_PkgRequire"); return NULL; }
int Tcl_VarEvalVA(Tcl_Interp *interp, va_list argList) { Bridge_Unimplemented("Tcl_VarEvalVA"); return TCL_ERROR; }
Tcl_Pid Tcl_WaitPid(Tcl_Pid pid, int *statPtr, int options) { Bridge_Unimplemented("Tcl_WaitPid"); return NULL; }
Tcl_Channel Tcl_StackChannel(Tcl_Interp *interp, const Tcl_ChannelType *typePtr, ClientData instanceData, int mask, Tcl_Channel prevChan) { Bridge_Unimplemented("Tcl_StackChannel"); return NULL; }
int Tcl_UnstackChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_UnstackChannel"); return TCL_ERROR; }
Tcl_Channel Tcl_GetStackedChannel(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetStackedChannel"); return NULL; }
void Tcl_SetMainLoop(Tcl_MainLoopProc *proc) { Bridge_Unimplemented("Tcl_SetMainLoop"); }
Tcl_Encoding Tcl_CreateEncoding(const Tcl_EncodingType *typePtr) { Bridge_Unimplemented("Tcl_CreateEncoding"); return NULL; }
void Tcl_CreateThreadExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateThreadExitHandler"); }
void Tcl_DeleteThreadExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteThreadExitHandler"); }
int Tcl_EvalEx(Tcl_Interp *interp, const char *script, int numBytes, int flags) { Bridge_Unimplemented("Tcl_EvalEx"); return TCL_ERROR; }
int Tcl_EvalObjv(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) { Bridge_Unimplemented("Tcl_EvalObjv"); return TCL_ERROR; }
int Tcl_EvalObjEx(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) { Bridge_Unimplemented("Tcl_EvalObjEx"); return TCL_ERROR; }
void Tcl_ExitThread(int status) { Bridge_Unimplemented("Tcl_ExitThread"); }
int Tcl_ExternalToUtf(Tcl_Interp *interp, Tcl_Encoding encoding, const char *src, int srcLen, int flags, Tcl_EncodingState *statePtr, char *dst, int dstLen, int *srcReadPtr, int *dstWrotePtr, int *dstCharsPtr) { Bridge_Unimplemented("Tcl_ExternalToUtf"); return TCL_ERROR; }
char *Tcl_ExternalToUtfDString(Tcl_Encoding encoding, const char *src, int srcLen, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_ExternalToUtfDString"); return NULL; }
void Tcl_FinalizeThread(void) { Bridge_Unimplemented("Tcl_FinalizeThread"); }
void Tcl_FinalizeNotifier(ClientData clientData) { Bridge_Unimplemented("Tcl_FinalizeNotifier"); }
void Tcl_FreeEncoding(Tcl_Encoding encoding) { Bridge_Unimplemented("Tcl_FreeEncoding"); }
Tcl_Encoding Tcl_GetEncoding(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_GetEncoding"); return NULL; }
const char *Tcl_GetEncodingName(Tcl_Encoding encoding) { Bridge_Unimplemented("Tcl_GetEncodingName"); return NULL; }
void Tcl_GetEncodingNames(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetEncodingNames"); }
Tcl_Obj *Tcl_GetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, int flags) { Bridge_Unimplemented("Tcl_GetVar2Ex"); return NULL; }
ClientData Tcl_InitNotifier(void) { Bridge_Unimplemented("Tcl_InitNotifier"); return NULL; }
int Tcl_ReadChars(Tcl_Channel channel, Tcl_Obj *objPtr, int charsToRead, int appendFlag) { Bridge_Unimplemented("Tcl_ReadChars"); return TCL_ERROR; }
int Tcl_SetSystemEncoding(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_SetSystemEncoding"); return TCL_ERROR; }
Tcl_Obj *Tcl_SetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, Tcl_Obj *newValuePtr, int flags) { Bridge_Unimplemented("Tcl_SetVar2Ex"); return NULL; }
void Tcl_ThreadAlert(Tcl_ThreadId threadId) { Bridge_Unimplemented("Tcl_ThreadAlert"); }
void Tcl_ThreadQueueEvent(Tcl_ThreadId threadId, Tcl_Event *evPtr, Tcl_QueuePosition position) { Bridge_Unimplemented("Tcl_ThreadQueueEvent"); }
int Tcl_UtfToExternal(Tcl_Interp *interp, Tcl_Encoding encoding, const char *src, int srcLen, int flags, Tcl_EncodingState *statePtr, char *dst, int dstLen, int *srcReadPtr, int *dstWrotePtr, int *dstCharsPtr) { Bridge_Unimplemented("Tcl_UtfToExternal"); return TCL_ERROR; }
char *Tcl_UtfToExternalDString(Tcl_Encoding encoding, const char *src, int srcLen, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_UtfToExternalDString"); return NULL; }
int Tcl_WriteChars(Tcl_Channel chan, const char *src, int srcLen) { Bridge_Unimplemented("Tcl_WriteChars"); return TCL_ERROR; }
int Tcl_WriteObj(Tcl_Channel chan, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_WriteObj"); return TCL_ERROR; }
const char *Tcl_GetDefaultEncodingDir(void) { Bridge_Unimplemented("Tcl_GetDefaultEncodingDir"); return NULL; }
void Tcl_SetDefaultEncodingDir(const char *path) { Bridge_Unimplemented("Tcl_SetDefaultEncodingDir"); }
void Tcl_AlertNotifier(ClientData clientData) { Bridge_Unimplemented("Tcl_AlertNotifier"); }
void Tcl_ServiceModeHook(int mode) { Bridge_Unimplemented("Tcl_ServiceModeHook"); }
Tcl_Obj *Tcl_EvalTokens(Tcl_Interp *interp, Tcl_Token *tokenPtr, int count) { Bridge_Unimplemented("Tcl_EvalTokens"); return NULL; }
void Tcl_FreeParse(Tcl_Parse *parsePtr) { Bridge_Unimplemented("Tcl_FreeParse"); }
int Tcl_ParseBraces(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append, const char **termPtr) { Bridge_Unimplemented("Tcl_ParseBraces"); return TCL_ERROR; }
int Tcl_ParseCommand(Tcl_Interp *interp, const char *start, int numBytes, int nested, Tcl_Parse *parsePtr) { Bridge_Unimplemented("Tcl_ParseCommand"); return TCL_ERROR; }
int Tcl_ParseExpr(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr) { Bridge_Unimplemented("Tcl_ParseExpr"); return TCL_ERROR; }
int Tcl_ParseQuotedString(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append, const char **termPtr) { Bridge_Unimplemented("Tcl_ParseQuotedString"); return TCL_ERROR; }
int Tcl_ParseVarName(Tcl_Interp *interp, const char *start, int numBytes, Tcl_Parse *parsePtr, int append) { Bridge_Unimplemented("Tcl_ParseVarName"); return TCL_ERROR; }
char *Tcl_GetCwd(Tcl_Interp *interp, Tcl_DString *cwdPtr) { Bridge_Unimplemented("Tcl_GetCwd"); return NULL; }
int Tcl_Chdir(const char *dirName) { Bridge_Unimplemented("Tcl_Chdir"); return TCL_ERROR; }
int Tcl_Access(const char *path, int mode) { Bridge_Unimplemented("Tcl_Access"); return TCL_ERROR; }
int Tcl_Stat(const char *path, struct stat *bufPtr) { Bridge_Unimplemented("Tcl_Stat"); return TCL_ERROR; }
void Tcl_SetNotifier(Tcl_NotifierProcs *notifierProcPtr) { Bridge_Unimplemented("Tcl_SetNotifier"); }
int Tcl_GetChannelNames(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetChannelNames"); return TCL_ERROR; }
int Tcl_GetChannelNamesEx(Tcl_Interp *interp, const char *pattern) { Bridge_Unimplemented("Tcl_GetChannelNamesEx"); return TCL_ERROR; }
int Tcl_ProcObjCmd(ClientData clientData, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) { Bridge_Unimplemented("Tcl_ProcObjCmd"); return TCL_ERROR; }
int Tcl_CreateThread(Tcl_ThreadId *idPtr, Tcl_ThreadCreateProc *proc, ClientData clientData, int stackSize, int flags) { Bridge_Unimplemented("Tcl_CreateThread"); return TCL_ERROR; }
int Tcl_ReadRaw(Tcl_Channel chan, char *dst, int bytesToRead) { Bridge_Unimplemented("Tcl_ReadRaw"); return TCL_ERROR; }
int Tcl_WriteRaw(Tcl_Channel chan, const char *src, int srcLen) { Bridge_Unimplemented("Tcl_WriteRaw"); return TCL_ERROR; }
Tcl_Channel Tcl_GetTopChannel(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetTopChannel"); return NULL; }
int Tcl_ChannelBuffered(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_ChannelBuffered"); return TCL_ERROR; }
const char *Tcl_ChannelName(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelName"); return NULL; }
Tcl_ChannelTypeVersion Tcl_ChannelVersion(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelVersion"); return NULL; }
Tcl_DriverBlockModeProc *Tcl_ChannelBlockModeProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelBlockModeProc"); return NULL; }
Tcl_DriverCloseProc *Tcl_ChannelCloseProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelCloseProc"); return NULL; }
Tcl_DriverClose2Proc *Tcl_ChannelClose2Proc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelClose2Proc"); return NULL; }
Tcl_DriverInputProc *Tcl_ChannelInputProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelInputProc"); return NULL; }
Tcl_DriverOutputProc *Tcl_ChannelOutputProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelOutputProc"); return NULL; }
Tcl_DriverSeekProc *Tcl_ChannelSeekProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelSeekProc"); return NULL; }
Tcl_DriverSetOptionProc *Tcl_ChannelSetOptionProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelSetOptionProc"); return NULL; }
Tcl_DriverGetOptionProc *Tcl_ChannelGetOptionProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelGetOptionProc"); return NULL; }
Tcl_DriverWatchProc *Tcl_ChannelWatchProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelWatchProc"); return NULL; }
Tcl_DriverGetHandleProc *Tcl_ChannelGetHandleProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelGetHandleProc"); return NULL; }
Tcl_DriverFlushProc *Tcl_ChannelFlushProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelFlushProc"); return NULL; }
Tcl_DriverHandlerProc *Tcl_ChannelHandlerProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelHandlerProc"); return NULL; }
int Tcl_JoinThread(Tcl_ThreadId threadId, int *result) { Bridge_Unimplemented("Tcl_JoinThread"); return TCL_ERROR; }
int Tcl_IsChannelShared(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_IsChannelShared"); return TCL_ERROR; }
int Tcl_IsChannelRegistered(Tcl_Interp *interp, Tcl_Channel channel) { Bridge_Unimplemented("Tcl_IsChannelRegistered"); return TCL_ERROR; }
void Tcl_CutChannel(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_CutChannel"); }
void Tcl_SpliceChannel(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_SpliceChannel"); }
void Tcl_ClearChannelHandlers(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_ClearChannelHandlers"); }
int Tcl_IsChannelExisting(const char *channelName) { Bridge_Unimplemented("Tcl_IsChannelExisting"); return TCL_ERROR; }
ClientData Tcl_CommandTraceInfo(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *procPtr, ClientData prevClientData) { Bridge_Unimplemented("Tcl_CommandTraceInfo"); return NULL; }
int Tcl_TraceCommand(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_TraceCommand"); return TCL_ERROR; }
void Tcl_UntraceCommand(Tcl_Interp *interp, const char *varName, int flags, Tcl_CommandTraceProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_UntraceCommand"); }
Tcl_ThreadId Tcl_GetChannelThread(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_GetChannelThread"); return NULL; }
int Tcl_GetMathFuncInfo(Tcl_Interp *interp, const char *name, int *numArgsPtr, Tcl_ValueType **argTypesPtr, Tcl_MathProc **procPtr, ClientData *clientDataPtr) { Bridge_Unimplemented("Tcl_GetMathFuncInfo"); return TCL_ERROR; }
Tcl_Obj *Tcl_ListMathFuncs(Tcl_Interp *interp, const char *pattern) { Bridge_Unimplemented("Tcl_ListMathFuncs"); return NULL; }
Tcl_Obj *Tcl_SubstObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) { Bridge_Unimplemented("Tcl_SubstObj"); return NULL; }
int Tcl_DetachChannel(Tcl_Interp *interp, Tcl_Channel channel) { Bridge_Unimplemented("Tcl_DetachChannel"); return TCL_ERROR; }
int Tcl_IsStandardChannel(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_IsStandardChannel"); return TCL_ERROR; }
int Tcl_FSCopyFile(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr) { Bridge_Unimplemented("Tcl_FSCopyFile"); return TCL_ERROR; }
int Tcl_FSCopyDirectory(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr, Tcl_Obj **errorPtr) { Bridge_Unimplemented("Tcl_FSCopyDirectory"); return TCL_ERROR; }
int Tcl_FSCreateDirectory(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSCreateDirectory"); return TCL_ERROR; }
int Tcl_FSDeleteFile(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSDeleteFile"); return TCL_ERROR; }
int Tcl_FSMatchInDirectory(Tcl_Interp *interp, Tcl_Obj *result, Tcl_Obj *pathPtr, const char *pattern, Tcl_GlobTypeData *types) { Bridge_Unimplemented("Tcl_FSMatchInDirectory"); return TCL_ERROR; }
Tcl_Obj *Tcl_FSLink(Tcl_Obj *pathPtr, Tcl_Obj *toPtr, int linkAction) { Bridge_Unimplemented("Tcl_FSLink"); return NULL; }
int Tcl_FSRemoveDirectory(Tcl_Obj *pathPtr, int recursive, Tcl_Obj **errorPtr) { Bridge_Unimplemented("Tcl_FSRemoveDirectory"); return TCL_ERROR; }
int Tcl_FSRenameFile(Tcl_Obj *srcPathPtr, Tcl_Obj *destPathPtr) { Bridge_Unimplemented("Tcl_FSRenameFile"); return TCL_ERROR; }
int Tcl_FSLstat(Tcl_Obj *pathPtr, Tcl_StatBuf *buf) { Bridge_Unimplemented("Tcl_FSLstat"); return TCL_ERROR; }
int Tcl_FSUtime(Tcl_Obj *pathPtr, struct utimbuf *tval) { Bridge_Unimplemented("Tcl_FSUtime"); return TCL_ERROR; }
int Tcl_FSFileAttrsGet(Tcl_Interp *interp, int index, Tcl_Obj *pathPtr, Tcl_Obj **objPtrRef) { Bridge_Unimplemented("Tcl_FSFileAttrsGet"); return TCL_ERROR; }
int Tcl_FSFileAttrsSet(Tcl_Interp *interp, int index, Tcl_Obj *pathPtr, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_FSFileAttrsSet"); return TCL_ERROR; }
const char *const *Tcl_FSFileAttrStrings(Tcl_Obj *pathPtr, Tcl_Obj **objPtrRef) { Bridge_Unimplemented("Tcl_FSFileAttrStrings"); return NULL; }
int Tcl_FSStat(Tcl_Obj *pathPtr, Tcl_StatBuf *buf) { Bridge_Unimplemented("Tcl_FSStat"); return TCL_ERROR; }
int Tcl_FSAccess(Tcl_Obj *pathPtr, int mode) { Bridge_Unimplemented("Tcl_FSAccess"); return TCL_ERROR; }
Tcl_Channel Tcl_FSOpenFileChannel(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *modeString, int permissions) { Bridge_Unimplemented("Tcl_FSOpenFileChannel"); return NULL; }
Tcl_Obj *Tcl_FSGetCwd(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_FSGetCwd"); return NULL; }
int Tcl_FSChdir(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSChdir"); return TCL_ERROR; }
int Tcl_FSConvertToPathType(Tcl_Interp *interp, Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSConvertToPathType"); return TCL_ERROR; }
Tcl_Obj *Tcl_FSJoinPath(Tcl_Obj *listObj, int elements) { Bridge_Unimplemented("Tcl_FSJoinPath"); return NULL; }
Tcl_Obj *Tcl_FSSplitPath(Tcl_Obj *pathPtr, int *lenPtr) { Bridge_Unimplemented("Tcl_FSSplitPath"); return NULL; }
int Tcl_FSEqualPaths(Tcl_Obj *firstPtr, Tcl_Obj *secondPtr) { Bridge_Unimplemented("Tcl_FSEqualPaths"); return TCL_ERROR; }
Tcl_Obj *Tcl_FSGetNormalizedPath(Tcl_Interp *interp, Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetNormalizedPath"); return NULL; }
Tcl_Obj *Tcl_FSJoinToPath(Tcl_Obj *pathPtr, int objc, Tcl_Obj *const objv[]) { Bridge_Unimplemented("Tcl_FSJoinToPath"); return NULL; }
ClientData Tcl_FSGetInternalRep(Tcl_Obj *pathPtr, const Tcl_Filesystem *fsPtr) { Bridge_Unimplemented("Tcl_FSGetInternalRep"); return NULL; }
Tcl_Obj *Tcl_FSGetTranslatedPath(Tcl_Interp *interp, Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetTranslatedPath"); return NULL; }
int Tcl_FSEvalFile(Tcl_Interp *interp, Tcl_Obj *fileName) { Bridge_Unimplemented("Tcl_FSEvalFile"); return TCL_ERROR; }
Tcl_Obj *Tcl_FSNewNativePath(const Tcl_Filesystem *fromFilesystem, ClientData clientData) { Bridge_Unimplemented("Tcl_FSNewNativePath"); return NULL; }
const void *Tcl_FSGetNativePath(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetNativePath"); return NULL; }
Tcl_Obj *Tcl_FSFileSystemInfo(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSFileSystemInfo"); return NULL; }
Tcl_Obj *Tcl_FSPathSeparator(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSPathSeparator"); return NULL; }
Tcl_Obj *Tcl_FSListVolumes(void) { Bridge_Unimplemented("Tcl_FSListVolumes"); return NULL; }
int Tcl_FSRegister(ClientData clientData, const Tcl_Filesystem *fsPtr) { Bridge_Unimplemented("Tcl_FSRegister"); return TCL_ERROR; }
int Tcl_FSUnregister(const Tcl_Filesystem *fsPtr) { Bridge_Unimplemented("Tcl_FSUnregister"); return TCL_ERROR; }
ClientData Tcl_FSData(const Tcl_Filesystem *fsPtr) { Bridge_Unimplemented("Tcl_FSData"); return NULL; }
const char *Tcl_FSGetTranslatedStringPath(Tcl_Interp *interp, Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetTranslatedStringPath"); return NULL; }
const Tcl_Filesystem *Tcl_FSGetFileSystemForPath(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetFileSystemForPath"); return NULL; }
Tcl_PathType Tcl_FSGetPathType(Tcl_Obj *pathPtr) { Bridge_Unimplemented("Tcl_FSGetPathType"); return TCL_ERROR; }
int Tcl_OutputBuffered(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_OutputBuffered"); return TCL_ERROR; }
void Tcl_FSMountsChanged(const Tcl_Filesystem *fsPtr) { Bridge_Unimplemented("Tcl_FSMountsChanged"); }
int Tcl_EvalTokensStandard(Tcl_Interp *interp, Tcl_Token *tokenPtr, int count) { Bridge_Unimplemented("Tcl_EvalTokensStandard"); return TCL_ERROR; }
void Tcl_GetTime(Tcl_Time *timeBuf) { Bridge_Unimplemented("Tcl_GetTime"); }
Tcl_Trace Tcl_CreateObjTrace(Tcl_Interp *interp, int level, int flags, Tcl_CmdObjTraceProc *objProc, ClientData clientData, Tcl_CmdObjTraceDeleteProc *delProc) { Bridge_Unimplemented("Tcl_CreateObjTrace"); return NULL; }
int Tcl_GetCommandInfoFromToken(Tcl_Command token, Tcl_CmdInfo *infoPtr) { Bridge_Unimplemented("Tcl_GetCommandInfoFromToken"); return TCL_ERROR; }
int Tcl_SetCommandInfoFromToken(Tcl_Command token, const Tcl_CmdInfo *infoPtr) { Bridge_Unimplemented("Tcl_SetCommandInfoFromToken"); return TCL_ERROR; }
Tcl_WideInt Tcl_Seek(Tcl_Channel chan, Tcl_WideInt offset, int mode) { Bridge_Unimplemented("Tcl_Seek"); return TCL_ERROR; }
Tcl_WideInt Tcl_Tell(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Tell"); return TCL_ERROR; }
Tcl_DriverWideSeekProc *Tcl_ChannelWideSeekProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelWideSeekProc"); return NULL; }
void Tcl_RegisterConfig(Tcl_Interp *interp, const char *pkgName, const Tcl_Config *configuration, const char *valEncoding) { Bridge_Unimplemented("Tcl_RegisterConfig"); }
Tcl_Namespace *Tcl_CreateNamespace(Tcl_Interp *interp, const char *name, ClientData clientData, Tcl_NamespaceDeleteProc *deleteProc) { Bridge_Unimplemented("Tcl_CreateNamespace"); return NULL; }
void Tcl_DeleteNamespace(Tcl_Namespace *nsPtr) { Bridge_Unimplemented("Tcl_DeleteNamespace"); }
int Tcl_AppendExportList(Tcl_Interp *interp, Tcl_Namespace *nsPtr, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_AppendExportList"); return TCL_ERROR; }
int Tcl_Export(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern, int resetListFirst) { Bridge_Unimplemented("Tcl_Export"); return TCL_ERROR; }
int Tcl_Import(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern, int allowOverwrite) { Bridge_Unimplemented("Tcl_Import"); return TCL_ERROR; }
int Tcl_ForgetImport(Tcl_Interp *interp, Tcl_Namespace *nsPtr, const char *pattern) { Bridge_Unimplemented("Tcl_ForgetImport"); return TCL_ERROR; }
Tcl_Namespace *Tcl_GetCurrentNamespace(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetCurrentNamespace"); return NULL; }
Tcl_Namespace *Tcl_GetGlobalNamespace(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetGlobalNamespace"); return NULL; }
Tcl_Namespace *Tcl_FindNamespace(Tcl_Interp *interp, const char *name, Tcl_Namespace *contextNsPtr, int flags) { Bridge_Unimplemented("Tcl_FindNamespace"); return NULL; }
Tcl_Command Tcl_FindCommand(Tcl_Interp *interp, const char *name, Tcl_Namespace *contextNsPtr, int flags) { Bridge_Unimplemented("Tcl_FindCommand"); return NULL; }
Tcl_Command Tcl_GetCommandFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_GetCommandFromObj"); return NULL; }
void Tcl_GetCommandFullName(Tcl_Interp *interp, Tcl_Command command, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_GetCommandFullName"); }
int Tcl_FSEvalFileEx(Tcl_Interp *interp, Tcl_Obj *fileName, const char *encodingName) { Bridge_Unimplemented("Tcl_FSEvalFileEx"); return TCL_ERROR; }
Tcl_ExitProc *Tcl_SetExitProc( Tcl_ExitProc *proc) { Bridge_Unimplemented("Tcl_SetExitProc"); return NULL; }
void Tcl_LimitAddHandler(Tcl_Interp *interp, int type, Tcl_LimitHandlerProc *handlerProc, ClientData clientData, Tcl_LimitHandlerDeleteProc *deleteProc) { Bridge_Unimplemented("Tcl_LimitAddHandler"); }
void Tcl_LimitRemoveHandler(Tcl_Interp *interp, int type, Tcl_LimitHandlerProc *handlerProc, ClientData clientData) { Bridge_Unimplemented("Tcl_LimitRemoveHandler"); }
int Tcl_LimitReady(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_LimitReady"); return TCL_ERROR; }
int Tcl_LimitCheck(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_LimitCheck"); return TCL_ERROR; }
int Tcl_LimitExceeded(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_LimitExceeded"); return TCL_ERROR; }
void Tcl_LimitSetCommands(Tcl_Interp *interp, int commandLimit) { Bridge_Unimplemented("Tcl_LimitSetCommands"); }
void Tcl_LimitSetTime(Tcl_Interp *interp, Tcl_Time *timeLimitPtr) { Bridge_Unimplemented("Tcl_LimitSetTime"); }
void Tcl_LimitSetGranularity(Tcl_Interp *interp, int type, int granularity) { Bridge_Unimplemented("Tcl_LimitSetGranularity"); }
int Tcl_LimitTypeEnabled(Tcl_Interp *interp, int type) { Bridge_Unimplemented("Tcl_LimitTypeEnabled"); return TCL_ERROR; }
int Tcl_LimitTypeExceeded(Tcl_Interp *interp, int type) { Bridge_Unimplemented("Tcl_LimitTypeExceeded"); return TCL_ERROR; }
void Tcl_LimitTypeSet(Tcl_Interp *interp, int type) { Bridge_Unimplemented("Tcl_LimitTypeSet"); }
void Tcl_LimitTypeReset(Tcl_Interp *interp, int type) { Bridge_Unimplemented("Tcl_LimitTypeReset"); }
int Tcl_LimitGetCommands(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_LimitGetCommands"); return TCL_ERROR; }
void Tcl_LimitGetTime(Tcl_Interp *interp, Tcl_Time *timeLimitPtr) { Bridge_Unimplemented("Tcl_LimitGetTime"); }
int Tcl_LimitGetGranularity(Tcl_Interp *interp, int type) { Bridge_Unimplemented("Tcl_LimitGetGranularity"); return TCL_ERROR; }
int Tcl_SetReturnOptions(Tcl_Interp *interp, Tcl_Obj *options) { Bridge_Unimplemented("Tcl_SetReturnOptions"); return TCL_ERROR; }
Tcl_Obj *Tcl_GetReturnOptions(Tcl_Interp *interp, int result) { Bridge_Unimplemented("Tcl_GetReturnOptions"); return NULL; }
int Tcl_IsEnsemble(Tcl_Command token) { Bridge_Unimplemented("Tcl_IsEnsemble"); return TCL_ERROR; }
Tcl_Command Tcl_CreateEnsemble(Tcl_Interp *interp, const char *name, Tcl_Namespace *namespacePtr, int flags) { Bridge_Unimplemented("Tcl_CreateEnsemble"); return NULL; }
Tcl_Command Tcl_FindEnsemble(Tcl_Interp *interp, Tcl_Obj *cmdNameObj, int flags) { Bridge_Unimplemented("Tcl_FindEnsemble"); return NULL; }
int Tcl_SetEnsembleSubcommandList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *subcmdList) { Bridge_Unimplemented("Tcl_SetEnsembleSubcommandList"); return TCL_ERROR; }
int Tcl_SetEnsembleMappingDict(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *mapDict) { Bridge_Unimplemented("Tcl_SetEnsembleMappingDict"); return TCL_ERROR; }
int Tcl_SetEnsembleUnknownHandler(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *unknownList) { Bridge_Unimplemented("Tcl_SetEnsembleUnknownHandler"); return TCL_ERROR; }
int Tcl_SetEnsembleFlags(Tcl_Interp *interp, Tcl_Command token, int flags) { Bridge_Unimplemented("Tcl_SetEnsembleFlags"); return TCL_ERROR; }
int Tcl_GetEnsembleSubcommandList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **subcmdListPtr) { Bridge_Unimplemented("Tcl_GetEnsembleSubcommandList"); return TCL_ERROR; }
int Tcl_GetEnsembleMappingDict(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **mapDictPtr) { Bridge_Unimplemented("Tcl_GetEnsembleMappingDict"); return TCL_ERROR; }
int Tcl_GetEnsembleUnknownHandler(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **unknownListPtr) { Bridge_Unimplemented("Tcl_GetEnsembleUnknownHandler"); return TCL_ERROR; }
int Tcl_GetEnsembleFlags(Tcl_Interp *interp, Tcl_Command token, int *flagsPtr) { Bridge_Unimplemented("Tcl_GetEnsembleFlags"); return TCL_ERROR; }
int Tcl_GetEnsembleNamespace(Tcl_Interp *interp, Tcl_Command token, Tcl_Namespace **namespacePtrPtr) { Bridge_Unimplemented("Tcl_GetEnsembleNamespace"); return TCL_ERROR; }
void Tcl_SetTimeProc(Tcl_GetTimeProc *getProc, Tcl_ScaleTimeProc *scaleProc, ClientData clientData) { Bridge_Unimplemented("Tcl_SetTimeProc"); }
void Tcl_QueryTimeProc(Tcl_GetTimeProc **getProc, Tcl_ScaleTimeProc **scaleProc, ClientData *clientData) { Bridge_Unimplemented("Tcl_QueryTimeProc"); }
Tcl_DriverThreadActionProc *Tcl_ChannelThreadActionProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelThreadActionProc"); return NULL; }
int Tcl_TruncateChannel(Tcl_Channel chan, Tcl_WideInt length) { Bridge_Unimplemented("Tcl_TruncateChannel"); return TCL_ERROR; }
Tcl_DriverTruncateProc *Tcl_ChannelTruncateProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelTruncateProc"); return NULL; }
void Tcl_SetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj *msg) { Bridge_Unimplemented("Tcl_SetChannelErrorInterp"); }
void Tcl_GetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj **msg) { Bridge_Unimplemented("Tcl_GetChannelErrorInterp"); }
void Tcl_SetChannelError(Tcl_Channel chan, Tcl_Obj *msg) { Bridge_Unimplemented("Tcl_SetChannelError"); }
void Tcl_GetChannelError(Tcl_Channel chan, Tcl_Obj **msg) { Bridge_Unimplemented("Tcl_GetChannelError"); }
Tcl_Obj *Tcl_GetNamespaceUnknownHandler(Tcl_Interp *interp, Tcl_Namespace *nsPtr) { Bridge_Unimplemented("Tcl_GetNamespaceUnknownHandler"); return NULL; }
int Tcl_SetNamespaceUnknownHandler(Tcl_Interp *interp, Tcl_Namespace *nsPtr, Tcl_Obj *handlerPtr) { Bridge_Unimplemented("Tcl_SetNamespaceUnknownHandler"); return TCL_ERROR; }
int Tcl_GetEncodingFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Encoding *encodingPtr) { Bridge_Unimplemented("Tcl_GetEncodingFromObj"); return TCL_ERROR; }
Tcl_Obj *Tcl_GetEncodingSearchPath(void) { Bridge_Unimplemented("Tcl_GetEncodingSearchPath"); return NULL; }
int Tcl_SetEncodingSearchPath(Tcl_Obj *searchPath) { Bridge_Unimplemented("Tcl_SetEncodingSearchPath"); return TCL_ERROR; }
const char *Tcl_GetEncodingNameFromEnvironment(Tcl_DString *bufPtr) { Bridge_Unimplemented("Tcl_GetEncodingNameFromEnvironment"); return NULL; }
int Tcl_PkgRequireProc(Tcl_Interp *interp, const char *name, int objc, Tcl_Obj *const objv[], void *clientDataPtr) { Bridge_Unimplemented("Tcl_PkgRequireProc"); return TCL_ERROR; }
int Tcl_CancelEval(Tcl_Interp *interp, Tcl_Obj *resultObjPtr, ClientData clientData, int flags) { Bridge_Unimplemented("Tcl_CancelEval"); return TCL_ERROR; }
int Tcl_Canceled(Tcl_Interp *interp, int flags) { Bridge_Unimplemented("Tcl_Canceled"); return TCL_ERROR; }
int Tcl_CreatePipe(Tcl_Interp *interp, Tcl_Channel *rchan, Tcl_Channel *wchan, int flags) { Bridge_Unimplemented("Tcl_CreatePipe"); return TCL_ERROR; }
Tcl_Command Tcl_NRCreateCommand(Tcl_Interp *interp, const char *cmdName, Tcl_ObjCmdProc *proc, Tcl_ObjCmdProc *nreProc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) { Bridge_Unimplemented("Tcl_NRCreateCommand"); return NULL; }
int Tcl_NREvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) { Bridge_Unimplemented("Tcl_NREvalObj"); return TCL_ERROR; }
int Tcl_NREvalObjv(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) { Bridge_Unimplemented("Tcl_NREvalObjv"); return TCL_ERROR; }
int Tcl_NRCmdSwap(Tcl_Interp *interp, Tcl_Command cmd, int objc, Tcl_Obj *const objv[], int flags) { Bridge_Unimplemented("Tcl_NRCmdSwap"); return TCL_ERROR; }
void Tcl_NRAddCallback(Tcl_Interp *interp, Tcl_NRPostProc *postProcPtr, ClientData data0, ClientData data1, ClientData data2, ClientData data3) { Bridge_Unimplemented("Tcl_NRAddCallback"); }
int Tcl_NRCallObjProc(Tcl_Interp *interp, Tcl_ObjCmdProc *objProc, ClientData clientData, int objc, Tcl_Obj *const objv[]) { Bridge_Unimplemented("Tcl_NRCallObjProc"); return TCL_ERROR; }
unsigned Tcl_GetFSDeviceFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetFSDeviceFromStat"); return TCL_ERROR; }
unsigned Tcl_GetFSInodeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetFSInodeFromStat"); return TCL_ERROR; }
unsigned Tcl_GetModeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetModeFromStat"); return TCL_ERROR; }
int Tcl_GetLinkCountFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetLinkCountFromStat"); return TCL_ERROR; }
int Tcl_GetUserIdFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetUserIdFromStat"); return TCL_ERROR; }
int Tcl_GetGroupIdFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetGroupIdFromStat"); return TCL_ERROR; }
int Tcl_GetDeviceTypeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetDeviceTypeFromStat"); return TCL_ERROR; }
Tcl_WideInt Tcl_GetAccessTimeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetAccessTimeFromStat"); return TCL_ERROR; }
Tcl_WideInt Tcl_GetModificationTimeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetModificationTimeFromStat"); return TCL_ERROR; }
Tcl_WideInt Tcl_GetChangeTimeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetChangeTimeFromStat"); return TCL_ERROR; }
Tcl_WideUInt Tcl_GetSizeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetSizeFromStat"); return TCL_ERROR; }
Tcl_WideUInt Tcl_GetBlocksFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetBlocksFromStat"); return TCL_ERROR; }
unsigned Tcl_GetBlockSizeFromStat(const Tcl_StatBuf *statPtr) { Bridge_Unimplemented("Tcl_GetBlockSizeFromStat"); return TCL_ERROR; }
int Tcl_SetEnsembleParameterList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj *paramList) { Bridge_Unimplemented("Tcl_SetEnsembleParameterList"); return TCL_ERROR; }
int Tcl_GetEnsembleParameterList(Tcl_Interp *interp, Tcl_Command token, Tcl_Obj **paramListPtr) { Bridge_Unimplemented("Tcl_GetEnsembleParameterList"); return TCL_ERROR; }
int Tcl_InterpActive(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_InterpActive"); return TCL_ERROR; }
void Tcl_BackgroundException(Tcl_Interp *interp, int code) { Bridge_Unimplemented("Tcl_BackgroundException"); }
int Tcl_ZlibDeflate(Tcl_Interp *interp, int format, Tcl_Obj *data, int level, Tcl_Obj *gzipHeaderDictObj) { Bridge_Unimplemented("Tcl_ZlibDeflate"); return TCL_ERROR; }
int Tcl_ZlibInflate(Tcl_Interp *interp, int format, Tcl_Obj *data, int buffersize, Tcl_Obj *gzipHeaderDictObj) { Bridge_Unimplemented("Tcl_ZlibInflate"); return TCL_ERROR; }
unsigned int Tcl_ZlibCRC32(unsigned int crc, const unsigned char *buf, int len) { Bridge_Unimplemented("Tcl_ZlibCRC32"); return TCL_ERROR; }
unsigned int Tcl_ZlibAdler32(unsigned int adler, const unsigned char *buf, int len) { Bridge_Unimplemented("Tcl_ZlibAdler32"); return TCL_ERROR; }
int Tcl_ZlibStreamInit(Tcl_Interp *interp, int mode, int format, int level, Tcl_Obj *dictObj, Tcl_ZlibStream *zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamInit"); return TCL_ERROR; }
Tcl_Obj *Tcl_ZlibStreamGetCommandName(Tcl_ZlibStream zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamGetCommandName"); return NULL; }
int Tcl_ZlibStreamEof(Tcl_ZlibStream zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamEof"); return TCL_ERROR; }
int Tcl_ZlibStreamChecksum(Tcl_ZlibStream zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamChecksum"); return TCL_ERROR; }
int Tcl_ZlibStreamPut(Tcl_ZlibStream zshandle, Tcl_Obj *data, int flush) { Bridge_Unimplemented("Tcl_ZlibStreamPut"); return TCL_ERROR; }
int Tcl_ZlibStreamGet(Tcl_ZlibStream zshandle, Tcl_Obj *data, int count) { Bridge_Unimplemented("Tcl_ZlibStreamGet"); return TCL_ERROR; }
int Tcl_ZlibStreamClose(Tcl_ZlibStream zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamClose"); return TCL_ERROR; }
int Tcl_ZlibStreamReset(Tcl_ZlibStream zshandle) { Bridge_Unimplemented("Tcl_ZlibStreamReset"); return TCL_ERROR; }
void Tcl_SetStartupScript(Tcl_Obj *path, const char *encoding) { Bridge_Unimplemented("Tcl_SetStartupScript"); }
Tcl_Obj *Tcl_GetStartupScript(const char **encodingPtr) { Bridge_Unimplemented("Tcl_GetStartupScript"); return NULL; }
int Tcl_CloseEx(Tcl_Interp *interp, Tcl_Channel chan, int flags) { Bridge_Unimplemented("Tcl_CloseEx"); return TCL_ERROR; }
int Tcl_NRExprObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Obj *resultPtr) { Bridge_Unimplemented("Tcl_NRExprObj"); return TCL_ERROR; }
int Tcl_NRSubstObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) { Bridge_Unimplemented("Tcl_NRSubstObj"); return TCL_ERROR; }
void Tcl_ZlibStreamSetCompressionDictionary(Tcl_ZlibStream zhandle, Tcl_Obj *compressionDictionaryObj) { Bridge_Unimplemented("Tcl_ZlibStreamSetCompressionDictionary"); }
Tcl_Command Tcl_GetObjectCommand(Tcl_Object object) { Bridge_Unimplemented("Tcl_GetObjectCommand"); return NULL; }
Tcl_Namespace *Tcl_GetObjectNamespace(Tcl_Object object) { Bridge_Unimplemented("Tcl_GetObjectNamespace"); return NULL; }

#ifdef __wasm__
int Tcl_FSLoadFile(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *sym1, const char *sym2, Tcl_PackageInitProc **proc1Ptr, Tcl_PackageInitProc **proc2Ptr, Tcl_LoadHandle *handlePtr, Tcl_FSUnloadFileProc **unloadProcPtr) { Bridge_Unimplemented("Tcl_FSLoadFile"); return TCL_ERROR; }
#endif
