/* Tcl's modified UTF-8, in which NUL is C0 80, and its UTF-16 units. */
#include "values.h"

static int IsTrail(char byte) {
    return (byte & 0xC0) == 0x80;
}

static int SizeFromLead(char byte) {
    unsigned char lead = (unsigned char) byte;
    return lead < 0xC0 || lead == 0xC1 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

static Tcl_UniChar HighSurrogate(int code) {
    return (Tcl_UniChar) (0xD7C0 + (code >> 10));
}

/* `end` may be NULL for a terminated string. */
int BridgeReadChar(const char *text, const char *end, int *code) {
    static const int least[] = {0, 0, 0x80, 0x800, 0x10000};
    int size = SizeFromLead(*text);
    *code = (unsigned char) *text;
    if (size == 1 || (end != NULL && end - text < size)) return 1;
    int value = *code & (0x7F >> size);
    for (int i = 1; i < size; i++) {
        if (!IsTrail(text[i])) return 1;
        value = value << 6 | (text[i] & 0x3F);
    }
    if ((value < least[size] && !(size == 2 && value == 0)) || value > 0x10FFFF) return 1;
    *code = value;
    return size;
}

int BridgeToUnits(const char *text, int length, Tcl_UniChar *units) {
    int count = 0, code;
    for (const char *end = text + length; text < end; count++) {
        text += BridgeReadChar(text, end, &code);
        if (code > 0xFFFF) {
            if (units != NULL) units[count] = HighSurrogate(code);
            count++;
            code = 0xDC00 | (code & 0x3FF);
        }
        if (units != NULL) units[count] = (Tcl_UniChar) code;
    }
    return count;
}

/* A four-byte character is read in two calls: its first byte, and then the rest, given the unit before. */
int Tcl_UtfToUniChar(const char *src, Tcl_UniChar *chPtr) {
    if (IsTrail(src[0]) && IsTrail(src[1]) && IsTrail(src[2]) && (*chPtr & 0xFC00) == 0xD800 &&
        (*chPtr & 3) == ((src[1] >> 4) & 3)) {
        *chPtr = (Tcl_UniChar) (0xDC00 | (src[1] & 0x0F) << 6 | (src[2] & 0x3F));
        return 3;
    }
    int code, size = BridgeReadChar(src, NULL, &code);
    *chPtr = size == 4 ? HighSurrogate(code) : (Tcl_UniChar) code;
    return size == 4 ? 1 : size;
}

int Tcl_UniCharToUtf(int ch, char *buf) {
    int code = ch < 0 || ch > 0xFFFF ? 0xFFFD : ch;
    int size = code > 0 && code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
    for (int i = size - 1; i > 0; i--, code >>= 6) buf[i] = (char) (0x80 | (code & 0x3F));
    buf[0] = (char) (size == 1 ? code : 0xFF00 >> size | code);
    return size;
}

int Tcl_UtfCharComplete(const char *src, int length) {
    /* A trail byte may start the second half of a four-byte character, whose first half is known from three. */
    int size = SizeFromLead(*src);
    return length >= (IsTrail(*src) || size == 4 ? 3 : size);
}

int Tcl_NumUtfChars(const char *src, int length) {
    return BridgeToUnits(src, LengthOf(src, length), NULL);
}

const char *Tcl_UtfNext(const char *src) {
    int code, size = BridgeReadChar(src, NULL, &code);
    if (IsTrail(src[0]) && IsTrail(src[1]) && IsTrail(src[2])) return src + 3;
    return src + (size == 4 ? 1 : size);
}

const char *Tcl_UtfPrev(const char *src, const char *start) {
    if (src <= start) return start;
    for (int back = 1; back <= 3 && src - start >= back; back++) {
        if (!IsTrail(src[-back])) return back <= SizeFromLead(src[-back]) ? src - back : src - 1;
    }
    return src - start >= 4 && SizeFromLead(src[-4]) == 4 ? src - 3 : src - 1;
}

const char *Tcl_UtfAtIndex(const char *src, int index) {
    Tcl_UniChar unit = 0;
    while (index-- > 0) src += Tcl_UtfToUniChar(src, &unit);
    return src;
}

Tcl_UniChar Tcl_UniCharAtIndex(const char *src, int index) {
    Tcl_UniChar unit = 0;
    while (index-- >= 0) src += Tcl_UtfToUniChar(src, &unit);
    return unit;
}

const char *Tcl_UtfFindFirst(const char *src, int ch) {
    for (int code;;) {
        int size = BridgeReadChar(src, NULL, &code);
        if (code == ch) return src;
        if (*src == '\0') return NULL;
        src += size;
    }
}

const char *Tcl_UtfFindLast(const char *src, int ch) {
    const char *last = NULL;
    while ((src = Tcl_UtfFindFirst(src, ch)) != NULL) {
        last = src;
        if (*src == '\0') break;
        src = Tcl_UtfNext(src);
    }
    return last;
}

int Tcl_UniCharLen(const Tcl_UniChar *uniStr) {
    int length = 0;
    while (uniStr[length] != 0) length++;
    return length;
}

char *Tcl_UniCharToUtfDString(const Tcl_UniChar *uniStr, int uniLength, Tcl_DString *dsPtr) {
    int start = dsPtr->length;
    for (int i = 0; i < uniLength; i++) {
        char bytes[TCL_UTF_MAX];
        Tcl_DStringAppend(dsPtr, bytes, Tcl_UniCharToUtf(uniStr[i], bytes));
    }
    return dsPtr->string + start;
}

Tcl_UniChar *Tcl_UtfToUniCharDString(const char *src, int length, Tcl_DString *dsPtr) {
    int start = dsPtr->length, size = LengthOf(src, length), count = BridgeToUnits(src, size, NULL);
    int end = BridgeAddLengths(start, BridgeAddLengths(count, count));
    /* The terminator is a whole unit. */
    Tcl_DStringSetLength(dsPtr, end + 1);
    Tcl_DStringSetLength(dsPtr, end);
    Tcl_UniChar *units = (Tcl_UniChar *) (dsPtr->string + start);
    BridgeToUnits(src, size, units);
    return units;
}

/* Reads up to `most` digits while the value stays within `limit`. */
static const char *ReadDigits(const char *at, const char *end, int base, int most, int limit, int *code) {
    int value = 0;
    for (; most-- > 0 && at < end && DigitValue(*at) < base && value * base + DigitValue(*at) <= limit; at++) {
        *code = value = value * base + DigitValue(*at);
    }
    return at;
}

int BridgeReadEscape(const char *text, const char *end, int *read, char *decoded) {
    static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
    const char *at = text + 1;
    int code = '\\';
    if (at < end && *at != '\0') {
        const char *letter = strchr(letters, *at);
        at += BridgeReadChar(at, end, &code);
        if (letter != NULL) {
            code = controls[letter - letters];
        } else if (code == '\n') {
            while (at < end && (*at == ' ' || *at == '\t')) at++;
            code = ' ';
        } else if (code == 'x' || code == 'u' || code == 'U') {
            at = ReadDigits(at, end, 16, code == 'x' ? 2 : code == 'u' ? 4 : 8, 0x10FFFF, &code);
        } else if (code >= '0' && code <= '7') {
            at = ReadDigits(text + 1, end, 8, 3, 0xFF, &code);
        } else if (code > 0xFFFF) {
            *read = 5;
            memcpy(decoded, text + 1, 4);
            return 4;
        }
    }
    *read = (int) (at - text);
    return Tcl_UniCharToUtf(code, decoded);
}

int Tcl_UtfBackslash(const char *src, int *readPtr, char *dst) {
    char decoded[4];
    int read, size = BridgeReadEscape(src, src + strnlen(src, 4096), &read, decoded);
    if (readPtr != NULL) *readPtr = read;
    if (dst != NULL) memcpy(dst, decoded, size);
    return size;
}

char Tcl_Backslash(const char *src, int *readPtr) {
    char decoded[4];
    int code, size = Tcl_UtfBackslash(src, readPtr, decoded);
    BridgeReadChar(decoded, decoded + size, &code);
    return (char) code;
}
