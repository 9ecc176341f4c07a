/* A plain command: how many steps a point takes to escape from the Mandelbrot set. */
#include <tcl.h>

static int Escape(ClientData unused, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]) {
    double re, im, x = 0, y = 0;
    int limit, steps = 0;
    (void)unused;

    if (objc != 4) {
        Tcl_WrongNumArgs(interp, 1, objv, "re im limit");
        return TCL_ERROR;
    }
    if (Tcl_GetDoubleFromObj(interp, objv[1], &re) != TCL_OK ||
        Tcl_GetDoubleFromObj(interp, objv[2], &im) != TCL_OK ||
        Tcl_GetIntFromObj(interp, objv[3], &limit) != TCL_OK) {
        return TCL_ERROR;
    }
    for (; steps < limit && x * x + y * y <= 4; steps++) {
        double next = x * x - y * y + re;
        y = 2 * x * y + im;
        x = next;
    }
    Tcl_SetObjResult(interp, Tcl_NewIntObj(steps));
    return TCL_OK;
}

int Mandelbrot_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL) return TCL_ERROR;
    Tcl_CreateObjCommand(interp, "escape", Escape, NULL, NULL);
    return Tcl_PkgProvide(interp, "mandelbrot", "1.0");
}
