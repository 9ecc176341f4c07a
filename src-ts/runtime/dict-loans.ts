/** `dict with` and `dict update` lend the entries of a dictionary to variables, and take them back afterwards. */
import { toDict } from '../value/containers.js';
import type { Dict } from '../value/dict.js';
import { getDictPath, setDictPath } from '../value/paths.js';
import { str, type Value } from '../value/value.js';
import type { Interp } from './interp.js';
import { findVarToUpdate, getVar, setVar, unsetVar } from './variables.js';

export interface Loan {
  readonly variable: string;
  /** Leads to the nested dictionary that has the entries. */
  readonly path: readonly Value[];
  readonly keys: readonly string[];
  readonly names: readonly string[];
}

function lend(interp: Interp, dict: Dict, loan: Loan): Loan {
  loan.keys.forEach((key, i) => {
    const value = dict.get(key);
    if (value === undefined) unsetVar(interp, loan.names[i], false);
    else setVar(interp, loan.names[i], value);
  });
  return loan;
}

/** `words` is the name of the variable, and then the path. */
export function lendAll(interp: Interp, words: readonly Value[]): Loan {
  const variable = str(words[0]);
  const path = words.slice(1);
  const dict = toDict(getDictPath(getVar(interp, variable), path));
  const keys: string[] = [];
  for (let at = dict.start; at < dict.end; at++) if (dict.valueAt(at) !== undefined) keys.push(str(dict.keyAt(at)));
  return lend(interp, dict, { variable, path, keys, names: keys });
}

/** `words` is the name of the variable, and then keys and variable names in turn. */
export function lendSome(interp: Interp, words: readonly Value[]): Loan {
  const variable = str(words[0]);
  const [keys, names]: string[][] = [[], []];
  for (let i = 1; i < words.length; i++) (i % 2 ? keys : names).push(str(words[i]));
  return lend(interp, toDict(getVar(interp, variable)), { variable, path: [], keys, names });
}

/** If the script has removed the variable or the path, there is nowhere to write to, and that is no error. */
export function takeBack(interp: Interp, { variable, path, keys, names }: Loan): void {
  const outer = findVarToUpdate(interp, variable);
  let inner = outer;
  for (const key of path) if (inner !== undefined) inner = toDict(inner).get(str(key));
  if (outer === undefined || inner === undefined) return;
  const values = names.map((name) => findVarToUpdate(interp, name));
  const old = toDict(inner);
  // Most scripts only read the entries. Text would have to be made canonical, so only a dictionary without is kept.
  const isSame = old.text === undefined && values.every((value, i) => value === old.get(keys[i]));
  const dict = isSame ? old : old.fork();
  if (!isSame) values.forEach((value, i) => (value === undefined ? dict.delete(keys[i]) : dict.set(keys[i], value)));
  setVar(interp, variable, path.length === 0 ? dict : setDictPath(toDict(outer).fork(), path, dict));
}
