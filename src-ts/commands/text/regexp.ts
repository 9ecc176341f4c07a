import { compileRegexp, type Regexp } from '../../regexp/index.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { setVar } from '../../runtime/variables.js';
import { ScriptError } from '../../value/errors.js';
import { checkListLength, List } from '../../value/list.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { flagsAt, MatchOptions } from './match-options.js';

const USAGE = '?-option ...? exp string ?matchVar? ?subMatchVar ...?';
const SWITCHES = [
  '-all',
  '-about',
  '-indices',
  '-inline',
  '-expanded',
  '-line',
  '-linestop',
  '-lineanchor',
  '-nocase',
  '-start',
  '--',
] as const;

/** Adds `count` values for the next match to `found`, and returns where the search goes on, or -1 without a match. */
type Collector = (regexp: Regexp, text: string, offset: number, count: number, found: Value[]) => number;

const collectTexts: Collector = (regexp, text, offset, count, found) => {
  const match = regexp.capture(text, Math.min(offset, text.length), flagsAt(text, offset));
  if (!match) return -1;
  for (let i = 0; i < count; i++) found.push((i < match.length && match[i]) || '');
  return match.index + (match[0].length || 1);
};

const collectIndices: Collector = (regexp, text, offset, count, found) => {
  const beyond = Math.max(offset - text.length, 0);
  const match = regexp.exec(text, offset - beyond, flagsAt(text, offset));
  if (!match) return -1;
  for (let i = 0; i < 2 * count; i += 2) {
    found.push(List.of(i < match.length && match[i] >= 0 ? [match[i] + beyond, match[i + 1] + beyond - 1] : [-1, -1]));
  }
  return Math.max(match[1], match[0] + 1);
};

function variablesWithInline(): ScriptError {
  const message = 'regexp match variables not allowed when using -inline';
  return new ScriptError(message, 'TCL OPERATION REGEXP MIX_VAR_INLINE');
}

export const regexpCommands: CommandTable = {
  regexp: command(USAGE, 1, MANY, (interp, words) => {
    const options = new MatchOptions(words, SWITCHES);
    const { next, all, inline } = options;
    const variableCount = words.length - next - 2;
    if (variableCount < (options.about ? -1 : 0)) throw wrongArgs(words, 1, USAGE);
    if (inline && variableCount !== 0) throw variablesWithInline();
    const regexp = compileRegexp(str(words[next]), options.flags);
    if (options.about) return List.of([regexp.groupCount, List.of([...regexp.notes])]);

    const text = str(words[next + 1]);
    let offset = options.startIn(text);
    const count = inline ? regexp.groupCount + 1 : variableCount;
    if (count === 0 && !all && offset === 0) return fromBoolean(regexp.test(text));
    const collect = options.indices ? collectIndices : collectTexts;
    const found: Value[] = [];
    let matches = 0;
    do {
      offset = collect(regexp, text, offset, count, found);
      if (offset < 0) break;
      matches++;
      if (inline) checkListLength(found.length);
      else for (let i = 0; i < count; i++) setVar(interp, str(words[next + 2 + i]), found[i]);
      if (all && !inline) found.length = 0;
    } while (all && offset < text.length);
    return inline ? List.of(found) : matches;
  }),
};
