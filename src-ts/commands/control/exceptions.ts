import { command, MANY, whenLiteral, type CommandTable } from '../../runtime/builtin.js';
import { evalScript, runsInline } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { intercept, optionsOf, returning, returnWithOptions, success } from '../../runtime/outcome.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import { Literal } from '../../syntax/tree.js';
import { toList } from '../../value/containers.js';
import { ERROR, ScriptError, type Completion } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';

/** Evaluates a script and gives its outcome, whatever that is. */
export function* attemptScript(interp: Interp, script: Value): Subtask<Completion> {
  const inline = runsInline(interp, script);
  interp.resultOptions = undefined;
  try {
    return success(interp, yield evalScript(interp, script));
  } catch (thrown) {
    const outcome = intercept(interp, thrown);
    if (inline && outcome instanceof ScriptError) outcome.line += linesBefore(interp, script);
    return outcome;
  }
}

/** tclsh counts the lines of an inline script from the start of the procedure's body. */
export function linesBefore({ frame }: Interp, script: Value): number {
  if (!(script instanceof Literal) || !script.command || !frame.layout) return 0;
  const start = script.command.lineIn(frame.layout.procedure.script.source);
  return start === undefined ? 0 : start + script.line - script.command.line - 1;
}

function* runCatch(interp: Interp, words: Value[]): Task {
  const outcome = yield* attemptScript(interp, words[1]);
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
    (node, inProcedure) => whenLiteral(node, inProcedure) && (inProcedure || node.words.length === 2),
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
