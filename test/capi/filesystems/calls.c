/* The calling side of paths and files. `fs WHAT PATH ?ARG...?` makes one call. */
#include <string.h>
#include <sys/stat.h>
#include <tcl.h>
#include <utime.h>

#define IS(name) (strcmp(what, name) == 0)

static int Number(Tcl_Obj *word) {
    int number = 0;
    Tcl_GetIntFromObj(NULL, word, &number);
    return number;
}

static int Give(Tcl_Interp *interp, Tcl_Obj *value) {
    if (value != NULL) Tcl_SetObjResult(interp, value);
    return value != NULL ? TCL_OK : TCL_ERROR;
}

/* For a value that comes with a reference. */
static int Pass(Tcl_Interp *interp, Tcl_Obj *value) {
    int code = Give(interp, value);
    if (value != NULL) Tcl_DecrRefCount(value);
    return code;
}

static int GiveText(Tcl_Interp *interp, const char *text) {
    return Give(interp, text != NULL ? Tcl_NewStringObj(text, -1) : NULL);
}

static int Report(Tcl_Interp *interp, int result) {
    return GiveText(interp, result == 0 ? "ok" : Tcl_ErrnoId());
}

static int Paths(Tcl_Interp *interp, const char *what, int objc, Tcl_Obj *const objv[]) {
    const char *name = Tcl_GetString(objv[0]), **parts;
    Tcl_DString text;
    int count;
    Tcl_DStringInit(&text);
    if (IS("type")) return Give(interp, Tcl_ObjPrintf("%d %d", Tcl_GetPathType(name), Tcl_FSGetPathType(objv[0])));
    if (IS("split")) return Give(interp, Tcl_FSSplitPath(objv[0], &count));
    if (IS("join")) return Give(interp, Tcl_FSJoinPath(objv[0], Number(objv[1])));
    if (IS("joinonto")) return Give(interp, Tcl_FSJoinToPath(objv[0], objc - 1, objv + 1));
    if (IS("equal")) return Give(interp, Tcl_NewIntObj(Tcl_FSEqualPaths(objv[0], objv[1])));
    if (IS("normalize")) return Give(interp, Tcl_FSGetNormalizedPath(interp, objv[0]));
    if (IS("translate")) return GiveText(interp, Tcl_TranslateFileName(interp, name, &text));
    if (IS("native")) return GiveText(interp, Tcl_FSGetNativePath(objv[0]));
    if (IS("system")) return Give(interp, Tcl_FSFileSystemInfo(objv[0]));
    if (IS("typename")) return GiveText(interp, Tcl_FSGetFileSystemForPath(objv[0])->typeName);
    if (IS("separator")) return Give(interp, Tcl_FSPathSeparator(objv[0]));
    if (IS("volumes")) return Give(interp, Tcl_FSListVolumes());
    if (IS("pwd")) return Pass(interp, Tcl_FSGetCwd(interp));
    Tcl_SplitPath(name, &count, &parts);
    Tcl_JoinPath(count - 1, parts, &text);
    ckfree(parts);
    Tcl_DStringResult(interp, &text);
    return TCL_OK;
}

static int Files(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    const char *what = Tcl_GetString(objv[1]);
    Tcl_Obj *path = objv[2], *value = NULL;
    if (IS("access")) return Report(interp, Tcl_Access(Tcl_GetString(path), Number(objv[3])));
    if (IS("cd")) return Report(interp, Tcl_Chdir(Tcl_GetString(path)));
    if (IS("mkdir")) return Report(interp, Tcl_FSCreateDirectory(path));
    if (IS("delete")) return Report(interp, Tcl_FSDeleteFile(path));
    if (IS("copy")) return Report(interp, Tcl_FSCopyFile(path, objv[3]));
    if (IS("copytree")) return Report(interp, Tcl_FSCopyDirectory(path, objv[3], &value));
    if (IS("rename")) return Report(interp, Tcl_FSRenameFile(path, objv[3]));
    if (IS("touch")) return Report(interp, Tcl_FSUtime(path, &(struct utimbuf) {1000, 2000}));
    if (IS("link")) return Report(interp, Tcl_FSLink(path, objv[3], TCL_CREATE_SYMBOLIC_LINK) == NULL);
    if (IS("readlink")) return (value = Tcl_FSLink(path, NULL, 0)) ? Pass(interp, value) : Report(interp, -1);
    if (IS("source")) return Tcl_FSEvalFileEx(interp, path, "iso8859-1");
    if (IS("attribute")) return GiveText(interp, Tcl_FSFileAttrStrings(path, &value)[Number(objv[3])]);
    if (IS("get")) return Tcl_FSFileAttrsGet(interp, Number(objv[3]), path, &value) == TCL_OK ? Give(interp, value) : TCL_ERROR;
    if (IS("set")) return Tcl_FSFileAttrsSet(interp, Number(objv[3]), path, objv[4]);
    if (IS("rmdir")) {
        Report(interp, Tcl_FSRemoveDirectory(path, Number(objv[3]), &value));
        if (value != NULL) Tcl_DecrRefCount(value);
        return TCL_OK;
    }
    if (IS("stat") || IS("lstat")) {
        Tcl_StatBuf *status = Tcl_AllocStatBuf();
        if ((IS("stat") ? Tcl_FSStat : Tcl_FSLstat)(path, status) != 0) Report(interp, -1);
        else if (S_ISLNK(Tcl_GetModeFromStat(status))) GiveText(interp, "a link");
        else Give(interp, Tcl_ObjPrintf("size=%d links=%d times=%d,%d", (int) Tcl_GetSizeFromStat(status), Tcl_GetLinkCountFromStat(status),
                                        (int) Tcl_GetAccessTimeFromStat(status), (int) Tcl_GetModificationTimeFromStat(status)));
        ckfree(status);
        return TCL_OK;
    }
    if (IS("open")) {
        Tcl_Channel channel = Tcl_OpenFileChannel(interp, Tcl_GetString(path), Tcl_GetString(objv[3]), 0600);
        if (channel != NULL) Tcl_RegisterChannel(interp, channel);
        return GiveText(interp, channel != NULL ? Tcl_GetChannelName(channel) : NULL);
    }
    if (IS("match")) {
        Tcl_GlobTypeData types = {Number(objv[4]), 0, NULL, NULL};
        const char *pattern = Tcl_GetString(objv[3]);
        Tcl_FSMatchInDirectory(interp, value = Tcl_NewObj(), path, *pattern ? pattern : NULL, types.type ? &types : NULL);
        return Give(interp, value);
    }
    return Paths(interp, what, objc - 2, objv + 2);
}

int Calls_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "fs", Files, NULL, NULL);
    return TCL_OK;
}
