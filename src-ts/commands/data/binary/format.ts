import { command, ensemble, MANY, type CommandTable } from '../../../runtime/builtin.js';
import { checkStringLength } from '../../../value/appended.js';
import { Bytes, toBytes } from '../../../value/bytes.js';
import { toList } from '../../../value/containers.js';
import { ScriptError } from '../../../value/errors.js';
import { str, type Value } from '../../../value/value.js';
import { ALL, countOf, digitLayout, formats, NO_COUNT, notEnoughArguments, takesArgument } from './fields.js';
import type { Field, NumberType } from './fields.js';
import { writeNumber } from './numbers.js';

/** The bytes so far, and a cursor that may have been moved back into them. */
class Output {
  /** The engine allocates an array of up to 64 bytes much faster than a larger one. */
  data = new Uint8Array(64);
  length = 0;
  cursor = 0;

  /** Moves the cursor over `size` bytes, and says where they start. Read `data` only afterwards. */
  advance(size: number): number {
    const start = this.cursor;
    this.moveTo(start + size);
    return start;
  }

  moveTo(position: number): void {
    if (position > this.data.length) {
      checkStringLength(position);
      const grown = new Uint8Array(Math.max(position, this.data.length * 2));
      grown.set(this.data);
      this.data = grown;
    }
    this.cursor = position;
    this.length = Math.max(this.length, position);
  }

  fill(size: number, byte: number): number {
    const start = this.advance(size);
    this.data.fill(byte, start, start + size);
    return start;
  }

  finish(): Bytes {
    return new Bytes(this.length === this.data.length ? this.data : this.data.slice(0, this.length));
  }
}

function writeNumbers(out: Output, field: Field, type: NumberType, value: Value): void {
  if (field.count === NO_COUNT) {
    const at = out.advance(type.size);
    return writeNumber(out.data, at, type, value);
  }
  const list = toList(value);
  const count = countOf(field, list.length);
  if (count > list.length) throw new ScriptError('number of elements in list does not match count');
  const start = out.advance(count * type.size);
  for (let i = 0; i < count; i++) writeNumber(out.data, start + i * type.size, type, list.at(i));
}

function writeString(out: Output, field: Field, value: Value): void {
  const bytes = toBytes(value);
  const count = countOf(field, bytes.length);
  const start = out.fill(count, field.letter === 'A' ? 0x20 : 0);
  out.data.set(count < bytes.length ? bytes.subarray(0, count) : bytes, start);
}

function writeDigits(out: Output, field: Field, text: string): void {
  const { bits, perByte, shift } = digitLayout(field.letter);
  const count = countOf(field, text.length);
  const start = out.fill(Math.ceil(count / perByte), 0);
  for (let i = 0; i < count && i < text.length; i++) {
    const digit = parseInt(text[i], 1 << bits);
    if (Number.isNaN(digit)) {
      throw new ScriptError(`expected ${bits === 1 ? 'binary' : 'hexadecimal'} string but got "${text}" instead`);
    }
    out.data[start + Math.floor(i / perByte)] |= digit << shift(i);
  }
}

function move(out: Output, field: Field): void {
  if (field.letter === '@') out.moveTo(countOf(field, out.length));
  else if (field.letter === 'X') out.moveTo(Math.max(out.cursor - countOf(field, out.cursor), 0));
  else if (field.count === ALL) throw new ScriptError('cannot use "*" in format string with "x"');
  else out.fill(countOf(field, 0), 0);
}

/** The values are those from `first` on. */
function formatBinary(format: string, values: readonly Value[], first = 0): Bytes {
  const out = new Output();
  let next = first;
  for (const field of formats.get(format)) {
    if (!takesArgument(field)) move(out, field);
    else if (next === values.length) throw notEnoughArguments();
    else if (field.number) writeNumbers(out, field, field.number, values[next++]);
    else if (field.letter === 'a' || field.letter === 'A') writeString(out, field, values[next++]);
    else writeDigits(out, field, str(values[next++]));
  }
  return out.finish();
}

export const binaryFormatCommands: CommandTable = {
  binary: ensemble('::tcl::binary', {
    format: command('formatString ?arg ...?', 1, MANY, (_interp, words) => formatBinary(str(words[1]), words, 2)),
  }),
};
