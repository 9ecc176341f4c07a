/**
 * The tree evaluator. It runs cold code, is complete without the compiler, and is what compiled code
 * falls back to when one of its assumptions fails.
 */
import { toScript } from '../syntax/parsed.js';
import { CommandNode, handoverIn, runsScript, type Script, type Word } from '../syntax/tree.js';
import { isPureList, pushAll, toList } from '../value/containers.js';
import { ScriptError, toCompletion, type Completion } from '../value/errors.js';
import { formatList } from '../value/list-syntax.js';
import type { List } from '../value/list.js';
import { str, type Value } from '../value/value.js';
import type { Site } from './call-stack.js';
import { findCommand } from './command-site.js';
import { Command } from './command.js';
import { Ensemble } from './ensemble.js';
import { failedAt, failedWithin, logCommand } from './error-info.js';
import type { Interp } from './interp.js';
import { invoke, invokeUnknown, runCommand } from './invoke.js';
import type { Namespace } from './namespace.js';
import { isValue, type Step, type Task } from './step.js';
import { getVar } from './variables.js';

/**
 * tclsh evaluates the shell's script and `Tcl_Eval` strings `direct`ly, without compiling them. The one
 * visible difference is that `errorInfo` then names every enclosing command.
 */
export type Mode = 'compiled' | 'direct';

/** Evaluates a script in the current frame. */
export function evalScript(interp: Interp, script: Value): Step {
  if (isPureList(script)) return script.length === 0 ? '' : evalWords(interp, script.toArray());
  return evalParsed(interp, toScript(script));
}

export function evalParsed(interp: Interp, script: Script, mode: Mode = 'compiled'): Step {
  const { compiler } = interp;
  if (compiler && mode === 'compiled' && script.heat++ >= compiler.threshold) {
    const step = compiler.runScript(interp, script);
    if (step !== undefined) return step;
  }
  return evalNested(interp, script, mode);
}

function* evalNested(interp: Interp, script: Script, mode: Mode): Task {
  interp.descend();
  try {
    return yield evalTree(interp, script, mode);
  } finally {
    interp.depth--;
  }
}

/**
 * Evaluates one command, given as words, as if it were a script. `spell` gives its text, if it had any.
 * `target` is the command to run, or the namespace to look for it in.
 */
export function evalWords(interp: Interp, words: Value[], spell?: () => string, target?: Namespace | Command): Step {
  if (interp.depth >= interp.directLimit || interp.fuel <= 0) return evalWordsLater(interp, words, spell, target);
  interp.depth++;
  interp.fuel--;
  let step: Step;
  try {
    step = startWords(interp, words, target);
  } catch (thrown) {
    throw leaveWords(interp, thrown, words, spell);
  }
  if (!isValue(step)) return finishWords(interp, step, words, spell);
  interp.depth--;
  return step;
}

function startWords(interp: Interp, words: Value[], target: Namespace | Command | undefined): Step {
  interp.commandCount++;
  interp.sites[interp.depth] = words;
  return target instanceof Command ? runCommand(interp, target, words) : invoke(interp, words, target);
}

function* evalWordsLater(interp: Interp, words: Value[], spell?: () => string, target?: Namespace | Command): Task {
  interp.descend();
  try {
    if (--interp.fuel < 0) yield interp.poll();
    return finishWords(interp, startWords(interp, words, target), words, spell);
  } catch (thrown) {
    throw leaveWords(interp, thrown, words, spell);
  }
}

function* finishWords(interp: Interp, step: Step, words: Value[], spell: (() => string) | undefined): Task {
  let result: Value;
  try {
    result = yield step;
  } catch (thrown) {
    throw leaveWords(interp, thrown, words, spell);
  }
  interp.depth--;
  return result;
}

function leaveWords(interp: Interp, thrown: unknown, words: Value[], spell: (() => string) | undefined): Completion {
  try {
    const outcome = toCompletion(thrown);
    if (outcome instanceof ScriptError) {
      outcome.line = 1;
      outcome.lastSite = undefined;
      logCommand(interp, outcome, spell?.() ?? formatList(words));
    }
    return outcome;
  } finally {
    interp.depth--;
  }
}

/** Evaluates a script at the current depth, from its tree. */
export function evalTree(interp: Interp, script: Script, mode: Mode): Step {
  const { commands } = script;
  return commands.length === 1 && !script.fault
    ? evalCommand(interp, commands[0], mode)
    : evalSequence(interp, script, mode);
}

