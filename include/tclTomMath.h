/* Big integers for Tcl_NewBignumObj and Tcl_GetBignumFromObj, with the interface of libtommath. */
#ifndef TCLBRIDGE_TOMMATH_H
#define TCLBRIDGE_TOMMATH_H

#include "tcl.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned int mp_digit;
typedef int mp_err, mp_ord, mp_sign, mp_bool;

#define MP_DIGIT_BIT 28
#define DIGIT_BIT MP_DIGIT_BIT
#define MP_MASK ((mp_digit) 0xfffffff)

#define MP_OKAY 0
#define MP_ERR (-1)
#define MP_MEM (-2)
#define MP_VAL (-3)
#define MP_BUF (-5)
#define MP_LT (-1)
#define MP_EQ 0
#define MP_GT 1
#define MP_ZPOS 0
#define MP_NEG 1
#define MP_NO 0
#define MP_YES 1

/* The magnitude is `used` digits, the lowest first. */
struct mp_int {
    int used, alloc, sign;
    mp_digit *dp;
};

#include "tclTomMathDecls.h"

#define mp_iszero(a) ((a)->used == 0)
#define mp_isneg(a) ((a)->sign != MP_ZPOS)
#define mp_isodd(a) (!mp_iszero(a) && (a)->dp[0] % 2 == 1)
#define mp_iseven(a) (!mp_isodd(a))
#define mp_expt_u32 mp_expt_d
#define mp_ubin_size mp_unsigned_bin_size
#define mp_set_u64 mp_set_ull
#define mp_set_i64 mp_set_ll
#define mp_get_mag_u64 mp_get_mag_ull

#ifdef USE_TCL_STUBS

__attribute__((weak, visibility("hidden"))) const TclTomMathStubs *tclTomMathStubsPtr = NULL;
#define Tcl_TomMath_InitStubs(interp, version) Tcl_PkgRequireEx(interp, "tcl::tommath", version, 0, &tclTomMathStubsPtr)

#else

#define Tcl_TomMath_InitStubs(interp, version) Tcl_PkgRequireEx(interp, "tcl::tommath", version, 0, NULL)

#endif

#ifdef __cplusplus
}
#endif

#endif
