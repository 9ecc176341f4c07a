/* The types of the C API, apart from input and output. Include <tcl.h>, not this file. */
#ifndef TCLBRIDGE_TYPES_H
#define TCLBRIDGE_TYPES_H

typedef void *ClientData;
typedef long long Tcl_WideInt;
typedef unsigned long long Tcl_WideUInt;
typedef unsigned short Tcl_UniChar;
typedef struct mp_int mp_int;
#define MP_INT_DECLARED

typedef struct Tcl_Command_ *Tcl_Command;
typedef struct Tcl_Condition_ *Tcl_Condition;
typedef struct Tcl_Dict_ *Tcl_Dict;
typedef struct Tcl_InterpState_ *Tcl_InterpState;
typedef struct Tcl_Mutex_ *Tcl_Mutex;
typedef struct Tcl_RegExp_ *Tcl_RegExp;
typedef struct Tcl_ThreadDataKey_ *Tcl_ThreadDataKey;
typedef struct Tcl_ThreadId_ *Tcl_ThreadId;
typedef struct Tcl_Trace_ *Tcl_Trace;
typedef struct Tcl_Var_ *Tcl_Var;
typedef struct Tcl_Obj Tcl_Obj;

typedef void(Tcl_FreeProc)(char *block);
#define TCL_STATIC ((Tcl_FreeProc *) 0)
#define TCL_VOLATILE ((Tcl_FreeProc *) 1)
#define TCL_DYNAMIC ((Tcl_FreeProc *) 3)

/* Only the head of an interpreter is public. */
typedef struct Tcl_Interp {
    char *result;
    Tcl_FreeProc *freeProc;
    int errorLine;
    const void *stubTable;
} Tcl_Interp;

typedef void(Tcl_FreeInternalRepProc)(Tcl_Obj *obj);
typedef void(Tcl_DupInternalRepProc)(Tcl_Obj *source, Tcl_Obj *copy);
typedef void(Tcl_UpdateStringProc)(Tcl_Obj *obj);
typedef int(Tcl_SetFromAnyProc)(Tcl_Interp *interp, Tcl_Obj *obj);

typedef struct Tcl_ObjType {
    const char *name;
    Tcl_FreeInternalRepProc *freeIntRepProc;
    Tcl_DupInternalRepProc *dupIntRepProc;
    Tcl_UpdateStringProc *updateStringProc;
    Tcl_SetFromAnyProc *setFromAnyProc;
} Tcl_ObjType;

struct Tcl_Obj {
    int refCount;
    char *bytes;
    int length;
    const Tcl_ObjType *typePtr;
    union {
        long longValue;
        double doubleValue;
        void *otherValuePtr;
        Tcl_WideInt wideValue;
        struct { void *ptr1, *ptr2; } twoPtrValue;
        struct { void *ptr; unsigned long value; } ptrAndLongRep;
    } internalRep;
};

typedef struct Tcl_SavedResult {
    char *result;
    Tcl_FreeProc *freeProc;
    Tcl_Obj *objResultPtr;
    char *appendResult;
    int appendAvl, appendUsed;
    char resultSpace[TCL_RESULT_SIZE + 1];
} Tcl_SavedResult;

typedef struct Tcl_DString {
    char *string;
    int length, spaceAvl;
    char staticSpace[TCL_DSTRING_STATIC_SIZE];
} Tcl_DString;

typedef struct Tcl_DictSearch {
    void *next;
    int epoch;
    Tcl_Dict dictionaryPtr;
} Tcl_DictSearch;

typedef enum { TCL_INT, TCL_DOUBLE, TCL_EITHER, TCL_WIDE_INT } Tcl_ValueType;

typedef struct Tcl_Value {
    Tcl_ValueType type;
    long intValue;
    double doubleValue;
    Tcl_WideInt wideValue;
} Tcl_Value;

typedef int(Tcl_AppInitProc)(Tcl_Interp *interp);
typedef int(Tcl_CmdProc)(ClientData data, Tcl_Interp *interp, int argc, const char *argv[]);
typedef int(Tcl_ObjCmdProc)(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const *objv);
typedef void(Tcl_CmdDeleteProc)(ClientData data);
typedef void(Tcl_CmdTraceProc)(ClientData data, Tcl_Interp *interp, int level, char *command, Tcl_CmdProc *proc,
                               ClientData commandData, int argc, const char *argv[]);
typedef int(Tcl_CmdObjTraceProc)(ClientData data, Tcl_Interp *interp, int level, const char *command,
                                 Tcl_Command token, int objc, Tcl_Obj *const *objv);
typedef void(Tcl_CmdObjTraceDeleteProc)(ClientData data);
typedef void(Tcl_CommandTraceProc)(ClientData data, Tcl_Interp *interp, const char *oldName, const char *newName,
                                   int flags);
