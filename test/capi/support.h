/* What the C tests share: short ways to define commands, read their arguments and say what happened. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tcl.h>

#define COMMAND(name) static int name(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[])
#define DEFINE(name) Tcl_CreateObjCommand(interp, #name, name, NULL, NULL)
#define TEXT(index) Tcl_GetString(objv[index])
#define TEXT_OR_NULL(index) (*TEXT(index) ? TEXT(index) : NULL)
#define NUMBER(index) ((int) strtol(TEXT(index), NULL, 0))
#define IS(index, word) (strcmp(TEXT(index), word) == 0)
#define OR_NULL(text) OrNull(text)

static inline const char *OrNull(const char *text) {
    return text ? text : "NULL";
}

/* Prints a line, in step with the script's own output. */
static inline void Say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    puts("");
    fflush(stdout);
}

static inline int Give(Tcl_Interp *interp, Tcl_Obj *result) {
    if (result == NULL) return TCL_ERROR;
    Tcl_SetObjResult(interp, result);
    return TCL_OK;
}

#define GIVE(...) Give(interp, Tcl_ObjPrintf(__VA_ARGS__))
