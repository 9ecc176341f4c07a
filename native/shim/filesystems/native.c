/* The host's files, as C sees them: a Tcl_Filesystem and the flags of `open`. */
#include <fcntl.h>

#include "../bridge.h"

static const char *const *NativeAttributes(Tcl_Obj *path, Tcl_Obj **list) {
    static const char *const names[] = {"-group", "-owner", "-permissions", NULL};
    (void) path, (void) list;
    return names;
}

static const Tcl_Filesystem native = {
    .typeName = "native",
    .structureLength = sizeof native,
    .version = TCL_FILESYSTEM_VERSION_1,
    .filesystemSeparatorProc = Tcl_FSPathSeparator,
    .statProc = Tcl_FSStat,
    .accessProc = Tcl_FSAccess,
    .matchInDirectoryProc = Tcl_FSMatchInDirectory,
    .utimeProc = Tcl_FSUtime,
    .linkProc = Tcl_FSLink,
    .fileAttrStringsProc = NativeAttributes,
    .fileAttrsGetProc = Tcl_FSFileAttrsGet,
    .fileAttrsSetProc = Tcl_FSFileAttrsSet,
    .createDirectoryProc = Tcl_FSCreateDirectory,
    .removeDirectoryProc = Tcl_FSRemoveDirectory,
    .deleteFileProc = Tcl_FSDeleteFile,
    .copyFileProc = Tcl_FSCopyFile,
    .renameFileProc = Tcl_FSRenameFile,
    .copyDirectoryProc = Tcl_FSCopyDirectory,
    .lstatProc = Tcl_FSLstat,
    .chdirProc = Tcl_FSChdir,
};

const Tcl_Filesystem *Bridge_NativeFilesystem(void) {
    return &native;
}

const char *const *Tcl_FSFileAttrStrings(Tcl_Obj *path, Tcl_Obj **list) {
    const Tcl_Filesystem *filesystem = Tcl_FSGetFileSystemForPath(path);
    return filesystem && filesystem->fileAttrStringsProc ? filesystem->fileAttrStringsProc(path, list) : NULL;
}

/* `wanted` has a bit for reading, one for writing, and then one for each of `extras`. See c-filesystem.ts. */
int Bridge_OpenFlags(int wanted) {
    static const int directions[] = {O_RDONLY, O_RDONLY, O_WRONLY, O_RDWR};
    static const int extras[] = {O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_NONBLOCK, O_NOCTTY};
    int flags = directions[wanted & 3];
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++) {
        if (wanted & 4 << i) flags |= extras[i];
    }
    return flags;
}
