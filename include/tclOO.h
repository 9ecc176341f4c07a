/* The C API of TclOO. */
#ifndef TCLOO_H_INCLUDED
#define TCLOO_H_INCLUDED

#include "tcl.h"

#define TCLOO_VERSION "1.1.0"
#define TCLOO_PATCHLEVEL TCLOO_VERSION
#define TCL_OO_METHOD_VERSION_CURRENT 1
#define TCL_OO_METADATA_VERSION_CURRENT 1
#define TCL_OO_METHOD_UNEXPORTED 0
#define TCL_OO_METHOD_PUBLIC 1
#define TCL_OO_METHOD_PRIVATE 0x20

#if defined(USE_TCL_STUBS) && !defined(USE_TCLOO_STUBS)
#define USE_TCLOO_STUBS
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct Tcl_Class_ *Tcl_Class;
typedef struct Tcl_Method_ *Tcl_Method;
typedef struct Tcl_Object_ *Tcl_Object;
typedef struct Tcl_ObjectContext_ *Tcl_ObjectContext;

typedef int(Tcl_MethodCallProc)(ClientData data, Tcl_Interp *interp, Tcl_ObjectContext context, int objc,
                                Tcl_Obj *const *objv);
typedef void(Tcl_MethodDeleteProc)(ClientData data);
typedef int(Tcl_CloneProc)(Tcl_Interp *interp, ClientData original, ClientData *copy);
typedef void(Tcl_ObjectMetadataDeleteProc)(ClientData data);
typedef int(Tcl_ObjectMapMethodNameProc)(Tcl_Interp *interp, Tcl_Object object, Tcl_Class *startClass,
                                         Tcl_Obj *methodName);

typedef struct Tcl_MethodType {
    int version;
    const char *name;
    Tcl_MethodCallProc *callProc;
    Tcl_MethodDeleteProc *deleteProc;
    Tcl_CloneProc *cloneProc;
} Tcl_MethodType;

typedef struct Tcl_ObjectMetadataType {
    int version;
    const char *name;
    Tcl_ObjectMetadataDeleteProc *deleteProc;
    Tcl_CloneProc *cloneProc;
} Tcl_ObjectMetadataType;

#include "tclOODecls.h"

#ifdef USE_TCLOO_STUBS

__attribute__((weak, visibility("hidden"))) const TclOOStubs *tclOOStubsPtr = NULL;

static __inline__ const char *Tcl_OOInitStubs(Tcl_Interp *interp) {
    return Tcl_PkgRequireEx(interp, "TclOO", TCLOO_VERSION, 0, &tclOOStubsPtr);
}

#else

#define Tcl_OOInitStubs(interp) ((void) (interp), TCLOO_PATCHLEVEL)

#endif

#ifdef __cplusplus
}
#endif

#endif
