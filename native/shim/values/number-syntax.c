/* The string forms of numbers. */
#include <math.h>
#include <strings.h>

#include "values.h"

typedef struct Number {
    enum { NONE, INTEGER, DECIMAL, INFINITE, NOT_A_NUMBER } kind;
    int base;
    const char *digits, *end;
} Number;

static const char *SkipDigits(const char *at, const char *end, int base) {
    while (at < end && DigitValue(*at) < base) at++;
    return at;
}

static int StartsWith(const char *at, const char *end, const char *word) {
    return (size_t) (end - at) >= strlen(word) && strncasecmp(at, word, strlen(word)) == 0;
}

static const char *SkipNanPayload(const char *start, const char *end) {
    if (start == end || *start != '(') return start;
    const char *at = start + 1;
    int digits = 0;
    for (; at < end && (IsSpace(*at) || DigitValue(*at) < 16); at++) digits += !IsSpace(*at);
    return at < end && *at == ')' && digits > 0 && digits <= 13 ? at + 1 : start;
}

static Number ScanWord(const char *at, const char *end) {
    if (StartsWith(at, end, "inf")) return (Number) {INFINITE, 0, at, at + (StartsWith(at, end, "infinity") ? 8 : 3)};
    if (StartsWith(at, end, "nan")) return (Number) {NOT_A_NUMBER, 0, at, SkipNanPayload(at + 3, end)};
    return (Number) {NONE, 0, at, at};
}

static Number Scan(const char *start, const char *end) {
    if (end - start > 2 && *start == '0') {
        int letter = start[1] | 0x20;
        int base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 0;
        if (DigitValue(start[2]) < base) return (Number) {INTEGER, base, start + 2, SkipDigits(start + 2, end, base)};
    }
    const char *whole = SkipDigits(start, end, 10), *at = whole;
    if (at < end && *at == '.') at = SkipDigits(at + 1, end, 10);
    if (whole == start && at <= start + 1) return ScanWord(start, end);
    if (at + 1 < end && (*at | 0x20) == 'e') {
        const char *power = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
        if (power < end && IsDigit(*power)) at = SkipDigits(power, end, 10);
    }
    if (at > whole) return (Number) {DECIMAL, 10, start, at};
    if (*start == '0') return (Number) {INTEGER, 8, start, SkipDigits(start, end, 8)};
    return (Number) {INTEGER, 10, start, whole};
}

int BridgeScanNumber(const char *text, const char *end) {
    return (int) (Scan(text, end).end - text);
}

static void StoreInteger(Tcl_Obj *obj, Number number, int isNegative) {
    uint64_t magnitude = 0;
    int overflows = 0;
    for (const char *at = number.digits; at < number.end; at++) {
        overflows |= __builtin_mul_overflow(magnitude, number.base, &magnitude);
        overflows |= __builtin_add_overflow(magnitude, DigitValue(*at), &magnitude);
    }
    int fits = !overflows && magnitude <= (uint64_t) INT64_MAX + isNegative;
    BridgeRetype(obj, fits ? BRIDGE_TYPE(INT) : BRIDGE_TYPE(BIGNUM));
    /* A big integer keeps its low 64 bits if it has no others, and else 0. */
    obj->internalRep.wideValue = overflows ? 0 : (Tcl_WideInt) (isNegative ? -magnitude : magnitude);
}

int BridgeParseNumber(Tcl_Obj *obj) {
    const char *at = Tcl_GetString(obj), *end = at + obj->length;
    while (at < end && IsSpace(*at)) at++;
    while (at < end && IsSpace(end[-1])) end--;
    int isNegative = *at == '-';
    if (at < end && (isNegative || *at == '+')) at++;
    Number number = Scan(at, end);
    if (number.kind == NONE || number.end != end) return 0;
    if (number.kind == INTEGER) {
        StoreInteger(obj, number, isNegative);
    } else {
        double value = number.kind == DECIMAL ? strtod(at, NULL) : number.kind == INFINITE ? INFINITY : NAN;
        BridgeRetype(obj, BRIDGE_TYPE(DOUBLE));
        obj->internalRep.doubleValue = isNegative ? -value : value;
    }
    return 1;
}

int BridgeFormatWide(Tcl_WideInt value, char *text) {
    char digits[TCL_INTEGER_SPACE], *end = digits + sizeof digits, *at = end;
    uint64_t rest = value < 0 ? -(uint64_t) value : (uint64_t) value;
    do *--at = (char) ('0' + rest % 10);
    while (rest /= 10);
    if (value < 0) *--at = '-';
    memcpy(text, at, end - at);
    text[end - at] = '\0';
    return (int) (end - at);
}

void BridgeUpdateInt(Tcl_Obj *obj) {
    char text[TCL_INTEGER_SPACE];
    BridgeInitString(obj, text, BridgeFormatWide(obj->internalRep.wideValue, text));
}

void BridgeUpdateDouble(Tcl_Obj *obj) {
    char text[TCL_DOUBLE_SPACE];
    Tcl_PrintDouble(NULL, obj->internalRep.doubleValue, text);
    BridgeInitString(obj, text, (int) strlen(text));
}
