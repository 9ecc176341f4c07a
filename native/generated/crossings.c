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

void Tcl_AllowExceptions(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(68);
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

Tcl_Command Tcl_CreateCommand(Tcl_Interp *interp, const char *cmdName, Tcl_CmdProc *proc, ClientData clientData, Tcl_CmdDeleteProc *deleteProc) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    slots[4] = (double) (intptr_t) deleteProc;
    return (Tcl_Command) (intptr_t) (int64_t) BridgeCallHost(91);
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

Tcl_Trace Tcl_CreateTrace(Tcl_Interp *interp, int level, Tcl_CmdTraceProc *proc, ClientData clientData) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) level;
    slots[2] = (double) (intptr_t) proc;
    slots[3] = (double) (intptr_t) clientData;
    return (Tcl_Trace) (intptr_t) (int64_t) BridgeCallHost(99);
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

void Tcl_DeleteInterp(Tcl_Interp *interp) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    BridgeCallHost(110);
}

void Tcl_DeleteTrace(Tcl_Interp *interp, Tcl_Trace trace) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) trace;
    BridgeCallHost(113);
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

Tcl_Interp *Tcl_GetSlave(Tcl_Interp *interp, const char *name) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    return (Tcl_Interp *) (intptr_t) (int64_t) BridgeCallHost(172);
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

Tcl_Obj *Tcl_ObjGetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1Ptr;
    slots[2] = (double) (intptr_t) part2Ptr;
    slots[3] = (double) flags;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(195);
}

Tcl_Obj *Tcl_ObjSetVar2(Tcl_Interp *interp, Tcl_Obj *part1Ptr, Tcl_Obj *part2Ptr, Tcl_Obj *newValuePtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1Ptr;
    slots[2] = (double) (intptr_t) part2Ptr;
    slots[3] = (double) (intptr_t) newValuePtr;
    slots[4] = (double) flags;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(196);
}

void Tcl_PrintDouble(Tcl_Interp *interp, double value, char *dst) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) value;
    slots[2] = (double) (intptr_t) dst;
    BridgeCallHost(202);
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

int Tcl_SetCommandInfo(Tcl_Interp *interp, const char *cmdName, const Tcl_CmdInfo *infoPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmdName;
    slots[2] = (double) (intptr_t) infoPtr;
    return (int) (int64_t) BridgeCallHost(226);
}

int Tcl_SetRecursionLimit(Tcl_Interp *interp, int depth) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) depth;
    return (int) (int64_t) BridgeCallHost(231);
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

const char *Tcl_PkgPresentEx(Tcl_Interp *interp, const char *name, const char *version, int exact, void *clientDataPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) name;
    slots[2] = (double) (intptr_t) version;
    slots[3] = (double) exact;
    slots[4] = (double) (intptr_t) clientDataPtr;
    return (const char *) (intptr_t) (int64_t) BridgeCallHost(272);
}

Tcl_Obj *Tcl_GetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) flags;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(306);
}

Tcl_Obj *Tcl_SetVar2Ex(Tcl_Interp *interp, const char *part1, const char *part2, Tcl_Obj *newValuePtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) part1;
    slots[2] = (double) (intptr_t) part2;
    slots[3] = (double) (intptr_t) newValuePtr;
    slots[4] = (double) flags;
    return (Tcl_Obj *) (intptr_t) (int64_t) BridgeCallHost(317);
}

int Tcl_ProcObjCmd(ClientData clientData, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) clientData;
    slots[1] = (double) (intptr_t) interp;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    return (int) (int64_t) BridgeCallHost(390);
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

int Tcl_NREvalObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(584);
}

int Tcl_NREvalObjv(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) objc;
    slots[2] = (double) (intptr_t) objv;
    slots[3] = (double) flags;
    return (int) (int64_t) BridgeCallHost(585);
}

int Tcl_NRCmdSwap(Tcl_Interp *interp, Tcl_Command cmd, int objc, Tcl_Obj *const objv[], int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) cmd;
    slots[2] = (double) objc;
    slots[3] = (double) (intptr_t) objv;
    slots[4] = (double) flags;
    return (int) (int64_t) BridgeCallHost(586);
}

