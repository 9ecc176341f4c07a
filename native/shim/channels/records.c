/* Channel records. A transformation may call the driver below it directly, so every layer has a Tcl_ChannelType. */
#include "channels.h"

static Tcl_WideInt Report(Tcl_WideInt result, int *error) {
    *error = result < 0 ? errno : 0;
    return result;
}

static int HostClose(ClientData channel, Tcl_Interp *interp) {
    return Tcl_Close(interp, channel) == TCL_OK ? 0 : EINVAL;
}

static int HostInput(ClientData channel, char *bytes, int length, int *error) {
    return (int) Report(Tcl_ReadRaw(channel, bytes, length), error);
}

static int HostOutput(ClientData channel, const char *bytes, int length, int *error) {
    return (int) Report(Tcl_WriteRaw(channel, bytes, length), error);
}

static Tcl_WideInt HostWideSeek(ClientData channel, Tcl_WideInt offset, int origin, int *error) {
    return Report(Bridge_SeekLayer(channel, offset, origin), error);
}

static int HostSeek(ClientData channel, long offset, int origin, int *error) {
    return (int) HostWideSeek(channel, offset, origin, error);
}

static int HostSetOption(ClientData channel, Tcl_Interp *interp, const char *name, const char *value) {
    return Bridge_SetLayerOption(interp, channel, name, value);
}

static int HostGetOption(ClientData channel, Tcl_Interp *interp, const char *name, Tcl_DString *value) {
    return Bridge_GetLayerOption(interp, channel, name, value);
}

static void HostWatch(ClientData channel, int mask) {
    Bridge_WatchLayer(channel, mask);
}

static int HostGetHandle(ClientData channel, int direction, ClientData *handle) {
    int fd = Bridge_LayerDescriptor(channel, direction);
    if (fd >= 0) *handle = (ClientData) (intptr_t) fd;
    return fd >= 0 ? TCL_OK : TCL_ERROR;
}

static int HostBlockMode(ClientData channel, int mode) {
    return Bridge_SetLayerBlocking(channel, mode == TCL_MODE_BLOCKING) < 0 ? errno : 0;
}

static const Tcl_ChannelType hostType = {
    .version = TCL_CHANNEL_VERSION_5,
    .closeProc = HostClose,
    .inputProc = HostInput,
    .outputProc = HostOutput,
    .setOptionProc = HostSetOption,
    .getOptionProc = HostGetOption,
    .watchProc = HostWatch,
    .getHandleProc = HostGetHandle,
    .blockModeProc = HostBlockMode,
};

static BridgeChannel *NewRecord(const char *name, size_t spare) {
    BridgeChannel *self = (BridgeChannel *) Tcl_Alloc(sizeof *self + strlen(name) + 1 + spare);
    strcpy(self->name, name);
    return self;
}

Tcl_Channel Bridge_NewDriverChannel(const char *name, const Tcl_ChannelType *type, ClientData instance) {
    BridgeChannel *self = NewRecord(name, 0);
    self->type = type;
    self->instance = instance;
    return (Tcl_Channel) self;
}

Tcl_Channel Bridge_NewHostChannel(const char *name, const char *typeName, int canSeek) {
    BridgeChannel *self = NewRecord(name, strlen(typeName) + 1);
    self->hostType = hostType;
    self->hostType.typeName = strcpy(self->name + strlen(name) + 1, typeName);
    self->hostType.seekProc = canSeek ? HostSeek : NULL;
    self->hostType.wideSeekProc = canSeek ? HostWideSeek : NULL;
    self->type = &self->hostType;
    self->instance = self;
    return (Tcl_Channel) self;
}

const char *Tcl_GetChannelName(Tcl_Channel channel) {
    return BRIDGE_CHANNEL(channel)->name;
}

const Tcl_ChannelType *Tcl_GetChannelType(Tcl_Channel channel) {
    return BRIDGE_CHANNEL(channel)->type;
}

ClientData Tcl_GetChannelInstanceData(Tcl_Channel channel) {
    return BRIDGE_CHANNEL(channel)->instance;
}

int Tcl_GetChannelHandle(Tcl_Channel channel, int direction, ClientData *handle) {
    for (Tcl_Channel below; (below = Tcl_GetStackedChannel(channel));) channel = below;
    const BridgeChannel *base = BRIDGE_CHANNEL(channel);
    ClientData found = NULL;
    if (!base->type->getHandleProc || base->type->getHandleProc(base->instance, direction, &found) != TCL_OK) return TCL_ERROR;
    if (handle) *handle = found;
    return TCL_OK;
}

int Tcl_GetChannelNames(Tcl_Interp *interp) {
    return Tcl_GetChannelNamesEx(interp, NULL);
}

/* A channel never leaves the thread that made it. */
Tcl_ThreadId Tcl_GetChannelThread(Tcl_Channel channel) {
    (void) channel;
    return Tcl_GetCurrentThread();
}
