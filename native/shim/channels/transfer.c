/* The parts of reading and seeking that need no crossing of their own. */
#include "channels.h"

int Tcl_Gets(Tcl_Channel channel, Tcl_DString *line) {
    Tcl_Obj *text = Tcl_NewObj();
    Tcl_IncrRefCount(text);
    int count = Tcl_GetsObj(channel, text), length;
    const char *bytes = Tcl_GetStringFromObj(text, &length);
    Tcl_DStringAppend(line, bytes, length);
    Tcl_DecrRefCount(text);
    return count;
}

/* Gives `target` what was read, without changing its kind: bytes stay bytes. */
void Bridge_StoreRead(Tcl_Obj *target, Tcl_Obj *data, int append) {
    int length;
    Tcl_IncrRefCount(data);
    if (append) {
        Tcl_AppendObjToObj(target, data);
    } else if (data->typePtr == BRIDGE_TYPE(BYTES)) {
        const unsigned char *bytes = Tcl_GetByteArrayFromObj(data, &length);
        Tcl_SetByteArrayObj(target, bytes, length);
    } else {
        const char *text = Tcl_GetStringFromObj(data, &length);
        Tcl_SetStringObj(target, text, length);
    }
    Tcl_DecrRefCount(data);
}

int Tcl_SeekOld(Tcl_Channel channel, int offset, int origin) {
    return (int) Tcl_Seek(channel, offset, origin);
}

int Tcl_TellOld(Tcl_Channel channel) {
    return (int) Tcl_Tell(channel);
}
