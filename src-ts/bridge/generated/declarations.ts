// Generated from native/api by `npm run generate`.
import type { Pointer } from '../memory.js';

/** The C functions that are written in TypeScript. */
export interface Handlers<Context> {
  Tcl_PkgRequireEx(bridge: Context, interp: Pointer, name: Pointer, version: Pointer, exact: number, clientDataPtr: Pointer): Pointer;
  Tcl_CreateObjCommand(bridge: Context, interp: Pointer, cmdName: Pointer, proc: Pointer, clientData: Pointer, deleteProc: Pointer): Pointer;
  Tcl_StaticPackage(bridge: Context, interp: Pointer, prefix: Pointer, initProc: Pointer, safeInitProc: Pointer): void;
  Tcl_LoadFile(bridge: Context, interp: Pointer, pathPtr: Pointer, symv: Pointer, flags: number, procPtrs: Pointer, handlePtr: Pointer): number;
  Tcl_FindSymbol(bridge: Context, interp: Pointer, handle: Pointer, symbol: Pointer): Pointer;
  Tcl_FSUnloadFile(bridge: Context, interp: Pointer, handlePtr: Pointer): number;
  Tcl_CopyObjectInstance(bridge: Context, interp: Pointer, sourceObject: Pointer, targetName: Pointer, targetNamespaceName: Pointer): Pointer;
  Tcl_GetClassAsObject(bridge: Context, clazz: Pointer): Pointer;
  Tcl_GetObjectAsClass(bridge: Context, object: Pointer): Pointer;
  Tcl_GetObjectFromObj(bridge: Context, interp: Pointer, objPtr: Pointer): Pointer;
  Tcl_MethodDeclarerClass(bridge: Context, method: Pointer): Pointer;
  Tcl_MethodDeclarerObject(bridge: Context, method: Pointer): Pointer;
  Tcl_MethodIsPublic(bridge: Context, method: Pointer): number;
  Tcl_MethodName(bridge: Context, method: Pointer): Pointer;
  Tcl_NewInstanceMethod(bridge: Context, interp: Pointer, object: Pointer, nameObj: Pointer, isPublic: number, typePtr: Pointer, clientData: Pointer): Pointer;
  Tcl_NewMethod(bridge: Context, interp: Pointer, cls: Pointer, nameObj: Pointer, isPublic: number, typePtr: Pointer, clientData: Pointer): Pointer;
  Tcl_ObjectContextInvokeNext(bridge: Context, interp: Pointer, context: Pointer, objc: number, objv: Pointer, skip: number): number;
  Tcl_ClassSetConstructor(bridge: Context, interp: Pointer, clazz: Pointer, method: Pointer): void;
  Tcl_ClassSetDestructor(bridge: Context, interp: Pointer, clazz: Pointer, method: Pointer): void;
  Tcl_GetObjectName(bridge: Context, interp: Pointer, object: Pointer): Pointer;
  Tcl_MethodIsPrivate(bridge: Context, method: Pointer): number;
  Tcl_GetClassOfObject(bridge: Context, object: Pointer): Pointer;
  Tcl_GetObjectClassName(bridge: Context, interp: Pointer, object: Pointer): Pointer;
  Bridge_Unimplemented(bridge: Context, name: Pointer): void;
  Bridge_UseMapper(bridge: Context, object: Pointer, isOn: number): void;
  Bridge_NewObjectInstance(bridge: Context, interp: Pointer, cls: Pointer, name: Pointer, namespaceName: Pointer, objc: number, objv: Pointer, skip: number): Pointer;
  Bridge_Fatal(bridge: Context, message: Pointer): void;
}

