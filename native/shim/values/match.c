/* Glob-style matching, as `string match` does it. */
#include "values.h"

static int Take(const char **at, int nocase) {
    int code;
    *at += BridgeReadChar(*at, NULL, &code);
    return nocase && code <= 0xFFFF ? Tcl_UniCharToLower(code) : code;
}

/* Where the pattern goes on if the bracket expression that starts at `at` holds `code`, or else NULL. */
static const char *MatchSet(const char *at, int code, int nocase) {
    while (*at != '\0' && *at != ']') {
        int first = Take(&at, nocase), last = first;
        if (*at == '-') {
            if (*++at == '\0') return NULL;
            last = Take(&at, nocase);
        }
        if ((first <= code && code <= last) || (last <= code && code <= first)) {
            at += strcspn(at, "]");
            return *at != '\0' ? at + 1 : at;
        }
    }
    return NULL;
}

static const char *MatchOne(const char *at, int code, int nocase) {
    if (*at == '?') return at + 1;
    if (*at == '[') return MatchSet(at + 1, code, nocase);
    if (*at == '\\') at++;
    return *at != '\0' && Take(&at, nocase) == code ? at : NULL;
}

/* Only the latest `*` is ever retried, so the time is at most quadratic. */
int Tcl_StringCaseMatch(const char *str, const char *pattern, int nocase) {
    const char *afterStar = NULL, *retryFrom = NULL;
    while (*str != '\0') {
        if (*pattern == '*') {
            afterStar = ++pattern;
            retryFrom = str;
            continue;
        }
        pattern = MatchOne(pattern, Take(&str, nocase), nocase);
        if (pattern != NULL) continue;
        if (afterStar == NULL) return 0;
        Take(&retryFrom, 0);
        pattern = afterStar;
        str = retryFrom;
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

int Tcl_StringMatch(const char *str, const char *pattern) {
    return Tcl_StringCaseMatch(str, pattern, 0);
}

int Tcl_UniCharCaseMatch(const Tcl_UniChar *uniStr, const Tcl_UniChar *uniPattern, int nocase) {
    Tcl_DString text, pattern;
    Tcl_DStringInit(&text);
    Tcl_DStringInit(&pattern);
    int matches = Tcl_StringCaseMatch(Tcl_UniCharToUtfDString(uniStr, Tcl_UniCharLen(uniStr), &text),
                                      Tcl_UniCharToUtfDString(uniPattern, Tcl_UniCharLen(uniPattern), &pattern), nocase);
    Tcl_DStringFree(&text);
    Tcl_DStringFree(&pattern);
    return matches;
}
