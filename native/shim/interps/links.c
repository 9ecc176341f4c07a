/* Variables that stand for C variables, by way of traces. */
#include <float.h>
#include <math.h>

#include "../values/values.h"

#define TRACED (TCL_GLOBAL_ONLY | TCL_TRACE_READS | TCL_TRACE_WRITES | TCL_TRACE_UNSETS)

typedef struct LinkType {
    const char *complaint;
    unsigned char size, isSigned;
    /* Any integer that fits in `size` is taken, signed or not. */
    unsigned char wraps;
} LinkType;

#define NEEDS(what) "variable must have " what " value"

static const LinkType linkTypes[] = {
    [TCL_LINK_INT] = {NEEDS("integer"), sizeof(int), 1, 1},
    [TCL_LINK_DOUBLE] = {NEEDS("real"), sizeof(double), 1, 0},
    [TCL_LINK_BOOLEAN] = {NEEDS("boolean"), sizeof(int), 1, 0},
    [TCL_LINK_STRING] = {NULL, sizeof(char *), 0, 0},
    [TCL_LINK_WIDE_INT] = {NEEDS("integer"), sizeof(Tcl_WideInt), 1, 1},
    [TCL_LINK_CHAR] = {NEEDS("char"), 1, 1, 0},
    [TCL_LINK_UCHAR] = {NEEDS("unsigned char"), 1, 0, 0},
    [TCL_LINK_SHORT] = {NEEDS("short"), sizeof(short), 1, 0},
    [TCL_LINK_USHORT] = {NEEDS("unsigned short"), sizeof(short), 0, 0},
    [TCL_LINK_UINT] = {NEEDS("unsigned int"), sizeof(int), 0, 0},
    [TCL_LINK_LONG] = {NEEDS("long"), sizeof(long), 1, 0},
    [TCL_LINK_ULONG] = {NEEDS("unsigned long"), sizeof(long), 0, 0},
    [TCL_LINK_FLOAT] = {NEEDS("float"), sizeof(float), 1, 0},
    [TCL_LINK_WIDE_UINT] = {NEEDS("unsigned wide int"), sizeof(Tcl_WideInt), 0, 1},
};

typedef struct Link {
    Tcl_Obj *name;
    void *address;
    int type, isReadOnly, isUpdating;
    /* The C variable as the script last saw it. While that is so, the script's own spelling of the value stays. */
    unsigned char seen[8];
} Link;

/* All supported platforms are little-endian, so the low bytes come first. */
static Tcl_WideInt LoadInteger(const Link *link) {
    const LinkType *type = &linkTypes[link->type];
    Tcl_WideUInt bits = 0, sign = (Tcl_WideUInt) 1 << (type->size * 8 - 1);
    memcpy(&bits, link->address, type->size);
    return (Tcl_WideInt) (type->isSigned ? (bits ^ sign) - sign : bits);
}

static Tcl_Obj *Load(const Link *link) {
    switch (link->type) {
    case TCL_LINK_DOUBLE: return Tcl_NewDoubleObj(*(double *) link->address);
    case TCL_LINK_FLOAT: return Tcl_NewDoubleObj(*(float *) link->address);
    case TCL_LINK_BOOLEAN: return Tcl_NewBooleanObj(*(int *) link->address);
    case TCL_LINK_STRING: return Tcl_NewStringObj(*(char **) link->address ? *(char **) link->address : "NULL", -1);
    default: return Tcl_NewWideIntObj(LoadInteger(link));
    }
}

static int Publish(Tcl_Interp *interp, Link *link, int flags) {
    memcpy(link->seen, link->address, linkTypes[link->type].size);
    return Tcl_ObjSetVar2(interp, link->name, NULL, Load(link), TCL_GLOBAL_ONLY | flags) != NULL ? TCL_OK : TCL_ERROR;
}

/* Entry widgets write numbers as they are typed, so the beginnings of one are accepted. */
static int GetInteger(Tcl_Obj *value, Tcl_WideInt *number) {
    if (Tcl_GetWideIntFromObj(NULL, value, number) == TCL_OK) return 1;
    const char *text = Tcl_GetString(value);
    *number = strcmp(text, "+") == 0;
    if (value->length == 2) return text[0] == '0' && strchr("xXbBoO", text[1]) != NULL;
    return value->length == 0 || (value->length == 1 && strchr("+-", text[0]) != NULL);
}

static int GetReal(Tcl_Obj *value, double *number) {
    Tcl_WideInt whole;
    if (Tcl_GetDoubleFromObj(NULL, value, number) == TCL_OK) return 1;
    const char *text = Tcl_GetString(value);
    if (GetInteger(value, &whole) || strcmp(text, ".") == 0) {
        *number = (double) whole;
        return 1;
    }
    char *rest;
    *number = strtod(text, &rest);
    if (rest == text || (*rest++ | 0x20) != 'e') return 0;
    return rest[*rest == '+' || *rest == '-'] == '\0';
}

