/* Strings, UTF helpers, formatting, numbers, matching and regular expressions. */
#include "../support.h"

COMMAND(Characters) {
    const char *text = TEXT(1);
    char upper[200], title[200], lower[200];
    int count = Tcl_GetCharLength(objv[1]), classes = 0;
    Tcl_UtfToUpper(strcpy(upper, text)), Tcl_UtfToTitle(strcpy(title, text)), Tcl_UtfToLower(strcpy(lower, text));
    int last = Tcl_GetUniChar(objv[1], count - 1);
    int (*const tests[])(int) = {Tcl_UniCharIsAlnum, Tcl_UniCharIsDigit, Tcl_UniCharIsUpper, Tcl_UniCharIsSpace,
                                 Tcl_UniCharIsPunct, Tcl_UniCharIsPrint, Tcl_UniCharIsControl, Tcl_UniCharIsWordChar};
    for (int i = 0; i < 8; i++) classes = classes * 2 + !!tests[i](last);
    Tcl_Obj *result = Tcl_GetRange(objv[1], 1, count - 1);
    Tcl_AppendPrintfToObj(result, " %d/%d chars, last %x at %d or %d, classes %x, %s %s %s", count,
                          Tcl_NumUtfChars(text, -1), last, (int) (Tcl_UtfAtIndex(text, count - 1) - text),
                          (int) (Tcl_UtfPrev(text + strlen(text), text) - text), classes, upper, title, lower);
    return Give(interp, result);
}

COMMAND(Build) {
    static const Tcl_UniChar units[] = {0x3b1, 0, 0x3c9};
    Tcl_Obj *text = Tcl_NewUnicodeObj(units, 3);
    Tcl_AppendObjToObj(text, text);
    Tcl_AppendStringsToObj(text, "|", TEXT(1), "|", NULL);
    Tcl_AppendLimitedToObj(text, TEXT(1), -1, 6, NULL);
    Tcl_AppendUnicodeToObj(text, units, 1);
    Tcl_AppendPrintfToObj(text, "|%5d|%-4s|%.2s|%c|%#x|%8.3f|%*d|%%|%lu", 42, "ab", "xyz", 0xe9, 255, 3.14159, 4, 7, 9UL);
    Tcl_SetObjLength(text, (int) strlen(Tcl_GetString(text)) - 1);
    return Give(interp, text);
}

COMMAND(Format) {
    return Give(interp, Tcl_Format(interp, TEXT(1), objc - 2, objv + 2));
}

COMMAND(Dynamic) {
    Tcl_DString text;
    Tcl_DStringInit(&text);
    for (int i = 1; i < objc; i++) {
        if (IS(i, "(")) Tcl_DStringStartSublist(&text);
        else if (IS(i, ")")) Tcl_DStringEndSublist(&text);
        else Tcl_DStringAppendElement(&text, TEXT(i));
    }
    Tcl_DStringResult(interp, &text);
    Tcl_DStringGetResult(interp, &text);
    Tcl_DStringAppend(&text, Tcl_DStringValue(&text), Tcl_DStringLength(&text) > 0);
    Tcl_DStringResult(interp, &text);
    return TCL_OK;
}

COMMAND(Read) {
    Tcl_Obj *value = Tcl_NewStringObj(TEXT(2), -1);
    Tcl_WideInt wide;
    double real;
    int whole;
    int code = IS(1, "int")       ? Tcl_GetIntFromObj(interp, value, &whole) || GIVE("%d", whole)
               : IS(1, "wide")    ? Tcl_GetWideIntFromObj(interp, value, &wide) || Give(interp, Tcl_NewWideIntObj(wide))
               : IS(1, "double")  ? Tcl_GetDoubleFromObj(interp, value, &real) || Give(interp, Tcl_NewDoubleObj(real))
               : IS(1, "boolean") ? Tcl_GetBooleanFromObj(interp, value, &whole) || GIVE("%d", whole)
               : IS(1, "oldInt")  ? Tcl_GetInt(interp, TEXT(2), &whole) || GIVE("%d", whole)
                                  : Tcl_GetBoolean(interp, TEXT(2), &whole) || GIVE("%d", whole);
    Tcl_IncrRefCount(value);
    Tcl_DecrRefCount(value);
    return code;
}

COMMAND(Match) {
    return GIVE("%d%d %d", Tcl_StringMatch(TEXT(2), TEXT(1)), Tcl_StringCaseMatch(TEXT(2), TEXT(1), 1),
                Tcl_UtfNcasecmp(TEXT(1), TEXT(2), 1) > 0);
}

COMMAND(Search) {
    Tcl_RegExpInfo info;
    Tcl_RegExp pattern = Tcl_GetRegExpFromObj(interp, objv[1], TCL_REG_ADVANCED | TCL_REG_NOCASE);
    if (pattern == NULL) return TCL_ERROR;
    if (!Tcl_RegExpExecObj(interp, pattern, objv[2], 1, -1, 0)) return GIVE("no match");
    Tcl_RegExpGetInfo(pattern, &info);
    Tcl_Obj *result = Tcl_NewObj();
    for (int i = 0; i <= info.nsubs; i++) Tcl_AppendPrintfToObj(result, "%ld-%ld ", info.matches[i].start, info.matches[i].end);
    const char *text = TEXT(2), *start, *end;
    if (Tcl_RegExpExec(interp, pattern = Tcl_RegExpCompile(interp, TEXT(1)), text, text) > 0) {
        Tcl_RegExpRange(pattern, 1, &start, &end);
        if (start != NULL) Tcl_AppendToObj(result, start, (int) (end - start));
    }
    return Give(interp, result);
}

int Text_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0)) return TCL_ERROR;
    DEFINE(Characters), DEFINE(Build), DEFINE(Format), DEFINE(Dynamic), DEFINE(Read), DEFINE(Match), DEFINE(Search);
    return TCL_OK;
}
