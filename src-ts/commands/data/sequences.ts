/** `lseq`. */
import { command, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { add, divide, domainError, multiply, subtract } from '../../value/arithmetic.js';
import { Double } from '../../value/double.js';
import { ScriptError, tooLarge } from '../../value/errors.js';
import { findKeyword, toKeyword } from '../../value/keyword.js';
import { asNumber, expected, integerOverflow, normalize, toNumber, widen } from '../../value/number.js';
import type { Integer, Numeric } from '../../value/number.js';
import { Series } from '../../value/series.js';
import { str, type Value } from '../../value/value.js';

const USAGE = 'n ??op? n ??by? n??';
const OPERATIONS = ['..', 'to', 'count', 'by'] as const;
/** A double has no more decimal places than this that rounding could tidy. */
const MAX_PLACES = 15;

interface Bounds {
  readonly start: Value;
  readonly end?: Value;
  readonly count?: Value;
  readonly step?: Value;
}

function parseBounds(words: readonly Value[]): Bounds {
  let next = 2;
  /** The number that comes next, and the keyword before it if there is one. */
  const take = (strict: boolean): [string | undefined, Value | undefined] => {
    const word = words.at(next++);
    if (word === undefined || asNumber(word) !== undefined) return [undefined, word];
    const operation = strict ? toKeyword(word, OPERATIONS, 'operation') : findKeyword(str(word), OPERATIONS);
    if (operation === undefined) throw expected('number', word);
    if (next === words.length) throw new ScriptError(`missing "${operation}" value.`, 'TCL ARGUMENT MISSING');
    return [operation, words[next++]];
  };
  toNumber(words[1]);
  const [relation, second] = take(false);
  const [by, step] = relation === 'by' ? [relation, second] : take(next + 1 < words.length);
  if (next < words.length || (by ?? 'by') !== 'by') throw wrongArgs(words, 1, USAGE);
  if (second === undefined || relation === 'by') return { start: 0, count: words[1], step };
  return relation === 'count' ? { start: words[1], count: second, step } : { start: words[1], end: second, step };
}

function fitsWide(number: Numeric): boolean {
  return typeof number !== 'bigint' || number === BigInt.asIntN(64, number);
}

function toBound(value: Value): Numeric {
  const number = toNumber(value);
  if (!fitsWide(number)) throw integerOverflow();
  return number;
}

function toCount(value: Value): Integer {
  const count = toBound(value);
  if (typeof count !== 'object') return count;
  if (!Number.isInteger(count.value)) throw expected('integer', value);
  return normalize(BigInt(count.value));
}

function tooLong(): ScriptError {
  return tooLarge('max length of a Tcl list exceeded');
}

function makeSeries(term: (n: Integer) => Value, length: Integer): Value {
  if (!fitsWide(length)) throw tooLong();
  return length > 0 ? new Series(term, length) : '';
}

function integerSeries(start: Integer, step: Integer, { end, count }: Bounds): Value {
  const term = (n: Integer): Numeric => add(start, multiply(n, step));
  if (end !== undefined)
    return makeSeries(term, step === 0 ? 1 : (add(divide(subtract(end, start), step), 1) as Integer));
  const length = toCount(count ?? 0);
  if (length > 0 && !fitsWide(term(subtract(length, 1) as Integer))) {
    throw new ScriptError('invalid arithmetic series parameter values', 'TCL VALUE SERIES');
  }
  return makeSeries(term, length);
}

function decimalPlaces(number: number): number {
  const [, fraction = '', exponent = '0'] = /^-?\d*(?:\.(\d+))?(?:e(.+))?/.exec(`${number}`) ?? [];
  return Math.max(fraction.length - Number(exponent), 0);
}

/** Terms are rounded to as many decimal places as the bounds have, so that steps of 0.1 stay on the tenths. */
function realSeries(start: number, step: number, bounds: Bounds): Value {
  const end = bounds.end === undefined ? undefined : widen(toNumber(bounds.end));
  if (Number.isNaN(end)) {
    const message = 'cannot use non-numeric floating-point value "NaN" to estimate length of arith-series';
    throw new ScriptError(message, ['ARITH', 'DOMAIN', message]);
  }
  if (Number.isNaN(start + step) && end === undefined) throw domainError();
  const places = Math.max(...[start, step, end ?? 0].map(decimalPlaces));
  const scale = places > MAX_PLACES ? 1 : 10 ** places;
  const scaled = (number: number): number => (scale === 1 ? number : Math.round(number * scale));
  const term = (n: Integer): Value => {
    const exact = n === 0 ? start : start + Number(n) * step;
    return new Double(Math.abs(exact * scale) < 2 ** 53 ? scaled(exact) / scale + 0 : exact);
  };
  if (end === undefined) return makeSeries(term, toCount(bounds.count ?? 0));
  const steps = step === 0 ? 0 : Math.floor((scaled(end) - scaled(start)) / scaled(step));
  if (!Number.isFinite(steps)) throw tooLong();
  return makeSeries(term, normalize(BigInt(steps) + 1n));
}

export const sequenceCommands: CommandTable = {
  lseq: command(USAGE, 1, 5, (_interp, words) => {
    const bounds = parseBounds(words);
    const start = toBound(bounds.start);
    const end = bounds.end === undefined ? start : toBound(bounds.end);
    const descending = typeof start === 'object' || typeof end === 'object' ? widen(end) < widen(start) : end < start;
    const step = toBound(bounds.step ?? (descending ? -1 : 1));
    return typeof start === 'object' || typeof end === 'object' || typeof step === 'object'
      ? realSeries(widen(start), widen(step), bounds)
      : integerSeries(start, step, bounds);
  }),
};
