import { command, type CommandTable } from '../../runtime/builtin.js';
import { Bytes } from '../../value/bytes.js';
import { Text } from '../../value/text.js';
import { Dict } from '../../value/dict.js';
import { Double } from '../../value/double.js';
import { List } from '../../value/list.js';
import { Series } from '../../value/series.js';
import type { Value } from '../../value/value.js';

function typeName(value: Value): string {
  if (typeof value === 'number') return 'int';
  if (typeof value === 'bigint') return value === BigInt.asIntN(64, value) ? 'int' : 'bignum';
  if (value instanceof List || (value instanceof Text && value.asList)) return 'list';
  if (value instanceof Dict) return 'dict';
  if (value instanceof Double) return 'double';
  if (value instanceof Bytes) return 'bytearray';
  return value instanceof Series ? 'arithseries' : 'pure string';
}

/** Scripts take the type from the fourth word. There are no reference counts or addresses to report after it. */
function describe(value: Value): string {
  const text = typeof value === 'object' ? value.text : typeof value === 'string' ? value : undefined;
  const shown = text !== undefined && text.length > 16 ? `${text.slice(0, 13)}...` : text;
  const form = shown === undefined ? 'no string representation' : `string representation "${shown}"`;
  return `value is a ${typeName(value)} with no refcount, ${form}`;
}

export const representationCommands: CommandTable = {
  '::tcl::unsupported::representation': command('value', 1, 1, (_interp, words) => describe(words[1])),
};
