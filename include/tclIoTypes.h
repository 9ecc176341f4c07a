/* The types for events, channels, encodings and filesystems. Include <tcl.h>, not this file. */
#ifndef TCLBRIDGE_IO_TYPES_H
#define TCLBRIDGE_IO_TYPES_H

struct stat;
struct utimbuf;
typedef struct stat Tcl_StatBuf;

typedef struct Tcl_AsyncHandler_ *Tcl_AsyncHandler;
typedef struct Tcl_Channel_ *Tcl_Channel;
typedef struct Tcl_ChannelTypeVersion_ *Tcl_ChannelTypeVersion;
typedef struct Tcl_Encoding_ *Tcl_Encoding;
typedef struct Tcl_EncodingState_ *Tcl_EncodingState;
typedef struct Tcl_FSVersion_ *Tcl_FSVersion;
typedef struct Tcl_LoadHandle_ *Tcl_LoadHandle;
typedef struct Tcl_Pid_ *Tcl_Pid;
typedef struct Tcl_TimerToken_ *Tcl_TimerToken;
typedef struct Tcl_ZLibStream_ *Tcl_ZlibStream;

typedef struct Tcl_Time {
    long sec, usec;
} Tcl_Time;

typedef struct Tcl_Event Tcl_Event;
typedef int(Tcl_EventProc)(Tcl_Event *event, int flags);

struct Tcl_Event {
    Tcl_EventProc *proc;
    Tcl_Event *nextPtr;
};

typedef enum { TCL_QUEUE_TAIL, TCL_QUEUE_HEAD, TCL_QUEUE_MARK } Tcl_QueuePosition;

typedef int(Tcl_AsyncProc)(ClientData data, Tcl_Interp *interp, int code);
typedef void(Tcl_ChannelProc)(ClientData data, int mask);
typedef void(Tcl_CloseProc)(ClientData data);
typedef void(Tcl_EventCheckProc)(ClientData data, int flags);
typedef int(Tcl_EventDeleteProc)(Tcl_Event *event, ClientData data);
typedef void(Tcl_EventSetupProc)(ClientData data, int flags);
typedef void(Tcl_FileFreeProc)(ClientData data);
typedef void(Tcl_FileProc)(ClientData data, int mask);
typedef void(Tcl_GetTimeProc)(Tcl_Time *time, ClientData data);
typedef void(Tcl_IdleProc)(ClientData data);
typedef void(Tcl_MainLoopProc)(void);
typedef void(Tcl_ScaleTimeProc)(Tcl_Time *time, ClientData data);
typedef void(Tcl_TcpAcceptProc)(ClientData data, Tcl_Channel channel, char *address, int port);
typedef void(Tcl_TimerProc)(ClientData data);

typedef void(Tcl_AlertNotifierProc)(ClientData data);
typedef void(Tcl_CreateFileHandlerProc)(int fd, int mask, Tcl_FileProc *proc, ClientData data);
typedef void(Tcl_DeleteFileHandlerProc)(int fd);
typedef void(Tcl_FinalizeNotifierProc)(ClientData data);
typedef ClientData(Tcl_InitNotifierProc)(void);
typedef void(Tcl_ServiceModeHookProc)(int mode);
typedef void(Tcl_SetTimerProc)(const Tcl_Time *time);
typedef int(Tcl_WaitForEventProc)(const Tcl_Time *time);

typedef struct Tcl_NotifierProcs {
    Tcl_SetTimerProc *setTimerProc;
    Tcl_WaitForEventProc *waitForEventProc;
    Tcl_CreateFileHandlerProc *createFileHandlerProc;
    Tcl_DeleteFileHandlerProc *deleteFileHandlerProc;
    Tcl_InitNotifierProc *initNotifierProc;
    Tcl_FinalizeNotifierProc *finalizeNotifierProc;
    Tcl_AlertNotifierProc *alertNotifierProc;
    Tcl_ServiceModeHookProc *serviceModeHookProc;
} Tcl_NotifierProcs;

