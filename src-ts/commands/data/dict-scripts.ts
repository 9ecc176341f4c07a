/** The `dict` subcommands that run a script. */
import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs, type InlineTest } from '../../runtime/command.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step, Task } from '../../runtime/step.js';
import { findVarToUpdate, getVar, setVar, unsetVar } from '../../runtime/variables.js';
import { toDict, toStrings } from '../../value/containers.js';
import { dictKeys, filterDict } from '../../value/dict-edits.js';
import { Dict } from '../../value/dict.js';
import { BREAK, Completion, CONTINUE, ScriptError, withContext } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { toBoolean } from '../../value/number.js';
import { getDictPath, setDictPath } from '../../value/paths.js';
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
  const pairs = toDict(dict).toArray();
  for (let i = 0; i < pairs.length; i += 2) {
    setVar(interp, keyName, pairs[i]);
    setVar(interp, valueName, pairs[i + 1]);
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

/** Entries of a dictionary in a variable, lent out to variables of their own. */
interface Loan {
  readonly variable: string;
  /** Leads to the nested dictionary that has the entries. */
  readonly path: readonly Value[];
  readonly keys: readonly string[];
  readonly names: readonly string[];
}

/** If the script has removed the variable or the path, there is nowhere to write to, and that is no error. */
function writeBack(interp: Interp, { variable, path, keys, names }: Loan): void {
  const outer = findVarToUpdate(interp, variable);
  let inner = outer;
  for (const key of path) if (inner !== undefined) inner = toDict(inner).get(str(key));
  if (outer === undefined || inner === undefined) return;
  const values = names.map((name) => findVarToUpdate(interp, name));
  const dict = toDict(inner).fork();
  values.forEach((value, i) => (value === undefined ? dict.delete(keys[i]) : dict.set(keys[i], value)));
  setVar(interp, variable, path.length === 0 ? dict : setDictPath(toDict(outer).fork(), path, dict));
}

function* lend(interp: Interp, dict: Dict, loan: Loan, subcommand: string, body: Value): Task {
  loan.keys.forEach((key, i) => {
    const value = dict.get(key);
    if (value === undefined) unsetVar(interp, loan.names[i], false);
    else setVar(interp, loan.names[i], value);
  });
  let outcome: Value | Completion;
  try {
    outcome = yield evalScript(interp, body);
  } catch (thrown) {
    outcome = withContext(thrown, () => `body of "dict ${subcommand}"`);
  }
  writeBack(interp, loan);
  if (outcome instanceof Completion) throw outcome;
  return outcome;
}

const UPDATE_USAGE = 'dictVarName key varName ?key varName ...? script';

function update(interp: Interp, words: Value[]): Step {
  if (words.length % 2 === 0) throw wrongArgs(words, 1, UPDATE_USAGE);
  const variable = str(words[1]);
  const pairs = words.slice(2, -1).map(str);
  const [keys, names] = [0, 1].map((offset) => pairs.filter((_word, i) => i % 2 === offset));
  const dict = toDict(getVar(interp, variable));
  return lend(interp, dict, { variable, path: [], keys, names }, 'update', words[words.length - 1]);
}

function open(interp: Interp, words: Value[]): Step {
  const variable = str(words[1]);
  const path = words.slice(2, -1);
  const dict = toDict(getDictPath(getVar(interp, variable), path));
  const keys = toStrings(dictKeys(dict));
  return lend(interp, dict, { variable, path, keys, names: keys }, 'with', words[words.length - 1]);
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
