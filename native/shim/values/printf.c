/* Formatting. The commonest conversions are done here, and the rest by the `format` command's code. */
#include "values.h"

int Tcl_AppendFormatToObj(Tcl_Interp *interp, Tcl_Obj *objPtr, const char *format, int objc, Tcl_Obj *const objv[]) {
    BridgeRequireUnshared(objPtr, __func__);
    Tcl_Obj *text = Tcl_Format(interp, format, objc, objv);
    if (text == NULL) return TCL_ERROR;
    Tcl_IncrRefCount(text);
    Tcl_AppendObjToObj(objPtr, text);
    Tcl_DecrRefCount(text);
    return TCL_OK;
}

/* A precision counts bytes, since the string need not be terminated, but no character is cut in two. */
static int PrefixLength(const char *text, int precision) {
    if (precision < 0) return (int) strlen(text);
    int length = (int) strnlen(text, precision);
    const char *last = Tcl_UtfPrev(text + length, text);
    int isCut = length > 0 && (*last & 0xC0) == 0xC0 && !Tcl_UtfCharComplete(last, (int) (text + length - last));
    return isCut ? (int) (last - text) : length;
}

static Tcl_WideInt TakeInteger(va_list *arguments, int longs) {
    return longs > 1 ? va_arg(*arguments, Tcl_WideInt) : longs > 0 ? va_arg(*arguments, long) : va_arg(*arguments, int);
}

static void AppendFormatted(Tcl_Obj *obj, const char *start, const char *end, int count, Tcl_Obj **values) {
    Tcl_Obj *field = Tcl_NewStringObj(start, (int) (end - start)), *list = Tcl_NewListObj(count, values);
    if (Tcl_AppendFormatToObj(NULL, obj, field->bytes, count, values) != TCL_OK) {
        Tcl_AppendStringsToObj(obj, "Unable to format \"", field->bytes, "\" with supplied arguments: ",
                               Tcl_GetString(list), NULL);
    }
    TclFreeObj(field);
    TclFreeObj(list);
}

/* Appends the conversion that starts at the `%`, and returns its end. */
static const char *AppendField(Tcl_Obj *obj, const char *start, va_list *arguments) {
    Tcl_Obj *values[3];
    int count = 0, precision = -1, longs = 0;
    const char *at = start + 1 + strspn(start + 1, "-+ #0123456789");
    if (*at == '*') values[count++] = Tcl_NewIntObj(va_arg(*arguments, int)), at++;
    int hasWidth = at > start + 1;
    if (*at == '.' && *++at == '*') precision = va_arg(*arguments, int), at++;
    else if (at[-1] == '.') for (precision = 0; IsDigit(*at); at++) precision = (precision * 10 + *at - '0') % 100000000;
    if (*at == 's' && !hasWidth) {
        const char *text = va_arg(*arguments, char *);
        if (text != NULL) Tcl_AppendToObj(obj, text, PrefixLength(text, precision));
        return at + 1;
    }
    if (at[-1] == '*' && at[-2] == '.') values[count++] = Tcl_NewIntObj(precision);
    int isPlain = at == start + 1;
    for (; *at == 'l' || *at == 'h'; at++) longs += *at == 'l';
    if (*at == 'd' && isPlain && at[-1] != 'h') {
        char digits[TCL_INTEGER_SPACE];
        Tcl_AppendToObj(obj, digits, BridgeFormatWide(TakeInteger(arguments, longs), digits));
        return at + 1;
    }
    if (*at == 's') {
        const char *text = va_arg(*arguments, char *);
        values[count++] = Tcl_NewStringObj(text, text != NULL ? PrefixLength(text, precision) : 0);
    } else if (*at != '\0' && strchr("cdiuoxXb", *at) != NULL) {
        values[count++] = Tcl_NewWideIntObj(TakeInteger(arguments, longs));
    } else if (*at != '\0' && strchr("eEfgG", *at) != NULL) {
        values[count++] = Tcl_NewDoubleObj(va_arg(*arguments, double));
    }
    if (*at != '\0') at++;
    AppendFormatted(obj, start, at, count, values);
    return at;
}

static void AppendAll(Tcl_Obj *obj, const char *format, va_list *arguments) {
    for (const char *at = format; *at != '\0';) {
        int plain = at[0] == '%' && at[1] == '%' ? 1 : (int) strcspn(at, "%");
        Tcl_AppendToObj(obj, at, plain);
        at = plain == 0 ? AppendField(obj, at, arguments) : at + plain + (*at == '%');
    }
}

void Tcl_AppendPrintfToObj(Tcl_Obj *objPtr, const char *format, ...) {
    /* Built apart, because an argument may be the string that is being appended to. */
    Tcl_Obj *text = Tcl_NewObj();
    va_list arguments;
    va_start(arguments, format);
    AppendAll(text, format, &arguments);
    va_end(arguments);
    Tcl_AppendObjToObj(objPtr, text);
    TclFreeObj(text);
}

Tcl_Obj *Tcl_ObjPrintf(const char *format, ...) {
    Tcl_Obj *text = Tcl_NewObj();
    va_list arguments;
    va_start(arguments, format);
    AppendAll(text, format, &arguments);
    va_end(arguments);
    return text;
}

int BridgeFail(Tcl_Interp *interp, const char *code, const char *format, ...) {
    if (interp == NULL) return TCL_ERROR;
    Tcl_Obj *message = Tcl_NewObj();
    va_list arguments;
    va_start(arguments, format);
    AppendAll(message, format, &arguments);
    va_end(arguments);
    Tcl_SetObjResult(interp, message);
    if (*code != '\0') Tcl_SetObjErrorCode(interp, Tcl_NewStringObj(code, -1));
    return TCL_ERROR;
}
