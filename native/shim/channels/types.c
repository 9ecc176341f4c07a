/* Reading a Tcl_ChannelType of any version. Later versions added fields at the end. */
#include "channels.h"

/* The first version had its block mode procedure where the version now is. */
static int VersionOf(const Tcl_ChannelType *type) {
    uintptr_t version = (uintptr_t) type->version;
    return version >= 2 && version <= 5 ? (int) version : 1;
}

Tcl_ChannelTypeVersion Tcl_ChannelVersion(const Tcl_ChannelType *type) {
    return (Tcl_ChannelTypeVersion) (uintptr_t) VersionOf(type);
}

const char *Tcl_ChannelName(const Tcl_ChannelType *type) {
    return type->typeName;
}

Tcl_DriverBlockModeProc *Tcl_ChannelBlockModeProc(const Tcl_ChannelType *type) {
    if (VersionOf(type) >= 2) return type->blockModeProc;
    return type->version == TCL_CHANNEL_VERSION_1 ? NULL : (Tcl_DriverBlockModeProc *) (uintptr_t) type->version;
}

#define ACCESSOR(Name, field, since)                                       \
    Tcl_Driver##Name *Tcl_Channel##Name(const Tcl_ChannelType *type) {     \
        return VersionOf(type) >= (since) ? type->field : NULL;            \
    }

ACCESSOR(CloseProc, closeProc, 1)
ACCESSOR(Close2Proc, close2Proc, 1)
ACCESSOR(InputProc, inputProc, 1)
ACCESSOR(OutputProc, outputProc, 1)
ACCESSOR(SeekProc, seekProc, 1)
ACCESSOR(SetOptionProc, setOptionProc, 1)
ACCESSOR(GetOptionProc, getOptionProc, 1)
ACCESSOR(WatchProc, watchProc, 1)
ACCESSOR(GetHandleProc, getHandleProc, 1)
ACCESSOR(FlushProc, flushProc, 2)
ACCESSOR(HandlerProc, handlerProc, 2)
ACCESSOR(WideSeekProc, wideSeekProc, 3)
ACCESSOR(ThreadActionProc, threadActionProc, 4)
ACCESSOR(TruncateProc, truncateProc, 5)