void Tcl_NRAddCallback(Tcl_Interp *interp, Tcl_NRPostProc *postProcPtr, ClientData data0, ClientData data1, ClientData data2, ClientData data3) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) postProcPtr;
    slots[2] = (double) (intptr_t) data0;
    slots[3] = (double) (intptr_t) data1;
    slots[4] = (double) (intptr_t) data2;
    slots[5] = (double) (intptr_t) data3;
    BridgeCallHost(587);
}

int Tcl_NRCallObjProc(Tcl_Interp *interp, Tcl_ObjCmdProc *objProc, ClientData clientData, int objc, Tcl_Obj *const objv[]) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objProc;
    slots[2] = (double) (intptr_t) clientData;
    slots[3] = (double) objc;
    slots[4] = (double) (intptr_t) objv;
    return (int) (int64_t) BridgeCallHost(588);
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

int Tcl_NRExprObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Obj *resultPtr) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) (intptr_t) resultPtr;
    return (int) (int64_t) BridgeCallHost(625);
}

int Tcl_NRSubstObj(Tcl_Interp *interp, Tcl_Obj *objPtr, int flags) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) objPtr;
    slots[2] = (double) flags;
    return (int) (int64_t) BridgeCallHost(626);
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

void Bridge_WrongNumArgs(Tcl_Interp *interp, Tcl_Obj *words, const char *message) {
    double *slots = BridgeSlots();
    slots[0] = (double) (intptr_t) interp;
    slots[1] = (double) (intptr_t) words;
    slots[2] = (double) (intptr_t) message;
    BridgeCallHost(3214);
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

void Tcl_CreateFileHandler(int fd, int mask, Tcl_FileProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateFileHandler"); }
void Tcl_DeleteFileHandler(int fd) { Bridge_Unimplemented("Tcl_DeleteFileHandler"); }
void Tcl_SetTimer(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_SetTimer"); }
void Tcl_Sleep(int ms) { Bridge_Unimplemented("Tcl_Sleep"); }
int Tcl_WaitForEvent(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_WaitForEvent"); return TCL_ERROR; }
Tcl_AsyncHandler Tcl_AsyncCreate(Tcl_AsyncProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_AsyncCreate"); return NULL; }
void Tcl_AsyncDelete(Tcl_AsyncHandler async) { Bridge_Unimplemented("Tcl_AsyncDelete"); }
int Tcl_AsyncInvoke(Tcl_Interp *interp, int code) { Bridge_Unimplemented("Tcl_AsyncInvoke"); return TCL_ERROR; }
void Tcl_AsyncMark(Tcl_AsyncHandler async) { Bridge_Unimplemented("Tcl_AsyncMark"); }
int Tcl_AsyncReady(void) { Bridge_Unimplemented("Tcl_AsyncReady"); return TCL_ERROR; }
void Tcl_BackgroundError(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_BackgroundError"); }
int Tcl_BadChannelOption(Tcl_Interp *interp, const char *optionName, const char *optionList) { Bridge_Unimplemented("Tcl_BadChannelOption"); return TCL_ERROR; }
void Tcl_CancelIdleCall(Tcl_IdleProc *idleProc, ClientData clientData) { Bridge_Unimplemented("Tcl_CancelIdleCall"); }
int Tcl_Close(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Close"); return TCL_ERROR; }
Tcl_Channel Tcl_CreateChannel(const Tcl_ChannelType *typePtr, const char *chanName, ClientData instanceData, int mask) { Bridge_Unimplemented("Tcl_CreateChannel"); return NULL; }
void Tcl_CreateChannelHandler(Tcl_Channel chan, int mask, Tcl_ChannelProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateChannelHandler"); }
void Tcl_CreateCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateCloseHandler"); }
void Tcl_CreateEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateEventSource"); }
void Tcl_CreateExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateExitHandler"); }
Tcl_TimerToken Tcl_CreateTimerHandler(int milliseconds, Tcl_TimerProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateTimerHandler"); return NULL; }
void Tcl_DeleteChannelHandler(Tcl_Channel chan, Tcl_ChannelProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteChannelHandler"); }
void Tcl_DeleteCloseHandler(Tcl_Channel chan, Tcl_CloseProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteCloseHandler"); }
void Tcl_DeleteEvents(Tcl_EventDeleteProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteEvents"); }
void Tcl_DeleteEventSource(Tcl_EventSetupProc *setupProc, Tcl_EventCheckProc *checkProc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteEventSource"); }
void Tcl_DeleteExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteExitHandler"); }
void Tcl_DetachPids(int numPids, Tcl_Pid *pidPtr) { Bridge_Unimplemented("Tcl_DetachPids"); }
void Tcl_DeleteTimerHandler(Tcl_TimerToken token) { Bridge_Unimplemented("Tcl_DeleteTimerHandler"); }
int Tcl_DoOneEvent(int flags) { Bridge_Unimplemented("Tcl_DoOneEvent"); return TCL_ERROR; }
void Tcl_DoWhenIdle(Tcl_IdleProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DoWhenIdle"); }
int Tcl_Eof(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Eof"); return TCL_ERROR; }
const char *Tcl_ErrnoId(void) { Bridge_Unimplemented("Tcl_ErrnoId"); return NULL; }
const char *Tcl_ErrnoMsg(int err) { Bridge_Unimplemented("Tcl_ErrnoMsg"); return NULL; }
void Tcl_Exit(int status) { Bridge_Unimplemented("Tcl_Exit"); }
void Tcl_Finalize(void) { Bridge_Unimplemented("Tcl_Finalize"); }
int Tcl_Flush(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Flush"); return TCL_ERROR; }
Tcl_Channel Tcl_GetChannel(Tcl_Interp *interp, const char *chanName, int *modePtr) { Bridge_Unimplemented("Tcl_GetChannel"); return NULL; }
int Tcl_GetChannelBufferSize(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelBufferSize"); return TCL_ERROR; }
int Tcl_GetChannelHandle(Tcl_Channel chan, int direction, ClientData *handlePtr) { Bridge_Unimplemented("Tcl_GetChannelHandle"); return TCL_ERROR; }
ClientData Tcl_GetChannelInstanceData(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelInstanceData"); return NULL; }
int Tcl_GetChannelMode(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelMode"); return TCL_ERROR; }
const char *Tcl_GetChannelName(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelName"); return NULL; }
int Tcl_GetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_GetChannelOption"); return TCL_ERROR; }
const Tcl_ChannelType *Tcl_GetChannelType(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetChannelType"); return NULL; }
int Tcl_GetErrno(void) { Bridge_Unimplemented("Tcl_GetErrno"); return TCL_ERROR; }
const char *Tcl_GetHostName(void) { Bridge_Unimplemented("Tcl_GetHostName"); return NULL; }
int Tcl_GetOpenFile(Tcl_Interp *interp, const char *chanID, int forWriting, int checkUsage, ClientData *filePtr) { Bridge_Unimplemented("Tcl_GetOpenFile"); return TCL_ERROR; }
Tcl_PathType Tcl_GetPathType(const char *path) { Bridge_Unimplemented("Tcl_GetPathType"); return TCL_ERROR; }
int Tcl_Gets(Tcl_Channel chan, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_Gets"); return TCL_ERROR; }
int Tcl_GetsObj(Tcl_Channel chan, Tcl_Obj *objPtr) { Bridge_Unimplemented("Tcl_GetsObj"); return TCL_ERROR; }
int Tcl_GetServiceMode(void) { Bridge_Unimplemented("Tcl_GetServiceMode"); return TCL_ERROR; }
Tcl_Channel Tcl_GetStdChannel(int type) { Bridge_Unimplemented("Tcl_GetStdChannel"); return NULL; }
int Tcl_InputBlocked(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_InputBlocked"); return TCL_ERROR; }
int Tcl_InputBuffered(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_InputBuffered"); return TCL_ERROR; }
char *Tcl_JoinPath(int argc, const char *const *argv, Tcl_DString *resultPtr) { Bridge_Unimplemented("Tcl_JoinPath"); return NULL; }
Tcl_Channel Tcl_MakeFileChannel(ClientData handle, int mode) { Bridge_Unimplemented("Tcl_MakeFileChannel"); return NULL; }
Tcl_Channel Tcl_MakeTcpClientChannel(ClientData tcpSocket) { Bridge_Unimplemented("Tcl_MakeTcpClientChannel"); return NULL; }
void Tcl_NotifyChannel(Tcl_Channel channel, int mask) { Bridge_Unimplemented("Tcl_NotifyChannel"); }
Tcl_Channel Tcl_OpenCommandChannel(Tcl_Interp *interp, int argc, const char **argv, int flags) { Bridge_Unimplemented("Tcl_OpenCommandChannel"); return NULL; }
Tcl_Channel Tcl_OpenFileChannel(Tcl_Interp *interp, const char *fileName, const char *modeString, int permissions) { Bridge_Unimplemented("Tcl_OpenFileChannel"); return NULL; }
Tcl_Channel Tcl_OpenTcpClient(Tcl_Interp *interp, int port, const char *address, const char *myaddr, int myport, int flags) { Bridge_Unimplemented("Tcl_OpenTcpClient"); return NULL; }
Tcl_Channel Tcl_OpenTcpServer(Tcl_Interp *interp, int port, const char *host, Tcl_TcpAcceptProc *acceptProc, ClientData callbackData) { Bridge_Unimplemented("Tcl_OpenTcpServer"); return NULL; }
int Tcl_PutEnv(const char *assignment) { Bridge_Unimplemented("Tcl_PutEnv"); return TCL_ERROR; }
const char *Tcl_PosixError(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_PosixError"); return NULL; }
void Tcl_QueueEvent(Tcl_Event *evPtr, Tcl_QueuePosition position) { Bridge_Unimplemented("Tcl_QueueEvent"); }
int Tcl_Read(Tcl_Channel chan, char *bufPtr, int toRead) { Bridge_Unimplemented("Tcl_Read"); return TCL_ERROR; }
void Tcl_ReapDetachedProcs(void) { Bridge_Unimplemented("Tcl_ReapDetachedProcs"); }
void Tcl_RegisterChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_RegisterChannel"); }
int Tcl_SeekOld(Tcl_Channel chan, int offset, int mode) { Bridge_Unimplemented("Tcl_SeekOld"); return TCL_ERROR; }
int Tcl_ServiceAll(void) { Bridge_Unimplemented("Tcl_ServiceAll"); return TCL_ERROR; }
int Tcl_ServiceEvent(int flags) { Bridge_Unimplemented("Tcl_ServiceEvent"); return TCL_ERROR; }
void Tcl_SetChannelBufferSize(Tcl_Channel chan, int sz) { Bridge_Unimplemented("Tcl_SetChannelBufferSize"); }
int Tcl_SetChannelOption(Tcl_Interp *interp, Tcl_Channel chan, const char *optionName, const char *newValue) { Bridge_Unimplemented("Tcl_SetChannelOption"); return TCL_ERROR; }
void Tcl_SetErrno(int err) { Bridge_Unimplemented("Tcl_SetErrno"); }
void Tcl_SetMaxBlockTime(const Tcl_Time *timePtr) { Bridge_Unimplemented("Tcl_SetMaxBlockTime"); }
int Tcl_SetServiceMode(int mode) { Bridge_Unimplemented("Tcl_SetServiceMode"); return TCL_ERROR; }
void Tcl_SetStdChannel(Tcl_Channel channel, int type) { Bridge_Unimplemented("Tcl_SetStdChannel"); }
const char *Tcl_SignalId(int sig) { Bridge_Unimplemented("Tcl_SignalId"); return NULL; }
const char *Tcl_SignalMsg(int sig) { Bridge_Unimplemented("Tcl_SignalMsg"); return NULL; }
void Tcl_SplitPath(const char *path, int *argcPtr, const char ***argvPtr) { Bridge_Unimplemented("Tcl_SplitPath"); }
int Tcl_TellOld(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_TellOld"); return TCL_ERROR; }
char *Tcl_TranslateFileName(Tcl_Interp *interp, const char *name, Tcl_DString *bufferPtr) { Bridge_Unimplemented("Tcl_TranslateFileName"); return NULL; }
int Tcl_Ungets(Tcl_Channel chan, const char *str, int len, int atHead) { Bridge_Unimplemented("Tcl_Ungets"); return TCL_ERROR; }
int Tcl_UnregisterChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_UnregisterChannel"); return TCL_ERROR; }
int Tcl_Write(Tcl_Channel chan, const char *s, int slen) { Bridge_Unimplemented("Tcl_Write"); return TCL_ERROR; }
Tcl_Pid Tcl_WaitPid(Tcl_Pid pid, int *statPtr, int options) { Bridge_Unimplemented("Tcl_WaitPid"); return NULL; }
Tcl_Channel Tcl_StackChannel(Tcl_Interp *interp, const Tcl_ChannelType *typePtr, ClientData instanceData, int mask, Tcl_Channel prevChan) { Bridge_Unimplemented("Tcl_StackChannel"); return NULL; }
int Tcl_UnstackChannel(Tcl_Interp *interp, Tcl_Channel chan) { Bridge_Unimplemented("Tcl_UnstackChannel"); return TCL_ERROR; }
Tcl_Channel Tcl_GetStackedChannel(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_GetStackedChannel"); return NULL; }
void Tcl_SetMainLoop(Tcl_MainLoopProc *proc) { Bridge_Unimplemented("Tcl_SetMainLoop"); }
Tcl_Encoding Tcl_CreateEncoding(const Tcl_EncodingType *typePtr) { Bridge_Unimplemented("Tcl_CreateEncoding"); return NULL; }
void Tcl_CreateThreadExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_CreateThreadExitHandler"); }
void Tcl_DeleteThreadExitHandler(Tcl_ExitProc *proc, ClientData clientData) { Bridge_Unimplemented("Tcl_DeleteThreadExitHandler"); }
void Tcl_ExitThread(int status) { Bridge_Unimplemented("Tcl_ExitThread"); }
int Tcl_ExternalToUtf(Tcl_Interp *interp, Tcl_Encoding encoding, const char *src, int srcLen, int flags, Tcl_EncodingState *statePtr, char *dst, int dstLen, int *srcReadPtr, int *dstWrotePtr, int *dstCharsPtr) { Bridge_Unimplemented("Tcl_ExternalToUtf"); return TCL_ERROR; }
char *Tcl_ExternalToUtfDString(Tcl_Encoding encoding, const char *src, int srcLen, Tcl_DString *dsPtr) { Bridge_Unimplemented("Tcl_ExternalToUtfDString"); return NULL; }
void Tcl_FinalizeThread(void) { Bridge_Unimplemented("Tcl_FinalizeThread"); }
void Tcl_FinalizeNotifier(ClientData clientData) { Bridge_Unimplemented("Tcl_FinalizeNotifier"); }
void Tcl_FreeEncoding(Tcl_Encoding encoding) { Bridge_Unimplemented("Tcl_FreeEncoding"); }
Tcl_Encoding Tcl_GetEncoding(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_GetEncoding"); return NULL; }
const char *Tcl_GetEncodingName(Tcl_Encoding encoding) { Bridge_Unimplemented("Tcl_GetEncodingName"); return NULL; }
void Tcl_GetEncodingNames(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetEncodingNames"); }
ClientData Tcl_InitNotifier(void) { Bridge_Unimplemented("Tcl_InitNotifier"); return NULL; }
int Tcl_ReadChars(Tcl_Channel channel, Tcl_Obj *objPtr, int charsToRead, int appendFlag) { Bridge_Unimplemented("Tcl_ReadChars"); return TCL_ERROR; }
int Tcl_SetSystemEncoding(Tcl_Interp *interp, const char *name) { Bridge_Unimplemented("Tcl_SetSystemEncoding"); return TCL_ERROR; }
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
char *Tcl_GetCwd(Tcl_Interp *interp, Tcl_DString *cwdPtr) { Bridge_Unimplemented("Tcl_GetCwd"); return NULL; }
int Tcl_Chdir(const char *dirName) { Bridge_Unimplemented("Tcl_Chdir"); return TCL_ERROR; }
int Tcl_Access(const char *path, int mode) { Bridge_Unimplemented("Tcl_Access"); return TCL_ERROR; }
int Tcl_Stat(const char *path, struct stat *bufPtr) { Bridge_Unimplemented("Tcl_Stat"); return TCL_ERROR; }
void Tcl_SetNotifier(Tcl_NotifierProcs *notifierProcPtr) { Bridge_Unimplemented("Tcl_SetNotifier"); }
int Tcl_GetChannelNames(Tcl_Interp *interp) { Bridge_Unimplemented("Tcl_GetChannelNames"); return TCL_ERROR; }
int Tcl_GetChannelNamesEx(Tcl_Interp *interp, const char *pattern) { Bridge_Unimplemented("Tcl_GetChannelNamesEx"); return TCL_ERROR; }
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
Tcl_ThreadId Tcl_GetChannelThread(Tcl_Channel channel) { Bridge_Unimplemented("Tcl_GetChannelThread"); return NULL; }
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
void Tcl_GetTime(Tcl_Time *timeBuf) { Bridge_Unimplemented("Tcl_GetTime"); }
Tcl_WideInt Tcl_Seek(Tcl_Channel chan, Tcl_WideInt offset, int mode) { Bridge_Unimplemented("Tcl_Seek"); return TCL_ERROR; }
Tcl_WideInt Tcl_Tell(Tcl_Channel chan) { Bridge_Unimplemented("Tcl_Tell"); return TCL_ERROR; }
Tcl_DriverWideSeekProc *Tcl_ChannelWideSeekProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelWideSeekProc"); return NULL; }
int Tcl_FSEvalFileEx(Tcl_Interp *interp, Tcl_Obj *fileName, const char *encodingName) { Bridge_Unimplemented("Tcl_FSEvalFileEx"); return TCL_ERROR; }
Tcl_ExitProc *Tcl_SetExitProc( Tcl_ExitProc *proc) { Bridge_Unimplemented("Tcl_SetExitProc"); return NULL; }
void Tcl_SetTimeProc(Tcl_GetTimeProc *getProc, Tcl_ScaleTimeProc *scaleProc, ClientData clientData) { Bridge_Unimplemented("Tcl_SetTimeProc"); }
void Tcl_QueryTimeProc(Tcl_GetTimeProc **getProc, Tcl_ScaleTimeProc **scaleProc, ClientData *clientData) { Bridge_Unimplemented("Tcl_QueryTimeProc"); }
Tcl_DriverThreadActionProc *Tcl_ChannelThreadActionProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelThreadActionProc"); return NULL; }
int Tcl_TruncateChannel(Tcl_Channel chan, Tcl_WideInt length) { Bridge_Unimplemented("Tcl_TruncateChannel"); return TCL_ERROR; }
Tcl_DriverTruncateProc *Tcl_ChannelTruncateProc(const Tcl_ChannelType *chanTypePtr) { Bridge_Unimplemented("Tcl_ChannelTruncateProc"); return NULL; }
void Tcl_SetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj *msg) { Bridge_Unimplemented("Tcl_SetChannelErrorInterp"); }
void Tcl_GetChannelErrorInterp(Tcl_Interp *interp, Tcl_Obj **msg) { Bridge_Unimplemented("Tcl_GetChannelErrorInterp"); }
void Tcl_SetChannelError(Tcl_Channel chan, Tcl_Obj *msg) { Bridge_Unimplemented("Tcl_SetChannelError"); }
void Tcl_GetChannelError(Tcl_Channel chan, Tcl_Obj **msg) { Bridge_Unimplemented("Tcl_GetChannelError"); }
int Tcl_GetEncodingFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Encoding *encodingPtr) { Bridge_Unimplemented("Tcl_GetEncodingFromObj"); return TCL_ERROR; }
Tcl_Obj *Tcl_GetEncodingSearchPath(void) { Bridge_Unimplemented("Tcl_GetEncodingSearchPath"); return NULL; }
int Tcl_SetEncodingSearchPath(Tcl_Obj *searchPath) { Bridge_Unimplemented("Tcl_SetEncodingSearchPath"); return TCL_ERROR; }
const char *Tcl_GetEncodingNameFromEnvironment(Tcl_DString *bufPtr) { Bridge_Unimplemented("Tcl_GetEncodingNameFromEnvironment"); return NULL; }
int Tcl_CreatePipe(Tcl_Interp *interp, Tcl_Channel *rchan, Tcl_Channel *wchan, int flags) { Bridge_Unimplemented("Tcl_CreatePipe"); return TCL_ERROR; }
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
int Tcl_CloseEx(Tcl_Interp *interp, Tcl_Channel chan, int flags) { Bridge_Unimplemented("Tcl_CloseEx"); return TCL_ERROR; }
void Tcl_ZlibStreamSetCompressionDictionary(Tcl_ZlibStream zhandle, Tcl_Obj *compressionDictionaryObj) { Bridge_Unimplemented("Tcl_ZlibStreamSetCompressionDictionary"); }

#ifdef __wasm__
int Tcl_FSLoadFile(Tcl_Interp *interp, Tcl_Obj *pathPtr, const char *sym1, const char *sym2, Tcl_PackageInitProc **proc1Ptr, Tcl_PackageInitProc **proc2Ptr, Tcl_LoadHandle *handlePtr, Tcl_FSUnloadFileProc **unloadProcPtr) { Bridge_Unimplemented("Tcl_FSLoadFile"); return TCL_ERROR; }
#endif
