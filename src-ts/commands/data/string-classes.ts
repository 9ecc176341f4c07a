/** `string is`. */
import { command } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { setVar } from '../../runtime/variables.js';
import { characterClasses } from '../../value/characters.js';
import { toList } from '../../value/containers.js';
import { toKeyword } from '../../value/keyword.js';
import { ListSyntaxError } from '../../value/list-syntax.js';
import { asInteger, asNumber, parseBooleanWord } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';

// prettier-ignore
const CLASSES = [
  'alnum', 'alpha', 'ascii', 'control', 'boolean', 'digit', 'double', 'entier', 'false', 'graph', 'integer',
  'list', 'lower', 'print', 'punct', 'space', 'true', 'upper', 'wideinteger', 'wordchar', 'xdigit',
] as const;
type ClassName = (typeof CLASSES)[number];

const OPTIONS = ['-strict', '-failindex'] as const;
const INTEGER_PREFIX = /^[ \t-\r]*[+-]?(?:0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)[ \t-\r]*/i;
const DOUBLE_PREFIX = /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|inf(?:inity)?|nan)[ \t-\r]*/i;
/** The failure index of a well-formed integer that is too large. */
const OVERFLOW = -1;

function prefixLength(pattern: RegExp, value: Value): number {
  return pattern.exec(str(value))?.[0].length ?? 0;
}

function integerFailure(value: Value, limit: number): number | undefined {
  const integer = asInteger(value);
  if (integer === undefined) return prefixLength(INTEGER_PREFIX, value);
  return integer < limit && integer > -limit ? undefined : OVERFLOW;
}

function listFailure(value: Value): number | undefined {
  try {
    toList(value);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof ListSyntaxError) return thrown.offset;
    throw thrown;
  }
}

function booleanOf(text: string): boolean | undefined {
  return text === '0' || text === '1' ? text === '1' : parseBooleanWord(text);
}

/** Where `value` stops belonging to the class, or undefined if it belongs. */
function failureIndex(name: ClassName, value: Value): number | undefined {
  switch (name) {
    case 'boolean':
      return booleanOf(str(value)) === undefined ? 0 : undefined;
    case 'true':
    case 'false':
      return booleanOf(str(value)) === (name === 'true') ? undefined : 0;
    case 'double':
      if (asNumber(value) !== undefined) return undefined;
      return Math.max(prefixLength(DOUBLE_PREFIX, value), prefixLength(INTEGER_PREFIX, value));
    case 'integer':
      return integerFailure(value, 2 ** 32);
    case 'wideinteger':
      return integerFailure(value, 2 ** 64);
    case 'entier':
      return integerFailure(value, Infinity);
    case 'list':
      return listFailure(value);
    default: {
      const text = str(value);
      const end = characterClasses[name].span(text);
      return end === text.length && end > 0 ? undefined : end;
    }
  }
}

export const stringIs = command('class ?-strict? ?-failindex var? str', 2, 5, (interp, words) => {
  const name = toKeyword(words[1], CLASSES, 'class');
  const last = words.length - 1;
  let strict = false;
  let variable: Value | undefined;
  for (let i = 2; i < last; i++) {
    if (toKeyword(words[i], OPTIONS) === '-strict') strict = true;
    else if (++i < last) variable = words[i];
    else throw wrongArgs([words[0], name], 2, '?-strict? ?-failindex var? str');
  }
  const failure = failureIndex(name, words[last]);
  const belongs = failure === undefined || (!strict && str(words[last]) === '');
  if (!belongs && variable !== undefined) setVar(interp, str(variable), failure);
  return fromBoolean(belongs);
});
