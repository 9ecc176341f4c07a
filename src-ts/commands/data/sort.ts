import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { CommandSite } from '../../runtime/command-site.js';
import { logCommand } from '../../runtime/error-info.js';
import { drive } from '../../runtime/fiber.js';
import type { Interp } from '../../runtime/interp.js';
import { invoke, runCommand } from '../../runtime/invoke.js';
import { toArray, toList } from '../../value/containers.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import type { Index } from '../../value/index-syntax.js';
import { toKeyword } from '../../value/keyword.js';
import { formatList } from '../../value/list-syntax.js';
import { List } from '../../value/list.js';
import { asInteger, toInt } from '../../value/number.js';
import { isInt32 } from '../../value/packed.js';
import { str, type Value } from '../../value/value.js';
import { missingValue, orderingFor, resolveIndex, selectKey, toKeyPath } from './ordering.js';
import type { KeyType, Ordering } from './ordering.js';

// prettier-ignore
const OPTIONS = [
  '-ascii', '-command', '-decreasing', '-dictionary', '-increasing', '-index', '-indices', '-integer', '-nocase',
  '-real', '-stride', '-unique',
] as const;
/** Below this, a typed array costs more to make than it saves. */
const MIN_TYPED_LENGTH = 32;
/** A 32-bit key times this is still a safe integer. */
const POSITION_LIMIT = 2 ** 21;

class SortOptions {
  type: KeyType | '-command' = '-ascii';
  command: Value = '';
  path: Index[] = [];
  stride = 1;
  decreasing = false;
  nocase = false;
  indices = false;
  unique = false;
}

function badStride(message: string, fault = 'BADSTRIDE'): ScriptError {
  return new ScriptError(message, `TCL OPERATION LSORT ${fault}`);
}

function parseOptions(words: readonly Value[]): SortOptions {
  const options = new SortOptions();
  const end = words.length - 1;
  for (let i = 1; i < end; i++) {
    const option = toKeyword(words[i], OPTIONS);
    switch (option) {
      case '-command':
        if (++i === end) throw missingValue('"-command" option must be followed by comparison command');
        options.type = option;
        options.command = words[i];
        break;
      case '-index':
        options.path = toKeyPath(++i < end ? words[i] : undefined);
        break;
      case '-stride':
        if (++i === end) throw missingValue('"-stride" option must be followed by stride length');
        options.stride = toInt(words[i]);
        if (options.stride < 2) throw badStride('stride length must be at least 2');
        break;
      case '-decreasing':
      case '-increasing':
        options.decreasing = option === '-decreasing';
        break;
      case '-indices':
        options.indices = true;
        break;
      case '-nocase':
        options.nocase = true;
        break;
      case '-unique':
        options.unique = true;
        break;
      default:
        options.type = option;
    }
  }
  return options;
}

function commandOrdering(interp: Interp, prefix: readonly Value[]): Ordering<Value> {
  const site = prefix.length > 0 ? new CommandSite(str(prefix[0])) : undefined;
  const call = (words: Value[]): Value => {
    interp.descend();
    try {
      const target = site?.find(interp.frame.namespace);
      return drive(target ? runCommand(interp, target, words) : invoke(interp, words));
    } catch (thrown) {
      const outcome = toCompletion(thrown);
      if (!(outcome instanceof ScriptError)) throw outcome;
      logCommand(interp, outcome, formatList(words));
      throw outcome.addContext('-compare command');
    } finally {
      interp.depth--;
    }
  };
  return {
    keyOf: (value) => value,
    compare(a, b) {
      const order = asInteger(call(prefix.length === 1 ? [prefix[0], a, b] : [...prefix, a, b]));
      if (typeof order === 'number' && Math.abs(order) <= 0xffffffff) return order | 0;
      throw new ScriptError('-compare command returned non-integer result', 'TCL OPERATION LSORT COMPARISONFAILED');
    },
  };
}

/**
 * The positions of `keys` in sorted order, by a stable merge of runs whose lengths are powers of two. tclsh
 * compares the same pairs, so a command that is not a proper ordering, such as `expr {$a > $b}`, works alike.
 */
