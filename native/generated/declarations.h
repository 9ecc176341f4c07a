/* Generated from native/api by `npm run generate`. */
#pragma once

TCLAPI int TclGetIntForIndex(Tcl_Interp *interp, Tcl_Obj *objPtr, int endValue, int *indexPtr);
TCLAPI Tcl_Command TclGetOriginalCommand(Tcl_Command command);
TCLAPI int TclInExit(void);
TCLAPI int TclRenameCommand(Tcl_Interp *interp, const char *oldName, const char *newName);
TCLAPI void Tcl_PopCallFrame(Tcl_Interp *interp);
TCLAPI int Tcl_PushCallFrame(Tcl_Interp *interp, Tcl_CallFrame *framePtr, Tcl_Namespace *nsPtr, int isProcCallFrame);
TCLAPI int TclGetNamespaceFromObj(Tcl_Interp *interp, Tcl_Obj *objPtr, Tcl_Namespace **nsPtrPtr);

void Bridge_Unimplemented(const char *name);
int Bridge_Invoke(Tcl_Interp *interp, void *proc, ClientData clientData, void *context, int objc);
Tcl_Obj *Bridge_Decode(void);
void Bridge_SetResult(Tcl_Interp *interp);
void Bridge_Pin(int slot, Tcl_Obj *obj);
void Bridge_Release(Tcl_Obj *obj, int count);
void Bridge_GrowBuffer(int size);
Tcl_Interp *Bridge_NewInterp(void);
Tcl_Obj *Bridge_DictPairs(Tcl_Obj *dict);
int Bridge_CharIs(int ch, int kind);
int Bridge_CharCase(int ch, int wanted);
double Bridge_BignumToDouble(Tcl_Obj *obj);
Tcl_Obj *Bridge_BignumToObj(const mp_int *value);
int Bridge_CompileRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, int *groupCount);
int Bridge_MatchRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, Tcl_Obj *text, int start, int matchFlags, Tcl_RegExpIndices *ranges);
int Bridge_AwaitRelease(Tcl_Interp *interp);
void Bridge_InterpReleased(Tcl_Interp *interp);
void Bridge_EmptyInterp(Tcl_Interp *interp);
void Bridge_FreeInterp(Tcl_Interp *interp);
int Bridge_EvalText(Tcl_Interp *interp, const char *script, int length, int flags);
int Bridge_EvalObj(Tcl_Interp *interp, Tcl_Obj *script, int flags);
int Bridge_EvalWords(Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int flags);
Tcl_Obj *Bridge_EvalExpr(Tcl_Interp *interp, Tcl_Obj *expression);
int Bridge_RunCommand(ClientData token, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[], int isOriginal);
int Bridge_ObjCommandProc(ClientData token, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]);
int Bridge_StringCommandProc(ClientData token, Tcl_Interp *interp, int argc, const char *argv[]);
int Bridge_CallStringProc(ClientData call, Tcl_Interp *interp, int objc, Tcl_Obj *const objv[]);
int Bridge_CallObjProc(Tcl_Interp *interp, Tcl_ObjCmdProc *proc, ClientData clientData, Tcl_Obj *words);
int Bridge_CallPostProc(Tcl_Interp *interp, Tcl_NRPostProc *proc, int code, ClientData data0, ClientData data1, ClientData data2, ClientData data3);
void Bridge_WrongNumArgs(Tcl_Interp *interp, Tcl_Obj *words, const char *message);
Tcl_Obj *Bridge_CallVarTrace(Tcl_Interp *interp, Tcl_VarTraceProc *proc, ClientData clientData, Tcl_Obj *names, int flags, int resultKind);
int Bridge_CallCommandTrace(Tcl_Interp *interp, void *proc, ClientData clientData, int level, Tcl_Obj *text, Tcl_Command token, Tcl_Obj *words, int takesStrings);
Tcl_Namespace *Bridge_NewNamespace(const char *name, const char *fullName, Tcl_Namespace *parent);
void Bridge_FreeWith(void *block, Tcl_FreeProc *release);
void *Bridge_NewOoRecord(void);
void Bridge_RetireOoRecord(void *record);
void Bridge_FreeOoRecord(void *record);
void Bridge_NameOoRecord(void *record, Tcl_Obj *name);
int Bridge_CopyMetadata(Tcl_Interp *interp, void *source, void *target);
Tcl_Method Bridge_NewMethod(const Tcl_MethodType *type, void *clientData);
int Bridge_CloneMethod(Tcl_Interp *interp, Tcl_Method method);
int Bridge_MapMethodName(Tcl_Interp *interp, Tcl_Object object, Tcl_Obj *name);
void Bridge_UseMapper(Tcl_Object object, int isOn);
Tcl_Object Bridge_NewObjectInstance(Tcl_Interp *interp, Tcl_Class cls, const char *name, const char *namespaceName, int objc, Tcl_Obj *const *objv, int skip);
void Bridge_Fatal(const char *message);

extern const TclStubs tclStubs;
extern const TclOOStubs tclOOStubs;
