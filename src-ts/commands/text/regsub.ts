import { compileRegexp, type Regexp } from '../../regexp/index.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { setVar } from '../../runtime/variables.js';
import { TextCache } from '../../value/cache.js';
import { TextBuilder } from '../../value/text-builder.js';
import { str } from '../../value/value.js';
import { flagsAt, MatchOptions } from './match-options.js';

const USAGE = '?-option ...? exp string subSpec ?varName?';
const SWITCHES = ['-all', '-nocase', '-expanded', '-line', '-linestop', '-lineanchor', '-start', '--'] as const;
const REFERENCE = /(&|\\[\d&\\])/;

/** Literal texts, and the numbers of groups. */
type Replacement = readonly (string | number)[];

interface Substitution {
  readonly text: string;
  readonly count: number;
}

const replacements = new TextCache<Replacement>(128, (spec) =>
  spec
    .split(REFERENCE)
    .map((part, i) => (i % 2 === 0 ? part : part === '&' ? 0 : /\d/.test(part) ? Number(part[1]) : part[1]))
    .filter((part) => part !== ''),
);

function substitute(regexp: Regexp, text: string, replacement: Replacement, start: number, all: boolean): Substitution {
  const result = new TextBuilder();
  let copied = 0;
  let count = 0;
  for (let offset = start; offset <= text.length && (all || count === 0); count++) {
    const match = regexp.capture(text, offset, flagsAt(text, offset));
    if (!match) break;
    result.add(text.slice(copied, match.index));
    for (const part of replacement) result.add(typeof part === 'string' ? part : (match[part] ?? ''));
    copied = match.index + match[0].length;
    offset = match[0] === '' ? copied + 1 : copied;
  }
  return { text: count === 0 ? text : result.text + text.slice(copied), count };
}

export const regsubCommands: CommandTable = {
  regsub: command(USAGE, 1, MANY, (interp, words) => {
    const options = new MatchOptions(words, SWITCHES);
    const { next, all } = options;
    if (words.length < next + 3 || words.length > next + 4) throw wrongArgs(words, 1, USAGE);
    const pattern = str(words[next]);
    const subject = str(words[next + 1]);
    const spec = str(words[next + 2]);
    const start = options.startIn(subject);
    // tclsh maps plain strings without its matcher, and then an empty pattern does not match at the very end.
    const skipsEnd = pattern === '' && all && start === 0 && !/[&\\]/.test(spec);
    const regexp = compileRegexp(skipsEnd ? '(?=.)' : pattern, skipsEnd ? undefined : options.flags);
    const { text, count } = substitute(regexp, subject, replacements.get(spec), start, all);
    const result = count === 0 ? words[next + 1] : text;
    if (words.length === next + 3) return result;
    setVar(interp, str(words[next + 3]), result);
    return count;
  }),
};