function sortedPositions<Key>(keys: readonly Key[], { compare }: Ordering<Key>, sign: number): number[] {
  const { length } = keys;
  let source = keys.map((_key, position) => position);
  let target = source.slice();
  for (let run = 1; run < length; run *= 2) {
    for (let out = 0; out < length;) {
      const middle = Math.min(out + run, length);
      const end = Math.min(middle + run, length);
      let left = out;
      let right = middle;
      while (left < middle && right < end) {
        target[out++] = sign * compare(keys[source[left]], keys[source[right]]) > 0 ? source[right++] : source[left++];
      }
      while (left < middle) target[out++] = source[left++];
      while (right < end) target[out++] = source[right++];
    }
    [source, target] = [target, source];
  }
  return source;
}

/** Like `sortedPositions`, for many 32-bit keys. Each is joined to its position in one number, for the engine to sort. */
function integerPositions(keys: readonly unknown[], sign: number): Float64Array | undefined {
  const { length } = keys;
  if (length < MIN_TYPED_LENGTH || length > POSITION_LIMIT || !(keys as Value[]).every(isInt32)) return undefined;
  const joined = new Float64Array(length);
  for (let i = 0; i < length; i++) joined[i] = sign * (keys[i] as number) * POSITION_LIMIT + i;
  joined.sort();
  for (let i = 0; i < length; i++) joined[i] -= Math.floor(joined[i] / POSITION_LIMIT) * POSITION_LIMIT;
  return joined;
}

function sortKeys(items: readonly Value[], { path, stride }: SortOptions, ordering: Ordering): unknown[] {
  if (items.length % stride) throw badStride('list size must be a multiple of the stride length');
  const grouped = stride > 1 && path.length > 0;
  const offset = grouped ? resolveIndex(path[0], stride) : 0;
  if (offset < 0 || offset >= stride) {
    throw badStride('when used with "-stride", the leading "-index" value must be within the group', 'BADINDEX');
  }
  const inner = grouped ? path.slice(1) : path;
  const keys = new Array<unknown>(items.length / stride);
  for (let i = 0; i < keys.length; i++) keys[i] = ordering.keyOf(selectKey(items[offset + i * stride], inner));
  return keys;
}

/** Where equal keys mean identical elements, stability cannot show, and the engine's own sorts are quickest. */
function sortPrimitives(items: Value[], options: SortOptions): Value[] | undefined {
  const { type } = options;
  if (options.path.length > 0 || options.stride > 1 || options.indices) return undefined;
  if (type === '-ascii' && !options.nocase && items.every((item) => typeof item === 'string')) items.sort();
  else if (type === '-integer' && items.length >= MIN_TYPED_LENGTH && items.every(isInt32)) {
    const sorted = new Int32Array(items as number[]).sort();
    for (let i = 0; i < items.length; i++) items[i] = sorted[i];
  } else return undefined;
  if (options.decreasing) items.reverse();
  return options.unique ? items.filter((item, i) => i === 0 || item !== items[i - 1]) : items;
}

function sort(items: readonly Value[], options: SortOptions, ordering: Ordering): List {
  const { stride, indices, unique } = options;
  const keys = sortKeys(items, options, ordering);
  const sign = options.decreasing ? -1 : 1;
  const positions =
    (options.type === '-integer' && integerPositions(keys, sign)) || sortedPositions(keys, ordering, sign);
  // Each element is overwritten. Growing a long array would copy it many times.
  const result = items.slice();
  let count = 0;
  for (let i = 0; i < positions.length; i++) {
    if (unique && i + 1 < positions.length && ordering.compare(keys[positions[i]], keys[positions[i + 1]]) === 0)
      continue;
    const start = positions[i] * stride;
    for (let at = start; at < start + stride; at++) result[count++] = indices ? at : items[at];
  }
  result.length = count;
  return List.of(result);
}

export const sortCommands: CommandTable = {
  lsort: command('?-option value ...? list', 1, MANY, (interp, words) => {
    const options = parseOptions(words);
    const { type, nocase } = options;
    const ordering =
      type === '-command' ? commandOrdering(interp, toArray(options.command)) : orderingFor(type, nocase);
    const items = toList(words[words.length - 1]).toArray();
    if (items.length === 0) return '';
    const sorted = sortPrimitives(items, options);
    return sorted ? List.of(sorted) : sort(items, options, ordering);
  }),
};
