/* From descriptors to channels, and back. */
#include "channels.h"

#ifndef __wasm__
#include <netinet/in.h>
#include <stdio.h>
#include <sys/socket.h>

Tcl_Channel Tcl_MakeFileChannel(ClientData handle, int mode) {
    int fd = (int) (intptr_t) handle;
    struct sockaddr_storage address;
    socklen_t size = sizeof address;
    if (mode == 0) return NULL;
    int isSocket = getsockname(fd, (struct sockaddr *) &address, &size) == 0;
    if (isSocket && (address.ss_family == AF_INET || address.ss_family == AF_INET6)) return Tcl_MakeTcpClientChannel(handle);
    return Bridge_AdoptDescriptor(fd, mode);
}

int Tcl_GetOpenFile(Tcl_Interp *interp, const char *name, int forWriting, int checkUsage, ClientData *file) {
    int mode, direction = forWriting ? TCL_WRITABLE : TCL_READABLE;
    ClientData handle;
    Tcl_Channel channel = Tcl_GetChannel(interp, name, &mode);
    (void) checkUsage;
    if (!channel) return TCL_ERROR;
    if (!(mode & direction)) {
        const char *code = forWriting ? "TCL VALUE CHANNEL NOT_WRITABLE" : "TCL VALUE CHANNEL NOT_READABLE";
        return BridgeFail(interp, code, "\"%s\" wasn't opened for %s", name, forWriting ? "writing" : "reading");
    }
    if (Tcl_GetChannelHandle(channel, direction, &handle) != TCL_OK) {
        return BridgeFail(interp, "TCL VALUE CHANNEL NO_DESCRIPTOR", "\"%s\" cannot be used to get a FILE *", name);
    }
    *file = fdopen((int) (intptr_t) handle, forWriting ? "w" : "r");
    return *file ? TCL_OK : BridgeFail(interp, "TCL VALUE CHANNEL FILE_FAILURE", "cannot get a FILE * for \"%s\"", name);
}
#endif
