import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { Callback } from '../../runtime/callback.js';
import { findCommand } from '../../runtime/command-site.js';
import { addCommandTrace, commandTraces, removeCommandTrace } from '../../runtime/command-traces.js';
import type { ExecutionOperation, ExecutionTrace, NameOperation, NameTrace } from '../../runtime/command-traces.js';
import { wrongArgs, type Command } from '../../runtime/command.js';
import { drive } from '../../runtime/fiber.js';
import type { Interp } from '../../runtime/interp.js';
import { unknownCommand } from '../../runtime/invoke.js';
import { findVarCell, obtainVar } from '../../runtime/var-lookup.js';
import { addVarTrace, removeVarTrace, type VarOperation, type VarTrace } from '../../runtime/var-traces.js';
import { toArray } from '../../value/containers.js';
import { ScriptError, type Completion } from '../../value/errors.js';
import { listChoices, toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

/** A trace that a script has set. Those that C and JavaScript set are not shown by `trace info`. */
class ScriptTrace<Operation extends string> {
  constructor(
    private readonly interp: Interp,
    readonly operations: readonly Operation[],
    readonly callback: Callback,
  ) {}

  protected run(extra: readonly Value[]): void {
    const { interp, callback } = this;
    if (callback.text === '' || interp.deleted || interp.aborting) return;
    const { resultOptions } = interp;
    drive(callback.call(interp, extra));
    interp.resultOptions = resultOptions;
  }
}

class ScriptVarTrace extends ScriptTrace<VarOperation> implements VarTrace {
  /** Set by `trace variable`: the operation is passed as its first letter. */
  abbreviates = false;

  fire(_interp: Interp, name: string, index: string | undefined, operation: VarOperation): void {
    this.run([name, index ?? '', this.abbreviates ? operation[0] : operation]);
  }
}

class ScriptNameTrace extends ScriptTrace<NameOperation> implements NameTrace {
  changed(oldName: string, newName: string, operation: NameOperation): void {
    this.run([oldName, newName, operation]);
  }
}

class ScriptExecutionTrace extends ScriptTrace<ExecutionOperation> implements ExecutionTrace {
  executed(words: readonly Value[], outcome: Completion | undefined, operation: ExecutionOperation): void {
    const call = List.of([str(words[0]), ...words.slice(1)]);
    this.run(outcome ? [call, outcome.code, outcome.value, operation] : [call, operation]);
  }
}

/** What can be traced. */
interface Kind<Operation extends string, Trace extends ScriptTrace<Operation>> {
  /** In the order of error messages. */
  readonly choices: readonly Operation[];
  /** In the order of `trace info`. */
  readonly order: readonly Operation[];
  list(interp: Interp, name: string): Trace[];
  add(interp: Interp, name: string, operations: readonly Operation[], callback: Callback): Trace;
  remove(interp: Interp, name: string, trace: Trace): void;
}

function getCommand(interp: Interp, name: string): Command {
  const found = findCommand(interp, name);
  if (!found) throw unknownCommand(name);
  return found;
}

const variables: Kind<VarOperation, ScriptVarTrace> = {
  choices: ['array', 'read', 'unset', 'write'],
  order: ['array', 'read', 'write', 'unset'],
  list: (interp, name) =>
    findVarCell(interp.frame, name)?.traces?.filter((trace) => trace instanceof ScriptVarTrace) ?? [],
  add: (interp, name, operations, callback) => {
    const trace = new ScriptVarTrace(interp, operations, callback);
    addVarTrace(obtainVar(interp.frame, name, 'trace'), trace);
    return trace;
  },
  remove: (interp, name, trace) => removeVarTrace(obtainVar(interp.frame, name, 'trace'), trace),
};

function onCommands<Operation extends string, Trace extends ScriptTrace<Operation> & (NameTrace | ExecutionTrace)>(
  Trace: new (interp: Interp, operations: readonly Operation[], callback: Callback) => Trace,
  order: readonly Operation[],
  choices = order,
): Kind<Operation, Trace> {
  return {
    choices,
    order,
    list: (interp, name) =>
      commandTraces(getCommand(interp, name)).filter((trace): trace is Trace => trace instanceof Trace),
    add: (interp, name, operations, callback) => {
      const trace = new Trace(interp, operations, callback);
      addCommandTrace(getCommand(interp, name), trace);
      return trace;
    },
    remove: (interp, name, trace) => removeCommandTrace(getCommand(interp, name), trace),
  };
}

type AnyKind = Kind<string, ScriptTrace<string>>;

const KINDS: Readonly<Record<'execution' | 'command' | 'variable', AnyKind>> = {
  execution: onCommands(ScriptExecutionTrace, ['enter', 'leave', 'enterstep', 'leavestep']),
  command: onCommands(ScriptNameTrace, ['rename', 'delete'], ['delete', 'rename']),
  variable: variables,
};

function parseOperations({ choices, order }: AnyKind, list: Value): string[] {
  const given = toArray(list).map((word) => toKeyword(word, choices, 'operation', true));
  if (given.length > 0) return order.filter((operation) => given.includes(operation));
  const message = `bad operation list "": must be one or more of ${listChoices(choices)}`;
  throw new ScriptError(message, 'TCL OPERATION TRACE NOOPS');
}

function parseLetters(letters: string): VarOperation[] {
  if (/^[rwua]+$/.test(letters)) return variables.order.filter((operation) => letters.includes(operation[0]));
  throw new ScriptError(`bad operations "${letters}": should be one or more of rwua`, 'TCL OPERATION TRACE BADOPS');
}

function removeTrace(interp: Interp, kind: AnyKind, name: string, operations: readonly string[], script: Value): void {
  const trace = kind
    .list(interp, name)
    .find((each) => each.callback.text === str(script) && each.operations.join() === operations.join());
  if (trace) kind.remove(interp, name, trace);
}

function describeTraces(traces: readonly ScriptTrace<string>[], show: (operations: readonly string[]) => Value): Value {
  return List.of(traces.map(({ operations, callback }) => List.of([show(operations), callback.text])));
}

function runModern(interp: Interp, option: 'add' | 'info' | 'remove', words: Value[]): Value {
  if (words.length < 3) throw wrongArgs(words, 2, option === 'info' ? 'type name' : 'type ?arg ...?');
  const type = toKeyword(words[2], ['execution', 'command', 'variable']);
  const kind = KINDS[type];
  if (words.length !== (option === 'info' ? 4 : 6)) {
    throw wrongArgs(words.with(2, type), 3, option === 'info' ? 'name' : 'name opList command');
  }
  const name = str(words[3]);
  if (option === 'info') return describeTraces(kind.list(interp, name), (operations) => List.of([...operations]));
  const operations = parseOperations(kind, words[4]);
  if (option === 'add') kind.add(interp, name, operations, new Callback(words[5]));
  else removeTrace(interp, kind, name, operations, words[5]);
  return '';
}

function runOld(interp: Interp, option: 'variable' | 'vdelete' | 'vinfo', words: Value[]): Value {
  if (words.length !== (option === 'vinfo' ? 3 : 5)) {
    throw wrongArgs(words, 2, option === 'vinfo' ? 'name' : 'name ops command');
  }
  const name = str(words[2]);
  if (option === 'vinfo') {
    return describeTraces(variables.list(interp, name), (operations) =>
      [...'rwua'].filter((letter) => operations.some((operation) => operation[0] === letter)).join(''),
    );
  }
  const operations = parseLetters(str(words[3]));
  if (option === 'vdelete') removeTrace(interp, variables, name, operations, words[4]);
  else variables.add(interp, name, operations, new Callback(words[4])).abbreviates = true;
  return '';
}

export const traceCommands: CommandTable = {
  trace: command('option ?arg ...?', 1, MANY, (interp, words) => {
    const option = toKeyword(words[1], ['add', 'info', 'remove', 'variable', 'vdelete', 'vinfo']);
    const spelled = words.with(1, option);
    return option === 'add' || option === 'info' || option === 'remove'
      ? runModern(interp, option, spelled)
      : runOld(interp, option, spelled);
  }),
};
