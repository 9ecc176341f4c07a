/* A TclOO class whose methods are C functions, and whose state is a C struct. */
#include <tcl.h>
#include <tclOO.h>

typedef struct {
    int count;
    double sum;
} Totals;

static void FreeTotals(ClientData totals) { ckfree(totals); }

static int CopyTotals(Tcl_Interp *interp, ClientData from, ClientData *to) {
    (void)interp;
    *to = ckalloc(sizeof(Totals));
    *(Totals *)*to = *(Totals *)from;
    return TCL_OK;
}

static const Tcl_ObjectMetadataType totalsType = {
    TCL_OO_METADATA_VERSION_CURRENT, "totals", FreeTotals, CopyTotals};

static Totals *TotalsOf(Tcl_ObjectContext context) {
    Tcl_Object self = Tcl_ObjectContextObject(context);
    Totals *totals = Tcl_ObjectGetMetadata(self, &totalsType);
    if (totals == NULL) {
        totals = (Totals *)ckalloc(sizeof(Totals));
        *totals = (Totals){0, 0};
        Tcl_ObjectSetMetadata(self, &totalsType, totals);
    }
    return totals;
}

/* Takes any number of samples, and returns the mean of all so far. */
static int Add(ClientData unused, Tcl_Interp *interp, Tcl_ObjectContext context,
               int objc, Tcl_Obj *const *objv) {
    Totals *totals = TotalsOf(context);
    (void)unused;

    for (int i = Tcl_ObjectContextSkippedArgs(context); i < objc; i++) {
        double sample;
        if (Tcl_GetDoubleFromObj(interp, objv[i], &sample) != TCL_OK) return TCL_ERROR;
        totals->count++;
        totals->sum += sample;
    }
    Tcl_SetObjResult(interp, Tcl_NewDoubleObj(totals->count ? totals->sum / totals->count : 0));
    return TCL_OK;
}

static const Tcl_MethodType addType = {TCL_OO_METHOD_VERSION_CURRENT, "add", Add, NULL, NULL};

int Stats_Init(Tcl_Interp *interp) {
    if (Tcl_InitStubs(interp, "8.6", 0) == NULL || Tcl_OOInitStubs(interp) == NULL ||
        Tcl_Eval(interp, "oo::class create ::Mean") != TCL_OK) {
        return TCL_ERROR;
    }
    Tcl_Class mean = Tcl_GetObjectAsClass(Tcl_GetObjectFromObj(interp, Tcl_GetObjResult(interp)));
    Tcl_NewMethod(interp, mean, Tcl_NewStringObj("add", -1), 1, &addType, NULL);
    return Tcl_PkgProvide(interp, "stats", "1.0");
}
