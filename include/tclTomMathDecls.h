/* Generated from native/api by `npm run generate`. */
#ifndef TCLBRIDGE_MATH_DECLS_H
#define TCLBRIDGE_MATH_DECLS_H

TCLAPI int TclBN_epoch(void);
TCLAPI int TclBN_revision(void);
TCLAPI int TclBN_mp_add(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_add_d(const mp_int *a, unsigned int digit, mp_int *out);
TCLAPI int TclBN_mp_and(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI void TclBN_mp_clamp(mp_int *a);
TCLAPI void TclBN_mp_clear(mp_int *a);
TCLAPI void TclBN_mp_clear_multi(mp_int *a, ...);
TCLAPI int TclBN_mp_cmp(const mp_int *a, const mp_int *b);
TCLAPI int TclBN_mp_cmp_d(const mp_int *a, unsigned int digit);
TCLAPI int TclBN_mp_cmp_mag(const mp_int *a, const mp_int *b);
TCLAPI int TclBN_mp_copy(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_count_bits(const mp_int *a);
TCLAPI int TclBN_mp_div(const mp_int *a, const mp_int *b, mp_int *quotient, mp_int *remainder);
TCLAPI int TclBN_mp_div_d(const mp_int *a, unsigned int digit, mp_int *quotient, unsigned int *remainder);
TCLAPI int TclBN_mp_div_2(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_div_2d(const mp_int *a, int bits, mp_int *quotient, mp_int *remainder);
TCLAPI int TclBN_mp_div_3(const mp_int *a, mp_int *quotient, unsigned int *remainder);
TCLAPI void TclBN_mp_exch(mp_int *a, mp_int *b);
TCLAPI int TclBN_mp_expt_d(const mp_int *a, unsigned int power, mp_int *out);
TCLAPI int TclBN_mp_grow(mp_int *a, int size);
TCLAPI int TclBN_mp_init(mp_int *a);
TCLAPI int TclBN_mp_init_copy(mp_int *a, const mp_int *source);
TCLAPI int TclBN_mp_init_multi(mp_int *a, ...);
TCLAPI int TclBN_mp_init_set(mp_int *a, unsigned int digit);
TCLAPI int TclBN_mp_init_size(mp_int *a, int size);
TCLAPI int TclBN_mp_lshd(mp_int *a, int digits);
TCLAPI int TclBN_mp_mod(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_mod_2d(const mp_int *a, int bits, mp_int *out);
TCLAPI int TclBN_mp_mul(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_mul_d(const mp_int *a, unsigned int digit, mp_int *out);
TCLAPI int TclBN_mp_mul_2(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_mul_2d(const mp_int *a, int bits, mp_int *out);
TCLAPI int TclBN_mp_neg(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_or(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_radix_size(const mp_int *a, int radix, int *size);
TCLAPI int TclBN_mp_read_radix(mp_int *a, const char *text, int radix);
TCLAPI void TclBN_mp_rshd(mp_int *a, int digits);
TCLAPI int TclBN_mp_shrink(mp_int *a);
TCLAPI void TclBN_mp_set(mp_int *a, unsigned int digit);
TCLAPI int TclBN_mp_sqr(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_sqrt(const mp_int *a, mp_int *out);
TCLAPI int TclBN_mp_sub(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_sub_d(const mp_int *a, unsigned int digit, mp_int *out);
TCLAPI int TclBN_mp_to_unsigned_bin(const mp_int *a, unsigned char *bytes);
TCLAPI int TclBN_mp_to_unsigned_bin_n(const mp_int *a, unsigned char *bytes, unsigned long *length);
TCLAPI int TclBN_mp_toradix_n(const mp_int *a, char *text, int radix, int room);
TCLAPI size_t TclBN_mp_unsigned_bin_size(const mp_int *a);
TCLAPI int TclBN_mp_xor(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI void TclBN_mp_zero(mp_int *a);
TCLAPI int TclBN_mp_init_set_int(mp_int *a, unsigned long value);
TCLAPI int TclBN_mp_set_int(mp_int *a, unsigned long value);
TCLAPI int TclBN_mp_cnt_lsb(const mp_int *a);
TCLAPI int TclBNInitBignumFromLong(mp_int *a, long value);
TCLAPI int TclBNInitBignumFromWideInt(mp_int *a, Tcl_WideInt value);
TCLAPI int TclBNInitBignumFromWideUInt(mp_int *a, Tcl_WideUInt value);
TCLAPI int TclBN_mp_expt_d_ex(const mp_int *a, unsigned int power, mp_int *out, int isFast);
TCLAPI void TclBN_mp_set_ull(mp_int *a, Tcl_WideUInt value);
TCLAPI Tcl_WideUInt TclBN_mp_get_mag_ull(const mp_int *a);
TCLAPI void TclBN_mp_set_ll(mp_int *a, Tcl_WideInt value);
TCLAPI int TclBN_mp_tc_and(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_tc_or(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_tc_xor(const mp_int *a, const mp_int *b, mp_int *out);
TCLAPI int TclBN_mp_signed_rsh(const mp_int *a, int bits, mp_int *out);
TCLAPI int TclBN_mp_to_ubin(const mp_int *a, unsigned char *bytes, size_t room, size_t *written);
TCLAPI int TclBN_mp_div_ld(const mp_int *a, Tcl_WideUInt b, mp_int *quotient, Tcl_WideUInt *remainder);
TCLAPI int TclBN_mp_to_radix(const mp_int *a, char *text, size_t room, size_t *written, int radix);

typedef struct TclTomMathStubs {
    int magic;
    const void *hooks;
    int (*tclBN_epoch)(void);
    int (*tclBN_revision)(void);
    int (*tclBN_mp_add)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_add_d)(const mp_int *a, unsigned int digit, mp_int *out);
    int (*tclBN_mp_and)(const mp_int *a, const mp_int *b, mp_int *out);
    void (*tclBN_mp_clamp)(mp_int *a);
    void (*tclBN_mp_clear)(mp_int *a);
    void (*tclBN_mp_clear_multi)(mp_int *a, ...);
    int (*tclBN_mp_cmp)(const mp_int *a, const mp_int *b);
    int (*tclBN_mp_cmp_d)(const mp_int *a, unsigned int digit);
    int (*tclBN_mp_cmp_mag)(const mp_int *a, const mp_int *b);
    int (*tclBN_mp_copy)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_count_bits)(const mp_int *a);
    int (*tclBN_mp_div)(const mp_int *a, const mp_int *b, mp_int *quotient, mp_int *remainder);
    int (*tclBN_mp_div_d)(const mp_int *a, unsigned int digit, mp_int *quotient, unsigned int *remainder);
    int (*tclBN_mp_div_2)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_div_2d)(const mp_int *a, int bits, mp_int *quotient, mp_int *remainder);
    int (*tclBN_mp_div_3)(const mp_int *a, mp_int *quotient, unsigned int *remainder);
    void (*tclBN_mp_exch)(mp_int *a, mp_int *b);
    int (*tclBN_mp_expt_d)(const mp_int *a, unsigned int power, mp_int *out);
    int (*tclBN_mp_grow)(mp_int *a, int size);
    int (*tclBN_mp_init)(mp_int *a);
    int (*tclBN_mp_init_copy)(mp_int *a, const mp_int *source);
    int (*tclBN_mp_init_multi)(mp_int *a, ...);
    int (*tclBN_mp_init_set)(mp_int *a, unsigned int digit);
    int (*tclBN_mp_init_size)(mp_int *a, int size);
    int (*tclBN_mp_lshd)(mp_int *a, int digits);
    int (*tclBN_mp_mod)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_mod_2d)(const mp_int *a, int bits, mp_int *out);
    int (*tclBN_mp_mul)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_mul_d)(const mp_int *a, unsigned int digit, mp_int *out);
    int (*tclBN_mp_mul_2)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_mul_2d)(const mp_int *a, int bits, mp_int *out);
    int (*tclBN_mp_neg)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_or)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_radix_size)(const mp_int *a, int radix, int *size);
    int (*tclBN_mp_read_radix)(mp_int *a, const char *text, int radix);
    void (*tclBN_mp_rshd)(mp_int *a, int digits);
    int (*tclBN_mp_shrink)(mp_int *a);
    void (*tclBN_mp_set)(mp_int *a, unsigned int digit);
    int (*tclBN_mp_sqr)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_sqrt)(const mp_int *a, mp_int *out);
    int (*tclBN_mp_sub)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_sub_d)(const mp_int *a, unsigned int digit, mp_int *out);
    int (*tclBN_mp_to_unsigned_bin)(const mp_int *a, unsigned char *bytes);
    int (*tclBN_mp_to_unsigned_bin_n)(const mp_int *a, unsigned char *bytes, unsigned long *length);
    int (*tclBN_mp_toradix_n)(const mp_int *a, char *text, int radix, int room);
    size_t (*tclBN_mp_unsigned_bin_size)(const mp_int *a);
    int (*tclBN_mp_xor)(const mp_int *a, const mp_int *b, mp_int *out);
    void (*tclBN_mp_zero)(mp_int *a);
    void (*reserved50)(void);
    void (*reserved51)(void);
    void (*reserved52)(void);
    void (*reserved53)(void);
    void (*reserved54)(void);
    void (*reserved55)(void);
    void (*reserved56)(void);
    void (*reserved57)(void);
    void (*reserved58)(void);
    void (*reserved59)(void);
    void (*reserved60)(void);
    int (*tclBN_mp_init_set_int)(mp_int *a, unsigned long value);
    int (*tclBN_mp_set_int)(mp_int *a, unsigned long value);
    int (*tclBN_mp_cnt_lsb)(const mp_int *a);
    int (*tclBNInitBignumFromLong)(mp_int *a, long value);
    int (*tclBNInitBignumFromWideInt)(mp_int *a, Tcl_WideInt value);
    int (*tclBNInitBignumFromWideUInt)(mp_int *a, Tcl_WideUInt value);
    int (*tclBN_mp_expt_d_ex)(const mp_int *a, unsigned int power, mp_int *out, int isFast);
    void (*tclBN_mp_set_ull)(mp_int *a, Tcl_WideUInt value);
    Tcl_WideUInt (*tclBN_mp_get_mag_ull)(const mp_int *a);
    void (*tclBN_mp_set_ll)(mp_int *a, Tcl_WideInt value);
    void (*reserved71)(void);
    void (*reserved72)(void);
    int (*tclBN_mp_tc_and)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_tc_or)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_tc_xor)(const mp_int *a, const mp_int *b, mp_int *out);
    int (*tclBN_mp_signed_rsh)(const mp_int *a, int bits, mp_int *out);
    void (*reserved77)(void);
    int (*tclBN_mp_to_ubin)(const mp_int *a, unsigned char *bytes, size_t room, size_t *written);
    int (*tclBN_mp_div_ld)(const mp_int *a, Tcl_WideUInt b, mp_int *quotient, Tcl_WideUInt *remainder);
    int (*tclBN_mp_to_radix)(const mp_int *a, char *text, size_t room, size_t *written, int radix);
} TclTomMathStubs;

#ifdef USE_TCL_STUBS
extern __attribute__((visibility("hidden"))) const TclTomMathStubs *tclTomMathStubsPtr;
#define TclBN_epoch (tclTomMathStubsPtr->tclBN_epoch)
#define TclBN_revision (tclTomMathStubsPtr->tclBN_revision)
#define TclBN_mp_add (tclTomMathStubsPtr->tclBN_mp_add)
#define TclBN_mp_add_d (tclTomMathStubsPtr->tclBN_mp_add_d)
#define TclBN_mp_and (tclTomMathStubsPtr->tclBN_mp_and)
#define TclBN_mp_clamp (tclTomMathStubsPtr->tclBN_mp_clamp)
#define TclBN_mp_clear (tclTomMathStubsPtr->tclBN_mp_clear)
#define TclBN_mp_clear_multi (tclTomMathStubsPtr->tclBN_mp_clear_multi)
#define TclBN_mp_cmp (tclTomMathStubsPtr->tclBN_mp_cmp)
#define TclBN_mp_cmp_d (tclTomMathStubsPtr->tclBN_mp_cmp_d)
#define TclBN_mp_cmp_mag (tclTomMathStubsPtr->tclBN_mp_cmp_mag)
#define TclBN_mp_copy (tclTomMathStubsPtr->tclBN_mp_copy)
#define TclBN_mp_count_bits (tclTomMathStubsPtr->tclBN_mp_count_bits)
#define TclBN_mp_div (tclTomMathStubsPtr->tclBN_mp_div)
#define TclBN_mp_div_d (tclTomMathStubsPtr->tclBN_mp_div_d)
#define TclBN_mp_div_2 (tclTomMathStubsPtr->tclBN_mp_div_2)
#define TclBN_mp_div_2d (tclTomMathStubsPtr->tclBN_mp_div_2d)
#define TclBN_mp_div_3 (tclTomMathStubsPtr->tclBN_mp_div_3)
#define TclBN_mp_exch (tclTomMathStubsPtr->tclBN_mp_exch)
#define TclBN_mp_expt_d (tclTomMathStubsPtr->tclBN_mp_expt_d)
#define TclBN_mp_grow (tclTomMathStubsPtr->tclBN_mp_grow)
#define TclBN_mp_init (tclTomMathStubsPtr->tclBN_mp_init)
#define TclBN_mp_init_copy (tclTomMathStubsPtr->tclBN_mp_init_copy)
#define TclBN_mp_init_multi (tclTomMathStubsPtr->tclBN_mp_init_multi)
#define TclBN_mp_init_set (tclTomMathStubsPtr->tclBN_mp_init_set)
#define TclBN_mp_init_size (tclTomMathStubsPtr->tclBN_mp_init_size)
#define TclBN_mp_lshd (tclTomMathStubsPtr->tclBN_mp_lshd)
#define TclBN_mp_mod (tclTomMathStubsPtr->tclBN_mp_mod)
#define TclBN_mp_mod_2d (tclTomMathStubsPtr->tclBN_mp_mod_2d)
#define TclBN_mp_mul (tclTomMathStubsPtr->tclBN_mp_mul)
#define TclBN_mp_mul_d (tclTomMathStubsPtr->tclBN_mp_mul_d)
#define TclBN_mp_mul_2 (tclTomMathStubsPtr->tclBN_mp_mul_2)
#define TclBN_mp_mul_2d (tclTomMathStubsPtr->tclBN_mp_mul_2d)
#define TclBN_mp_neg (tclTomMathStubsPtr->tclBN_mp_neg)
#define TclBN_mp_or (tclTomMathStubsPtr->tclBN_mp_or)
#define TclBN_mp_radix_size (tclTomMathStubsPtr->tclBN_mp_radix_size)
#define TclBN_mp_read_radix (tclTomMathStubsPtr->tclBN_mp_read_radix)
#define TclBN_mp_rshd (tclTomMathStubsPtr->tclBN_mp_rshd)
#define TclBN_mp_shrink (tclTomMathStubsPtr->tclBN_mp_shrink)
#define TclBN_mp_set (tclTomMathStubsPtr->tclBN_mp_set)
#define TclBN_mp_sqr (tclTomMathStubsPtr->tclBN_mp_sqr)
#define TclBN_mp_sqrt (tclTomMathStubsPtr->tclBN_mp_sqrt)
#define TclBN_mp_sub (tclTomMathStubsPtr->tclBN_mp_sub)
#define TclBN_mp_sub_d (tclTomMathStubsPtr->tclBN_mp_sub_d)
#define TclBN_mp_to_unsigned_bin (tclTomMathStubsPtr->tclBN_mp_to_unsigned_bin)
#define TclBN_mp_to_unsigned_bin_n (tclTomMathStubsPtr->tclBN_mp_to_unsigned_bin_n)
#define TclBN_mp_toradix_n (tclTomMathStubsPtr->tclBN_mp_toradix_n)
#define TclBN_mp_unsigned_bin_size (tclTomMathStubsPtr->tclBN_mp_unsigned_bin_size)
#define TclBN_mp_xor (tclTomMathStubsPtr->tclBN_mp_xor)
#define TclBN_mp_zero (tclTomMathStubsPtr->tclBN_mp_zero)
#define TclBN_mp_init_set_int (tclTomMathStubsPtr->tclBN_mp_init_set_int)
#define TclBN_mp_set_int (tclTomMathStubsPtr->tclBN_mp_set_int)
#define TclBN_mp_cnt_lsb (tclTomMathStubsPtr->tclBN_mp_cnt_lsb)
#define TclBNInitBignumFromLong (tclTomMathStubsPtr->tclBNInitBignumFromLong)
#define TclBNInitBignumFromWideInt (tclTomMathStubsPtr->tclBNInitBignumFromWideInt)
#define TclBNInitBignumFromWideUInt (tclTomMathStubsPtr->tclBNInitBignumFromWideUInt)
#define TclBN_mp_expt_d_ex (tclTomMathStubsPtr->tclBN_mp_expt_d_ex)
#define TclBN_mp_set_ull (tclTomMathStubsPtr->tclBN_mp_set_ull)
#define TclBN_mp_get_mag_ull (tclTomMathStubsPtr->tclBN_mp_get_mag_ull)
#define TclBN_mp_set_ll (tclTomMathStubsPtr->tclBN_mp_set_ll)
#define TclBN_mp_tc_and (tclTomMathStubsPtr->tclBN_mp_tc_and)
#define TclBN_mp_tc_or (tclTomMathStubsPtr->tclBN_mp_tc_or)
#define TclBN_mp_tc_xor (tclTomMathStubsPtr->tclBN_mp_tc_xor)
#define TclBN_mp_signed_rsh (tclTomMathStubsPtr->tclBN_mp_signed_rsh)
#define TclBN_mp_to_ubin (tclTomMathStubsPtr->tclBN_mp_to_ubin)
#define TclBN_mp_div_ld (tclTomMathStubsPtr->tclBN_mp_div_ld)
#define TclBN_mp_to_radix (tclTomMathStubsPtr->tclBN_mp_to_radix)
#endif
#define mp_add TclBN_mp_add
#define mp_add_d TclBN_mp_add_d
#define mp_and TclBN_mp_and
#define mp_clamp TclBN_mp_clamp
#define mp_clear TclBN_mp_clear
#define mp_clear_multi TclBN_mp_clear_multi
#define mp_cmp TclBN_mp_cmp
#define mp_cmp_d TclBN_mp_cmp_d
#define mp_cmp_mag TclBN_mp_cmp_mag
#define mp_copy TclBN_mp_copy
#define mp_count_bits TclBN_mp_count_bits
#define mp_div TclBN_mp_div
#define mp_div_d TclBN_mp_div_d
#define mp_div_2 TclBN_mp_div_2
#define mp_div_2d TclBN_mp_div_2d
#define mp_div_3 TclBN_mp_div_3
#define mp_exch TclBN_mp_exch
#define mp_expt_d TclBN_mp_expt_d
#define mp_grow TclBN_mp_grow
#define mp_init TclBN_mp_init
#define mp_init_copy TclBN_mp_init_copy
#define mp_init_multi TclBN_mp_init_multi
#define mp_init_set TclBN_mp_init_set
#define mp_init_size TclBN_mp_init_size
#define mp_lshd TclBN_mp_lshd
#define mp_mod TclBN_mp_mod
#define mp_mod_2d TclBN_mp_mod_2d
#define mp_mul TclBN_mp_mul
#define mp_mul_d TclBN_mp_mul_d
#define mp_mul_2 TclBN_mp_mul_2
#define mp_mul_2d TclBN_mp_mul_2d
#define mp_neg TclBN_mp_neg
#define mp_or TclBN_mp_or
#define mp_radix_size TclBN_mp_radix_size
#define mp_read_radix TclBN_mp_read_radix
#define mp_rshd TclBN_mp_rshd
#define mp_shrink TclBN_mp_shrink
#define mp_set TclBN_mp_set
#define mp_sqr TclBN_mp_sqr
#define mp_sqrt TclBN_mp_sqrt
#define mp_sub TclBN_mp_sub
#define mp_sub_d TclBN_mp_sub_d
#define mp_to_unsigned_bin TclBN_mp_to_unsigned_bin
#define mp_to_unsigned_bin_n TclBN_mp_to_unsigned_bin_n
#define mp_toradix_n TclBN_mp_toradix_n
#define mp_unsigned_bin_size TclBN_mp_unsigned_bin_size
#define mp_xor TclBN_mp_xor
#define mp_zero TclBN_mp_zero
#define mp_init_set_int TclBN_mp_init_set_int
#define mp_set_int TclBN_mp_set_int
#define mp_cnt_lsb TclBN_mp_cnt_lsb
#define mp_expt_d_ex TclBN_mp_expt_d_ex
#define mp_set_ull TclBN_mp_set_ull
#define mp_get_mag_ull TclBN_mp_get_mag_ull
#define mp_set_ll TclBN_mp_set_ll
#define mp_tc_and TclBN_mp_tc_and
#define mp_tc_or TclBN_mp_tc_or
#define mp_tc_xor TclBN_mp_tc_xor
#define mp_signed_rsh TclBN_mp_signed_rsh
#define mp_to_ubin TclBN_mp_to_ubin
#define mp_div_ld TclBN_mp_div_ld
#define mp_to_radix TclBN_mp_to_radix

#endif
