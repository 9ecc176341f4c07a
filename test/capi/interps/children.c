/* Interpreters made from C, their aliases, limits, associated data and packages. */
#include "../support.h"

static void Gone(ClientData label, Tcl_Interp *interp) {
    Say("%s goes, deleted=%d", (char *) label, Tcl_InterpDeleted(interp));
}

static void Show(const char *label, Tcl_Interp *interp, int code) {
    Say("%s: %d %s", label, code, Tcl_GetStringResult(interp));
}

COMMAND(Standalone) {
    Tcl_Interp *own = Tcl_CreateInterp();
    Say("init=%d safe=%d active=%d,%d", Tcl_Init(own), Tcl_IsSafe(own), Tcl_InterpActive(own), Tcl_InterpActive(interp));
    Show("return", own, Tcl_Eval(own, "return [info exists where]"));
    Show("break", own, Tcl_Eval(own, "break"));
    Tcl_AllowExceptions(own);
    Show("allowed", own, Tcl_Eval(own, "break"));
    Tcl_SetRecursionLimit(own, 20);
    Show("recursion", own, Tcl_Eval(own, "proc r {} {r}; r"));
    Show("hide", own, Tcl_HideCommand(own, "r", "secret") || Tcl_Eval(own, "r"));
    Show("expose", own, Tcl_ExposeCommand(own, "secret", "s") || Tcl_Eval(own, "info procs s"));
    Tcl_Interp *child = Tcl_CreateSlave(own, "child", 0);
    Tcl_Eval(child, "flush stdout");
    Tcl_MakeSafe(child);
    Show("safe", child, Tcl_Eval(child, "open x"));
    Show("no channels", child, Tcl_Eval(child, "puts leaked"));
    Tcl_CancelEval(own, Tcl_NewStringObj("enough", -1), NULL, 0);
    Show("cancelled", own, Tcl_Eval(own, "while 1 {}"));

    Tcl_SetAssocData(own, "early", Gone, "early");
    Tcl_DeleteAssocData(own, "early");
    Tcl_SetAssocData(own, "data", Gone, "data");
    Tcl_CallWhenDeleted(own, Gone, own);
    Tcl_DontCallWhenDeleted(own, Gone, own);
    Tcl_Preserve(own);
    Tcl_DeleteInterp(own);
    Say("preserved with %s", (char *) Tcl_GetAssocData(own, "data", NULL));
    Show("deleted", own, Tcl_Eval(own, "list"));
    Tcl_Release(own);
    return TCL_OK;
}

COMMAND(Child) {
    Tcl_Interp *child = Tcl_CreateSlave(interp, TEXT(1), NUMBER(2)), *target;
    const char *words[] = {"from", "C"}, *name, **found;
    int count;
    if (child == NULL) return TCL_ERROR;
    Tcl_CallWhenDeleted(child, Gone, "child");
    Tcl_CreateAlias(child, "tell", interp, "list", 2, words);
    Tcl_GetAlias(child, "tell", &target, &name, &count, &found);
    Say("alias to %s with %d: %s; ours=%d", name, count, found[1], target == interp);
    ckfree(found);
    Show("no alias", child, Tcl_GetAliasObj(child, "none", NULL, NULL, NULL, NULL));
    Say("found=%d parent=%d", Tcl_GetSlave(interp, TEXT(1)) == child, Tcl_GetMaster(child) == interp);
    Tcl_GetInterpPath(interp, child);
    Show("path", interp, TCL_OK);
    int code = Tcl_EvalObjEx(child, objv[3], 0);
    Tcl_TransferResult(child, code, interp);
    return code;
}

static void Extend(ClientData data, Tcl_Interp *interp) {
    static int calls;
    Say("limit reached");
    if (calls++ == 0) Tcl_LimitSetCommands(interp, Tcl_LimitGetCommands(interp) + 50);
}

static void Forget(ClientData label) {
    Say("%s is freed", (char *) label);
}

COMMAND(Limited) {
    Tcl_Interp *child = Tcl_GetSlave(interp, TEXT(1));
    Tcl_Time time = {2000000000, 250000};
    Tcl_LimitSetTime(child, &time);
    Tcl_LimitGetTime(child, &time);
    Tcl_LimitSetGranularity(child, TCL_LIMIT_TIME, 7);
    Say("time %ld.%ld on=%d every %d", time.sec, time.usec, Tcl_LimitTypeEnabled(child, TCL_LIMIT_TIME),
        Tcl_LimitGetGranularity(child, TCL_LIMIT_TIME));
    Tcl_LimitSetCommands(child, 5000);
    Tcl_LimitTypeSet(child, TCL_LIMIT_COMMANDS);
    Tcl_LimitAddHandler(child, TCL_LIMIT_COMMANDS, Extend, "handler", Forget);
    Show("within", child, Tcl_LimitCheck(child));
    Show("beyond", child, Tcl_Eval(child, "proc idle {} {}; while 1 idle"));
    Say("exceeded=%d,%d", Tcl_LimitExceeded(child), Tcl_LimitTypeExceeded(child, TCL_LIMIT_TIME));
    Tcl_LimitRemoveHandler(child, TCL_LIMIT_COMMANDS, Extend, "handler");
    Tcl_LimitTypeReset(child, TCL_LIMIT_COMMANDS);
    Show("lifted", child, Tcl_Eval(child, "list ok"));
    return TCL_OK;
}

COMMAND(Package) {
    char *table = NULL;
    const char *version = IS(1, "require") ? Tcl_PkgRequireEx(interp, TEXT(2), TEXT_OR_NULL(3), NUMBER(4), &table)
                                           : Tcl_PkgPresentEx(interp, TEXT(2), TEXT_OR_NULL(3), NUMBER(4), &table);
    return version == NULL ? TCL_ERROR : GIVE("%s with %s", version, OR_NULL(table));
}

int Children_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Standalone), DEFINE(Child), DEFINE(Limited), DEFINE(Package);
    return Tcl_PkgProvideEx(interp, "children", "1.2", "a stub table");
}
