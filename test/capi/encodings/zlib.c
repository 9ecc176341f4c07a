/* Compression, whole and as a stream. */
#include <string.h>
#include <tcl.h>

#define IS(name) (strcmp(what, name) == 0)

static Tcl_ZlibStream stream;

static int Number(Tcl_Obj *word) {
    int number = 0;
    Tcl_GetIntFromObj(NULL, word, &number);
    return number;
}

static int Compression(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    const char *what = Tcl_GetString(objv[1]);
    if (IS("deflate")) return Tcl_ZlibDeflate(interp, Number(objv[2]), objv[3], 9, objc > 4 ? objv[4] : NULL);
    if (IS("inflate")) return Tcl_ZlibInflate(interp, Number(objv[2]), objv[3], 0, NULL);
    if (IS("put")) return Tcl_ZlibStreamPut(stream, objv[2], Number(objv[3]));
    if (IS("reset")) return Tcl_ZlibStreamReset(stream);
    if (IS("close")) return Tcl_ZlibStreamClose(stream);
    if (IS("dictionary")) Tcl_ZlibStreamSetCompressionDictionary(stream, objv[2]);
    if (IS("state")) Tcl_SetObjResult(interp, Tcl_ObjPrintf("eof=%d checksum=%d", Tcl_ZlibStreamEof(stream), Tcl_ZlibStreamChecksum(stream)));
    if (IS("header")) {
        Tcl_Obj *header = Tcl_NewObj();
        Tcl_IncrRefCount(header);
        if (Tcl_ZlibInflate(interp, TCL_ZLIB_FORMAT_GZIP, objv[2], 0, header) == TCL_OK) Tcl_SetObjResult(interp, header);
        Tcl_DecrRefCount(header);
    }
    if (IS("sums")) {
        int length;
        const unsigned char *bytes = Tcl_GetByteArrayFromObj(objv[2], &length);
        Tcl_Obj *sums[] = {Tcl_NewWideIntObj(Tcl_ZlibCRC32(Tcl_ZlibCRC32(Tcl_ZlibCRC32(0, NULL, 0), bytes, 1), bytes + 1, length - 1)),
                           Tcl_NewWideIntObj(Tcl_ZlibAdler32(Tcl_ZlibAdler32(0, NULL, 0), bytes, length))};
        Tcl_SetObjResult(interp, Tcl_NewListObj(2, sums));
    }
    if (IS("open")) {
        if (Tcl_ZlibStreamInit(interp, Number(objv[2]), Number(objv[3]), 9, NULL, &stream) != TCL_OK) return TCL_ERROR;
        Tcl_SetObjResult(interp, Tcl_ZlibStreamGetCommandName(stream));
    }
    if (IS("get")) {
        Tcl_Obj *bytes = Tcl_NewByteArrayObj((const unsigned char *) ">", 1);
        Tcl_IncrRefCount(bytes);
        int code = Tcl_ZlibStreamGet(stream, bytes, Number(objv[2]));
        if (code == TCL_OK) Tcl_SetObjResult(interp, bytes);
        Tcl_DecrRefCount(bytes);
        return code;
    }
    return TCL_OK;
}

int Zlib_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "z", Compression, NULL, NULL);
    return TCL_OK;
}
