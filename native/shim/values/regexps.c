/* Regular expressions. The host matches them; a Tcl_RegExp holds a pattern and where it last matched. */
#include "values.h"

#define RECENT_COUNT 30

struct Tcl_RegExp_ {
    int refCount, flags, groupCount;
    Tcl_Obj *pattern;
    /* The string of the last Tcl_RegExpExec, which the caller keeps. */
    const char *text;
    Tcl_RegExpIndices ranges[];
};

/* The newest first. These keep an expression alive when no value does. */
static BRIDGE_LOCAL Tcl_RegExp recent[RECENT_COUNT];

static void Release(Tcl_RegExp regexp) {
    if (regexp == NULL || --regexp->refCount > 0) return;
    Tcl_DecrRefCount(regexp->pattern);
    ckfree(regexp);
}

void BridgeFreeRegexp(Tcl_Obj *obj) {
    Release(REP(obj));
    obj->typePtr = NULL;
}

void BridgeDupRegexp(Tcl_Obj *source, Tcl_Obj *copy) {
    ((Tcl_RegExp) (REP(copy) = REP(source)))->refCount++;
    copy->typePtr = BRIDGE_TYPE(REGEXP);
}

static Tcl_RegExp Create(Tcl_Interp *interp, const char *text, int flags) {
    Tcl_Obj *pattern = Tcl_NewStringObj(text, -1);
    int groupCount;
    if (Bridge_CompileRegexp(interp, pattern, flags, &groupCount) != TCL_OK) {
        TclFreeObj(pattern);
        return NULL;
    }
    size_t rangesSize = (groupCount + 1) * sizeof(Tcl_RegExpIndices);
    Tcl_RegExp regexp = ckalloc(sizeof *regexp + rangesSize);
    *regexp = (struct Tcl_RegExp_) {1, flags, groupCount, pattern, NULL};
    memset(regexp->ranges, -1, rangesSize);
    Tcl_IncrRefCount(pattern);
    return regexp;
}

static Tcl_RegExp Compile(Tcl_Interp *interp, const char *text, int flags) {
    int age = 0;
    while (age < RECENT_COUNT && recent[age] != NULL &&
           (recent[age]->flags != flags || strcmp(recent[age]->pattern->bytes, text) != 0)) {
        age++;
    }
    Tcl_RegExp regexp = age < RECENT_COUNT ? recent[age] : NULL;
    if (regexp == NULL) {
        if ((regexp = Create(interp, text, flags)) == NULL) return NULL;
        Release(recent[age = RECENT_COUNT - 1]);
    }
    memmove(recent + 1, recent, age * sizeof *recent);
    return recent[0] = regexp;
}

Tcl_RegExp Tcl_RegExpCompile(Tcl_Interp *interp, const char *pattern) {
    return Compile(interp, pattern, TCL_REG_ADVANCED);
}

Tcl_RegExp Tcl_GetRegExpFromObj(Tcl_Interp *interp, Tcl_Obj *patObj, int flags) {
    if (patObj->typePtr == BRIDGE_TYPE(REGEXP) && ((Tcl_RegExp) REP(patObj))->flags == flags) return REP(patObj);
    Tcl_RegExp regexp = Compile(interp, Tcl_GetString(patObj), flags);
    if (regexp == NULL) return NULL;
    regexp->refCount++;
    BridgeRetype(patObj, BRIDGE_TYPE(REGEXP));
    return REP(patObj) = regexp;
}

int BridgeToRegexp(Tcl_Interp *interp, Tcl_Obj *obj) {
    return Tcl_GetRegExpFromObj(interp, obj, TCL_REG_ADVANCED) != NULL ? TCL_OK : TCL_ERROR;
}

int Tcl_RegExpExecObj(Tcl_Interp *interp, Tcl_RegExp regexp, Tcl_Obj *textObj, int offset, int nmatches, int flags) {
    (void) nmatches;
    regexp->text = NULL;
    int start = offset < 0 ? 0 : offset;
    if (Bridge_MatchRegexp(interp, regexp->pattern, regexp->flags, textObj, start, flags, regexp->ranges)) return -1;
    return regexp->ranges[0].start >= 0;
}

int Tcl_RegExpExec(Tcl_Interp *interp, Tcl_RegExp regexp, const char *text, const char *start) {
    Tcl_Obj *subject = Tcl_NewStringObj(text, -1);
    int outcome = Tcl_RegExpExecObj(interp, regexp, subject, 0, -1, text > start ? TCL_REG_NOTBOL : 0);
    TclFreeObj(subject);
    regexp->text = text;
    return outcome;
}

int Tcl_RegExpMatch(Tcl_Interp *interp, const char *text, const char *pattern) {
    Tcl_RegExp regexp = Tcl_RegExpCompile(interp, pattern);
    return regexp != NULL ? Tcl_RegExpExec(interp, regexp, text, text) : -1;
}

int Tcl_RegExpMatchObj(Tcl_Interp *interp, Tcl_Obj *textObj, Tcl_Obj *patternObj) {
    Tcl_RegExp regexp = Tcl_GetRegExpFromObj(interp, patternObj, TCL_REG_ADVANCED);
    return regexp != NULL ? Tcl_RegExpExecObj(interp, regexp, textObj, 0, 0, 0) : -1;
}

void Tcl_RegExpRange(Tcl_RegExp regexp, int index, const char **startPtr, const char **endPtr) {
    int matched = regexp->text != NULL && index >= 0 && index <= regexp->groupCount && regexp->ranges[index].start >= 0;
    *startPtr = matched ? Tcl_UtfAtIndex(regexp->text, (int) regexp->ranges[index].start) : NULL;
    *endPtr = matched ? Tcl_UtfAtIndex(regexp->text, (int) regexp->ranges[index].end) : NULL;
}

/* The host does not report where a longer text might match, so `extendStart` is the safe answer: anywhere. */
void Tcl_RegExpGetInfo(Tcl_RegExp regexp, Tcl_RegExpInfo *infoPtr) {
    *infoPtr = (Tcl_RegExpInfo) {.nsubs = regexp->groupCount, .matches = regexp->ranges, .extendStart = 0};
}
