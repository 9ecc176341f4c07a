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

#define CRTIMPORT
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
#define TCL_NORETURN1 TCL_NORETURN
#define TCL_DEPRECATED_API(message) __attribute__((deprecated(message)))
#define TCL_FORMAT_PRINTF(format_, first) __attribute__((__format__(__printf__, format_, first)))

#define TCL_WIDE_INT_TYPE long long
#define TCL_LL_MODIFIER "ll"
#define Tcl_WideAsLong(wide) ((long) (Tcl_WideInt) (wide))
#define Tcl_LongAsWide(value) ((Tcl_WideInt) (long) (value))
#define Tcl_WideAsDouble(wide) ((double) (Tcl_WideInt) (wide))
#define Tcl_DoubleAsWide(value) ((Tcl_WideInt) (double) (value))

/* Code written for both Tcl 8 and 9 may declare these again. */
#ifndef Tcl_Size
typedef int Tcl_Size;
#endif
#ifndef TCL_SIZE_MAX
#define TCL_SIZE_MAX INT_MAX
#define TCL_SIZE_MODIFIER ""
#define Tcl_GetSizeIntFromObj Tcl_GetIntFromObj
#define Tcl_NewSizeIntObj Tcl_NewIntObj
#endif
#ifndef TCL_INDEX_NONE
#define TCL_INDEX_NONE (-1)
#endif

#ifndef STRINGIFY
#define STRINGIFY(text) STRINGIFY1(text)
#define STRINGIFY1(text) #text
#endif
#ifndef JOIN
#define JOIN(left, right) JOIN1(left, right)
#define JOIN1(left, right) left##right
#endif

#ifndef TCL_NO_DEPRECATED
#define panic Tcl_Panic
#define panicVA Tcl_PanicVA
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
