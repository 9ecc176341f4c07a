import { ScriptError } from '../../value/errors.js';

/** Prefixes are compared in this form, and it is how entry points begin. */
export function titleCase(prefix: string): string {
  return prefix.slice(0, 1).toUpperCase() + prefix.slice(1).toLowerCase();
}

/** `libxyz4.2.so` has the prefix `xyz`. */
export function guessPrefix(fileName: string): string {
  const tail = fileName.slice(fileName.lastIndexOf('/') + 1).replace(/^lib/, '');
  const guess = /^[A-Za-z_ªµºÀ-ÖØ-öø-ÿ]+/.exec(tail);
  if (guess) return guess[0];
  throw new ScriptError(`couldn't figure out package name for ${fileName}`, 'TCL OPERATION LOAD WHATPACKAGE');
}
