/* Channel drivers of three versions over a block of memory, and a transformation that can be stacked on anything. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <tcl.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])
#define CAPACITY 64

static Tcl_DString calls;

static void Note(const char *what, int number) {
    char text[40];
    snprintf(text, sizeof text, "%s:%d", what, number);
    Tcl_DStringAppendElement(&calls, text);
}

typedef struct Tank {
    Tcl_Channel channel;
    Tcl_TimerToken timer;
    int length, position, blocking, interest;
    /* What the next call is to do wrong. */
    char fault[16];
    char bytes[CAPACITY];
} Tank;

static int Fails(Tank *tank, int *error) {
    if (strcmp(tank->fault, "message") == 0) Tcl_SetChannelError(tank->channel, Tcl_NewStringObj("-code 1 -level 0 -errorcode {TANK LEAK} {the tank leaks}", -1));
    else if (strcmp(tank->fault, "errno") != 0) return 0;
    tank->fault[0] = '\0';
    *error = EIO;
    return 1;
}

static int TankInput(ClientData data, char *bytes, int size, int *error) {
    Tank *tank = data;
    int count = tank->length - tank->position < size ? tank->length - tank->position : size;
    if (Fails(tank, error)) return -1;
    if (count <= 0 && !tank->blocking) return *error = EAGAIN, -1;
    if (count <= 0) return 0;
    memcpy(bytes, tank->bytes + tank->position, count);
    tank->position += count;
    return count;
}

static int TankOutput(ClientData data, const char *bytes, int size, int *error) {
    Tank *tank = data;
    if (Fails(tank, error)) return -1;
    if (tank->position + size > CAPACITY) return *error = ENOSPC, -1;
    Note("write", size);
    memcpy(tank->bytes + tank->position, bytes, size);
    tank->position += size;
    if (tank->position > tank->length) tank->length = tank->position;
    return size;
}

static Tcl_WideInt TankWideSeek(ClientData data, Tcl_WideInt offset, int origin, int *error) {
    Tank *tank = data;
    Tcl_WideInt target = offset + (origin == SEEK_SET ? 0 : origin == SEEK_CUR ? tank->position : tank->length);
    if (target < 0 || target > CAPACITY) return *error = target < 0 ? EINVAL : EFBIG, -1;
    return tank->position = (int) target;
}

static int TankSeek(ClientData data, long offset, int origin, int *error) {
    return (int) TankWideSeek(data, offset, origin, error);
}

static int TankTruncate(ClientData data, Tcl_WideInt length) {
    if (length > CAPACITY) return EFBIG;
    ((Tank *) data)->length = (int) length;
    return 0;
}

static int TankClose2(ClientData data, Tcl_Interp *interp, int flags) {
    Tank *tank = data;
    int error = tank->fault[0] ? EIO : 0;
    Note("close", flags);
    if (flags != 0) return 0;
    if (strcmp(tank->fault, "message") == 0) Tcl_SetObjResult(interp, Tcl_NewStringObj("the lid is stuck", -1));
    Tcl_DeleteTimerHandler(tank->timer);
    ckfree(tank);
    return error;
}

static int TankClose(ClientData data, Tcl_Interp *interp) {
    return TankClose2(data, interp, 0);
}

static int TankSetOption(ClientData data, Tcl_Interp *interp, const char *name, const char *value) {
    if (strcmp(name, "-fault") != 0) return Tcl_BadChannelOption(interp, name, "fault");
    snprintf(((Tank *) data)->fault, sizeof ((Tank *) data)->fault, "%s", value);
    return TCL_OK;
}

static int TankGetOption(ClientData data, Tcl_Interp *interp, const char *name, Tcl_DString *value) {
    Tank *tank = data;
    if (name != NULL && strcmp(name, "-contents") != 0) return Tcl_BadChannelOption(interp, name, "contents fault");
    if (name != NULL) return Tcl_DStringAppend(value, tank->bytes, tank->length), TCL_OK;
    Tcl_DStringAppendElement(value, "-fault");
    Tcl_DStringAppendElement(value, tank->fault);
    return TCL_OK;
}

static void TankReady(ClientData data) {
    Tank *tank = data;
    tank->timer = NULL;
    Tcl_NotifyChannel(tank->channel, tank->interest);
}

static void TankWatch(ClientData data, int mask) {
    Tank *tank = data;
    tank->interest = mask & (tank->position < tank->length ? ~0 : ~TCL_READABLE);
    Tcl_DeleteTimerHandler(tank->timer);
    tank->timer = tank->interest ? Tcl_CreateTimerHandler(0, TankReady, tank) : NULL;
}

static int NoHandle(ClientData data, int direction, ClientData *handle) {
    return TCL_ERROR;
}

static int TankBlockMode(ClientData data, int mode) {
    ((Tank *) data)->blocking = mode == TCL_MODE_BLOCKING;
    return 0;
}

static void TankThreadAction(ClientData data, int action) {
    Note("thread", action);
}

static const Tcl_ChannelType types[] = {
    {"tank1", (Tcl_ChannelTypeVersion) TankBlockMode, TankClose, TankInput, TankOutput, NULL, NULL, NULL, TankWatch, NoHandle},
    {"tank2", TCL_CHANNEL_VERSION_2, TankClose, TankInput, TankOutput, TankSeek, TankSetOption, TankGetOption, TankWatch, NoHandle, NULL, TankBlockMode},
    {"tank5", TCL_CHANNEL_VERSION_5, TCL_CLOSE2PROC, TankInput, TankOutput, TankSeek, TankSetOption, TankGetOption, TankWatch, NoHandle,
     TankClose2, TankBlockMode, NULL, NULL, TankWideSeek, TankThreadAction, TankTruncate},
};

