import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { checkStringLength } from '../../value/appended.js';
import { TextCache } from '../../value/cache.js';
import { ScriptError } from '../../value/errors.js';
import { asInteger, expected, toDouble, toInt, type Integer } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { formatMagnitude } from './format-double.js';

/** A width or precision written as `*`. */
const FROM_ARGUMENT = -2;
const ABSENT = -1;
const MAX_INT = 2 ** 31 - 1;
const FIELD = /%(?:%|(?:(\d+)\$)?([-#0 +]*)(\d+|\*)?(\.)?(\d+|\*)?(h|ll|l)?(.?))/gs;

interface Field {
  /** The literal text before it. */
  readonly prefix: string;
  /** The `n` of `%n$`. */
  readonly position: number;
  readonly left: boolean;
  readonly alternate: boolean;
  readonly zeros: boolean;
  /** What stands before a positive number. */
  readonly sign: string;
  readonly width: number;
  readonly hasPoint: boolean;
  readonly precision: number;
  /** The size of an integer, where 0 is any size. */
  readonly bits: number;
  readonly conversion: string;
}

interface Template {
  readonly fields: readonly Field[];
  readonly suffix: string;
}

function parseCount(text: string | undefined): number {
  return text === '*' ? FROM_ARGUMENT : Number(text ?? 0);
}

const templates = new TextCache<Template>(256, (format) => {
  const fields: Field[] = [];
  let prefix = '';
  let from = 0;
  for (const match of format.matchAll(FIELD)) {
    const [whole, position, flags, width, point, precision, size, conversion] = match;
    prefix += format.slice(from, match.index);
    from = match.index + whole.length;
    if (whole === '%%') {
      prefix += '%';
      continue;
    }
    fields.push({
      prefix,
      position: position === undefined ? ABSENT : Number(position),
      left: flags.includes('-'),
      alternate: flags.includes('#'),
      zeros: flags.includes('0'),
      sign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
      width: parseCount(width),
      hasPoint: point !== undefined,
      precision: parseCount(precision),
      bits: size === 'h' ? 16 : size === 'll' ? 0 : 64,
      conversion,
    });
    prefix = '';
  }
  return { fields, suffix: prefix + format.slice(from) };
});

export function mixedSpecifiers(): ScriptError {
  return new ScriptError('cannot mix "%" and "%n$" conversion specifiers', 'TCL FORMAT MIXEDSPECTYPES');
}

export function positionOutOfRange(): ScriptError {
  return new ScriptError('"%n$" argument index out of range', 'TCL FORMAT INDEXRANGE');
}

function missingArgument(positional: boolean): ScriptError {
  if (positional) return positionOutOfRange();
  return new ScriptError('not enough arguments for all format specifiers', 'TCL FORMAT FIELDVARMISMATCH');
}

function badConversion(conversion: string): ScriptError {
  return conversion === ''
    ? new ScriptError('format string ended in middle of field specifier', 'TCL FORMAT INCOMPLETE')
    : new ScriptError(`bad field specifier "${conversion}"`, 'TCL FORMAT BADTYPE');
}

function checkCount(count: number): void {
  if (count >= MAX_INT) throw new ScriptError('max size for a Tcl value exceeded', 'TCL FORMAT OVERFLOW');
  checkStringLength(count);
}

function truncate(integer: Integer, bits: number, signed: boolean): Integer {
  if (bits === 0 || (bits === 64 && typeof integer === 'number' && (signed || integer >= 0))) return integer;
  return signed ? BigInt.asIntN(bits, BigInt(integer)) : BigInt.asUintN(bits, BigInt(integer));
}

function formatInteger(field: Field, value: Value, radix: number, width: number, precision: number): string {
  const { conversion, bits } = field;
  if (conversion === 'u' && bits === 0) {
    throw new ScriptError('unsigned bignum format is invalid', 'TCL FORMAT BADUNSIGNED');
  }
  const whole = asInteger(value);
  if (whole === undefined) throw expected('integer', value);
  const signed = bits === 0 || conversion === 'd' || conversion === 'i';
  const integer = truncate(whole, bits, signed);
  let prefix = integer < 0 ? '-' : signed ? field.sign : '';
  const magnitude = integer < 0 ? -integer : integer;
  let digits = radix === 10 ? str(magnitude) : magnitude.toString(radix);
  if (conversion === 'X') digits = digits.toUpperCase();
  if (field.alternate && radix === 8) digits = digits === '0' ? digits : `0${digits}`;
  else if (field.alternate && radix !== 10) prefix += `0${conversion}`;
  if (field.hasPoint) return prefix + digits.padStart(precision, '0');
  return prefix + (field.zeros ? digits.padStart(width - prefix.length, '0') : digits);
}

function formatFloating(field: Field, value: Value, width: number, precision: number): string {
  const double = toDouble(value);
  const sign = double < 0 || Object.is(double, -0) ? '-' : field.sign;
  const digits = formatMagnitude(Math.abs(double), field.conversion, field.hasPoint ? precision : 6, field.alternate);
  return sign + (field.zeros && Number.isFinite(double) ? digits.padStart(width - sign.length, '0') : digits);
}

function formatField(field: Field, value: Value, width: number, precision: number, left: boolean): string {
  let text: string;
  let filler = ' ';
  switch (field.conversion) {
    case 's':
      text = field.hasPoint ? str(value).slice(0, precision) : str(value);
      if (field.zeros) filler = '0';
      break;
    case 'c': {
      const code = toInt(value);
      text = String.fromCharCode(code >= 0 && code <= 0xffff ? code : 0xfffd);
      if (field.zeros) filler = '0';
      break;
    }
    case 'd':
    case 'i':
    case 'u':
      text = formatInteger(field, value, 10, width, precision);
      break;
    case 'x':
    case 'X':
      text = formatInteger(field, value, 16, width, precision);
      break;
    case 'o':
      text = formatInteger(field, value, 8, width, precision);
      break;
    case 'b':
      text = formatInteger(field, value, 2, width, precision);
      break;
    case 'e':
    case 'E':
    case 'f':
    case 'g':
    case 'G':
      text = formatFloating(field, value, left ? 0 : width, precision);
      break;
    default:
      throw badConversion(field.conversion);
  }
  if (text.length >= width) return text;
  return left ? text.padEnd(width, filler) : text.padStart(width, filler);
}

/** What `format` returns for the values from index `first` on. */
export function formatValues(format: string, values: readonly Value[], first = 0): string {
  const { fields, suffix } = templates.get(format);
  let text = '';
  let next = first;
  for (const field of fields) {
    const positional = field.position !== ABSENT;
    if (positional !== (fields[0].position !== ABSENT)) throw mixedSpecifiers();
    if (positional) next = first + field.position - 1;
    if (next < first || next >= values.length) throw missingArgument(positional);
    let { width, precision, left } = field;
    if (width === FROM_ARGUMENT) {
      if (next + 1 >= values.length) throw missingArgument(positional);
      width = toInt(values[next++]);
      left ||= width < 0;
      width = Math.abs(width);
    }
    if (precision === FROM_ARGUMENT) {
      if (next + 1 >= values.length) throw missingArgument(positional);
      precision = Math.max(toInt(values[next++]), 0);
    }
    checkCount(field.conversion === 's' ? width : Math.max(width, precision));
    text += field.prefix + formatField(field, values[next++], width, precision, left);
  }
  return text + suffix;
}

export const formatCommands: CommandTable = {
  format: command('formatString ?arg ...?', 1, MANY, (_interp, words) => formatValues(str(words[1]), words, 2)),
};
