/* Tcl_InitStubs. Include <tcl.h>, not this file. */
#ifndef TCLBRIDGE_STUB_INIT_H
#define TCLBRIDGE_STUB_INIT_H

#ifdef USE_TCL_STUBS

/* Weak, so that every file of an extension may define it, and a real stub library may replace it. */
__attribute__((weak, visibility("hidden"))) const TclStubs *tclStubsPtr = NULL;

static __inline__ const char *Tcl_InitStubs(Tcl_Interp *interp, const char *version, int exact) {
    const TclStubs *table = (const TclStubs *) interp->stubTable;
    if (table == NULL || table->magic != TCL_STUB_MAGIC) return NULL;
    tclStubsPtr = table;
    /* An exact "8.6" means any 8.6.x, so only a full patch level is passed on as exact. */
    return Tcl_PkgRequireEx(interp, "Tcl", version, exact && version[0] && version[1] && version[2] && version[3], NULL);
}

#else

#define Tcl_InitStubs(interp, version, exact) Tcl_PkgRequireEx(interp, "Tcl", version, 0, NULL)
#define Tcl_PkgInitStubsCheck Tcl_InitStubs

#endif

#endif
