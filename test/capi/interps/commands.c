/* Commands in each form, their descriptions, traces on them, and math functions. */
#include "../support.h"

static void Deleted(ClientData label) {
    Say("deleted %s", (char *) label);
}

static int OldStyle(ClientData label, Tcl_Interp *interp, int argc, const char *argv[]) {
    Tcl_AppendResult(interp, (char *) label, ":", NULL);
    for (int i = 0; i < argc; i++) Tcl_AppendElement(interp, argv[i]);
    return argv[argc] == NULL ? TCL_OK : TCL_ERROR;
}

COMMAND(Usage) {
    static const char *const options[] = {"configure", "destroy", NULL};
    int option;
    if (objc > 1) Tcl_GetIndexFromObj(NULL, objv[1], options, "option", 0, &option);
    Tcl_WrongNumArgs(interp, objc, objv, "more ?words?");
    return TCL_ERROR;
}

COMMAND(Describe) {
    Tcl_CmdInfo info;
    if (!Tcl_GetCommandInfo(interp, TEXT(1), &info)) return GIVE("none");
    Tcl_Command token = Tcl_GetCommandFromObj(interp, objv[1]);
    Tcl_Obj *text = Tcl_ObjPrintf("native=%d in %s, %s, ", info.isNativeObjectProc, info.namespacePtr->fullName,
                                  Tcl_GetCommandName(interp, token));
    Tcl_GetCommandFullName(interp, token, text);
    return Give(interp, text);
}

COMMAND(ViaObjProc) {
    Tcl_CmdInfo info;
    Tcl_GetCommandInfo(interp, TEXT(1), &info);
    return info.objProc(info.objClientData, interp, objc - 1, objv + 1);
}

COMMAND(ViaStringProc) {
    Tcl_CmdInfo info;
    const char *argv[] = {TEXT(1), TEXT(2), NULL};
    Tcl_GetCommandInfo(interp, TEXT(1), &info);
    return info.proc(info.clientData, interp, 2, argv);
}

COMMAND(Wrapper) {
    const Tcl_CmdInfo *inner = data;
    int code = inner->objProc(inner->objClientData, interp, objc, objv);
    return code == TCL_OK ? GIVE("<%s>", Tcl_GetStringResult(interp)) : code;
}

COMMAND(Wrap) {
    static Tcl_CmdInfo inner[8];
    static int count;
    Tcl_Command token = Tcl_FindCommand(interp, TEXT(1), NULL, TCL_LEAVE_ERR_MSG);
    if (!Tcl_GetCommandInfoFromToken(token, &inner[count])) return TCL_ERROR;
    Tcl_CmdInfo outer = inner[count];
    outer.objProc = Wrapper;
    outer.objClientData = &inner[count++];
    if (objc > 2) return Tcl_CreateObjCommand(interp, TEXT(1), Wrapper, outer.objClientData, NULL) ? TCL_OK : TCL_ERROR;
    return GIVE("%d", Tcl_SetCommandInfoFromToken(token, &outer));
}

COMMAND(Delete) {
    return GIVE("%d", Tcl_DeleteCommand(interp, TEXT(1)));
}

COMMAND(DeleteSelf) {
    return GIVE("%d", Tcl_DeleteCommandFromToken(interp, Tcl_GetCommandFromObj(interp, objv[0])));
}

static void NameChanged(ClientData label, Tcl_Interp *interp, const char *from, const char *to, int flags) {
    Say("%s: %s to %s, flags %x", (char *) label, from, OR_NULL(to), flags);
}

COMMAND(WatchName) {
    static char first[] = "first", second[] = "second";
    int flags = TCL_TRACE_RENAME | TCL_TRACE_DELETE;
    if (Tcl_TraceCommand(interp, TEXT(1), flags, NameChanged, first) != TCL_OK) return TCL_ERROR;
    Tcl_TraceCommand(interp, TEXT(1), flags, NameChanged, second);
    for (char *each = NULL; (each = Tcl_CommandTraceInfo(interp, TEXT(1), 0, NameChanged, each));) Say("has %s", each);
    Tcl_UntraceCommand(interp, TEXT(1), flags, NameChanged, second);
    return TCL_OK;
}

static int Step(ClientData data, Tcl_Interp *interp, int level, const char *text, Tcl_Command token, int objc,
                Tcl_Obj *const objv[]) {
    Say("step %s, %d words: %s", Tcl_GetCommandName(interp, token), objc, text);
    return IS(0, "forbidden") ? GIVE("vetoed"), TCL_ERROR : TCL_OK;
}

static void OldStep(ClientData data, Tcl_Interp *interp, int level, char *text, Tcl_CmdProc *proc, ClientData procData,
                    int argc, const char *argv[]) {
    Say("old step %s ... %s", argv[0], argv[argc - 1]);
}

COMMAND(Stepping) {
    Tcl_Trace trace = objc > 2 ? Tcl_CreateTrace(interp, 100, OldStep, NULL)
                               : Tcl_CreateObjTrace(interp, 0, 0, Step, "trace", Deleted);
    int code = Tcl_Eval(interp, TEXT(1));
    Tcl_DeleteTrace(interp, trace);
    return code;
}

static int Mix(ClientData data, Tcl_Interp *interp, Tcl_Value *args, Tcl_Value *result) {
    result->type = args[2].type == TCL_DOUBLE ? TCL_DOUBLE : TCL_INT;
    result->intValue = args[0].intValue + args[2].intValue;
    result->doubleValue = args[1].doubleValue + args[2].doubleValue;
    return TCL_OK;
}

COMMAND(MathInfo) {
    Tcl_ValueType *types;
    Tcl_MathProc *proc;
    int arity;
    if (Tcl_GetMathFuncInfo(interp, TEXT(1), &arity, &types, &proc, &data) != TCL_OK) return TCL_ERROR;
    Tcl_Obj *names = Tcl_ListMathFuncs(interp, TEXT(1));
    Tcl_AppendPrintfToObj(names, " takes %d, ours=%d", arity, proc == Mix);
    return Give(interp, names);
}

int Commands_Init(Tcl_Interp *interp) {
    static const Tcl_Config settings[] = {{"colour", "caf\xe9"}, {NULL, NULL}};
    static char both[] = "both";
    Tcl_ValueType types[] = {TCL_INT, TCL_DOUBLE, TCL_EITHER};
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    Tcl_CreateCommand(interp, "old", OldStyle, "old", Deleted);
    Tcl_CreateCommand(interp, "deep::er::old", OldStyle, "deep", Deleted);
    Tcl_CreateCommand(interp, "both", OldStyle, both, Deleted);
    Tcl_CreateObjCommand(interp, "both", Usage, both, Deleted);
    Tcl_CreateObjCommand(interp, "once", DeleteSelf, "once", Deleted);
    Tcl_CreateObjCommand(interp, "define", Tcl_ProcObjCmd, NULL, NULL);
    Tcl_CreateMathFunc(interp, "mix", 3, types, Mix, NULL);
    Tcl_RegisterConfig(interp, "commands", settings, "iso8859-1");
    DEFINE(Usage), DEFINE(Describe), DEFINE(ViaObjProc), DEFINE(ViaStringProc), DEFINE(Wrap), DEFINE(Delete);
    DEFINE(WatchName), DEFINE(Stepping), DEFINE(MathInfo);
    return TCL_OK;
}
