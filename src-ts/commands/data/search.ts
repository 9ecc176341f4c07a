import { ADVANCED, compileRegexp, NOCASE } from '../../regexp/index.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { toList } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { globMatch, hasGlobCharacters } from '../../value/glob-match.js';
import { toIndex, type Index } from '../../value/index-syntax.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { parseCanonicalInteger } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { missingValue, orderingFor, resolveIndex, selectKey, toKeyPath, type KeyType } from './ordering.js';

// prettier-ignore
const OPTIONS = [
  '-all', '-ascii', '-bisect', '-decreasing', '-dictionary', '-exact', '-glob', '-increasing', '-index', '-inline',
  '-integer', '-nocase', '-not', '-real', '-regexp', '-sorted', '-start', '-subindices',
] as const;

class SearchOptions {
  mode: '-exact' | '-glob' | '-regexp' | '-sorted' = '-glob';
  type: KeyType = '-ascii';
  path: Index[] = [];
  start: Value = 0;
  decreasing = false;
  all = false;
  bisect = false;
  inline = false;
  nocase = false;
  not = false;
  subindices = false;
}

const FLAGS = {
  '-all': 'all',
  '-inline': 'inline',
  '-nocase': 'nocase',
  '-not': 'not',
  '-subindices': 'subindices',
} as const;

function badMix(message: string): ScriptError {
  return new ScriptError(message, 'TCL OPERATION LSEARCH BAD_OPTION_MIX');
}

function parseOptions(words: readonly Value[]): SearchOptions {
  const options = new SearchOptions();
  const end = words.length - 2;
  for (let i = 1; i < end; i++) {
    const option = toKeyword(words[i], OPTIONS);
    switch (option) {
      case '-exact':
      case '-glob':
      case '-regexp':
      case '-sorted':
        options.mode = option;
        break;
      case '-bisect':
        options.mode = '-sorted';
        options.bisect = true;
        break;
      case '-ascii':
      case '-dictionary':
      case '-integer':
      case '-real':
        options.type = option;
        break;
      case '-decreasing':
      case '-increasing':
        options.decreasing = option === '-decreasing';
        break;
      case '-index':
        options.path = toKeyPath(++i < end ? words[i] : undefined);
        break;
      case '-start':
        if (++i === end) throw missingValue('missing starting index');
        options.start = words[i];
        break;
      default:
        options[FLAGS[option]] = true;
    }
  }
  if (options.subindices && options.path.length === 0) throw badMix('-subindices cannot be used without -index option');
  if (options.bisect && (options.all || options.not)) throw badMix('-bisect is not compatible with -all or -not');
  return options;
}

/** The position of the first element from `start` on whose string is `text`, or -1. */
function findExact(list: List, text: string, start: number): number {
  const number = parseCanonicalInteger(text);
  for (let i = start; i < list.length; i++) {
    const item = list.at(i);
    if (typeof item === 'number' && text.length <= 15 ? item === number : str(item) === text) return i;
  }
  return -1;
}

/** Finds the first equal element of a sorted list, or with `-bisect` the last that is not past the pattern. */
function findSorted(list: List, pattern: Value, start: number, options: SearchOptions): number {
  const { keyOf, compare } = orderingFor(options.type, options.nocase);
  const wanted = keyOf(pattern);
  let found = -1;
  let below = start - 1;
  for (let above = list.length; below + 1 < above;) {
    const middle = (below + above) >> 1;
    const order = compare(wanted, keyOf(selectKey(list.at(middle), options.path)));
    if (order === 0) found = middle;
    if (order === 0 ? options.bisect : order > 0 !== options.decreasing) below = middle;
    else above = middle;
  }
  return options.bisect && found < 0 ? below : found;
}

function matcherFor(pattern: Value, { mode, type, nocase }: SearchOptions): (key: Value) => boolean {
  const text = str(pattern);
  if (mode === '-glob') return (key) => globMatch(text, str(key), nocase);
  if (mode === '-regexp') {
    const regexp = compileRegexp(text, nocase ? ADVANCED | NOCASE : ADVANCED);
    return (key) => regexp.test(str(key));
  }
  const { keyOf, compare } = orderingFor(type, nocase);
  const wanted = keyOf(pattern);
  return (key) => compare(wanted, keyOf(key)) === 0;
}

/** Gives a function that finds the next match at or after a position, or -1. */
function finderFor(list: List, pattern: Value, options: SearchOptions): (start: number) => number {
  const { mode, path, not } = options;
  if (mode === '-sorted' && !options.all && !not) return (start) => findSorted(list, pattern, start, options);
  const literal = mode === '-glob' ? !hasGlobCharacters(str(pattern)) : mode === '-exact' && options.type === '-ascii';
  if (literal && path.length === 0 && !not && !options.nocase) return (start) => findExact(list, str(pattern), start);
  const matches = matcherFor(pattern, options);
  return (start) => {
    for (let i = start; i < list.length; i++) if (matches(selectKey(list.at(i), path)) !== not) return i;
    return -1;
  };
}

function describeMatch(list: List, position: number, { all, inline, subindices, path }: SearchOptions): Value {
  if (inline) return position < 0 ? '' : selectKey(list.at(position), all && subindices ? path : []);
  if (!subindices) return position;
  const positions: Value[] = [position];
  if (position >= 0) selectKey(list.at(position), path, positions);
  else positions.push(...path.map((index) => resolveIndex(index, list.length + 1)));
  return List.of(positions);
}

export const searchCommands: CommandTable = {
  lsearch: command('?-option value ...? list pattern', 2, MANY, (_interp, words) => {
    const options = parseOptions(words);
    const list = toList(words[words.length - 2]);
    const start = Math.max(toIndex(options.start, list.length - 1), 0);
    if (start >= list.length && options.start !== 0) return options.all || options.inline ? '' : -1;
    const find = finderFor(list, words[words.length - 1], options);
    if (!options.all) return describeMatch(list, find(start), options);
    const matches: Value[] = [];
    for (let at = find(start); at >= 0; at = find(at + 1)) matches.push(describeMatch(list, at, options));
    return List.of(matches);
  }),
};
