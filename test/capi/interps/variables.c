/* Reading, writing, tracing and linking variables. */
#include "../support.h"

static int GiveText(Tcl_Interp *interp, const char *text, int flags) {
    if (text == NULL && flags & TCL_LEAVE_ERR_MSG) return TCL_ERROR;
    return GIVE("%s, result %s", OR_NULL(text), Tcl_GetStringResult(interp));
}

COMMAND(Get) {
    Tcl_SetResult(interp, "kept", TCL_STATIC);
    return GiveText(interp, Tcl_GetVar2(interp, TEXT(1), TEXT_OR_NULL(2), NUMBER(3)), NUMBER(3));
}

COMMAND(Set) {
    Tcl_SetResult(interp, "kept", TCL_STATIC);
    return GiveText(interp, Tcl_SetVar2(interp, TEXT(1), TEXT_OR_NULL(2), TEXT(4), NUMBER(3)), NUMBER(3));
}

COMMAND(Unset) {
    return GiveText(interp, Tcl_UnsetVar2(interp, TEXT(1), TEXT_OR_NULL(2), NUMBER(3)) ? NULL : "gone", NUMBER(3));
}

COMMAND(Up) {
    return Tcl_UpVar2(interp, TEXT(1), TEXT(2), TEXT_OR_NULL(3), TEXT(4), 0);
}

/* The idiom that changes a variable's value in place if it may. */
COMMAND(Push) {
    Tcl_Obj *list = Tcl_ObjGetVar2(interp, objv[1], NULL, 0);
    list = list == NULL ? Tcl_NewObj() : Tcl_IsShared(list) ? Tcl_DuplicateObj(list) : list;
    Tcl_ListObjAppendElement(NULL, list, objv[2]);
    return Give(interp, Tcl_ObjSetVar2(interp, objv[1], NULL, list, TCL_LEAVE_ERR_MSG));
}

static char *Report(ClientData refusal, Tcl_Interp *interp, const char *name, const char *index, int flags) {
    Say("trace on %s %s, flags %x", name, OR_NULL(index), flags & ~(flags & TCL_TRACE_ARRAY ? 0x203 : TCL_LEAVE_ERR_MSG));
    Tcl_SetResult(interp, "clobbered", TCL_STATIC);
    return refusal;
}

static char *RefuseWithObj(ClientData data, Tcl_Interp *interp, const char *name, const char *index, int flags) {
    Tcl_Obj *message = Tcl_ObjPrintf("%s is off limits", name);
    Tcl_IncrRefCount(message);
    return (char *) message;
}

COMMAND(Watch) {
    static char refusal[] = "refused";
    int flags = NUMBER(2);
    if (flags & TCL_TRACE_RESULT_OBJECT) return Tcl_TraceVar(interp, TEXT(1), flags, RefuseWithObj, NULL);
    if (objc == 3 || IS(3, "refusing")) return Tcl_TraceVar(interp, TEXT(1), flags, Report, objc > 3 ? refusal : NULL);
    char *found = Tcl_VarTraceInfo(interp, TEXT(1), 0, Report, NULL);
    Tcl_UntraceVar(interp, TEXT(1), flags, Report, found);
    return GIVE("%s", OR_NULL(found));
}

static union {
    Tcl_WideInt wide;
    double real;
    char *text;
} linked;

COMMAND(Link) {
    linked.wide = 0;
    return Tcl_LinkVar(interp, TEXT(1), (char *) &linked, NUMBER(2));
}

COMMAND(Unlink) {
    Tcl_UnlinkVar(interp, TEXT(1));
    if (objc > 2) ckfree(linked.text);
    return TCL_OK;
}

COMMAND(Bits) {
    if (objc > 1) linked.wide = NUMBER(1);
    if (objc > 2) Tcl_UpdateLinkedVar(interp, TEXT(2));
    return Give(interp, Tcl_NewWideIntObj(linked.wide));
}

int Variables_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Get), DEFINE(Set), DEFINE(Unset), DEFINE(Up), DEFINE(Push), DEFINE(Watch);
    DEFINE(Link), DEFINE(Unlink), DEFINE(Bits);
    return TCL_OK;
}
