/* Tries what a WebAssembly module may not do: reach the host's files, processes and environment. */
#include <string.h>
#include <sys/stat.h>
#include <tcl.h>

#define IS(name) (strcmp(what, name) == 0)

static int Attempt(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    const char *what = Tcl_GetString(objv[1]), *word = Tcl_GetString(objv[2]);
    Tcl_StatBuf status;
    int failed = 0;
    if (IS("open")) return Tcl_OpenFileChannel(interp, word, "r", 0) ? TCL_OK : TCL_ERROR;
    if (IS("run")) return Tcl_OpenCommandChannel(interp, 1, &word, 0) ? TCL_OK : TCL_ERROR;
    if (IS("source")) return Tcl_FSEvalFile(interp, objv[2]);
    if (IS("stat")) failed = Tcl_FSStat(objv[2], &status);
    if (IS("delete")) failed = Tcl_FSDeleteFile(objv[2]);
    if (IS("export")) Tcl_PutEnv(word);
    if (IS("descriptor")) Tcl_MakeFileChannel(NULL, TCL_READABLE);
    if (IS("stdin")) Tcl_AppendResult(interp, Tcl_GetStdChannel(TCL_STDIN) ? "given" : "withheld", NULL);
    if (failed) Tcl_AppendResult(interp, Tcl_PosixError(interp), NULL);
    return failed ? TCL_ERROR : TCL_OK;
}

int Confined_Init(Tcl_Interp *interp) {
    Tcl_CreateObjCommand(interp, "attempt", Attempt, NULL, NULL);
    return TCL_OK;
}

int Confined_SafeInit(Tcl_Interp *interp) {
    return Confined_Init(interp);
}
