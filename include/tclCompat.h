/* Spellings that older and newer extensions expect. Include <tcl.h>, not this file. */
#ifndef TCLBRIDGE_COMPAT_H
#define TCLBRIDGE_COMPAT_H

#include <limits.h>

#ifndef CONST
#define CONST const
#endif
#ifndef VOID
#define VOID void
#endif
#ifndef INLINE
#define INLINE
#endif
#define CONST84 const
#define CONST84_RETURN const
#define CONST86 const
#undef _ANSI_ARGS_
#define _ANSI_ARGS_(parameters) parameters
#define TCL_VARARGS(type, name) (type name, ...)
#define TCL_VARARGS_DEF(type, name) (type name, ...)
#define TCL_VARARGS_START(type, name, list) (va_start(list, name), name)

#define DLLIMPORT
#define DLLEXPORT __attribute__((visibility("default")))
#define TCL_STORAGE_CLASS DLLIMPORT
#ifdef __cplusplus
#define EXTERN extern "C" TCL_STORAGE_CLASS
#else
#define EXTERN extern TCL_STORAGE_CLASS
#endif
#ifdef __wasm__
#define TCLAPI extern
#else
#define TCLAPI extern DLLEXPORT
#endif
#define TCL_NORETURN __attribute__((noreturn))
#define TCL_FORMAT_PRINTF(format_, first) __attribute__((__format__(__printf__, format_, first)))

#define TCL_WIDE_INT_TYPE long long
#define TCL_LL_MODIFIER "ll"
#define Tcl_WideAsLong(wide) ((long) (Tcl_WideInt) (wide))
#define Tcl_LongAsWide(value) ((Tcl_WideInt) (long) (value))
#define Tcl_WideAsDouble(wide) ((double) (Tcl_WideInt) (wide))
#define Tcl_DoubleAsWide(value) ((Tcl_WideInt) (double) (value))

/* A macro, because code written for both Tcl 8 and 9 often declares the type itself. */
#ifndef Tcl_Size
#define Tcl_Size int
#endif

#define Tcl_Ckalloc Tcl_Alloc
#define Tcl_Ckfree Tcl_Free
#define Tcl_Ckrealloc Tcl_Realloc
#define Tcl_CreateChild Tcl_CreateSlave
#define Tcl_GetChild Tcl_GetSlave
#define Tcl_GetParent Tcl_GetMaster
#define Tcl_DStringTrunc Tcl_DStringSetLength
#define Tcl_Return Tcl_SetResult
#define Tcl_TildeSubst Tcl_TranslateFileName

#endif
