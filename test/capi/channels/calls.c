/* The calling side of channels. `on CHANNEL WHAT ?ARG...?` makes one call, and gives what it returned. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <tcl.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])
#define IS(name) (strcmp(what, name) == 0)

static Tcl_DString notes;
static Tcl_Channel kept;

static void Ready(ClientData data, int mask) {
    Tcl_DStringAppendElement(&notes, mask == TCL_READABLE ? "readable" : "writable");
    Tcl_DeleteChannelHandler(data, Ready, data);
}

static void Closing(ClientData data) {
    Tcl_DStringAppendElement(&notes, data);
}

static int Number(Tcl_Obj *word) {
    int number = 0;
    Tcl_GetIntFromObj(NULL, word, &number);
    return number;
}

/* The count, and then what was read or why it failed. */
static int Give(Tcl_Interp *interp, Tcl_WideInt count, Tcl_Obj *detail) {
    Tcl_Obj *result = Tcl_NewListObj(0, NULL);
    if (count < 0 && detail == NULL) detail = Tcl_NewStringObj(Tcl_ErrnoId(), -1);
    Tcl_ListObjAppendElement(NULL, result, Tcl_NewWideIntObj(count));
    if (detail != NULL) Tcl_ListObjAppendElement(NULL, result, detail);
    Tcl_SetObjResult(interp, result);
    return TCL_OK;
}

COMMAND(On) {
    static char *const farewells[] = {"first", "second", "third"};
    const char *name = Tcl_GetString(objv[1]), *what = Tcl_GetString(objv[2]), *text = objc > 3 ? Tcl_GetString(objv[3]) : NULL;
    Tcl_Channel channel = strcmp(name, "kept") == 0 ? kept : Tcl_GetChannel(interp, name, NULL);
    Tcl_DString string;
    Tcl_Obj *value;
    char bytes[64];
    if (channel == NULL) return TCL_ERROR;
    Tcl_DStringInit(&string);
    if (IS("read")) {
        int count = Tcl_Read(channel, bytes, Number(objv[3]));
        return Give(interp, count, count < 0 ? NULL : Tcl_NewByteArrayObj((unsigned char *) bytes, count));
    }
    if (IS("readchars") || IS("getsobj")) {
        value = Tcl_NewStringObj("old:", -1);
        return Give(interp, IS("getsobj") ? Tcl_GetsObj(channel, value) : Tcl_ReadChars(channel, value, Number(objv[3]), Number(objv[4])), value);
    }
    if (IS("gets")) {
        int count = Tcl_Gets(channel, &string);
        return Give(interp, count, Tcl_NewStringObj(Tcl_DStringValue(&string), -1));
    }
    if (IS("option")) {
        int code = Tcl_GetChannelOption(interp, channel, text, &string);
        if (code == TCL_OK) Tcl_DStringResult(interp, &string);
        return code;
    }
    if (IS("error")) {
        Tcl_GetChannelError(channel, &value);
        Tcl_SetObjResult(interp, value ? value : Tcl_NewStringObj("none", -1));
        if (value) Tcl_DecrRefCount(value);
        return TCL_OK;
    }
    if (IS("state")) {
        Tcl_SetObjResult(interp, Tcl_ObjPrintf("mode=%d eof=%d blocked=%d in=%d out=%d size=%d", Tcl_GetChannelMode(channel), Tcl_Eof(channel),
                                               Tcl_InputBlocked(channel), Tcl_InputBuffered(channel), Tcl_OutputBuffered(channel), Tcl_GetChannelBufferSize(channel)));
        return TCL_OK;
    }
    if (IS("owners")) {
        Tcl_SetObjResult(interp, Tcl_ObjPrintf("registered=%d shared=%d standard=%d exists=%d", Tcl_IsChannelRegistered(interp, channel),
                                               Tcl_IsChannelShared(channel), Tcl_IsStandardChannel(channel), Tcl_IsChannelExisting(Tcl_GetChannelName(channel))));
        return TCL_OK;
    }
    if (IS("write")) return Give(interp, Tcl_Write(channel, text, -1), NULL);
    if (IS("writechars")) return Give(interp, Tcl_WriteChars(channel, text, -1), NULL);
    if (IS("writeobj")) return Give(interp, Tcl_WriteObj(channel, objv[3]), NULL);
    if (IS("ungets")) return Give(interp, Tcl_Ungets(channel, text, (int) strlen(text), Number(objv[4])), NULL);
    if (IS("flush")) return Give(interp, -Tcl_Flush(channel), NULL);
    if (IS("seek")) return Give(interp, Tcl_Seek(channel, Number(objv[3]), Number(objv[4])), NULL);
    if (IS("tell")) return Give(interp, Tcl_Tell(channel), NULL);
    if (IS("truncate")) return Give(interp, -Tcl_TruncateChannel(channel, Number(objv[3])), NULL);
    if (IS("set")) return Tcl_SetChannelOption(interp, channel, text, Tcl_GetString(objv[4]));
    if (IS("detach")) return Give(interp, Tcl_DetachChannel(interp, kept = channel), NULL);
    if (IS("unregister")) return Tcl_UnregisterChannel(interp, channel);
    if (IS("release")) return Tcl_UnregisterChannel(NULL, channel);
    if (IS("close")) return Tcl_CloseEx(interp, channel, Number(objv[3]));
    if (IS("hold")) Tcl_RegisterChannel(NULL, kept = channel);
    if (IS("register")) Tcl_RegisterChannel(interp, channel);
    if (IS("cut")) Tcl_CutChannel(channel);
    if (IS("splice")) Tcl_SpliceChannel(channel);
    if (IS("size")) Tcl_SetChannelBufferSize(channel, Number(objv[3]));
    if (IS("complain")) Tcl_SetChannelError(channel, objv[3]);
    if (IS("watch")) Tcl_CreateChannelHandler(channel, Number(objv[3]), Ready, channel);
    if (IS("clear")) Tcl_ClearChannelHandlers(channel);
    if (IS("farewell")) {
        for (int i = 0; i < 3; i++) Tcl_CreateCloseHandler(channel, Closing, farewells[i]);
        Tcl_DeleteCloseHandler(channel, Closing, farewells[1]);
    }
    return TCL_OK;
}

