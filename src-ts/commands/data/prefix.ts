import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { returnWithOptions } from '../../runtime/outcome.js';
import { toArray, toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

function completions(table: Value, prefix: Value): string[] {
  return toStrings(table).filter((choice) => choice.startsWith(str(prefix)));
}

function commonPrefix(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

function toErrorOptions(value: Value): Value[] {
  const options = toArray(value);
  if (options.length % 2 === 0) return options;
  throw new ScriptError('error options must have an even number of elements', 'TCL VALUE DICTIONARY');
}

function match(interp: Interp, words: Value[]): Value {
  const end = words.length - 2;
  let exact = false;
  let what = 'option';
  let errorOptions: Value[] | undefined;
  for (let i = 1; i < end; i++) {
    const option = toKeyword(words[i], ['-error', '-exact', '-message']);
    if (option === '-exact') exact = true;
    else if (++i === end) throw new ScriptError(`missing value for ${option}`, 'TCL OPERATION NOARG');
    else if (option === '-message') what = str(words[i]);
    else errorOptions = toErrorOptions(words[i]);
  }
  const table = toStrings(words[end]);
  try {
    return toKeyword(words[end + 1], table, what, exact);
  } catch (thrown) {
    if (!(thrown instanceof ScriptError)) throw thrown;
    if (table.length === 0) thrown.value = `bad ${what} "${str(words[end + 1])}": no valid options`;
    if (!errorOptions) throw thrown;
    return errorOptions.length === 0
      ? ''
      : returnWithOptions(interp, [...errorOptions, '-code', 'error'], thrown.value);
  }
}

export const prefixCommands: CommandTable = {
  '::tcl::prefix': ensemble('::tcl::prefix', {
    all: command('table string', 2, 2, (_interp, words) => List.of(completions(words[1], words[2]))),
    longest: command('table string', 2, 2, (_interp, words) => {
      const choices = completions(words[1], words[2]);
      return choices.length === 0 ? '' : choices.reduce(commonPrefix);
    }),
    match: command('?options? table string', 2, MANY, match),
  }),
};
