/* How TypeScript calls a driver that is written in C. A failure is a negated errno. */
#include "channels.h"

/* Mirrored in src-ts/bridge/families/channels/c-driver.ts. */
enum { CAN_SEEK = 1, CAN_TRUNCATE = 2, CAN_HALF_CLOSE = 4, CAN_GET_OPTIONS = 8, CAN_SET_OPTIONS = 16 };

static int Failure(int error) {
    return error > 0 ? -error : -EINVAL;
}

int Bridge_DriverAbilities(const Tcl_ChannelType *type) {
    return (type->seekProc || Tcl_ChannelWideSeekProc(type) ? CAN_SEEK : 0) |
           (Tcl_ChannelTruncateProc(type) ? CAN_TRUNCATE : 0) | (type->close2Proc ? CAN_HALF_CLOSE : 0) |
           (type->getOptionProc ? CAN_GET_OPTIONS : 0) | (type->setOptionProc ? CAN_SET_OPTIONS : 0);
}

void Bridge_DriverThreadAction(Tcl_Channel channel, int action) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    Tcl_DriverThreadActionProc *announce = Tcl_ChannelThreadActionProc(self->type);
    if (announce) announce(self->instance, action);
}

int Bridge_DriverTransfer(Tcl_Channel channel, int direction, char *bytes, int length) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    int error = 0, count = -1;
    if (direction == TCL_READABLE && self->type->inputProc) {
        count = self->type->inputProc(self->instance, bytes, length, &error);
    } else if (direction == TCL_WRITABLE && self->type->outputProc) {
        count = self->type->outputProc(self->instance, bytes, length, &error);
    }
    return count < 0 || count > length ? Failure(error) : count;
}

/* Offsets are passed by address, because a call from TypeScript cannot carry 64 bits. */
int Bridge_DriverSeek(Tcl_Channel channel, Tcl_WideInt *position, int origin) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    Tcl_DriverWideSeekProc *seekWide = Tcl_ChannelWideSeekProc(self->type);
    int error = 0;
    if (seekWide) *position = seekWide(self->instance, *position, origin, &error);
    else if (*position != (long) *position) return -EOVERFLOW;
    else *position = self->type->seekProc(self->instance, (long) *position, origin, &error);
    return *position < 0 ? Failure(error) : 0;
}

int Bridge_DriverTruncate(Tcl_Channel channel, const Tcl_WideInt *length) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    int error = self->type->truncateProc(self->instance, *length);
    return error == 0 ? 0 : Failure(error);
}

int Bridge_DriverSetBlocking(Tcl_Channel channel, int blocking) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    Tcl_DriverBlockModeProc *setMode = Tcl_ChannelBlockModeProc(self->type);
    int error = setMode ? setMode(self->instance, blocking ? TCL_MODE_BLOCKING : TCL_MODE_NONBLOCKING) : 0;
    return error == 0 ? 0 : Failure(error);
}

/* A `direction` of 0 closes the whole. */
int Bridge_DriverClose(Tcl_Channel channel, Tcl_Interp *interp, int direction) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    const Tcl_ChannelType *type = self->type;
    int error = 0;
    /* A driver that closes in halves hears first that no more input is wanted. */
    if (direction == 0 && type->closeProc == TCL_CLOSE2PROC) type->close2Proc(self->instance, interp, TCL_CLOSE_READ);
    if (direction == 0) Bridge_DriverThreadAction(channel, TCL_CHANNEL_THREAD_REMOVE);
    if (direction == 0 && type->closeProc && type->closeProc != TCL_CLOSE2PROC) error = type->closeProc(self->instance, interp);
    else if (type->close2Proc) error = type->close2Proc(self->instance, interp, direction);
    return error == 0 ? 0 : Failure(error);
}

void Bridge_DriverWatch(Tcl_Channel channel, int mask) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    if (self->type->watchProc) self->type->watchProc(self->instance, mask);
}

int Bridge_DriverFilterEvents(Tcl_Channel channel, int mask) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    Tcl_DriverHandlerProc *handle = Tcl_ChannelHandlerProc(self->type);
    return handle ? handle(self->instance, mask) : mask;
}

/* -1 if it has none. */
int Bridge_DriverDescriptor(Tcl_Channel channel, int direction) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    ClientData handle = NULL;
    if (!self->type->getHandleProc || self->type->getHandleProc(self->instance, direction, &handle) != TCL_OK) return -1;
    return (int) (intptr_t) handle;
}

/* NULL if it fails. Without a `name`, the value lists every option. */
Tcl_Obj *Bridge_DriverGetOption(Tcl_Channel channel, Tcl_Interp *interp, const char *name) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    Tcl_DString value;
    Tcl_DStringInit(&value);
    int code = self->type->getOptionProc(self->instance, interp, name, &value);
    Tcl_Obj *result = code == TCL_OK ? Tcl_NewStringObj(value.string, value.length) : NULL;
    Tcl_DStringFree(&value);
    return result;
}

int Bridge_DriverSetOption(Tcl_Channel channel, Tcl_Interp *interp, const char *name, const char *value) {
    const BridgeChannel *self = BRIDGE_CHANNEL(channel);
    return self->type->setOptionProc(self->instance, interp, name, value);
}
