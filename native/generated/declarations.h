/* Generated from native/api by `npm run generate`. */
#pragma once



void Bridge_Unimplemented(const char *name);
int Bridge_Invoke(Tcl_Interp *interp, void *proc, ClientData clientData, void *context, int objc);
Tcl_Obj *Bridge_Decode(void);
void Bridge_SetResult(Tcl_Interp *interp);
void Bridge_Pin(int slot, Tcl_Obj *obj);
void Bridge_Release(Tcl_Obj *obj, int count);
void Bridge_GrowBuffer(int size);
Tcl_Interp *Bridge_NewInterp(int id);
Tcl_Obj *Bridge_DictPairs(Tcl_Obj *dict);
int Bridge_CharIs(int ch, int kind);
int Bridge_CharCase(int ch, int wanted);
double Bridge_BignumToDouble(Tcl_Obj *obj);
Tcl_Obj *Bridge_BignumToObj(const mp_int *value);
int Bridge_CompileRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, int *groupCount);
int Bridge_MatchRegexp(Tcl_Interp *interp, Tcl_Obj *pattern, int flags, Tcl_Obj *text, int start, int matchFlags, Tcl_RegExpIndices *ranges);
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
