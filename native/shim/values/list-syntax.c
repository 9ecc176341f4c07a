/* The string form of lists: splitting one into elements, and quoting elements into one. */
#include "values.h"

/* What Tcl_ScanElement finds. The bits avoid TCL_DONT_USE_BRACES and TCL_DONT_QUOTE_HASH. */
enum {
    WANTS_BRACES = 0x2,
    UNBALANCED = 0x4,
    /* A `]` or a `"`, for which a backslash is enough. */
    HAS_CLOSER = 0x10
};

int Tcl_ScanCountedElement(const char *src, int length, int *flagPtr) {
    int size = src == NULL ? 0 : LengthOf(src, length), flags = 0, depth = 0, special = 0;
    if (size == 0 || *src == '{' || *src == '"') flags = WANTS_BRACES;
    for (int i = 0; i < size; i++) {
        switch (src[i]) {
        case '{': depth++; break;
        case '}': flags |= --depth < 0 ? UNBALANCED : 0; break;
        case ']': case '"': flags |= HAS_CLOSER; break;
        case '\\':
            flags |= i + 1 == size || src[i + 1] == '\n' ? UNBALANCED : WANTS_BRACES;
            special++;
            i++;
            break;
        case '[': case '$': case ';': case ' ': case '\t': case '\n': case '\v': case '\f': case '\r':
            flags |= WANTS_BRACES;
            break;
        default: continue;
        }
        special++;
    }
    *flagPtr = depth != 0 ? flags | UNBALANCED : flags;
    return BridgeAddLengths(size, BridgeAddLengths(special, 2));
}

int Tcl_ScanElement(const char *src, int *flagPtr) {
    return Tcl_ScanCountedElement(src, -1, flagPtr);
}

static char *WriteEscaped(const char *text, int length, char *out, const char *special) {
    for (int i = 0; i < length; i++) {
        int isSpecial = text[i] != '\0' && strchr(special, text[i]) != NULL;
        if (isSpecial) *out++ = '\\';
        *out++ = isSpecial && text[i] <= '\r' ? "tnvfr"[text[i] - '\t'] : text[i];
    }
    return out;
}

int Tcl_ConvertCountedElement(const char *src, int length, char *dst, int flags) {
    int size = src == NULL ? 0 : LengthOf(src, length);
    int isComment = size > 0 && *src == '#' && !(flags & TCL_DONT_QUOTE_HASH);
    int wantsBraces = isComment || flags & WANTS_BRACES;
    char *out = dst;
    if (size > 0 && (flags & UNBALANCED || (flags & TCL_DONT_USE_BRACES && flags & (WANTS_BRACES | HAS_CLOSER)))) {
        if (isComment) *out++ = '\\';
        out = WriteEscaped(src, size, out, "{}[]$;\"\\ \t\n\v\f\r");
    } else if (flags & HAS_CLOSER && !wantsBraces) {
        out = WriteEscaped(src, size, out, "]\"");
    } else {
        if (wantsBraces) *out++ = '{';
        if (size > 0) memcpy(out, src, size);
        out += size;
        if (wantsBraces) *out++ = '}';
    }
    *out = '\0';
    return (int) (out - dst);
}

int Tcl_ConvertElement(const char *src, char *dst, int flags) {
    return Tcl_ConvertCountedElement(src, -1, dst, flags);
}

int BridgeNeedsSpace(const char *text, int length) {
    while (length > 0 && text[length - 1] == '{') length--;
    if (length == 0) return 0;
    if (!IsSpace(text[length - 1])) return 1;
    int backslashes = 0;
    while (backslashes < length - 1 && text[length - 2 - backslashes] == '\\') backslashes++;
    return backslashes % 2;
}

static void AppendItem(Tcl_DString *list, const char *item, int length) {
    int flags, start = list->length;
    Tcl_DStringSetLength(list, BridgeAddLengths(start + 1, Tcl_ScanCountedElement(item, length, &flags)));
    if (start > 0) list->string[start++] = ' ';
    flags |= start > 0 ? TCL_DONT_QUOTE_HASH : 0;
    list->length = start + Tcl_ConvertCountedElement(item, length, list->string + start, flags);
}

/* Frees `text`, and returns its contents in a block of their own. */
static char *Detach(Tcl_DString *text) {
    int size = text->length + 1;
    return text->string == text->staticSpace ? memcpy(ckalloc(size), text->string, size) : ckrealloc(text->string, size);
}

void BridgeFormatItems(Tcl_Obj *obj, int count, Tcl_Obj *const *items) {
    Tcl_DString list;
    Tcl_DStringInit(&list);
    for (int i = 0; i < count; i++) {
        const char *item = Tcl_GetString(items[i]);
        AppendItem(&list, item, items[i]->length);
    }
    obj->length = list.length;
    obj->bytes = Detach(&list);
}

char *Tcl_Merge(int argc, const char *const *argv) {
    Tcl_DString list;
    Tcl_DStringInit(&list);
    for (int i = 0; i < argc; i++) AppendItem(&list, argv[i], -1);
    return Detach(&list);
}

static void AppendTrimmed(Tcl_DString *joined, const char *start, int length) {
    const char *limit = start + length, *end = limit;
    while (start < end && IsSpace(*start)) start++;
    while (start < end && IsSpace(end[-1])) end--;
    if (start == end) return;
    if (end < limit && end[-1] == '\\') end++;
    if (joined->length > 0) Tcl_DStringAppend(joined, " ", 1);
    Tcl_DStringAppend(joined, start, (int) (end - start));
}

