import { command, MANY, whenLiteral, type CommandTable } from '../../runtime/builtin.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { capture, optionsOf, returning, returnWithOptions, success } from '../../runtime/outcome.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import { Literal } from '../../syntax/tree.js';
import { toList } from '../../value/containers.js';
import { ERROR, ScriptError, type Completion } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';

/** Evaluates a script and gives its outcome, whatever that is. */
export function* attemptScript(interp: Interp, script: Value): Subtask<Completion> {
  interp.resultOptions = undefined;
  try {
    return success(interp, yield evalScript(interp, script));
  } catch (thrown) {
    return capture(interp, thrown);
  }
}

function* runCatch(interp: Interp, words: Value[]): Task {
  const [, script] = words;
  const outcome = yield* attemptScript(interp, script);
  // Inside a procedure, tclsh counts the lines of a literal script from the start of the body.
  if (outcome instanceof ScriptError && script instanceof Literal && interp.frame.layout) {
    const start = script.command?.lineIn(interp.frame.layout.procedure.script.source);
    if (start !== undefined && script.command) outcome.line += start + script.line - script.command.line - 1;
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
