/** The `dict` subcommands that run a script. */
import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs, type InlineTest } from '../../runtime/command.js';
import { lendAll, lendSome, takeBack, type Loan } from '../../runtime/dict-loans.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step, Task } from '../../runtime/step.js';
import { getVar, setVar } from '../../runtime/variables.js';
import { toDict, toStrings } from '../../value/containers.js';
import { filterDict } from '../../value/dict-edits.js';
import { Dict } from '../../value/dict.js';
import { BREAK, Completion, CONTINUE, ScriptError, withContext } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { toBoolean } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { isBreak, runLoopBody } from '../control/loops.js';

/** The names of the key and value variables of a loop such as `dict for`. */
function toVariablePair(value: Value, loop: string): string[] {
  const names = toStrings(value);
  if (names.length !== 2) throw new ScriptError('must have exactly two variable names', `TCL SYNTAX ${loop}`);
  return names;
}

function* iterate(interp: Interp, [, variables, dict, body]: Value[], loop: string, results?: Dict): Task {
  const [keyName, valueName] = toVariablePair(variables, loop);
  for (const [key, value] of toDict(dict).entries()) {
    setVar(interp, keyName, key);
    setVar(interp, valueName, value);
    const outcome = yield* runLoopBody(interp, loop, body);
    // tclsh keeps what `dict map` has collected only where it compiles the loop.
    if (isBreak(outcome)) return interp.frame.layout ? (results ?? '') : '';
    if (!(outcome instanceof Completion)) results?.set(str(getVar(interp, keyName)), outcome);
  }
  return results ?? '';
}

function setFilterVariable(interp: Interp, name: string, value: Value, role: string): void {
  try {
    setVar(interp, name, value);
  } catch (thrown) {
    throw withContext(thrown, () => `"dict filter" filter script ${role} variable`);
  }
}

function* filterByScript(interp: Interp, words: Value[]): Task {
  if (words.length !== 5) throw wrongArgs(words, 1, 'dictionary script {keyVarName valueVarName} filterScript');
  const [keyName, valueName] = toVariablePair(words[3], 'dict filter');
  const result = Dict.empty();
  for (const [key, value] of toDict(words[1]).entries()) {
    setFilterVariable(interp, keyName, key, 'key');
    setFilterVariable(interp, valueName, value, 'value');
    let verdict: Value = 0;
    try {
      verdict = yield evalScript(interp, words[4]);
    } catch (thrown) {
      const outcome = withContext(thrown, (line) => `"dict filter" script line ${line}`);
      if (outcome.code === BREAK) break;
      if (outcome.code !== CONTINUE) throw outcome;
    }
    if (toBoolean(verdict)) result.set(key, value);
  }
  return result;
}

function filter(interp: Interp, words: Value[]): Step {
  const by = toKeyword(words[2], ['key', 'script', 'value'], 'filterType');
  return by === 'script' ? filterByScript(interp, words) : filterDict(words[1], by, words.slice(3).map(str));
}

function* runLent(interp: Interp, loan: Loan, subcommand: string, body: Value): Task {
  let outcome: Value | Completion;
  try {
    outcome = yield evalScript(interp, body);
  } catch (thrown) {
    outcome = withContext(thrown, () => `body of "dict ${subcommand}"`);
  }
  takeBack(interp, loan);
  if (outcome instanceof Completion) throw outcome;
  return outcome;
}

const UPDATE_USAGE = 'dictVarName key varName ?key varName ...? script';

function update(interp: Interp, words: Value[]): Step {
  if (words.length % 2 === 0) throw wrongArgs(words, 1, UPDATE_USAGE);
  return runLent(interp, lendSome(interp, words.slice(1, -1)), 'update', words[words.length - 1]);
}

function open(interp: Interp, words: Value[]): Step {
  return runLent(interp, lendAll(interp, words.slice(1, -1)), 'with', words[words.length - 1]);
}

const whenScriptIsLiteral: InlineTest = (node, inProcedure) =>
  inProcedure && !node.expanded && node.literal(2) !== undefined && node.literal(node.words.length - 1) !== undefined;

const LOOP_USAGE = '{keyVarName valueVarName} dictionary script';

export const dictScriptCommands: CommandTable = {
  dict: ensemble('::tcl::dict', {
    filter: command('dictionary filterType ?arg ...?', 2, MANY, filter),
    for: command(LOOP_USAGE, 3, 3, (interp, words) => iterate(interp, words, 'dict for'), whenScriptIsLiteral),
    map: command(
      LOOP_USAGE,
      3,
      3,
      (interp, words) => iterate(interp, words, 'dict map', Dict.empty()),
      whenScriptIsLiteral,
    ),
    update: command(UPDATE_USAGE, 4, MANY, update, whenScriptIsLiteral),
    with: command('dictVarName ?key ...? script', 2, MANY, open, whenScriptIsLiteral),
  }),
};
