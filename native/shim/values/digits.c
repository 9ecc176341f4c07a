/* The storage of an mp_int, and its conversions from and to C's integers. */
#include "../bridge.h"

#define MIN_CAPACITY 4

const void *Bridge_MathStubs(void) {
    return &tclTomMathStubs;
}

int TclBN_epoch(void) {
    return 0;
}

int TclBN_revision(void) {
    return 0;
}

int TclBN_mp_grow(mp_int *a, int size) {
    if (size <= a->alloc) return size < 0 ? MP_VAL : MP_OKAY;
    mp_digit *digits = realloc(a->dp, size * sizeof *digits);
    if (digits == NULL) return MP_MEM;
    memset(digits + a->alloc, 0, (size - a->alloc) * sizeof *digits);
    a->dp = digits;
    a->alloc = size;
    return MP_OKAY;
}

int TclBN_mp_shrink(mp_int *a) {
    a->alloc = a->used > MIN_CAPACITY ? a->used : MIN_CAPACITY;
    a->dp = ckrealloc(a->dp, a->alloc * sizeof *a->dp);
    return MP_OKAY;
}

int TclBN_mp_init_size(mp_int *a, int size) {
    *a = (mp_int) {0};
    return mp_grow(a, size > MIN_CAPACITY ? size : MIN_CAPACITY);
}

int TclBN_mp_init(mp_int *a) {
    return mp_init_size(a, 0);
}

void TclBN_mp_clear(mp_int *a) {
    free(a->dp);
    *a = (mp_int) {0};
}

int TclBN_mp_init_multi(mp_int *a, ...) {
    va_list rest;
    int code = MP_OKAY;
    va_start(rest, a);
    for (mp_int *each = a; each != NULL && code == MP_OKAY; each = va_arg(rest, mp_int *)) code = mp_init(each);
    va_end(rest);
    return code;
}

void TclBN_mp_clear_multi(mp_int *a, ...) {
    va_list rest;
    va_start(rest, a);
    for (mp_int *each = a; each != NULL; each = va_arg(rest, mp_int *)) mp_clear(each);
    va_end(rest);
}

void TclBN_mp_clamp(mp_int *a) {
    while (a->used > 0 && a->dp[a->used - 1] == 0) a->used--;
    if (a->used == 0) a->sign = MP_ZPOS;
}

void TclBN_mp_exch(mp_int *a, mp_int *b) {
    mp_int first = *a;
    *a = *b;
    *b = first;
}

void TclBN_mp_set_ull(mp_int *a, Tcl_WideUInt value) {
    mp_grow(a, MIN_CAPACITY);
    for (int i = 0; i < a->alloc; i++, value >>= MP_DIGIT_BIT) a->dp[i] = value & MP_MASK;
    a->used = a->alloc;
    a->sign = MP_ZPOS;
    mp_clamp(a);
}

void TclBN_mp_set_ll(mp_int *a, Tcl_WideInt value) {
    mp_set_ull(a, value < 0 ? -(Tcl_WideUInt) value : (Tcl_WideUInt) value);
    a->sign = value < 0 ? MP_NEG : MP_ZPOS;
}

Tcl_WideUInt TclBN_mp_get_mag_ull(const mp_int *a) {
    Tcl_WideUInt value = 0;
    for (int i = a->used - 1; i >= 0; i--) value = value << MP_DIGIT_BIT | a->dp[i];
    return value;
}

void TclBN_mp_zero(mp_int *a) {
    mp_set_ull(a, 0);
}

void TclBN_mp_set(mp_int *a, unsigned int digit) {
    mp_set_ull(a, digit);
}

int TclBN_mp_set_int(mp_int *a, unsigned long value) {
    mp_set_ull(a, value);
    return MP_OKAY;
}

int TclBNInitBignumFromWideUInt(mp_int *a, Tcl_WideUInt value) {
    int code = mp_init(a);
    if (code == MP_OKAY) mp_set_ull(a, value);
    return code;
}

int TclBNInitBignumFromWideInt(mp_int *a, Tcl_WideInt value) {
    int code = mp_init(a);
    if (code == MP_OKAY) mp_set_ll(a, value);
    return code;
}

int TclBNInitBignumFromLong(mp_int *a, long value) {
    return TclBNInitBignumFromWideInt(a, value);
}

int TclBN_mp_init_set(mp_int *a, unsigned int digit) {
    return TclBNInitBignumFromWideUInt(a, digit);
}

int TclBN_mp_init_set_int(mp_int *a, unsigned long value) {
    return TclBNInitBignumFromWideUInt(a, value);
}

int TclBN_mp_init_copy(mp_int *a, const mp_int *source) {
    int code = mp_init(a);
    return code == MP_OKAY ? mp_copy(source, a) : code;
}

int TclBN_mp_div_ld(const mp_int *a, Tcl_WideUInt b, mp_int *quotient, Tcl_WideUInt *remainder) {
    mp_int divisor;
    int code = TclBNInitBignumFromWideUInt(&divisor, b);
    if (code == MP_OKAY) code = mp_div(a, &divisor, quotient, &divisor);
    if (code == MP_OKAY && remainder != NULL) *remainder = mp_get_mag_ull(&divisor);
    mp_clear(&divisor);
    return code;
}

size_t TclBN_mp_unsigned_bin_size(const mp_int *a) {
    return (mp_count_bits(a) + 7U) / 8;
}

int TclBN_mp_to_unsigned_bin(const mp_int *a, unsigned char *bytes) {
    return mp_to_ubin(a, bytes, mp_unsigned_bin_size(a), NULL);
}

int TclBN_mp_to_unsigned_bin_n(const mp_int *a, unsigned char *bytes, unsigned long *length) {
    if (*length < mp_unsigned_bin_size(a)) return MP_VAL;
    *length = mp_unsigned_bin_size(a);
    return mp_to_unsigned_bin(a, bytes);
}

int TclBN_mp_toradix_n(const mp_int *a, char *text, int radix, int room) {
    return room < 0 ? MP_VAL : mp_to_radix(a, text, room, NULL, radix);
}