static int StoreInteger(Link *link, Tcl_Obj *value) {
    const LinkType *type = &linkTypes[link->type];
    Tcl_WideInt number;
    if (!GetInteger(value, &number)) return 0;
    if (type->size < sizeof number) {
        Tcl_WideInt span = (Tcl_WideInt) 1 << type->size * 8;
        Tcl_WideInt least = type->wraps ? 1 - span : type->isSigned ? -span / 2 : 0;
        if (number < least || number >= (type->isSigned && !type->wraps ? span / 2 : span)) return 0;
    } else if (number < 0 && !type->isSigned && !type->wraps) {
        return 0;
    }
    memcpy(link->address, &number, type->size);
    return 1;
}

static int Store(Link *link, Tcl_Obj *value) {
    double number;
    switch (link->type) {
    case TCL_LINK_BOOLEAN: return Tcl_GetBooleanFromObj(NULL, value, link->address) == TCL_OK;
    case TCL_LINK_DOUBLE:
        if (!GetReal(value, &number)) return 0;
        *(double *) link->address = number;
        return 1;
    case TCL_LINK_FLOAT:
        if (!GetReal(value, &number) || fabs(number) > FLT_MAX) return 0;
        *(float *) link->address = (float) number;
        return 1;
    case TCL_LINK_STRING: {
        const char *text = Tcl_GetString(value);
        char **place = link->address;
        *place = strcpy(ckrealloc(*place, value->length + 1), text);
        return 1;
    }
    default: return StoreInteger(link, value);
    }
}

static void FreeLink(Link *link) {
    Tcl_DecrRefCount(link->name);
    ckfree(link);
}

static const char *Written(Tcl_Interp *interp, Link *link) {
    Tcl_Obj *value = Tcl_ObjGetVar2(interp, link->name, NULL, TCL_GLOBAL_ONLY);
    if (value == NULL) return "internal error: linked variable couldn't be read";
    if (!link->isReadOnly && Store(link, value)) {
        memcpy(link->seen, link->address, linkTypes[link->type].size);
        return NULL;
    }
    Publish(interp, link, 0);
    return link->isReadOnly ? "linked variable is read-only" : linkTypes[link->type].complaint;
}

static char *Traced(ClientData data, Tcl_Interp *interp, const char *name, const char *index, int flags) {
    Link *link = data;
    (void) name, (void) index;
    if (flags & TCL_TRACE_UNSETS) {
        if (flags & TCL_INTERP_DESTROYED) FreeLink(link);
        else if (!(flags & TCL_TRACE_DESTROYED)) return NULL;
        /* The variable cannot come back if its namespace is going. */
        else if (Publish(interp, link, 0) != TCL_OK) FreeLink(link);
        else Tcl_TraceVar(interp, Tcl_GetString(link->name), TRACED, Traced, link);
        return NULL;
    }
    if (link->isUpdating) return NULL;
    if (flags & TCL_TRACE_WRITES) return (char *) Written(interp, link);
    if (link->type == TCL_LINK_STRING || memcmp(link->seen, link->address, linkTypes[link->type].size) != 0) {
        Publish(interp, link, 0);
    }
    return NULL;
}

static Link *FindLink(Tcl_Interp *interp, const char *name) {
    return Tcl_VarTraceInfo(interp, name, TCL_GLOBAL_ONLY, Traced, NULL);
}

int Tcl_LinkVar(Tcl_Interp *interp, const char *varName, char *addr, int type) {
    int kind = type & ~TCL_LINK_READ_ONLY;
    if (kind < TCL_LINK_INT || kind > TCL_LINK_WIDE_UINT) return BridgeFail(interp, "NONE", "bad linked variable type");
    if (FindLink(interp, varName) != NULL) return BridgeFail(interp, "NONE", "variable '%s' is already linked", varName);
    Link *link = ckalloc(sizeof *link);
    *link = (Link) {.address = addr, .type = kind, .isReadOnly = kind != type};
    BridgeAssign(&link->name, Tcl_NewStringObj(varName, -1));
    int code = Publish(interp, link, TCL_LEAVE_ERR_MSG);
    if (code == TCL_OK) code = Tcl_TraceVar(interp, varName, TRACED, Traced, link);
    if (code != TCL_OK) FreeLink(link);
    return code;
}

void Tcl_UnlinkVar(Tcl_Interp *interp, const char *varName) {
    Link *link = FindLink(interp, varName);
    if (link == NULL) return;
    Tcl_UntraceVar(interp, varName, TRACED, Traced, link);
    FreeLink(link);
}

void Tcl_UpdateLinkedVar(Tcl_Interp *interp, const char *varName) {
    Link *link = FindLink(interp, varName);
    if (link == NULL) return;
    int wasUpdating = link->isUpdating;
    link->isUpdating = 1;
    Publish(interp, link, 0);
    /* Another trace may have unlinked it. */
    if ((link = FindLink(interp, varName)) != NULL) link->isUpdating = wasUpdating;
}
