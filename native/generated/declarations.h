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
void Bridge_Fatal(const char *message);

extern const TclStubs tclStubs;
extern const TclOOStubs tclOOStubs;
