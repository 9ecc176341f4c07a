/* Big integers, and libtommath's arithmetic on them. */
#include "../support.h"
#include <tclTomMath.h>

static int Compute(const char *name, mp_int *a, mp_int *b, mp_int *out) {
    int small = b->used > 0 ? (int) b->dp[0] : 0;
    if (strcmp(name, "add") == 0) return mp_add(a, b, out);
    if (strcmp(name, "mul") == 0) return mp_mul(a, b, a) || mp_sub_d(a, 1, out);
    if (strcmp(name, "quotient") == 0) return mp_div(a, b, out, NULL);
    if (strcmp(name, "remainder") == 0) return mp_div(a, b, NULL, out);
    if (strcmp(name, "mod") == 0) return mp_mod(a, b, out);
    if (strcmp(name, "xor") == 0) return mp_xor(a, b, out);
    if (strcmp(name, "shift") == 0) return mp_div_2d(a, small, out, NULL);
    if (strcmp(name, "low") == 0) return mp_mod_2d(a, small, out);
    if (strcmp(name, "power") == 0) return mp_expt_d(a, small, out);
    return mp_sqrt(a, out);
}

COMMAND(Big) {
    mp_int a, b, out;
    if (Tcl_GetBignumFromObj(interp, objv[2], &a) != TCL_OK) return TCL_ERROR;
    if (Tcl_GetBignumFromObj(interp, objv[3], &b) != TCL_OK || mp_init(&out) != MP_OKAY) return TCL_ERROR;
    int code = Compute(TEXT(1), &a, &b, &out);
    mp_clear_multi(&a, &b, NULL);
    if (code == MP_OKAY) return Give(interp, Tcl_NewBignumObj(&out));
    mp_clear(&out);
    return GIVE("fails with %d", code);
}

COMMAND(Describe) {
    mp_int a;
    char text[200];
    unsigned char bytes[100];
    size_t count;
    int size;
    if (mp_init(&a) || mp_read_radix(&a, TEXT(1), NUMBER(2)) || mp_to_radix(&a, text, sizeof text, NULL, 62) ||
        mp_radix_size(&a, 10, &size) || mp_to_ubin(&a, bytes, sizeof bytes, &count)) {
        mp_clear(&a);
        return GIVE("refused");
    }
    Say("%s: %d bits, lowest %d, size %d, %d bytes from %x, odd=%d, against 5: %d", text, mp_count_bits(&a),
        mp_cnt_lsb(&a), size, (int) count, count ? bytes[0] : 0, mp_isodd(&a), mp_cmp_d(&a, 5));
    return Give(interp, Tcl_NewBignumObj(&a));
}

COMMAND(Whole) {
    mp_int a;
    return Tcl_InitBignumFromDouble(interp, atof(TEXT(1)), &a) || Give(interp, Tcl_NewBignumObj(&a));
}

int Bignums_Init(Tcl_Interp *interp) {
    if (!Tcl_InitStubs(interp, "8.6", 0) || !Tcl_TomMath_InitStubs(interp, "8.6")) return TCL_ERROR;
    DEFINE(Big), DEFINE(Describe), DEFINE(Whole);
    return TCL_OK;
}
