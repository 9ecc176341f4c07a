/* errno and signals. Their messages are in src-ts/io/posix-messages.ts. */
#include "../posix-names.h"
#include "channels.h"

int Tcl_GetErrno(void) {
    return errno;
}

void Tcl_SetErrno(int number) {
    errno = number;
}

int Bridge_ErrnoNumber(const char *name) {
    return BridgeErrnoNumber(name);
}

const char *Bridge_ErrnoName(int number) {
    const char *name = BridgeErrnoName(number);
    return name ? name : "unknown error";
}

const char *Tcl_ErrnoId(void) {
    return Bridge_ErrnoName(errno);
}

const char *Tcl_ErrnoMsg(int number) {
    const char *name = BridgeErrnoName(number);
    return name ? Bridge_PosixMessage(name) : strerror(number);
}

const char *Tcl_PosixError(Tcl_Interp *interp) {
    int number = errno;
    const char *message = Tcl_ErrnoMsg(number);
    if (interp) Tcl_SetErrorCode(interp, "POSIX", Bridge_ErrnoName(number), message, (char *) NULL);
    errno = number;
    return message;
}

const char *Tcl_SignalId(int number) {
    const char *name = BridgeSignalName(number);
    return name ? name : "unknown signal";
}

const char *Tcl_SignalMsg(int number) {
    const char *name = BridgeSignalName(number);
    return name ? Bridge_PosixMessage(name) : "unknown signal";
}