/* tank name type ?contents? */
COMMAND(NewTank) {
    int index;
    if (Tcl_GetIndexFromObjStruct(interp, objv[2], types, sizeof *types, "type", 0, &index) != TCL_OK) return TCL_ERROR;
    Tank *tank = memset(ckalloc(sizeof *tank), 0, sizeof *tank);
    tank->blocking = 1;
    if (objc > 3) tank->length = snprintf(tank->bytes, CAPACITY, "%s", Tcl_GetString(objv[3]));
    tank->channel = Tcl_CreateChannel(&types[index], Tcl_GetString(objv[1]), tank, TCL_READABLE | TCL_WRITABLE);
    Tcl_RegisterChannel(interp, tank->channel);
    Tcl_SetObjResult(interp, Tcl_NewStringObj(Tcl_GetChannelName(tank->channel), -1));
    return TCL_OK;
}

/* The transformation swaps the case of letters. Its instance is the place where it keeps the channel below. */
#define BELOW(data) (*(Tcl_Channel *) (data))
#define CALL_BELOW(data, Proc, ...) Tcl_Channel##Proc(Tcl_GetChannelType(BELOW(data)))(Tcl_GetChannelInstanceData(BELOW(data)), __VA_ARGS__)

static char Swap(char c) {
    return (c | 32) >= 'a' && (c | 32) <= 'z' ? c ^ 32 : c;
}

static int SwapInput(ClientData data, char *bytes, int size, int *error) {
    int count = Tcl_ReadRaw(BELOW(data), bytes, size);
    if (count < 0) *error = Tcl_GetErrno();
    for (int i = 0; i < count; i++) bytes[i] = Swap(bytes[i]);
    return count;
}

static int SwapOutput(ClientData data, const char *bytes, int size, int *error) {
    char swapped[CAPACITY];
    int count = size < CAPACITY ? size : CAPACITY;
    for (int i = 0; i < count; i++) swapped[i] = Swap(bytes[i]);
    count = Tcl_WriteRaw(BELOW(data), swapped, count);
    if (count < 0) *error = Tcl_GetErrno();
    return count;
}

static int SwapClose(ClientData data, Tcl_Interp *interp) {
    Note("farewell", Tcl_WriteRaw(BELOW(data), "!", -1));
    ckfree(data);
    return 0;
}

static int SwapSeek(ClientData data, long offset, int origin, int *error) {
    return CALL_BELOW(data, SeekProc, offset, origin, error);
}

static int SwapGetOption(ClientData data, Tcl_Interp *interp, const char *name, Tcl_DString *value) {
    return CALL_BELOW(data, GetOptionProc, interp, name, value);
}

static void SwapWatch(ClientData data, int mask) {
    CALL_BELOW(data, WatchProc, mask);
}

static int SwapHandler(ClientData data, int mask) {
    Note("event", mask);
    return mask;
}

static const Tcl_ChannelType swapType = {"swap", TCL_CHANNEL_VERSION_2, SwapClose, SwapInput, SwapOutput, SwapSeek, NULL, SwapGetOption,
                                         SwapWatch, NoHandle, NULL, NULL, NULL, SwapHandler};

COMMAND(Stack) {
    int mode;
    Tcl_Channel channel = Tcl_GetChannel(interp, Tcl_GetString(objv[1]), &mode);
    ClientData instance = ckalloc(sizeof(Tcl_Channel));
    Tcl_Channel top = Tcl_StackChannel(interp, &swapType, instance, objc > 2 ? 0 : mode, channel);
    if (top == NULL) return ckfree(instance), TCL_ERROR;
    BELOW(instance) = Tcl_GetStackedChannel(top);
    Tcl_SetObjResult(interp, Tcl_NewIntObj(Tcl_ChannelBuffered(BELOW(instance))));
    return TCL_OK;
}

COMMAND(Unstack) {
    return Tcl_UnstackChannel(interp, Tcl_GetChannel(interp, Tcl_GetString(objv[1]), NULL));
}

COMMAND(Layers) {
    Tcl_Channel channel = Tcl_GetChannel(interp, Tcl_GetString(objv[1]), NULL);
    for (channel = Tcl_GetTopChannel(channel); channel != NULL; channel = Tcl_GetStackedChannel(channel)) {
        const Tcl_ChannelType *type = Tcl_GetChannelType(channel);
        Tcl_AppendElement(interp, Tcl_ChannelName(type));
        if (Tcl_ChannelWideSeekProc(type) != NULL) Tcl_AppendElement(interp, "(wide)");
    }
    return TCL_OK;
}

COMMAND(Calls) {
    Tcl_DStringResult(interp, &calls);
    return TCL_OK;
}

int Drivers_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_DStringInit(&calls);
    Tcl_CreateObjCommand(interp, "tank", NewTank, NULL, NULL);
    Tcl_CreateObjCommand(interp, "stack", Stack, NULL, NULL);
    Tcl_CreateObjCommand(interp, "unstack", Unstack, NULL, NULL);
    Tcl_CreateObjCommand(interp, "layers", Layers, NULL, NULL);
    Tcl_CreateObjCommand(interp, "calls", Calls, NULL, NULL);
    return TCL_OK;
}
