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
  Bridge_Unimplemented(bridge: Context, name: Pointer): void;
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
  3000: ['Bridge_Unimplemented', 1, -1, false],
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
  Bridge_Invoke(interp: Pointer, proc: Pointer, clientData: Pointer, context: Pointer, objc: number): number;
  Bridge_Decode(): Pointer;
  Bridge_SetResult(interp: Pointer): void;
  Bridge_Pin(slot: number, obj: Pointer): void;
  Bridge_Release(obj: Pointer, count: number): void;
  Bridge_GrowBuffer(size: number): void;
  Bridge_NewInterp(id: number): Pointer;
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
  Bridge_Invoke: [3001, false],
  Bridge_Decode: [3002, true],
  Bridge_SetResult: [3003, false],
  Bridge_Pin: [3004, false],
  Bridge_Release: [3005, false],
  Bridge_GrowBuffer: [3006, false],
  Bridge_NewInterp: [3007, true],
};
