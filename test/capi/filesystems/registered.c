/* A flat filesystem under /shelf, with a volume of its own as well. Its files are entries in a table. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <tcl.h>
#include <utime.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])
#define FILE_COUNT 6

typedef struct Entry {
    char name[16], bytes[64], label[16];
    int length, position, time;
} Entry;

static Entry entries[FILE_COUNT];
static const Tcl_Filesystem shelf;

/* A path's representation is its name on the shelf, which is empty for the root. */
static int Claim(Tcl_Obj *path, ClientData *representation) {
    const char *text = Tcl_GetString(Tcl_FSGetNormalizedPath(NULL, path));
    if (strncmp(text, "/shelf", 6) != 0 && strncmp(text, "shelf:", 6) != 0) return -1;
    if (text[6] != '\0' && text[6] != '/') return -1;
    text += text[6] ? 7 : 6;
    *representation = strcpy(ckalloc(strlen(text) + 1), text);
    return TCL_OK;
}

static ClientData Duplicate(ClientData representation) {
    return strcpy(ckalloc(strlen(representation) + 1), representation);
}

static void Free(ClientData representation) {
    ckfree(representation);
}

static const char *NameOf(Tcl_Obj *path) {
    return Tcl_FSGetInternalRep(path, &shelf);
}

/* The empty name finds a free entry. */
static Entry *Find(const char *name) {
    for (int i = 0; i < FILE_COUNT; i++) {
        if (strcmp(entries[i].name, name) == 0) return &entries[i];
    }
    Tcl_SetErrno(ENOENT);
    return NULL;
}

static int Stat(Tcl_Obj *path, Tcl_StatBuf *status) {
    Entry *entry = Find(NameOf(path));
    if (entry == NULL) return -1;
    memset(status, 0, sizeof *status);
    status->st_mode = entry->name[0] ? S_IFREG | 0644 : S_IFDIR | 0755;
    status->st_size = entry->length;
    status->st_mtime = entry->time;
    return 0;
}

static int Access(Tcl_Obj *path, int mode) {
    return Find(NameOf(path)) != NULL ? 0 : -1;
}

static int Input(ClientData data, char *bytes, int size, int *error) {
    Entry *entry = data;
    int count = entry->length - entry->position < size ? entry->length - entry->position : size;
    memcpy(bytes, entry->bytes + entry->position, count);
    entry->position += count;
    return count;
}

static int Output(ClientData data, const char *bytes, int size, int *error) {
    Entry *entry = data;
    memcpy(entry->bytes + entry->length, bytes, size);
    entry->length += size;
    return size;
}

static int Close(ClientData data, Tcl_Interp *interp) {
    return 0;
}

static void Watch(ClientData data, int mask) {}

static const Tcl_ChannelType entryType = {"entry", TCL_CHANNEL_VERSION_2, Close, Input, Output, NULL, NULL, NULL, Watch};

static Tcl_Channel Open(Tcl_Interp *interp, Tcl_Obj *path, int flags, int permissions) {
    Entry *entry = Find(NameOf(path));
    if (entry == NULL && flags & O_CREAT) strcpy((entry = Find(""))->name, NameOf(path));
    if (entry == NULL) {
        if (interp != NULL) Tcl_AppendResult(interp, "not on the shelf: ", Tcl_GetString(path), ": ", Tcl_PosixError(interp), NULL);
        return NULL;
    }
    if (flags & O_TRUNC) entry->length = 0;
    entry->position = 0;
    return Tcl_CreateChannel(&entryType, entry->name, entry, (flags & O_ACCMODE) == O_RDONLY ? TCL_READABLE : TCL_WRITABLE);
}

