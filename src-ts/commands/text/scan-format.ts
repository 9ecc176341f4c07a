/** Parses and checks the format of `scan`. */
import { ANYTHING, difference, NOTHING, single, union, type CharSet } from '../../regexp/char-set.js';
import { characterClasses } from '../../value/characters.js';
import { ScriptError } from '../../value/errors.js';
import { checkListLength } from '../../value/list.js';
import { mixedSpecifiers, positionOutOfRange } from './format.js';

const FIELD = /%(?:(\*)|(\d+)\$)?(\d+)?(ll|[lLh])?(.?)/sy;
const SET = /(\^?)(\]?[^\]]*)(\]?)/y;

export interface Field {
  readonly conversion: string;
  /** Which result it gives, or -1 for none. */
  readonly slot: number;
  readonly width: number;
  readonly isBig: boolean;
  /** What `%[` accepts. */
  readonly set: CharSet;
}

export interface ScanFormat {
  /** A number is a character that must match. A space stands for any amount of white space. */
  readonly steps: readonly (Field | number)[];
  readonly slotCount: number;
}

function fault(message: string, code: string): ScriptError {
  return new ScriptError(message, `TCL FORMAT ${code}`);
}

function parseSet(members: string, negated: boolean): CharSet {
  let set = NOTHING;
  let first = 0;
  for (let i = 0; i < members.length; i++) {
    if (members[i] === '-' && i > 0 && i + 1 < members.length) {
      const last = members.charCodeAt(++i);
      set = union(set, [Math.min(first, last), Math.max(first, last) + 1]);
    } else set = union(set, single((first = members.charCodeAt(i))));
  }
  return negated ? difference(ANYTHING, set) : set;
}

function checkConversion(conversion: string, hasWidth: boolean, size: string): void {
  if (conversion === '' || !'cns[diouxXbeEfgG'.includes(conversion)) {
    throw fault(`bad scan conversion character "${conversion || '\0'}"`, 'BADTYPE');
  }
  if (conversion === 'c' && hasWidth) throw fault('field width may not be specified in %c conversion', 'BADWIDTH');
  if (size !== '' && size !== 'h' && 'cns['.includes(conversion)) {
    throw fault(`field size modifier may not be specified in %${conversion} conversion`, 'BADSIZE');
  }
  if (conversion === 'u' && size === 'll') throw fault('unsigned bignum scans are invalid', 'BADUNSIGNED');
}

function checkSlots(slots: readonly number[], slotCount: number, mayHaveGaps: boolean): void {
  const uses = new Uint32Array(slotCount);
  for (const slot of slots) uses[slot]++;
  for (const count of uses) {
    if (count > 1) throw fault('variable is assigned by multiple "%n$" conversion specifiers', 'POLYASSIGNED');
    if (count === 0 && !mayHaveGaps) throw fault('variable is not assigned by any conversion specifiers', 'UNASSIGNED');
  }
}

export function parseScanFormat(format: string, variableCount: number): ScanFormat {
  const steps: (Field | number)[] = [];
  const slots: number[] = [];
  let slotCount = variableCount;
  let positional: boolean | undefined;
  for (let at = 0; at < format.length;) {
    if (format[at] !== '%' || format[at + 1] === '%') {
      const code = format.charCodeAt(at);
      steps.push(characterClasses.space.has(code) ? 0x20 : code);
      at += format[at] === '%' ? 2 : 1;
      continue;
    }
    FIELD.lastIndex = at;
    const [text = '', suppressed, position, width, size = '', conversion = ''] = FIELD.exec(format) ?? [];
    at += text.length;
    const slot = suppressed ? -1 : position === undefined ? slots.length : Number(position) - 1;
    if (!suppressed) {
      if ((positional ??= position !== undefined) !== (position !== undefined)) throw mixedSpecifiers();
      if (slot < 0 || (variableCount > 0 && slot >= variableCount)) {
        if (positional) throw positionOutOfRange();
        throw fault('different numbers of variable names and field specifiers', 'FIELDVARMISMATCH');
      }
      slots.push(slot);
      slotCount = Math.max(slotCount, slot + 1);
    }
    checkConversion(conversion, width !== undefined, size);
    let set = NOTHING;
    if (conversion === '[') {
      SET.lastIndex = at;
      const [whole = '', negated, members = '', closed] = SET.exec(format) ?? [];
      if (!closed) throw fault('unmatched [ in format string', 'BRACKET');
      set = parseSet(members, negated === '^');
      at += whole.length;
    }
    steps.push({ conversion, slot, width: Number(width ?? 0) || Infinity, isBig: size === 'll', set });
  }
  checkListLength(slotCount);
  checkSlots(slots, slotCount, variableCount === 0);
  return { steps, slotCount };
}
