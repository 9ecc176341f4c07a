/* Tcl_ParseArgsObjv: command-line options described by a table. */
#include "values.h"

typedef struct Arguments {
    Tcl_Obj *const *next;
    int left;
} Arguments;

static int ShowHelp(Tcl_Interp *interp, const Tcl_ArgvInfo *table) {
    int width = 4;
    for (const Tcl_ArgvInfo *option = table; option->type != TCL_ARGV_END; option++) {
        if (option->keyStr != NULL && (int) strlen(option->keyStr) > width) width = (int) strlen(option->keyStr);
    }
    Tcl_Obj *help = Tcl_NewStringObj("Command-specific options:", -1);
    for (const Tcl_ArgvInfo *option = table; option->type != TCL_ARGV_END; option++) {
        if (option->keyStr == NULL) {
            Tcl_AppendPrintfToObj(help, "\n%s", option->helpStr);
            continue;
        }
        int padding = width + 1 - (int) strlen(option->keyStr);
        Tcl_AppendPrintfToObj(help, "\n %s:%*s%s", option->keyStr, padding, "", option->helpStr);
        if (option->type == TCL_ARGV_INT) {
            Tcl_AppendPrintfToObj(help, "\n\t\tDefault value: %d", *(int *) option->dstPtr);
        } else if (option->type == TCL_ARGV_FLOAT) {
            Tcl_AppendPrintfToObj(help, "\n\t\tDefault value: %g", *(double *) option->dstPtr);
        } else if (option->type == TCL_ARGV_STRING && *(char **) option->dstPtr != NULL) {
            Tcl_AppendPrintfToObj(help, "\n\t\tDefault value: \"%s\"", *(char **) option->dstPtr);
        }
    }
    Tcl_SetObjResult(interp, help);
    return TCL_ERROR;
}

/* An abbreviation needs two characters. */
static int FindOption(Tcl_Interp *interp, const Tcl_ArgvInfo *table, const char *word, const Tcl_ArgvInfo **found) {
    size_t length = strlen(word);
    *found = NULL;
    for (const Tcl_ArgvInfo *option = table; option->type != TCL_ARGV_END; option++) {
        if (option->keyStr == NULL || strncmp(option->keyStr, word, length < 2 ? 2 : length) != 0) continue;
        if (*found != NULL && option->keyStr[length] != '\0') return BridgeFail(interp, "", "ambiguous option \"%s\"", word);
        *found = option;
        if (option->keyStr[length] == '\0') break;
    }
    return TCL_OK;
}

static int StoreValue(Tcl_Interp *interp, const Tcl_ArgvInfo *option, const char *word, Arguments *arguments) {
    if (arguments->left-- == 0) return BridgeFail(interp, "", "\"%s\" option requires an additional argument", word);
    Tcl_Obj *value = *arguments->next++;
    if (option->type == TCL_ARGV_STRING) {
        *(const char **) option->dstPtr = Tcl_GetString(value);
        return TCL_OK;
    }
    int isInt = option->type == TCL_ARGV_INT;
    if (!(isInt ? Tcl_GetIntFromObj(interp, value, option->dstPtr) : Tcl_GetDoubleFromObj(interp, value, option->dstPtr))) {
        return TCL_OK;
    }
    return BridgeFail(interp, "", "expected %s argument for \"%s\" but got \"%s\"", isInt ? "integer" : "floating-point",
                      option->keyStr, Tcl_GetString(value));
}

static int Apply(Tcl_Interp *interp, const Tcl_ArgvInfo *option, const char *word, Arguments *arguments) {
    switch (option->type) {
    case TCL_ARGV_CONSTANT: *(int *) option->dstPtr = (int) (intptr_t) option->srcPtr; return TCL_OK;
    case TCL_ARGV_INT: case TCL_ARGV_FLOAT: case TCL_ARGV_STRING: return StoreValue(interp, option, word, arguments);
    case TCL_ARGV_FUNC: {
        Tcl_Obj *value = arguments->left > 0 ? *arguments->next : NULL;
        if (((Tcl_ArgvFuncProc *) option->srcPtr)(option->clientData, value, option->dstPtr) && value != NULL) {
            arguments->next++;
            arguments->left--;
        }
        return TCL_OK;
    }
    case TCL_ARGV_GENFUNC:
        /* It answers with how many arguments are left, counted from the same place. */
        arguments->left = ((Tcl_ArgvGenFuncProc *) option->srcPtr)(option->clientData, interp, arguments->left,
                                                                   arguments->next, option->dstPtr);
        return arguments->left < 0 ? TCL_ERROR : TCL_OK;
    default: return BridgeFail(interp, "", "bad argument type %d in Tcl_ArgvInfo", option->type);
    }
}

int Tcl_ParseArgsObjv(Tcl_Interp *interp, const Tcl_ArgvInfo *argTable, int *objcPtr, Tcl_Obj *const *objv,
                      Tcl_Obj ***remObjv) {
    Arguments arguments = {objv + 1, *objcPtr - 1};
    Tcl_Obj **rest = ckalloc((*objcPtr + 1) * sizeof *rest);
    int restCount = 0, code = TCL_OK;
    rest[restCount++] = objv[0];
    while (code == TCL_OK && arguments.left > 0) {
        const Tcl_ArgvInfo *option;
        Tcl_Obj *argument = *arguments.next++;
        const char *word = Tcl_GetString(argument);
        arguments.left--;
        if ((code = FindOption(interp, argTable, word, &option)) != TCL_OK) break;
        if (option == NULL) {
            rest[restCount++] = argument;
            if (remObjv == NULL) code = BridgeFail(interp, "", "unrecognized argument \"%s\"", word);
        } else if (option->type == TCL_ARGV_REST) {
            if (option->dstPtr != NULL) *(int *) option->dstPtr = restCount;
            break;
        } else {
            code = option->type == TCL_ARGV_HELP ? ShowHelp(interp, argTable) : Apply(interp, option, word, &arguments);
        }
    }
    if (code != TCL_OK || remObjv == NULL) {
        ckfree(rest);
        return code;
    }
    while (arguments.left-- > 0) rest[restCount++] = *arguments.next++;
    rest[restCount] = NULL;
    *objcPtr = restCount;
    *remObjv = rest;
    return TCL_OK;
}
