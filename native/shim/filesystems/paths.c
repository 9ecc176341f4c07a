/* The functions that take a path as a string, on top of those that take a value. */
#include "../bridge.h"

static Tcl_Obj *Hold(Tcl_Obj *value) {
    Tcl_IncrRefCount(value);
    return value;
}

static Tcl_Obj *HoldPath(const char *path) {
    return Hold(Tcl_NewStringObj(path, -1));
}

/* Releases `value`. */
static char *MoveInto(Tcl_DString *buffer, Tcl_Obj *value) {
    Tcl_DStringAppend(buffer, Tcl_GetString(value), -1);
    Tcl_DecrRefCount(value);
    return buffer->string;
}

Tcl_PathType Tcl_GetPathType(const char *name) {
    Tcl_Obj *path = HoldPath(name);
    Tcl_PathType type = Tcl_FSGetPathType(path);
    Tcl_DecrRefCount(path);
    return type;
}

char *Tcl_JoinPath(int count, const char *const *names, Tcl_DString *result) {
    Tcl_Obj *parts = Hold(Tcl_NewObj());
    for (int i = 0; i < count; i++) Tcl_ListObjAppendElement(NULL, parts, Tcl_NewStringObj(names[i], -1));
    MoveInto(result, Hold(Tcl_FSJoinPath(parts, count)));
    Tcl_DecrRefCount(parts);
    return result->string;
}

void Tcl_SplitPath(const char *name, int *count, const char ***names) {
    Tcl_Obj *path = HoldPath(name), *parts = Hold(Tcl_FSSplitPath(path, NULL));
    Tcl_SplitList(NULL, Tcl_GetString(parts), count, names);
    Tcl_DecrRefCount(parts);
    Tcl_DecrRefCount(path);
}

char *Tcl_TranslateFileName(Tcl_Interp *interp, const char *name, Tcl_DString *buffer) {
    Tcl_Obj *path = HoldPath(name), *translated = Tcl_FSGetTranslatedPath(interp, path);
    Tcl_DecrRefCount(path);
    if (!translated) return NULL;
    Tcl_DStringInit(buffer);
    return MoveInto(buffer, translated);
}

const char *Tcl_FSGetTranslatedStringPath(Tcl_Interp *interp, Tcl_Obj *path) {
    Tcl_Obj *translated = Tcl_FSGetTranslatedPath(interp, path);
    if (!translated) return NULL;
    const char *text = Tcl_GetString(translated);
    char *copy = strcpy(ckalloc(strlen(text) + 1), text);
    Tcl_DecrRefCount(translated);
    return copy;
}

/* A path has no type of its own here, so all that is left is to check it. */
int Tcl_FSConvertToPathType(Tcl_Interp *interp, Tcl_Obj *path) {
    Tcl_Obj *translated = Tcl_FSGetTranslatedPath(interp, path);
    if (!translated) return TCL_ERROR;
    Tcl_DecrRefCount(translated);
    return TCL_OK;
}

char *Tcl_GetCwd(Tcl_Interp *interp, Tcl_DString *buffer) {
    Tcl_Obj *directory = Tcl_FSGetCwd(interp);
    if (!directory) return NULL;
    Tcl_DStringInit(buffer);
    return MoveInto(buffer, directory);
}

int Tcl_Chdir(const char *name) {
    Tcl_Obj *path = HoldPath(name);
    int result = Tcl_FSChdir(path);
    Tcl_DecrRefCount(path);
    return result;
}

int Tcl_Access(const char *name, int mode) {
    Tcl_Obj *path = HoldPath(name);
    int result = Tcl_FSAccess(path, mode);
    Tcl_DecrRefCount(path);
    return result;
}

int Tcl_Stat(const char *name, struct stat *status) {
    Tcl_Obj *path = HoldPath(name);
    int result = Tcl_FSStat(path, status);
    Tcl_DecrRefCount(path);
    return result;
}

Tcl_Channel Tcl_OpenFileChannel(Tcl_Interp *interp, const char *name, const char *mode, int permissions) {
    Tcl_Obj *path = HoldPath(name);
    Tcl_Channel channel = Tcl_FSOpenFileChannel(interp, path, mode, permissions);
    Tcl_DecrRefCount(path);
    return channel;
}

int Tcl_FSEvalFile(Tcl_Interp *interp, Tcl_Obj *path) {
    return Tcl_FSEvalFileEx(interp, path, NULL);
}
