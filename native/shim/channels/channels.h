#pragma once

#include <errno.h>

#include "../bridge.h"

/* A Tcl_Channel: one layer of a channel's stack. TypeScript owns it, and knows it by its address. */
typedef struct BridgeChannel {
    const Tcl_ChannelType *type;
    ClientData instance;
    /* What `type` points to when the driver is not written in C. Its procedures cross to TypeScript. */
    Tcl_ChannelType hostType;
    /* The channel's name, and after it the name of `hostType`. */
    char name[];
} BridgeChannel;

#define BRIDGE_CHANNEL(channel) ((BridgeChannel *) (channel))
