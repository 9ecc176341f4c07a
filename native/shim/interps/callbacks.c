/* Adapters between the forms that commands and their callbacks take. */
#include "../values/values.h"

/* What Tcl_GetCommandInfo gives for a form that the command does not have itself. */
int Bridge_ObjCommandProc(ClientData token, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    return Bridge_RunCommand(token, interp, objc, objv, 1);
}

int Bridge_StringCommandProc(ClientData token, Tcl_Interp *interp, int argc, const char *argv[]) {
    Tcl_Obj *words = Tcl_NewObj(), **objv;
    for (int i = 0; i < argc; i++) Tcl_ListObjAppendElement(NULL, words, Tcl_NewStringObj(argv[i], -1));
    Tcl_ListObjGetElements(NULL, words, &argc, &objv);
    int code = Bridge_RunCommand(token, interp, argc, objv, 0);
    TclFreeObj(words);
    Tcl_GetStringResult(interp);
    return code;
}

/* Copies, in one block, since old commands write to their arguments and equal words share an object here. */
static const char **NewArgv(int objc, Tcl_Obj *const objv[]) {
    size_t size = (objc + 1) * sizeof(char *);
    for (int i = 0; i < objc; i++) size += strlen(Tcl_GetString(objv[i])) + 1;
    const char **argv = ckalloc(size);
    char *next = (char *) (argv + objc + 1);
    for (int i = 0; i < objc; i++) next += strlen(argv[i] = strcpy(next, objv[i]->bytes)) + 1;
    argv[objc] = NULL;
    return argv;
}

int Bridge_CallStringProc(ClientData call, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    Tcl_CmdProc *proc = (Tcl_CmdProc *) ((void **) call)[0];
    ClientData data = ((void **) call)[1];
    const char **argv = NewArgv(objc, objv);
    int code = proc(data, interp, objc, argv);
    /* The result may point into the arguments. */
    Tcl_GetObjResult(interp);
    ckfree(argv);
    return code;
}

/* Frees `text` and `words`. */
int Bridge_CallCommandTrace(Tcl_Interp *interp, void *proc, ClientData clientData, int level, Tcl_Obj *text,
                            Tcl_Command token, Tcl_Obj *words, int takesStrings) {
    Tcl_Obj **objv;
    int objc, code = TCL_OK;
    Tcl_ListObjGetElements(NULL, words, &objc, &objv);
    Tcl_ResetResult(interp);
    if (takesStrings) {
        Tcl_CmdInfo info;
        Tcl_GetCommandInfoFromToken(token, &info);
        const char **argv = NewArgv(objc, objv);
        ((Tcl_CmdTraceProc *) proc)(clientData, interp, level, Tcl_GetString(text), info.proc, info.clientData, objc, argv);
        ckfree(argv);
    } else {
        code = ((Tcl_CmdObjTraceProc *) proc)(clientData, interp, level, Tcl_GetString(text), token, objc, objv);
    }
    TclFreeObj(text);
    TclFreeObj(words);
    return code;
}

/* Frees `names`. Returns NULL, or with a reference the reason why the access must fail. */
Tcl_Obj *Bridge_CallVarTrace(Tcl_Interp *interp, Tcl_VarTraceProc *proc, ClientData clientData, Tcl_Obj *names,
                             int flags, int resultKind) {
    Tcl_Obj **parts;
    int count;
    Tcl_ListObjGetElements(NULL, names, &count, &parts);
    Tcl_InterpState state = Tcl_SaveInterpState(interp, TCL_OK);
    char *answer = proc(clientData, interp, Tcl_GetString(parts[0]), count > 1 ? Tcl_GetString(parts[1]) : NULL, flags);
    Tcl_Obj *refusal = (Tcl_Obj *) answer;
    if (answer != NULL && !(resultKind & TCL_TRACE_RESULT_OBJECT)) {
        Tcl_IncrRefCount(refusal = Tcl_NewStringObj(answer, -1));
        if (resultKind & TCL_TRACE_RESULT_DYNAMIC) ckfree(answer);
    }
    Tcl_RestoreInterpState(interp, state);
    TclFreeObj(names);
    return refusal;
}

void Bridge_FreeWith(void *block, Tcl_FreeProc *release) {
    BridgeRelease(block, release);
}

/* An abbreviation that Tcl_GetIndexFromObj has accepted is shown in full. */
void Tcl_WrongNumArgs(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], const char *message) {
    Tcl_Obj *words = Tcl_NewObj();
    for (int i = 0; i < objc; i++) {
        const char *word = objv[i]->typePtr == BRIDGE_TYPE(INDEX) ? BridgeKeywordOf(objv[i]) : Tcl_GetString(objv[i]);
        Tcl_ListObjAppendElement(NULL, words, Tcl_NewStringObj(word, -1));
    }
    Bridge_WrongNumArgs(interp, words, message);
    TclFreeObj(words);
}
