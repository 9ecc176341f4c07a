/* What an application tells Tcl before it starts. The shell has started by the time an extension can. */
#include "../bridge.h"

static BRIDGE_LOCAL Tcl_Obj *startupScript, *startupEncoding;

void Tcl_SetStartupScript(Tcl_Obj *path, const char *encoding) {
    BridgeAssign(&startupScript, path);
    BridgeAssign(&startupEncoding, encoding != NULL ? Tcl_NewStringObj(encoding, -1) : NULL);
}

Tcl_Obj *Tcl_GetStartupScript(const char **encodingPtr) {
    if (encodingPtr != NULL) *encodingPtr = startupEncoding != NULL ? Tcl_GetString(startupEncoding) : NULL;
    return startupScript;
}

/* The host already knows its executable, and there is nothing else to set up. */
void Tcl_FindExecutable(const char *argv0) {
    (void) argv0;
}
