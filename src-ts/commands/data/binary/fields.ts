/** The format strings of `binary format` and `binary scan`. */
import { TextCache } from '../../../value/cache.js';
import { ScriptError } from '../../../value/errors.js';

/** The counts that are not numbers: `*`, and none given. */
export const ALL = -1;
export const NO_COUNT = -2;

export interface NumberType {
  readonly size: number;
  readonly littleEndian: boolean;
  readonly real: boolean;
}

export interface Field {
  readonly letter: string;
  /** What a message calls the field if `letter` is unknown: the first character after the previous field. */
  readonly shown: string;
  readonly unsigned: boolean;
  readonly count: number;
  readonly number: NumberType | undefined;
}

/** Native order is little-endian on every machine that runs Node or WebAssembly in practice. */
function numberType(letter: string): NumberType | undefined {
  const size = ['c', 'sSt', 'iInfrR', 'wWmdqQ'].findIndex((letters) => letters.includes(letter));
  if (size < 0) return undefined;
  return { size: 2 ** size, littleEndian: letter >= 'a', real: 'frRdqQ'.includes(letter) };
}

function parseFields(format: string): Field[] {
  return Array.from(format.matchAll(/ *([^ ])(u?)(\*|\d*)/gs), ([whole, letter, flag, count]) => ({
    letter,
    shown: whole[0],
    unsigned: flag !== '',
    count: count === '' ? NO_COUNT : count === '*' ? ALL : Math.min(Number(count), 2 ** 31 - 1),
    number: numberType(letter),
  }));
}

export const formats = new TextCache(256, parseFields);

/** The count of a field, where `*` stands for `all`. */
export function countOf({ count }: Field, all: number): number {
  return count === ALL ? all : count === NO_COUNT ? 1 : count;
}

export function takesArgument(field: Field): boolean {
  if (field.number || 'aAbBhH'.includes(field.letter)) return true;
  if (!'xX@'.includes(field.letter)) throw new ScriptError(`bad field specifier "${field.shown}"`);
  if (field.letter === '@' && field.count === NO_COUNT) throw new ScriptError('missing count for "@" field specifier');
  return false;
}

export function notEnoughArguments(): ScriptError {
  return new ScriptError('not enough arguments for all format specifiers');
}

/** How the digits of a `b`, `B`, `h` or `H` field are packed. */
export function digitLayout(letter: string): { bits: number; perByte: number; shift(digit: number): number } {
  const bits = letter === 'b' || letter === 'B' ? 1 : 4;
  const perByte = 8 / bits;
  const lowFirst = letter >= 'a';
  return { bits, perByte, shift: (digit) => (lowFirst ? digit % perByte : perByte - 1 - (digit % perByte)) * bits };
}