static int Match(Tcl_Interp *interp, Tcl_Obj *found, Tcl_Obj *path, const char *pattern, Tcl_GlobTypeData *types) {
    int kinds = types != NULL && types->type != 0 ? types->type : ~TCL_GLOB_TYPE_MOUNT;
    if (kinds == TCL_GLOB_TYPE_MOUNT) {
        int isAbove = strcmp(Tcl_GetString(path), "/") == 0 && Tcl_StringMatch("shelf", pattern);
        return isAbove ? Tcl_ListObjAppendElement(interp, found, Tcl_NewStringObj("/shelf", -1)) : TCL_OK;
    }
    if (pattern == NULL) {
        Entry *entry = Find(NameOf(path));
        return entry != NULL && kinds & (entry->name[0] ? TCL_GLOB_TYPE_FILE : TCL_GLOB_TYPE_DIR) ? Tcl_ListObjAppendElement(interp, found, path) : TCL_OK;
    }
    for (int i = 0; i < FILE_COUNT && kinds & TCL_GLOB_TYPE_FILE; i++) {
        if (!entries[i].name[0] || !Tcl_StringMatch(entries[i].name, pattern)) continue;
        Tcl_Obj *name = Tcl_NewStringObj(entries[i].name, -1);
        Tcl_IncrRefCount(name);
        Tcl_ListObjAppendElement(interp, found, Tcl_FSJoinToPath(path, 1, &name));
        Tcl_DecrRefCount(name);
    }
    return TCL_OK;
}

static int Touch(Tcl_Obj *path, struct utimbuf *times) {
    Entry *entry = Find(NameOf(path));
    if (entry != NULL) entry->time = (int) times->modtime;
    return entry != NULL ? 0 : -1;
}

static int Delete(Tcl_Obj *path) {
    Entry *entry = Find(NameOf(path));
    if (entry != NULL) memset(entry, 0, sizeof *entry);
    return entry != NULL ? 0 : -1;
}

static int MakeDirectory(Tcl_Obj *path) {
    Tcl_SetErrno(EROFS);
    return -1;
}

static Tcl_Obj *Kind(Tcl_Obj *path) {
    return Tcl_NewStringObj("wooden", -1);
}

static Tcl_Obj *Volumes(void) {
    Tcl_Obj *volumes = Tcl_NewStringObj("shelf:/", -1);
    Tcl_IncrRefCount(volumes);
    return volumes;
}

static const char *const *Attributes(Tcl_Obj *path, Tcl_Obj **list) {
    static const char *const names[] = {"-label", NULL};
    return names;
}

static int GetAttribute(Tcl_Interp *interp, int index, Tcl_Obj *path, Tcl_Obj **value) {
    *value = Tcl_NewStringObj(Find(NameOf(path))->label, -1);
    return TCL_OK;
}

static int SetAttribute(Tcl_Interp *interp, int index, Tcl_Obj *path, Tcl_Obj *value) {
    if (strlen(Tcl_GetString(value)) > 8) return Tcl_AppendResult(interp, "too long for a label", NULL), TCL_ERROR;
    strcpy(Find(NameOf(path))->label, Tcl_GetString(value));
    return TCL_OK;
}

static const Tcl_Filesystem shelf = {
    "shelf", sizeof shelf, TCL_FILESYSTEM_VERSION_1, Claim, Duplicate, Free,
    .filesystemPathTypeProc = Kind, .statProc = Stat, .accessProc = Access, .openFileChannelProc = Open, .matchInDirectoryProc = Match,
    .utimeProc = Touch, .listVolumesProc = Volumes, .fileAttrStringsProc = Attributes, .fileAttrsGetProc = GetAttribute,
    .fileAttrsSetProc = SetAttribute, .createDirectoryProc = MakeDirectory, .deleteFileProc = Delete,
};

COMMAND(Mount) {
    Tcl_FSRegister("its data", &shelf);
    Tcl_FSMountsChanged(&shelf);
    Tcl_AppendResult(interp, Tcl_FSData(&shelf), NULL);
    return TCL_OK;
}

COMMAND(Unmount) {
    Tcl_SetObjResult(interp, Tcl_NewIntObj(Tcl_FSUnregister(&shelf)));
    return TCL_OK;
}

COMMAND(Size) {
    Tcl_StatBuf status;
    if (Tcl_FSStat(objv[1], &status) != 0) return Tcl_AppendResult(interp, Tcl_PosixError(interp), NULL), TCL_ERROR;
    Tcl_SetObjResult(interp, Tcl_ObjPrintf("%d in %s", (int) status.st_size, Tcl_FSGetFileSystemForPath(objv[1])->typeName));
    return TCL_OK;
}

int Registered_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "mount", Mount, NULL, NULL);
    Tcl_CreateObjCommand(interp, "unmount", Unmount, NULL, NULL);
    Tcl_CreateObjCommand(interp, "size", Size, NULL, NULL);
    return TCL_OK;
}
