import { command, MANY, whenLiteral, type CommandTable } from '../../runtime/builtin.js';
import { evalScript } from '../../runtime/evaluator.js';
import { evalExpression } from '../../runtime/expression-evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Task } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { toBoolean } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

function malformedIf(reason: string): ScriptError {
  return new ScriptError(`wrong # args: ${reason}`, 'TCL WRONGARGS');
}

/** The whole command is checked before the chosen script runs. */
function* runIf(interp: Interp, words: Value[]): Task {
  let chosen: Value | undefined;
  let at = 0;
  const take = (what: string): Value => {
    if (++at === words.length) throw malformedIf(`no ${what} "${str(words[at - 1])}" argument`);
    return words[at];
  };
  do {
    const test = take('expression after');
    const passed = chosen === undefined && toBoolean(yield evalExpression(interp, test, true));
    if (str(take('script following')) === 'then') take('script following');
    if (passed) chosen = words[at];
  } while (++at < words.length && str(words[at]) === 'elseif');
  if (at < words.length && str(words[at]) === 'else') take('script following');
  if (at < words.length - 1) throw malformedIf('extra words after "else" clause in "if" command');
  return evalScript(interp, chosen ?? words.at(at) ?? '');
}

export const conditionalCommands: CommandTable = {
  if: command('', 0, MANY, runIf, whenLiteral),
};
