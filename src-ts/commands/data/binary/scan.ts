import { command, ensemble, MANY, type CommandTable } from '../../../runtime/builtin.js';
import type { Interp } from '../../../runtime/interp.js';
import { setVar } from '../../../runtime/variables.js';
import { checkStringLength } from '../../../value/appended.js';
import { Bytes, fromCharCodes, toBytes } from '../../../value/bytes.js';
import { TextCache } from '../../../value/cache.js';
import { checkListLength, List } from '../../../value/list.js';
import { str, type Value } from '../../../value/value.js';
import { countOf, digitLayout, formats, NO_COUNT, notEnoughArguments, takesArgument, type Field } from './fields.js';
import { readNumber } from './numbers.js';

const MIN_CACHED_LENGTH = 256;
/** A long string is often scanned piece by piece, and must not be converted for each. */
const converted = new TextCache(4, toBytes);

function bytesOf(value: Value): Uint8Array {
  if (value instanceof Bytes) return value.data;
  const text = str(value);
  return text.length < MIN_CACHED_LENGTH ? toBytes(text) : converted.get(text);
}

/** How many items of the field one byte holds, which is a fraction for the larger numbers. */
function itemsPerByte({ letter, number }: Field): number {
  if (number) return 1 / number.size;
  return letter === 'a' || letter === 'A' ? 1 : digitLayout(letter).perByte;
}

function readDigits(data: Uint8Array, at: number, letter: string, count: number): string {
  const { bits, perByte, shift } = digitLayout(letter);
  checkStringLength(count);
  const codes = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    const digit = (data[at + Math.floor(i / perByte)] >> shift(i)) & ((1 << bits) - 1);
    codes[i] = digit + (digit < 10 ? 0x30 : 0x57);
  }
  return fromCharCodes(codes);
}

function readField(data: Uint8Array, at: number, field: Field, count: number): Value {
  const { letter, number, unsigned } = field;
  if (number) {
    if (field.count === NO_COUNT) return readNumber(data, at, number, unsigned);
    checkListLength(count);
    if (letter === 'c' && unsigned) return List.ofIntegers(data.slice(at, at + count));
    const items = List.empty();
    for (let i = 0; i < count; i++) items.push(readNumber(data, at + i * number.size, number, unsigned));
    return items;
  }
  if (letter !== 'a' && letter !== 'A') return readDigits(data, at, letter, count);
  let end = at + count;
  if (letter === 'A') while (end > at && (data[end - 1] === 0 || data[end - 1] === 0x20)) end--;
  return new Bytes(data.slice(at, end));
}

function moved(field: Field, cursor: number, length: number): number {
  const count = countOf(field, length);
  if (field.letter === 'X') return Math.max(cursor - count, 0);
  return Math.min(field.letter === 'x' ? cursor + count : count, length);
}

function scan(interp: Interp, words: Value[]): Value {
  const data = bytesOf(words[1]);
  let cursor = 0;
  let next = 3;
  for (const field of formats.get(str(words[2]))) {
    if (!takesArgument(field)) {
      cursor = moved(field, cursor, data.length);
      continue;
    }
    if (next === words.length) throw notEnoughArguments();
    const density = itemsPerByte(field);
    const available = Math.floor((data.length - cursor) * density);
    const count = countOf(field, available);
    if (count > available) break;
    setVar(interp, str(words[next++]), readField(data, cursor, field, count));
    cursor += Math.ceil(count / density);
  }
  return next - 3;
}

export const binaryScanCommands: CommandTable = {
  binary: ensemble('::tcl::binary', { scan: command('value formatString ?varName ...?', 2, MANY, scan) }),
};
