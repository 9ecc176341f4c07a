/* Converting to and from encodings, and an encoding written in C. */
#include <string.h>
#include <tcl.h>

#define COMMAND(Name) static int Name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])

static Tcl_Encoding created;
static int freed;

static Tcl_Obj *NewBytes(const char *bytes, int length) {
    return Tcl_NewByteArrayObj((const unsigned char *) bytes, length);
}

/* whole to|from encoding bytes */
COMMAND(Whole) {
    Tcl_Encoding encoding;
    Tcl_DString result;
    int length;
    if (Tcl_GetEncodingFromObj(interp, objv[2], &encoding) != TCL_OK) return TCL_ERROR;
    const char *source = (char *) Tcl_GetByteArrayFromObj(objv[3], &length);
    (Tcl_GetString(objv[1])[0] == 't' ? Tcl_UtfToExternalDString : Tcl_ExternalToUtfDString)(encoding, source, length, &result);
    Tcl_SetObjResult(interp, NewBytes(Tcl_DStringValue(&result), Tcl_DStringLength(&result) + 1));
    Tcl_DStringFree(&result);
    Tcl_FreeEncoding(encoding);
    return TCL_OK;
}

/* piece to|from encoding bytes flags room. The state carries over from one call to the next. */
COMMAND(Piece) {
    static Tcl_EncodingState state;
    Tcl_Encoding encoding = Tcl_GetEncoding(interp, Tcl_GetString(objv[2]));
    char target[64];
    int length, flags, room, read, written, characters;
    const char *source = (char *) Tcl_GetByteArrayFromObj(objv[3], &length);
    Tcl_GetIntFromObj(NULL, objv[4], &flags);
    Tcl_GetIntFromObj(NULL, objv[5], &room);
    int code = (Tcl_GetString(objv[1])[0] == 't' ? Tcl_UtfToExternal : Tcl_ExternalToUtf)(interp, encoding, source, length, flags, &state, target, room,
                                                                                          &read, &written, &characters);
    Tcl_Obj *result[] = {NewBytes(target, written), Tcl_ObjPrintf("code=%d read=%d characters=%d", code, read, characters)};
    Tcl_SetObjResult(interp, Tcl_NewListObj(2, result));
    Tcl_FreeEncoding(encoding);
    return TCL_OK;
}

/* Moves each letter one place along. `step` is 1 one way and -1 the other. */
static int Shift(int step, const char *source, int length, char *target, int room, int *read, int *written, int *characters) {
    int count = length < room ? length : room;
    for (int i = 0; i < count; i++) target[i] = source[i] >= 'a' && source[i] <= 'z' ? 'a' + (source[i] - 'a' + 26 + step) % 26 : source[i];
    *read = *written = *characters = count;
    return count < length ? TCL_CONVERT_NOSPACE : TCL_OK;
}

#define CONVERTER(Name, step)                                                                                                       \
    static int Name(ClientData data, const char *source, int length, int flags, Tcl_EncodingState *state, char *target, int room,   \
                    int *read, int *written, int *characters) {                                                                     \
        if (step < 0) room -= TCL_UTF_MAX - 1;                                                                                      \
        if (flags & TCL_ENCODING_CHAR_LIMIT && *characters < room) room = *characters;                                              \
        return Shift(step, source, length, target, room, read, written, characters);                                                \
    }

CONVERTER(Decode, -1)
CONVERTER(Encode, 1)

static void Free(ClientData data) {
    freed++;
}

COMMAND(Create) {
    Tcl_EncodingType type = {"caesar", Decode, Encode, Free, NULL, 1};
    created = Tcl_CreateEncoding(&type);
    Tcl_AppendResult(interp, Tcl_GetEncodingName(created), NULL);
    return TCL_OK;
}

COMMAND(Release) {
    Tcl_FreeEncoding(created);
    Tcl_SetObjResult(interp, Tcl_NewIntObj(freed));
    return TCL_OK;
}

COMMAND(Names) {
    Tcl_GetEncodingNames(interp);
    return TCL_OK;
}

COMMAND(System) {
    if (Tcl_SetSystemEncoding(interp, Tcl_GetString(objv[1])) != TCL_OK) return TCL_ERROR;
    Tcl_AppendResult(interp, Tcl_GetEncodingName(NULL), NULL);
    return TCL_OK;
}

COMMAND(Folders) {
    if (Tcl_SetEncodingSearchPath(objv[1]) != TCL_OK) return Tcl_AppendResult(interp, "refused", NULL), TCL_OK;
    Tcl_AppendResult(interp, Tcl_GetDefaultEncodingDir(), " of ", Tcl_GetString(Tcl_GetEncodingSearchPath()), NULL);
    return TCL_OK;
}

int Conversions_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "whole", Whole, NULL, NULL);
    Tcl_CreateObjCommand(interp, "piece", Piece, NULL, NULL);
    Tcl_CreateObjCommand(interp, "create", Create, NULL, NULL);
    Tcl_CreateObjCommand(interp, "release", Release, NULL, NULL);
    Tcl_CreateObjCommand(interp, "names", Names, NULL, NULL);
    Tcl_CreateObjCommand(interp, "system", System, NULL, NULL);
    Tcl_CreateObjCommand(interp, "folders", Folders, NULL, NULL);
    return TCL_OK;
}