char *Tcl_Concat(int argc, const char *const *argv) {
    Tcl_DString joined;
    Tcl_DStringInit(&joined);
    for (int i = 0; i < argc; i++) AppendTrimmed(&joined, argv[i], (int) strlen(argv[i]));
    return Detach(&joined);
}

static int IsCanonicalList(const Tcl_Obj *obj) {
    return obj->typePtr == BRIDGE_TYPE(LIST) && (obj->bytes == NULL || ((BridgeList *) REP(obj))->isCanonical);
}

Tcl_Obj *Tcl_ConcatObj(int objc, Tcl_Obj *const objv[]) {
    Tcl_Obj *result = Tcl_NewObj();
    int lists = 0;
    while (lists < objc && (IsCanonicalList(objv[lists]) || *Tcl_GetString(objv[lists]) == '\0')) lists++;
    if (lists == objc) {
        for (int i = 0; i < objc; i++) Tcl_ListObjAppendList(NULL, result, objv[i]);
        return result;
    }
    Tcl_DString joined;
    Tcl_DStringInit(&joined);
    for (int i = 0; i < objc; i++) {
        const char *text = Tcl_GetString(objv[i]);
        AppendTrimmed(&joined, text, objv[i]->length);
    }
    result->length = joined.length;
    result->bytes = Detach(&joined);
    return result;
}

static Tcl_Obj *NewUnescaped(const char *at, const char *end) {
    Tcl_Obj *obj = Tcl_NewStringObj(at, (int) (end - at));
    if (memchr(at, '\\', end - at) == NULL) return obj;
    /* Only a backslash before a stray byte is not longer than what it stands for, and it is not shorter. */
    char *out = obj->bytes;
    for (int read; at < end; at += read) {
        read = 1;
        if (*at == '\\') out += BridgeReadEscape(at, end, &read, out);
        else *out++ = *at;
    }
    *out = '\0';
    obj->length = (int) (out - obj->bytes);
    return obj;
}

static const char *SkipCharacter(const char *at, const char *end) {
    char decoded[4];
    int read = 1;
    if (*at == '\\') BridgeReadEscape(at, end, &read, decoded);
    return at + read;
}

/* The brace or quote that closes the one at `open`, or `end`. */
static const char *FindClose(const char *open, const char *end) {
    const char *at = open + 1;
    for (int depth = 1; at < end; at = SkipCharacter(at, end)) {
        if (*open == '"' ? *at == '"' : (depth += (*at == '{') - (*at == '}')) == 0) break;
    }
    return at;
}

static int CheckClose(Tcl_Interp *interp, const char *open, const char *close, const char *end, const char *noun) {
    const char *mark = *open == '{' ? "brace" : "quote";
    int junk = 0;
    if (close < end) {
        while (close + 1 + junk < end && junk < 20 && !IsSpace(close[1 + junk])) junk++;
        if (junk == 0) return TCL_OK;
        BridgeFail(interp, "", "%s element in %ss followed by \"%.*s\" instead of space", noun, mark, junk, close + 1);
    } else {
        BridgeFail(interp, "", "unmatched open %s in %s", mark, noun);
    }
    const char *fault = junk > 0 ? "JUNK" : *open == '{' ? "BRACE" : "QUOTE";
    if (interp != NULL) Tcl_SetErrorCode(interp, "TCL", "VALUE", *noun == 'l' ? "LIST" : "DICTIONARY", fault, NULL);
    return TCL_ERROR;
}

Tcl_Obj *BridgeSplit(Tcl_Interp *interp, const char *text, int length, const char *noun) {
    Tcl_Obj *list = Tcl_NewListObj(1, NULL);
    for (const char *at = text, *end = text + length; at < end;) {
        const char *start = at;
        if (IsSpace(*at)) {
            at++;
        } else if (*at == '{' || *at == '"') {
            at = FindClose(start++, end);
            if (CheckClose(interp, start - 1, at, end, noun) != TCL_OK) {
                TclFreeObj(list);
                return NULL;
            }
            Tcl_Obj *item = *at == '"' ? NewUnescaped(start, at) : Tcl_NewStringObj(start, (int) (at - start));
            Tcl_ListObjAppendElement(NULL, list, item);
            at++;
        } else {
            while (at < end && !IsSpace(*at)) at = SkipCharacter(at, end);
            Tcl_ListObjAppendElement(NULL, list, NewUnescaped(start, at));
        }
    }
    return list;
}

int Tcl_SplitList(Tcl_Interp *interp, const char *listStr, int *argcPtr, const char ***argvPtr) {
    int length = (int) strlen(listStr);
    Tcl_Obj *parsed = BridgeSplit(interp, listStr, length, "list");
    if (parsed == NULL) return TCL_ERROR;
    const BridgeList *list = REP(parsed);
    /* The caller frees one block: the pointers, and then the strings. */
    const char **argv = ckalloc((list->count + 1) * sizeof *argv + length + 1);
    char *out = (char *) (argv + list->count + 1);
    for (int i = 0; i < list->count; i++) {
        argv[i] = memcpy(out, list->items[i]->bytes, list->items[i]->length + 1);
        out += list->items[i]->length + 1;
    }
    argv[list->count] = NULL;
    *argcPtr = list->count;
    *argvPtr = argv;
    TclFreeObj(parsed);
    return TCL_OK;
}
