import { compileRegexp } from '../../regexp/index.js';
import { command, ensemble, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { cellIn, type ArrayTable } from '../../runtime/var.js';
import { cannotRead, readCell, unsetCell, writeCell } from '../../runtime/variables.js';
import { toList } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { globMatch, hasGlobCharacters } from '../../value/glob-match.js';
import { hashStatistics } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { elementNames, ensureArray, findArray, findArrayCell, hasElement } from './array-access.js';
import { notAnArray, obtainArrayCell, requireArray } from './array-access.js';

const MODES = ['-exact', '-glob', '-regexp'] as const;

function matchingNames(
  table: ArrayTable,
  pattern: Value | undefined,
  mode: (typeof MODES)[number] = '-glob',
): string[] {
  const text = str(pattern ?? '*');
  if (mode === '-regexp') return elementNames(table, (key) => compileRegexp(text).test(key));
  if (mode === '-exact' || !hasGlobCharacters(text)) return hasElement(table, text) ? [text] : [];
  return elementNames(table, text === '*' ? undefined : (key) => globMatch(text, key));
}

/** An element whose read trace fails, or unsets it, is left out. */
function readElement(interp: Interp, table: ArrayTable, name: string, key: string): Value | undefined {
  const array = table.array.live();
  let value: Value | undefined;
  try {
    value = readCell(interp, array, name, key);
  } catch (thrown) {
    if (!(thrown instanceof ScriptError) || !array.elements) throw thrown;
  }
  if (value === undefined && !array.live().elements) throw cannotRead(undefined, name, key);
  return value;
}

function getElements(interp: Interp, name: string, pattern: Value | undefined): Value {
  const table = findArray(interp, name);
  if (!table) return '';
  const pairs: Value[] = [];
  for (const key of matchingNames(table, pattern)) {
    const value = readElement(interp, table, name, key);
    if (value !== undefined) pairs.push(key, value);
  }
  return List.of(pairs);
}

function setElements(interp: Interp, name: string, pairs: Value): void {
  const cell = obtainArrayCell(interp, name);
  const list = toList(pairs);
  if (list.length % 2) throw new ScriptError('list must have an even number of elements', 'TCL ARGUMENT FORMAT');
  if (list.length === 0) ensureArray(cell, name, 'array set');
  for (let i = 0; i < list.length; i += 2) writeCell(interp, cell.live(), name, str(list.at(i)), list.at(i + 1));
}

function unsetElements(interp: Interp, name: string, pattern: Value | undefined): void {
  const table = findArray(interp, name);
  if (!table) return;
  if (pattern === undefined) return unsetCell(interp, table.array, name);
  for (const key of matchingNames(table, pattern)) {
    if (hasElement(table, key)) unsetCell(interp, cellIn(table, key), name, key, table.array);
  }
}

function manageDefault(interp: Interp, words: Value[]): Value {
  const action = toKeyword(words[1], ['get', 'set', 'exists', 'unset']);
  const name = str(words[2]);
  if (action === 'set') {
    if (words.length !== 4) throw wrongArgs(words, 2, 'arrayName value');
    ensureArray(obtainArrayCell(interp, name), name, 'array default set').fallback = words[3];
    return '';
  }
  if (words.length !== 3) throw wrongArgs(words, 2, 'arrayName');
  const cell = findArrayCell(interp, name);
  const table = cell?.elements;
  if (!table && (action === 'get' || cell?.exists)) throw notAnArray(name);
  if (action === 'exists') return fromBoolean(table?.fallback !== undefined);
  if (action === 'unset') {
    if (table) table.fallback = undefined;
    return '';
  }
  if (table?.fallback === undefined) throw new ScriptError('array has no default value', 'TCL READ ARRAY DEFAULT');
  return table.fallback;
}

export const arrayCommands: CommandTable = {
  array: ensemble('::tcl::array', {
    default: command('option arrayName ?value?', 2, 3, manageDefault),

    exists: command('arrayName', 1, 1, (interp, words) => fromBoolean(findArray(interp, str(words[1])) !== undefined)),

    get: command('arrayName ?pattern?', 1, 2, (interp, words) => getElements(interp, str(words[1]), words.at(2))),

    names: command('arrayName ?mode? ?pattern?', 1, 3, (interp, words) => {
      const table = findArray(interp, str(words[1]));
      const mode = words.length === 4 ? toKeyword(words[2], MODES) : '-glob';
      return table ? List.of(matchingNames(table, words.slice(2).at(-1), mode)) : '';
    }),

    set: command('arrayName list', 2, 2, (interp, words) => {
      setElements(interp, str(words[1]), words[2]);
      return '';
    }),

    size: command('arrayName', 1, 1, (interp, words) => findArray(interp, str(words[1]))?.size ?? 0),

    statistics: command('arrayName', 1, 1, (interp, words) =>
      hashStatistics(requireArray(interp, str(words[1])).names()),
    ),

    unset: command('arrayName ?pattern?', 1, 2, (interp, words) => {
      unsetElements(interp, str(words[1]), words.at(2));
      return '';
    }),
  }),
};
