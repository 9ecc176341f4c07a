/** Errors in scripts that have no caller, such as event handlers. They are reported when the loop is next idle. */
import { findCommand } from '../../runtime/command-site.js';
import { evalScript, evalWords } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { capture, optionsOf, unexpectedCode } from '../../runtime/outcome.js';
import type { Step, Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import { toArray, toDict, toList } from '../../value/containers.js';
import { BREAK, ERROR, OK, RETURN, ScriptError, toCompletion, type Completion } from '../../value/errors.js';
import { toInt } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { writeToStandardError } from '../channels/standard.js';
import { runCallback } from './callback.js';
import { notifierOf } from './notifier.js';

interface Reports {
  handler: Value;
  /** The message and the options of each error. */
  readonly pending: Value[][];
}

const reports = (): Reports => ({ handler: '::tcl::Bgerror', pending: [] });

/** `interp bgerror`. */
export function backgroundErrorHandler(interp: Interp): Value {
  return interp.state(reports).handler;
}

export function setBackgroundErrorHandler(interp: Interp, prefix: Value): void {
  let length = 0;
  try {
    length = toList(prefix).length;
  } catch {
    // The message below covers a prefix that is no list.
  }
  if (length === 0)
    throw new ScriptError('cmdPrefix must be list of length >= 1', 'TCL OPERATION INTERP BGERRORFORMAT');
  interp.state(reports).handler = prefix;
}

export function reportBackgroundError(interp: Interp, outcome: Completion): void {
  if (outcome.code === OK || interp.deleted) return;
  const { pending } = interp.state(reports);
  if (pending.push([outcome.value, optionsOf(capture(interp, outcome))]) > 1) return;
  notifierOf(interp.host).whenIdle(() => deliver(interp));
}

/** Runs `action` as an event handler. `failed` may add to a failure before it is reported. */
export function* runInBackground(interp: Interp, action: () => Step, failed?: (outcome: Completion) => void): Task {
  if (interp.deleted) return '';
  try {
    yield runCallback(interp, action);
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    failed?.(outcome);
    reportBackgroundError(interp, outcome);
  }
  return '';
}

export function evalInBackground(interp: Interp, script: Value, failed?: (outcome: Completion) => void): Task {
  return runInBackground(interp, () => evalScript(interp, script), failed);
}

function* deliver(interp: Interp): Task {
  const state = interp.state(reports);
  while (state.pending.length > 0 && !interp.deleted) {
    try {
      yield runCallback(interp, () => evalWords(interp, [...toArray(state.handler), ...state.pending[0]]));
    } catch (thrown) {
      const outcome = capture(interp, thrown);
      if (outcome.code === BREAK) state.pending.length = 0;
      if (outcome instanceof ScriptError && !interp.safe) {
        writeToStandardError(interp.host, `error in background error handler:\n${outcome.errorInfo}\n`);
      }
    } finally {
      state.pending.shift();
    }
  }
  return '';
}

function requireOption(options: Value, name: string): number {
  const value = toDict(options).get(name);
  if (value === undefined) throw new ScriptError(`missing return option "${name}"`, 'TCL ARGUMENT MISSING');
  return toInt(value);
}

/** A safe interpreter has no stderr. Its parent may have hidden a `bgerror` in it for this case. */
function* callHiddenBgerror(interp: Interp, words: Value[]): Task {
  try {
    yield runCallback(interp, () => interp.hidden.get('bgerror')?.run(interp, words) ?? '');
  } catch (thrown) {
    toCompletion(thrown);
  }
  return '';
}

/** The default handler: hands the message to `bgerror`, or prints the trace if there is no such command. */
export function* callBgerror(interp: Interp, value: Value, options: Value): Task {
  const level = requireOption(options, '-level');
  const given = requireOption(options, '-code');
  const code = level === 0 ? given : RETURN;
  if (code === OK) return '';
  const message = code === ERROR ? value : unexpectedCode(code).value;
  const info = toDict(options).get('-errorinfo') ?? message;
  setVar(interp, '::errorInfo', info);
  setVar(interp, '::errorCode', toDict(options).get('-errorcode') ?? 'NONE');
  const words = ['bgerror', message];
  try {
    yield runCallback(interp, () => evalWords(interp, words));
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    if (outcome.code !== ERROR) throw outcome;
    if (interp.safe) return callHiddenBgerror(interp, words);
    const report = findCommand(interp, 'bgerror', interp.globalNamespace)
      ? `bgerror failed to handle background error.\n    Original error: ${str(message)}\n    Error in bgerror: ${str(outcome.value)}`
      : str(info);
    writeToStandardError(interp.host, `${report}\n`);
  }
  return '';
}
