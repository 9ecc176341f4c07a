// Reads the declarations in native/api.
import { readdirSync, readFileSync } from 'node:fs';

/** `base` is added to a slot to give its operation number. `size` is the length of Tcl's own table. */
const TABLES = [
  { file: 'tcl', struct: 'TclStubs', variable: 'tclStubs', base: 0, size: 684 },
  { file: 'oo', struct: 'TclOOStubs', variable: 'tclOOStubs', base: 1000, size: 35 },
  { file: 'internal', variable: 'tclIntStubs', base: 2000, size: 262 },
  { file: 'bridge', variable: 'bridgeEntries', base: 3000, size: 0 },
  { file: 'math', struct: 'TclTomMathStubs', variable: 'tclTomMathStubs', base: 4000, size: 81 },
];
const LINE = /^(\d+)\s+(c|js|native|missing)\s+(.*?[ *])(\w+)\((.*)\)\s*(?:#\s*(.*))?$/;
const INTEGERS = /^(unsigned|unsigned int|int|long|unsigned long|size_t|char|Tcl_(UniChar|PathType|QueuePosition))$/;

/** How a value of a C type crosses: `void`, `integer`, `wide`, `double`, `varargs` or `pointer`. */
function kindOf(type) {
  if (type === 'void' || type === 'double') return type;
  if (type === '...' || type === 'va_list') return 'varargs';
  if (/^Tcl_WideU?Int$/.test(type)) return 'wide';
  return INTEGERS.test(type) ? 'integer' : 'pointer';
}

function parseParameter(text) {
  const [, type = text, name = '', array] = /^(.*?[ *])(\w+)(\[\])?$/.exec(text) ?? [];
  return { type: type.trim(), name, kind: array ? 'pointer' : kindOf(type.trim()) };
}

function parseLine(line, table) {
  const match = LINE.exec(line);
  if (!match) throw new Error(`[${table.file}]: cannot read "${line}"`);
  const [, slot, side, returns, name, list, note = ''] = match;
  const parameters = list === 'void' ? [] : list.split(', ').map(parseParameter);
  const operation = table.base + Number(slot);
  return { slot: Number(slot), operation, side, returns, result: kindOf(returns.trim()), name, list, parameters, note };
}

/** The declaration lines of every file, by the table whose `[heading]` they stand under. */
function readSections(folder) {
  const sections = new Map(TABLES.map(({ file }) => [`[${file}]`, []]));
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.api'))) {
    let section;
    for (const line of readFileSync(new URL(name, folder), 'utf8').split('\n')) {
      if (sections.has(line)) section = sections.get(line);
      else if (line !== '' && !line.startsWith('#')) section.push(line);
    }
  }
  return sections;
}

export function readTables(root) {
  const sections = readSections(new URL('native/api/', root));
  return TABLES.map((table) => {
    const functions = sections
      .get(`[${table.file}]`)
      .map((line) => parseLine(line, table))
      .sort((a, b) => a.slot - b.slot);
    const bySlot = new Map(functions.map((entry) => [entry.slot, entry]));
    if (bySlot.size < functions.length) throw new Error(`[${table.file}]: a slot is used twice`);
    return { ...table, functions, bySlot, size: Math.max(table.size, ...functions.map(({ slot }) => slot + 1)) };
  });
}