/** By operation number: the name, the arity, which argument is the interpreter, and whether it returns a pointer. */
export const operations: Readonly<Record<number, readonly [keyof Handlers<never>, number, number, boolean]>> = {
  1: ['Tcl_PkgRequireEx', 5, 0, true],
  96: ['Tcl_CreateObjCommand', 5, 0, true],
  244: ['Tcl_StaticPackage', 4, 0, false],
  627: ['Tcl_LoadFile', 6, 0, false],
  628: ['Tcl_FindSymbol', 3, 0, true],
  629: ['Tcl_FSUnloadFile', 2, 0, false],
  1000: ['Tcl_CopyObjectInstance', 4, 0, true],
  1001: ['Tcl_GetClassAsObject', 1, -1, true],
  1002: ['Tcl_GetObjectAsClass', 1, -1, true],
  1004: ['Tcl_GetObjectFromObj', 2, 0, true],
  1006: ['Tcl_MethodDeclarerClass', 1, -1, true],
  1007: ['Tcl_MethodDeclarerObject', 1, -1, true],
  1008: ['Tcl_MethodIsPublic', 1, -1, false],
  1010: ['Tcl_MethodName', 1, -1, true],
  1011: ['Tcl_NewInstanceMethod', 6, 0, true],
  1012: ['Tcl_NewMethod', 6, 0, true],
  1023: ['Tcl_ObjectContextInvokeNext', 5, 0, false],
  1026: ['Tcl_ClassSetConstructor', 3, 0, false],
  1027: ['Tcl_ClassSetDestructor', 3, 0, false],
  1028: ['Tcl_GetObjectName', 2, 0, true],
  1029: ['Tcl_MethodIsPrivate', 1, -1, false],
  1030: ['Tcl_GetClassOfObject', 1, -1, true],
  1031: ['Tcl_GetObjectClassName', 2, 0, true],
  3000: ['Bridge_Unimplemented', 1, -1, false],
  3308: ['Bridge_UseMapper', 2, -1, false],
  3309: ['Bridge_NewObjectInstance', 7, 0, true],
  3700: ['Bridge_Fatal', 1, -1, false],
};

/** The C functions that TypeScript can call. */
export interface Shim {
  Tcl_Alloc(size: number): Pointer;
  Tcl_Free(ptr: Pointer): void;
  Tcl_Realloc(ptr: Pointer, size: number): Pointer;
  Tcl_DuplicateObj(objPtr: Pointer): Pointer;
  TclFreeObj(objPtr: Pointer): void;
  Tcl_GetStringFromObj(objPtr: Pointer, lengthPtr: Pointer): Pointer;
  Tcl_InvalidateStringRep(objPtr: Pointer): void;
  Tcl_NewObj(): Pointer;
  Tcl_NewStringObj(bytes: Pointer, length: number): Pointer;
  Tcl_GetObjResult(interp: Pointer): Pointer;
  Tcl_ResetResult(interp: Pointer): void;
  Tcl_SetObjResult(interp: Pointer, resultObjPtr: Pointer): void;
  Tcl_GetString(objPtr: Pointer): Pointer;
  Tcl_AttemptAlloc(size: number): Pointer;
  Tcl_AttemptRealloc(ptr: Pointer, size: number): Pointer;
  Tcl_FSLoadFile(interp: Pointer, pathPtr: Pointer, sym1: Pointer, sym2: Pointer, proc1Ptr: Pointer, proc2Ptr: Pointer, handlePtr: Pointer, unloadProcPtr: Pointer): number;
  Tcl_GetWideIntFromObj(interp: Pointer, objPtr: Pointer, widePtr: Pointer): number;
  Tcl_MethodIsType(method: Pointer, typePtr: Pointer, clientDataPtr: Pointer): number;
  Tcl_NewObjectInstance(interp: Pointer, cls: Pointer, nameStr: Pointer, nsNameStr: Pointer, objc: number, objv: Pointer, skip: number): Pointer;
  Tcl_ObjectDeleted(object: Pointer): number;
  Tcl_ObjectContextIsFiltering(context: Pointer): number;
  Tcl_ObjectContextMethod(context: Pointer): Pointer;
  Tcl_ObjectContextObject(context: Pointer): Pointer;
  Tcl_ObjectContextSkippedArgs(context: Pointer): number;
  Tcl_ClassGetMetadata(clazz: Pointer, typePtr: Pointer): Pointer;
  Tcl_ClassSetMetadata(clazz: Pointer, typePtr: Pointer, metadata: Pointer): void;
  Tcl_ObjectGetMetadata(object: Pointer, typePtr: Pointer): Pointer;
  Tcl_ObjectSetMetadata(object: Pointer, typePtr: Pointer, metadata: Pointer): void;
  Tcl_ObjectGetMethodNameMapper(object: Pointer): Pointer;
  Tcl_ObjectSetMethodNameMapper(object: Pointer, mapMethodNameProc: Pointer): void;
  Bridge_Invoke(interp: Pointer, proc: Pointer, clientData: Pointer, context: Pointer, objc: number): number;
  Bridge_Decode(): Pointer;
  Bridge_SetResult(interp: Pointer): void;
  Bridge_Pin(slot: number, obj: Pointer): void;
  Bridge_Release(obj: Pointer, count: number): void;
  Bridge_GrowBuffer(size: number): void;
  Bridge_NewInterp(id: number): Pointer;
  Bridge_NewOoRecord(): Pointer;
  Bridge_RetireOoRecord(record: Pointer): void;
  Bridge_FreeOoRecord(record: Pointer): void;
  Bridge_NameOoRecord(record: Pointer, name: Pointer): void;
  Bridge_CopyMetadata(interp: Pointer, source: Pointer, target: Pointer): number;
  Bridge_NewMethod(type: Pointer, clientData: Pointer): Pointer;
  Bridge_CloneMethod(interp: Pointer, method: Pointer): number;
  Bridge_MapMethodName(interp: Pointer, object: Pointer, name: Pointer): number;
}

