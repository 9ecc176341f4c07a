/** Tcl's regular expressions. */
export { compileRegexp } from './compile.js';
export * from './flags.js';
export type { Captures, Regexp } from './regexp.js';