typedef int(Tcl_DriverBlockModeProc)(ClientData instance, int mode);
typedef int(Tcl_DriverCloseProc)(ClientData instance, Tcl_Interp *interp);
typedef int(Tcl_DriverClose2Proc)(ClientData instance, Tcl_Interp *interp, int flags);
typedef int(Tcl_DriverFlushProc)(ClientData instance);
typedef int(Tcl_DriverGetHandleProc)(ClientData instance, int direction, ClientData *handle);
typedef int(Tcl_DriverGetOptionProc)(ClientData instance, Tcl_Interp *interp, const char *name, Tcl_DString *value);
typedef int(Tcl_DriverHandlerProc)(ClientData instance, int mask);
typedef int(Tcl_DriverInputProc)(ClientData instance, char *buffer, int size, int *errorCode);
typedef int(Tcl_DriverOutputProc)(ClientData instance, const char *buffer, int size, int *errorCode);
typedef int(Tcl_DriverSeekProc)(ClientData instance, long offset, int origin, int *errorCode);
typedef int(Tcl_DriverSetOptionProc)(ClientData instance, Tcl_Interp *interp, const char *name, const char *value);
typedef void(Tcl_DriverThreadActionProc)(ClientData instance, int action);
typedef int(Tcl_DriverTruncateProc)(ClientData instance, Tcl_WideInt length);
typedef void(Tcl_DriverWatchProc)(ClientData instance, int mask);
typedef Tcl_WideInt(Tcl_DriverWideSeekProc)(ClientData instance, Tcl_WideInt offset, int origin, int *errorCode);

#define TCL_CHANNEL_VERSION_1 ((Tcl_ChannelTypeVersion) 1)
#define TCL_CHANNEL_VERSION_2 ((Tcl_ChannelTypeVersion) 2)
#define TCL_CHANNEL_VERSION_3 ((Tcl_ChannelTypeVersion) 3)
#define TCL_CHANNEL_VERSION_4 ((Tcl_ChannelTypeVersion) 4)
#define TCL_CHANNEL_VERSION_5 ((Tcl_ChannelTypeVersion) 5)
#define TCL_CLOSE2PROC ((Tcl_DriverCloseProc *) 1)

typedef struct Tcl_ChannelType {
    const char *typeName;
    Tcl_ChannelTypeVersion version;
    Tcl_DriverCloseProc *closeProc;
    Tcl_DriverInputProc *inputProc;
    Tcl_DriverOutputProc *outputProc;
    Tcl_DriverSeekProc *seekProc;
    Tcl_DriverSetOptionProc *setOptionProc;
    Tcl_DriverGetOptionProc *getOptionProc;
    Tcl_DriverWatchProc *watchProc;
    Tcl_DriverGetHandleProc *getHandleProc;
    Tcl_DriverClose2Proc *close2Proc;
    Tcl_DriverBlockModeProc *blockModeProc;
    Tcl_DriverFlushProc *flushProc;
    Tcl_DriverHandlerProc *handlerProc;
    Tcl_DriverWideSeekProc *wideSeekProc;
    Tcl_DriverThreadActionProc *threadActionProc;
    Tcl_DriverTruncateProc *truncateProc;
} Tcl_ChannelType;

typedef int(Tcl_EncodingConvertProc)(ClientData data, const char *source, int sourceLength, int flags,
                                     Tcl_EncodingState *state, char *target, int targetLength, int *bytesRead,
                                     int *bytesWritten, int *charactersWritten);
typedef void(Tcl_EncodingFreeProc)(ClientData data);

typedef struct Tcl_EncodingType {
    const char *encodingName;
    Tcl_EncodingConvertProc *toUtfProc, *fromUtfProc;
    Tcl_EncodingFreeProc *freeProc;
    ClientData clientData;
    int nullSize;
} Tcl_EncodingType;

typedef enum Tcl_PathType { TCL_PATH_ABSOLUTE, TCL_PATH_RELATIVE, TCL_PATH_VOLUME_RELATIVE } Tcl_PathType;

typedef struct Tcl_GlobTypeData {
    int type, perm;
    Tcl_Obj *macType, *macCreator;
} Tcl_GlobTypeData;