/** By name: the operation number, and whether it returns a pointer. */
export const entryPoints: Readonly<Record<keyof Shim, readonly [number, boolean]>> = {
  Tcl_Alloc: [3, true],
  Tcl_Free: [4, false],
  Tcl_Realloc: [5, true],
  Tcl_DuplicateObj: [29, true],
  TclFreeObj: [30, false],
  Tcl_GetStringFromObj: [41, true],
  Tcl_InvalidateStringRep: [42, false],
  Tcl_NewObj: [55, true],
  Tcl_NewStringObj: [56, true],
  Tcl_GetObjResult: [166, true],
  Tcl_ResetResult: [217, false],
  Tcl_SetObjResult: [235, false],
  Tcl_GetString: [340, true],
  Tcl_AttemptAlloc: [428, true],
  Tcl_AttemptRealloc: [430, true],
  Tcl_FSLoadFile: [444, false],
  Tcl_GetWideIntFromObj: [487, false],
  Tcl_MethodIsType: [1009, false],
  Tcl_NewObjectInstance: [1013, true],
  Tcl_ObjectDeleted: [1014, false],
  Tcl_ObjectContextIsFiltering: [1015, false],
  Tcl_ObjectContextMethod: [1016, true],
  Tcl_ObjectContextObject: [1017, true],
  Tcl_ObjectContextSkippedArgs: [1018, false],
  Tcl_ClassGetMetadata: [1019, true],
  Tcl_ClassSetMetadata: [1020, false],
  Tcl_ObjectGetMetadata: [1021, true],
  Tcl_ObjectSetMetadata: [1022, false],
  Tcl_ObjectGetMethodNameMapper: [1024, true],
  Tcl_ObjectSetMethodNameMapper: [1025, false],
  Bridge_Invoke: [3001, false],
  Bridge_Decode: [3002, true],
  Bridge_SetResult: [3003, false],
  Bridge_Pin: [3004, false],
  Bridge_Release: [3005, false],
  Bridge_GrowBuffer: [3006, false],
  Bridge_NewInterp: [3007, true],
  Bridge_NewOoRecord: [3300, true],
  Bridge_RetireOoRecord: [3301, false],
  Bridge_FreeOoRecord: [3302, false],
  Bridge_NameOoRecord: [3303, false],
  Bridge_CopyMetadata: [3304, false],
  Bridge_NewMethod: [3305, true],
  Bridge_CloneMethod: [3306, false],
  Bridge_MapMethodName: [3307, false],
};