function* evalSequence(interp: Interp, { commands, fault }: Script, mode: Mode): Task {
  let result: Value = '';
  for (let i = 0; i < commands.length; i++) result = yield evalCommand(interp, commands[i], mode);
  if (fault) throw failedAt(interp, new ScriptError(fault.message), fault.command);
  return result;
}

export function isInline(command: Command, node: CommandNode, inProcedure: boolean): boolean {
  const { implementation } = command;
  const subcommand = command.builtin && implementation instanceof Ensemble ? node.literal(1) : undefined;
  const target =
    subcommand !== undefined && implementation instanceof Ensemble
      ? implementation.find(str(subcommand))?.site.find(implementation.namespace)
      : command;
  return target?.inlineTest?.(node, inProcedure) ?? false;
}

/** Whether the running command, whose words these are, is inline: see `InlineTest`. Ask before it runs a script. */
export function runsInline({ sites, depth }: Interp, words: readonly Value[]): boolean {
  const spells = (site: Site): boolean =>
    site instanceof CommandNode &&
    site.words.length === words.length &&
    site.words.every((word, i) => word.kind !== 'literal' || word.value === words[i]);
  return spells(sites[depth + 1]) && !spells(sites[depth]);
}

/** The words that `{*}` makes of `value`. */
export function expansionOf(value: Value, position: number): List {
  try {
    return toList(value);
  } catch (thrown) {
    throw thrown instanceof ScriptError ? thrown.addContext(`expanding word ${position}`) : thrown;
  }
}

export function expandWord(words: Value[], value: Value, position: number): void {
  pushAll(words, expansionOf(value, position));
}

export function* evalCommand(interp: Interp, node: CommandNode, mode: Mode): Task {
  let inline = mode === 'compiled';
  try {
    const words: Value[] = [];
    for (let i = 0; i < node.words.length; i++) {
      const word = node.words[i];
      const value = runsScript(word) ? yield substitute(interp, word, mode) : substitutePlain(interp, word);
      if (node.expanded?.includes(i)) expandWord(words, value, i);
      else words.push(value);
    }
    if (words.length === 0) return '';
    interp.sites[interp.depth] = node;
    interp.commandCount++;
    if (--interp.fuel < 0) yield interp.poll();
    const command = findCommand(interp, str(words[0]));
    inline &&= command !== undefined && isInline(command, node, interp.frame.layout !== undefined);
    if (inline && command) return yield runInline(interp, command, words);
    const step = command ? runCommand(interp, command, words) : invokeUnknown(interp, words, interp.frame.namespace);
    return isValue(step) ? step : yield step;
  } catch (thrown) {
    throw inline ? failedWithin(interp, thrown, node) : failedAt(interp, thrown, node);
  }
}

/** The scripts of an inline command run at the depth of the script around it. */
function* runInline(interp: Interp, command: Command, words: Value[]): Task {
  interp.depth--;
  try {
    return yield runCommand(interp, command, words);
  } finally {
    interp.depth++;
  }
}

/** For a word that runs no script. */
export function substitutePlain(interp: Interp, word: Word): Value {
  if (word.kind === 'literal') return word.value;
  if (word.kind === 'variable')
    return getVar(interp, word.name, word.index && str(substitutePlain(interp, word.index)));
  let text = '';
  if (word.kind === 'joined') for (const part of word.parts) text += str(substitutePlain(interp, part));
  return text;
}

export function substitute(interp: Interp, word: Word, mode: Mode = 'compiled'): Step {
  if (word.kind === 'script') return evalTree(interp, word.script, mode);
  return runsScript(word) ? substituteParts(interp, word, mode) : substitutePlain(interp, word);
}

function* substituteParts(interp: Interp, word: Word, mode: Mode): Task {
  if (word.kind === 'variable' && word.index)
    return getVar(interp, word.name, str(yield substitute(interp, word.index, mode)));
  const handover = handoverIn(word);
  if (handover) {
    const value = yield substitute(interp, handover[0], mode);
    const rest = str(yield substitute(interp, handover[1], mode));
    return rest === '' ? value : str(value) + rest;
  }
  let text = '';
  if (word.kind === 'joined') for (const part of word.parts) text += str(yield substitute(interp, part, mode));
  return text;
}
