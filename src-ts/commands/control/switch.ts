import { ADVANCED, compileRegexp, NOCASE } from '../../regexp/index.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step, Task } from '../../runtime/step.js';
import { bodyOfArm, isDefaultArm, matchesArm, parseSwitchArms, parseSwitchOptions } from '../../runtime/switch-arms.js';
import type { SwitchOptions } from '../../runtime/switch-arms.js';
import { setVar } from '../../runtime/variables.js';
import { toScriptElements } from '../../syntax/parsed.js';
import type { CommandNode } from '../../syntax/tree.js';
import { toStrings } from '../../value/containers.js';
import { ellipsis, ScriptError, withContext } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

function* runArm(interp: Interp, pattern: Value, body: Value): Task {
  try {
    return yield evalScript(interp, body);
  } catch (thrown) {
    throw withContext(thrown, (line) => `"${ellipsis(str(pattern), 50)}" arm line ${line}`);
  }
}

function reportMatch(interp: Interp, { indexVar, matchVar }: SwitchOptions, indices: Value, texts: Value): void {
  if (indexVar !== undefined) setVar(interp, indexVar, indices);
  if (matchVar !== undefined) setVar(interp, matchVar, texts);
}

function matchesRegexp(interp: Interp, options: SwitchOptions, pattern: Value, text: string): boolean {
  const regexp = compileRegexp(str(pattern), options.nocase ? ADVANCED | NOCASE : ADVANCED);
  if (options.indexVar === undefined && options.matchVar === undefined) return regexp.test(text);
  const offsets = regexp.exec(text);
  if (!offsets) return false;
  const indices: Value[] = [];
  const texts: Value[] = [];
  for (let i = 0; i < offsets.length; i += 2) {
    const [start, end] = [offsets[i], offsets[i + 1]];
    indices.push(List.of(end > 0 ? [start, end - 1] : [-1, -1]));
    texts.push(start < 0 ? '' : text.slice(start, end));
  }
  reportMatch(interp, options, List.of(indices), List.of(texts));
  return true;
}

function runSwitch(interp: Interp, words: Value[]): Step {
  const options = parseSwitchOptions(words);
  const arms = parseSwitchArms(words, options.subject);
  const text = str(words[options.subject]);
  for (let i = 0; i < arms.length; i += 2) {
    if (isDefaultArm(arms, i)) reportMatch(interp, options, '', '');
    else if (options.mode === '-regexp') {
      if (!matchesRegexp(interp, options, arms[i], text)) continue;
    } else if (!matchesArm(options, str(arms[i]), text)) continue;
    return runArm(interp, arms[i], bodyOfArm(arms, i));
  }
  return '';
}

/** tclsh compiles a `switch` when it can tell the options from the subject, and all else is literal. */
function isCompiled(node: CommandNode): boolean {
  const texts = node.words.map((word) => (word.kind === 'literal' ? str(word.value) : undefined));
  const subject = texts.length === 3 ? 1 : texts.indexOf('--') + 1;
  if (node.expanded || subject === 0 || texts.some((text, i) => text === undefined && i !== subject)) return false;
  const options = texts.slice(1, subject).map((text) => text?.[1]);
  const isExact = !options.includes('g') && !options.includes('r');
  return !options.includes('i') && !options.includes('m') && !(options.includes('n') && isExact);
}

function runCase(interp: Interp, words: Value[]): Step {
  const text = str(words[1]);
  const rest = words.slice(str(words[2]) === 'in' ? 3 : 2);
  const arms = rest.length === 1 ? toScriptElements(rest[0]) : rest;
  let chosen = -1;
  for (let i = 0; i < arms.length; i += 2) {
    if (i + 1 === arms.length) throw new ScriptError('extra case pattern with no body');
    const patterns = str(arms[i]);
    if (patterns === 'default') chosen = i;
    if (!(/[\s\\]/.test(patterns) ? toStrings(patterns) : [patterns]).some((each) => globMatch(each, text))) continue;
    chosen = i;
    break;
  }
  return chosen < 0 ? '' : runArm(interp, arms[chosen], arms[chosen + 1]);
}

export const switchCommands: CommandTable = {
  case: command('string ?in? ?pattern body ...? ?default body?', 2, MANY, runCase),
  switch: command('', 0, MANY, runSwitch, isCompiled),
};
