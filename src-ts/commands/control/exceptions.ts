import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { failedAt } from '../../runtime/error-info.js';
import { evalScript, runsInline } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { intercept, optionsOf, returning, returnWithOptions, success } from '../../runtime/outcome.js';
import type { Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import { CommandNode, Literal } from '../../syntax/tree.js';
import { toList } from '../../value/containers.js';
import { ERROR, ScriptError, type Completion } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';

/** tclsh counts the lines of an inline script from the start of the procedure's body. */
function linesBefore({ frame }: Interp, command: CommandNode | undefined, line: number): number {
  const start = frame.layout?.procedure && command?.lineIn(frame.layout.procedure.script.source);
  return command && start !== undefined ? start + line - command.line - 1 : 0;
}

/** Like `intercept`, for a script of a command that is inline. */
export function interceptInline(interp: Interp, thrown: unknown, script: Value): Completion {
  const outcome = intercept(interp, thrown);
  if (outcome instanceof ScriptError && script instanceof Literal) {
    outcome.line += linesBefore(interp, script.command, script.line);
  }
  return outcome;
}

function hasCompiledVariables(node: CommandNode, inProcedure: boolean): boolean {
  return !node.expanded && node.words.every((word, i) => i < 2 || (inProcedure && word.kind === 'literal'));
}

/** Where tclsh compiles a `catch` but not its script, the trace that is caught names the `catch` itself. */
function interceptComputed(interp: Interp, thrown: unknown): Completion {
  const site = interp.sites[interp.depth];
  const isCompiled =
    site instanceof CommandNode &&
    interp.nesting > 1 &&
    site.literal(0) === 'catch' &&
    site.literal(1) === undefined &&
    hasCompiledVariables(site, interp.frame.layout !== undefined);
  if (!isCompiled) return intercept(interp, thrown);
  const outcome = intercept(interp, failedAt(interp, thrown, site));
  if (outcome instanceof ScriptError) outcome.line += linesBefore(interp, site, 1);
  return outcome;
}

function* runCatch(interp: Interp, words: Value[]): Task {
  const inline = runsInline(interp, words);
  let outcome: Completion;
  interp.resultOptions = undefined;
  try {
    outcome = success(interp, yield evalScript(interp, words[1]));
  } catch (thrown) {
    outcome = inline ? interceptInline(interp, thrown, words[1]) : interceptComputed(interp, thrown);
  }
  if (words.length > 2) setVar(interp, str(words[2]), outcome.value);
  if (words.length > 3) setVar(interp, str(words[3]), optionsOf(outcome));
  return outcome.code;
}

export const exceptionCommands: CommandTable = {
  catch: command(
    'script ?resultVarName? ?optionVarName?',
    1,
    3,
    runCatch,
    (node, inProcedure) => node.literal(1) !== undefined && hasCompiledVariables(node, inProcedure),
  ),

  error: command('message ?errorInfo? ?errorCode?', 1, 3, (interp, words) => {
    if (words.length === 2) throw new ScriptError(words[1]);
    const options = ['-code', ERROR, '-level', 0, '-errorinfo', words[2]];
    return returnWithOptions(interp, words.length > 3 ? [...options, '-errorcode', words[3]] : options, words[1]);
  }),

  return: command('', 0, MANY, (interp, words) => {
    const value = words.length % 2 === 0 ? words[words.length - 1] : '';
    if (words.length <= 2) throw returning(value);
    return returnWithOptions(interp, words.slice(1), value);
  }),

  throw: command('type message', 2, 2, (interp, [, type, message]) => {
    if (toList(type).length === 0)
      throw new ScriptError('type must be non-empty list', 'TCL OPERATION THROW BADEXCEPTION');
    return returnWithOptions(interp, ['-code', ERROR, '-level', 0, '-errorcode', type], message);
  }),
};
