/** The flags of `include/tclConstants.h` that this family reads. */

export const GLOBAL_ONLY = 0x1;
export const NAMESPACE_ONLY = 0x2;
export const APPEND_VALUE = 0x4;
export const LIST_ELEMENT = 0x8;
export const TRACE_DESTROYED = 0x80;
export const INTERP_DESTROYED = 0x100;
export const LEAVE_ERR_MSG = 0x200;

export const NO_EVAL = 0x10000;
export const EVAL_GLOBAL = 0x20000;
export const EVAL_DIRECT = 0x40000;
export const EVAL_INVOKE = 0x80000;
export const CANCEL_UNWIND = 0x100000;
export const EVAL_NOERR = 0x200000;

/** The names in `bits` whose bit is set in `flags`. */
export function namesIn<Name extends string>(bits: Readonly<Record<Name, number>>, flags: number): Name[] {
  return (Object.keys(bits) as Name[]).filter((name) => flags & bits[name]);
}