typedef void(Tcl_ExitProc)(ClientData data);
typedef void(Tcl_InterpDeleteProc)(ClientData data, Tcl_Interp *interp);
typedef void(Tcl_LimitHandlerProc)(ClientData data, Tcl_Interp *interp);
typedef void(Tcl_LimitHandlerDeleteProc)(ClientData data);
typedef int(Tcl_MathProc)(ClientData data, Tcl_Interp *interp, Tcl_Value *args, Tcl_Value *result);
typedef void(Tcl_NamespaceDeleteProc)(ClientData data);
typedef int(Tcl_NRPostProc)(ClientData data[], Tcl_Interp *interp, int result);
typedef int(Tcl_PackageInitProc)(Tcl_Interp *interp);
typedef int(Tcl_PackageUnloadProc)(Tcl_Interp *interp, int flags);
typedef void(Tcl_PanicProc)(const char *format, ...);
typedef void(Tcl_ThreadCreateProc)(ClientData data);
typedef char *(Tcl_VarTraceProc)(ClientData data, Tcl_Interp *interp, const char *name, const char *index, int flags);
#define Tcl_ThreadCreateType void
#define TCL_THREAD_CREATE_RETURN
#define TCL_DECLARE_MUTEX(name) static Tcl_Mutex name;

typedef struct Tcl_Namespace {
    char *name, *fullName;
    ClientData clientData;
    Tcl_NamespaceDeleteProc *deleteProc;
    struct Tcl_Namespace *parentPtr;
} Tcl_Namespace;

typedef struct Tcl_CallFrame {
    Tcl_Namespace *nsPtr;
    int dummy1, dummy2;
    void *dummy3, *dummy4, *dummy5;
    int dummy6;
    void *dummy7, *dummy8;
    int dummy9;
    void *dummy10, *dummy11, *dummy12, *dummy13;
} Tcl_CallFrame;

typedef struct Tcl_CmdInfo {
    int isNativeObjectProc;
    Tcl_ObjCmdProc *objProc;
    ClientData objClientData;
    Tcl_CmdProc *proc;
    ClientData clientData;
    Tcl_CmdDeleteProc *deleteProc;
    ClientData deleteData;
    Tcl_Namespace *namespacePtr;
} Tcl_CmdInfo;

typedef struct Tcl_HashTable Tcl_HashTable;

typedef struct Tcl_HashEntry {
    struct Tcl_HashEntry *nextPtr;
    Tcl_HashTable *tablePtr;
    void *hash;
    ClientData clientData;
    union {
        char *oneWordValue;
        Tcl_Obj *objPtr;
        int words[1];
        char string[1];
    } key;
} Tcl_HashEntry;

typedef unsigned(Tcl_HashKeyProc)(Tcl_HashTable *table, void *key);
typedef int(Tcl_CompareHashKeysProc)(void *key, Tcl_HashEntry *entry);
typedef Tcl_HashEntry *(Tcl_AllocHashEntryProc)(Tcl_HashTable *table, void *key);
typedef void(Tcl_FreeHashEntryProc)(Tcl_HashEntry *entry);

typedef struct Tcl_HashKeyType {
    int version, flags;
    Tcl_HashKeyProc *hashKeyProc;
    Tcl_CompareHashKeysProc *compareKeysProc;
    Tcl_AllocHashEntryProc *allocEntryProc;
    Tcl_FreeHashEntryProc *freeEntryProc;
} Tcl_HashKeyType;

struct Tcl_HashTable {
    Tcl_HashEntry **buckets;
    Tcl_HashEntry *staticBuckets[TCL_SMALL_HASH_TABLE];
    int numBuckets, numEntries, rebuildSize, downShift, mask, keyType;
    Tcl_HashEntry *(*findProc)(Tcl_HashTable *table, const char *key);
    Tcl_HashEntry *(*createProc)(Tcl_HashTable *table, const char *key, int *isNew);
    const Tcl_HashKeyType *typePtr;
};

typedef struct Tcl_HashSearch {
    Tcl_HashTable *tablePtr;
    int nextIndex;
    Tcl_HashEntry *nextEntryPtr;
} Tcl_HashSearch;

typedef struct Tcl_RegExpIndices {
    long start, end;
} Tcl_RegExpIndices;

typedef struct Tcl_RegExpInfo {
    int nsubs;
    Tcl_RegExpIndices *matches;
    long extendStart, reserved;
} Tcl_RegExpInfo;

typedef struct Tcl_Token {
    int type;
    const char *start;
    int size, numComponents;
} Tcl_Token;

typedef struct Tcl_Parse {
    const char *commentStart;
    int commentSize;
    const char *commandStart;
    int commandSize, numWords;
    Tcl_Token *tokenPtr;
    int numTokens, tokensAvailable, errorType;
    const char *string, *end;
    Tcl_Interp *interp;
    const char *term;
    int incomplete;
    Tcl_Token staticTokens[NUM_STATIC_TOKENS];
} Tcl_Parse;

typedef struct Tcl_Config {
    const char *key, *value;
} Tcl_Config;

typedef struct Tcl_ArgvInfo {
    int type;
    const char *keyStr;
    void *srcPtr, *dstPtr;
    const char *helpStr;
    ClientData clientData;
} Tcl_ArgvInfo;

typedef int(Tcl_ArgvFuncProc)(ClientData data, Tcl_Obj *obj, void *destination);
typedef int(Tcl_ArgvGenFuncProc)(ClientData data, Tcl_Interp *interp, int objc, Tcl_Obj *const *objv,
                                 void *destination);
#define TCL_ARGV_AUTO_HELP {TCL_ARGV_HELP, "-help", NULL, NULL, "Print summary of command-line options and abort", NULL}
#define TCL_ARGV_AUTO_REST {TCL_ARGV_REST, "--", NULL, NULL, "Marks the end of the options", NULL}
#define TCL_ARGV_TABLE_END {TCL_ARGV_END, NULL, NULL, NULL, NULL, NULL}

#endif