COMMAND(Print) {
    Tcl_WriteObj(Tcl_GetStdChannel(TCL_STDOUT), objv[1]);
    return TCL_OK;
}

/* Evaluates a command while another channel stands in for stdout. */
COMMAND(Redirect) {
    Tcl_Channel usual = Tcl_GetStdChannel(TCL_STDOUT);
    Tcl_SetStdChannel(Tcl_GetChannel(interp, Tcl_GetString(objv[1]), NULL), TCL_STDOUT);
    int code = Print(data, interp, objc - 1, objv + 1);
    Tcl_SetStdChannel(usual, TCL_STDOUT);
    return code;
}

COMMAND(Names) {
    return Tcl_GetChannelNamesEx(interp, Tcl_GetString(objv[1]));
}

COMMAND(Fail) {
    Tcl_SetErrno(ENOENT);
    Tcl_AppendResult(interp, Tcl_ErrnoId(), ", ", Tcl_ErrnoMsg(EPIPE), ", ", Tcl_PosixError(interp), NULL);
    return TCL_ERROR;
}

COMMAND(Notes) {
    Tcl_DStringResult(interp, &notes);
    return TCL_OK;
}

int Calls_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_DStringInit(&notes);
    Tcl_CreateObjCommand(interp, "on", On, NULL, NULL);
    Tcl_CreateObjCommand(interp, "print", Print, NULL, NULL);
    Tcl_CreateObjCommand(interp, "redirect", Redirect, NULL, NULL);
    Tcl_CreateObjCommand(interp, "names", Names, NULL, NULL);
    Tcl_CreateObjCommand(interp, "fail", Fail, NULL, NULL);
    Tcl_CreateObjCommand(interp, "notes", Notes, NULL, NULL);
    return TCL_OK;
}