typedef int(Tcl_FSAccessProc)(Tcl_Obj *path, int mode);
typedef int(Tcl_FSChdirProc)(Tcl_Obj *path);
typedef int(Tcl_FSCopyDirectoryProc)(Tcl_Obj *from, Tcl_Obj *to, Tcl_Obj **culprit);
typedef int(Tcl_FSCopyFileProc)(Tcl_Obj *from, Tcl_Obj *to);
typedef int(Tcl_FSCreateDirectoryProc)(Tcl_Obj *path);
typedef ClientData(Tcl_FSCreateInternalRepProc)(Tcl_Obj *path);
typedef int(Tcl_FSDeleteFileProc)(Tcl_Obj *path);
typedef ClientData(Tcl_FSDupInternalRepProc)(ClientData data);
typedef const char *const *(Tcl_FSFileAttrStringsProc)(Tcl_Obj *path, Tcl_Obj **names);
typedef int(Tcl_FSFileAttrsGetProc)(Tcl_Interp *interp, int index, Tcl_Obj *path, Tcl_Obj **value);
typedef int(Tcl_FSFileAttrsSetProc)(Tcl_Interp *interp, int index, Tcl_Obj *path, Tcl_Obj *value);
typedef Tcl_Obj *(Tcl_FSFilesystemPathTypeProc)(Tcl_Obj *path);
typedef Tcl_Obj *(Tcl_FSFilesystemSeparatorProc)(Tcl_Obj *path);
typedef void(Tcl_FSFreeInternalRepProc)(ClientData data);
typedef Tcl_Obj *(Tcl_FSGetCwdProc)(Tcl_Interp *interp);
typedef Tcl_Obj *(Tcl_FSInternalToNormalizedProc)(ClientData data);
typedef Tcl_Obj *(Tcl_FSLinkProc)(Tcl_Obj *path, Tcl_Obj *target, int type);
typedef Tcl_Obj *(Tcl_FSListVolumesProc)(void);
typedef void(Tcl_FSUnloadFileProc)(Tcl_LoadHandle handle);
typedef int(Tcl_FSLoadFileProc)(Tcl_Interp *interp, Tcl_Obj *path, Tcl_LoadHandle *handle,
                                Tcl_FSUnloadFileProc **unload);
typedef int(Tcl_FSLstatProc)(Tcl_Obj *path, Tcl_StatBuf *status);
typedef int(Tcl_FSMatchInDirectoryProc)(Tcl_Interp *interp, Tcl_Obj *matches, Tcl_Obj *path, const char *pattern,
                                        Tcl_GlobTypeData *types);
typedef int(Tcl_FSNormalizePathProc)(Tcl_Interp *interp, Tcl_Obj *path, int checkpoint);
typedef Tcl_Channel(Tcl_FSOpenFileChannelProc)(Tcl_Interp *interp, Tcl_Obj *path, int mode, int permissions);
typedef int(Tcl_FSPathInFilesystemProc)(Tcl_Obj *path, ClientData *data);
typedef int(Tcl_FSRemoveDirectoryProc)(Tcl_Obj *path, int recursive, Tcl_Obj **culprit);
typedef int(Tcl_FSRenameFileProc)(Tcl_Obj *from, Tcl_Obj *to);
typedef int(Tcl_FSStatProc)(Tcl_Obj *path, Tcl_StatBuf *status);
typedef int(Tcl_FSUtimeProc)(Tcl_Obj *path, struct utimbuf *times);

#define TCL_FILESYSTEM_VERSION_1 ((Tcl_FSVersion) 1)

typedef struct Tcl_Filesystem {
    const char *typeName;
    int structureLength;
    Tcl_FSVersion version;
    Tcl_FSPathInFilesystemProc *pathInFilesystemProc;
    Tcl_FSDupInternalRepProc *dupInternalRepProc;
    Tcl_FSFreeInternalRepProc *freeInternalRepProc;
    Tcl_FSInternalToNormalizedProc *internalToNormalizedProc;
    Tcl_FSCreateInternalRepProc *createInternalRepProc;
    Tcl_FSNormalizePathProc *normalizePathProc;
    Tcl_FSFilesystemPathTypeProc *filesystemPathTypeProc;
    Tcl_FSFilesystemSeparatorProc *filesystemSeparatorProc;
    Tcl_FSStatProc *statProc;
    Tcl_FSAccessProc *accessProc;
    Tcl_FSOpenFileChannelProc *openFileChannelProc;
    Tcl_FSMatchInDirectoryProc *matchInDirectoryProc;
    Tcl_FSUtimeProc *utimeProc;
    Tcl_FSLinkProc *linkProc;
    Tcl_FSListVolumesProc *listVolumesProc;
    Tcl_FSFileAttrStringsProc *fileAttrStringsProc;
    Tcl_FSFileAttrsGetProc *fileAttrsGetProc;
    Tcl_FSFileAttrsSetProc *fileAttrsSetProc;
    Tcl_FSCreateDirectoryProc *createDirectoryProc;
    Tcl_FSRemoveDirectoryProc *removeDirectoryProc;
    Tcl_FSDeleteFileProc *deleteFileProc;
    Tcl_FSCopyFileProc *copyFileProc;
    Tcl_FSRenameFileProc *renameFileProc;
    Tcl_FSCopyDirectoryProc *copyDirectoryProc;
    Tcl_FSLstatProc *lstatProc;
    Tcl_FSLoadFileProc *loadFileProc;
    Tcl_FSGetCwdProc *getCwdProc;
    Tcl_FSChdirProc *chdirProc;
} Tcl_Filesystem;

#endif
