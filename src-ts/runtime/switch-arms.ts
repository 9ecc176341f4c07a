/** The options and arms of `switch`, for the command and for the compiler. */
import { toScriptElements } from '../syntax/parsed.js';
import { ScriptError } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { toKeyword } from '../value/keyword.js';
import { str, type Value } from '../value/value.js';
import { wrongArgs } from './command.js';

const OPTIONS = ['-exact', '-glob', '-indexvar', '-matchvar', '-nocase', '-regexp', '--'] as const;

export interface SwitchOptions {
  mode: '-exact' | '-glob' | '-regexp' | undefined;
  nocase: boolean;
  indexVar: string | undefined;
  matchVar: string | undefined;
  /** The index of the word to match. */
  subject: number;
}

function malformed(message: string, code: string): ScriptError {
  return new ScriptError(message, `TCL OPERATION SWITCH ${code}`);
}

/** `words` is the whole command. */
export function parseSwitchOptions(words: readonly Value[]): SwitchOptions {
  const options: SwitchOptions = {
    mode: undefined,
    nocase: false,
    indexVar: undefined,
    matchVar: undefined,
    subject: 1,
  };
  while (options.subject < words.length - 2 && str(words[options.subject]).startsWith('-')) {
    const word = words[options.subject++];
    const option = toKeyword(word, OPTIONS);
    if (option === '--') break;
    if (option === '-nocase') options.nocase = true;
    else if (option === '-indexvar' || option === '-matchvar') {
      if (options.subject >= words.length - 2) {
        throw malformed(`missing variable name argument to ${option} option`, 'NOVAR');
      }
      options[option === '-indexvar' ? 'indexVar' : 'matchVar'] = str(words[options.subject++]);
    } else if (options.mode)
      throw malformed(`bad option "${str(word)}": ${options.mode} option already found`, 'DOUBLEOPT');
    else options.mode = option;
  }
  if (words.length - options.subject < 2)
    throw wrongArgs(words, 1, '?-option ...? string ?pattern body ...? ?default body?');
  if (options.mode !== '-regexp' && (options.indexVar ?? options.matchVar) !== undefined) {
    const option = options.indexVar === undefined ? '-matchvar' : '-indexvar';
    throw malformed(`${option} option requires -regexp option`, 'MODERESTRICTION');
  }
  return options;
}

/** Patterns and bodies in turn. A body of `-` stands for the next one. */
export function parseSwitchArms(words: readonly Value[], subject: number): readonly Value[] {
  const braced = words.length === subject + 2;
  const arms = braced ? toScriptElements(words[subject + 1]) : words.slice(subject + 1);
  if (arms.length === 0) throw wrongArgs(words, 1, '?-option ...? string {?pattern body ...? ?default body?}');
  if (arms.length % 2) {
    const message = 'extra switch pattern with no body';
    if (!braced || !arms.some((word, i) => i % 2 === 0 && str(word).startsWith('#')))
      throw malformed(message, 'BADARM');
    const hint =
      'this may be due to a comment incorrectly placed outside of a switch body - see the "switch" documentation';
    throw malformed(`${message}, ${hint}`, 'BADARM COMMENT?');
  }
  if (str(arms[arms.length - 1]) === '-') {
    throw malformed(`no body specified for pattern "${str(arms[arms.length - 2])}"`, 'BADARM FALLTHROUGH');
  }
  return arms;
}

export function isDefaultArm(arms: readonly Value[], index: number): boolean {
  return index === arms.length - 2 && str(arms[index]) === 'default';
}

/** The script that runs when the pattern at `index` matches. */
export function bodyOfArm(arms: readonly Value[], index: number): Value {
  let at = index + 1;
  while (str(arms[at]) === '-') at += 2;
  return arms[at];
}

/** For the modes other than `-regexp`. */
export function matchesArm({ mode, nocase }: SwitchOptions, pattern: string, text: string): boolean {
  if (mode === '-glob') return globMatch(pattern, text, nocase);
  return pattern === text || (nocase && pattern.length === text.length && pattern.toLowerCase() === text.toLowerCase());
}
