/* `struct stat` differs between platforms, so it crosses as an array of doubles. */
#include <sys/stat.h>

#include "../bridge.h"

/* The order is mirrored in src-ts/bridge/families/filesystems/status.ts. */
#define EACH_FIELD(DO)                                                                                 \
    DO(0, st_dev) DO(1, st_ino) DO(2, st_nlink) DO(3, st_uid) DO(4, st_gid) DO(5, st_size)             \
    DO(6, st_blocks) DO(7, st_blksize) DO(8, st_atime) DO(9, st_mtime) DO(10, st_ctime) DO(11, st_mode)
#define FIELD_COUNT 12
#define LOAD(index, field) status->field = fields[index];
#define STORE(index, field) fields[index] = (double) status.field;

static int Stat(Tcl_Obj *path, int followLink, Tcl_StatBuf *status) {
    double fields[FIELD_COUNT];
    if (Bridge_Stat(path, followLink, fields) != 0) return -1;
    memset(status, 0, sizeof *status);
    EACH_FIELD(LOAD)
    return 0;
}

int Tcl_FSStat(Tcl_Obj *path, Tcl_StatBuf *status) {
    return Stat(path, 1, status);
}

int Tcl_FSLstat(Tcl_Obj *path, Tcl_StatBuf *status) {
    return Stat(path, 0, status);
}

int Bridge_CallStat(Tcl_FSStatProc *proc, Tcl_Obj *path, double *fields) {
    Tcl_StatBuf status = {0};
    if (proc(path, &status) != 0) return -1;
    EACH_FIELD(STORE)
    return 0;
}

#define ACCESSOR(Type, Name, field)                           \
    Type Tcl_Get##Name##FromStat(const Tcl_StatBuf *status) { \
        return (Type) status->field;                          \
    }

ACCESSOR(unsigned, FSDevice, st_dev)
ACCESSOR(unsigned, FSInode, st_ino)
ACCESSOR(unsigned, Mode, st_mode)
ACCESSOR(int, LinkCount, st_nlink)
ACCESSOR(int, UserId, st_uid)
ACCESSOR(int, GroupId, st_gid)
ACCESSOR(int, DeviceType, st_rdev)
ACCESSOR(Tcl_WideInt, AccessTime, st_atime)
ACCESSOR(Tcl_WideInt, ModificationTime, st_mtime)
ACCESSOR(Tcl_WideInt, ChangeTime, st_ctime)
ACCESSOR(Tcl_WideUInt, Size, st_size)
ACCESSOR(Tcl_WideUInt, Blocks, st_blocks)
ACCESSOR(unsigned, BlockSize, st_blksize)
