/* Character classes, case and comparison. Beyond ASCII, the host's Unicode tables answer. */
#include "values.h"

/* Mirrored in src-ts/bridge/families/values/characters.ts. */
enum Class { ALPHA, CONTROL, DIGIT, GRAPH, LOWER, PRINT, PUNCT, SPACE, UPPER, WORD };
enum Case { TO_LOWER, TO_TITLE, TO_UPPER };

static int IsAscii(int ch) {
    return ch >= 0 && ch < 0x80;
}

int Tcl_UniCharIsLower(int ch) {
    return IsAscii(ch) ? ch >= 'a' && ch <= 'z' : Bridge_CharIs(ch, LOWER);
}

int Tcl_UniCharIsUpper(int ch) {
    return IsAscii(ch) ? ch >= 'A' && ch <= 'Z' : Bridge_CharIs(ch, UPPER);
}

int Tcl_UniCharIsAlpha(int ch) {
    return IsAscii(ch) ? Tcl_UniCharIsLower(ch | 0x20) : Bridge_CharIs(ch, ALPHA);
}

int Tcl_UniCharIsDigit(int ch) {
    return IsAscii(ch) ? IsDigit(ch) : Bridge_CharIs(ch, DIGIT);
}

int Tcl_UniCharIsAlnum(int ch) {
    return Tcl_UniCharIsAlpha(ch) || Tcl_UniCharIsDigit(ch);
}

int Tcl_UniCharIsWordChar(int ch) {
    return IsAscii(ch) ? ch == '_' || Tcl_UniCharIsAlnum(ch) : Bridge_CharIs(ch, WORD);
}

int Tcl_UniCharIsSpace(int ch) {
    return IsAscii(ch) ? IsSpace(ch) : Bridge_CharIs(ch, SPACE);
}

int Tcl_UniCharIsControl(int ch) {
    return IsAscii(ch) ? ch < ' ' || ch == 0x7F : Bridge_CharIs(ch, CONTROL);
}

int Tcl_UniCharIsPrint(int ch) {
    return IsAscii(ch) ? !Tcl_UniCharIsControl(ch) : Bridge_CharIs(ch, PRINT);
}

int Tcl_UniCharIsGraph(int ch) {
    return IsAscii(ch) ? ch > ' ' && ch < 0x7F : Bridge_CharIs(ch, GRAPH);
}

int Tcl_UniCharIsPunct(int ch) {
    return IsAscii(ch) ? ch != 0 && strchr("!\"#%&'()*,-./:;?@[\\]_{}", ch) != NULL : Bridge_CharIs(ch, PUNCT);
}

static Tcl_UniChar ChangeCase(int ch, enum Case wanted) {
    if (!IsAscii(ch)) return (Tcl_UniChar) Bridge_CharCase(ch, wanted);
    return (Tcl_UniChar) (!Tcl_UniCharIsAlpha(ch) ? ch : wanted == TO_LOWER ? ch | 0x20 : ch & ~0x20);
}

Tcl_UniChar Tcl_UniCharToLower(int ch) {
    return ChangeCase(ch, TO_LOWER);
}

Tcl_UniChar Tcl_UniCharToTitle(int ch) {
    return ChangeCase(ch, TO_TITLE);
}

Tcl_UniChar Tcl_UniCharToUpper(int ch) {
    return ChangeCase(ch, TO_UPPER);
}

/* In place, so a character that would grow is left as it is. */
static int ChangeStringCase(char *text, enum Case first, enum Case rest) {
    char *out = text;
    for (const char *at = text; *at != '\0';) {
        char changed[TCL_UTF_MAX];
        int code, size = BridgeReadChar(at, NULL, &code);
        int newSize = size == 4 ? 5 : Tcl_UniCharToUtf(ChangeCase(code, at == text ? first : rest), changed);
        if (newSize <= size) memcpy(out, changed, newSize);
        else memmove(out, at, size);
        out += newSize <= size ? newSize : size;
        at += size;
    }
    *out = '\0';
    return (int) (out - text);
}

int Tcl_UtfToLower(char *src) {
    return ChangeStringCase(src, TO_LOWER, TO_LOWER);
}

int Tcl_UtfToTitle(char *src) {
    return ChangeStringCase(src, TO_TITLE, TO_LOWER);
}

int Tcl_UtfToUpper(char *src) {
    return ChangeStringCase(src, TO_UPPER, TO_UPPER);
}

static int CompareUnits(Tcl_UniChar a, Tcl_UniChar b, int nocase) {
    return a != b && nocase ? Tcl_UniCharToLower(a) - Tcl_UniCharToLower(b) : a - b;
}

static int CompareUtf(const char *a, const char *b, unsigned long count, int nocase) {
    Tcl_UniChar unitA = 0, unitB = 0;
    while (count-- > 0) {
        int hasEnded = *a == '\0' || *b == '\0';
        a += Tcl_UtfToUniChar(a, &unitA);
        b += Tcl_UtfToUniChar(b, &unitB);
        int order = CompareUnits(unitA, unitB, nocase);
        if (order != 0 || hasEnded) return order;
    }
    return 0;
}

static int CompareUnicode(const Tcl_UniChar *a, const Tcl_UniChar *b, unsigned long count, int nocase) {
    int order = 0;
    while (count-- > 0 && order == 0) order = CompareUnits(*a++, *b++, nocase);
    return order;
}

int Tcl_UtfNcmp(const char *s1, const char *s2, unsigned long n) {
    return CompareUtf(s1, s2, n, 0);
}

int Tcl_UtfNcasecmp(const char *s1, const char *s2, unsigned long n) {
    return CompareUtf(s1, s2, n, 1);
}

int Tcl_UniCharNcmp(const Tcl_UniChar *ucs, const Tcl_UniChar *uct, unsigned long numChars) {
    return CompareUnicode(ucs, uct, numChars, 0);
}

int Tcl_UniCharNcasecmp(const Tcl_UniChar *ucs, const Tcl_UniChar *uct, unsigned long numChars) {
    return CompareUnicode(ucs, uct, numChars, 1);
}
