/** Evaluating scripts, commands, expressions and substitutions for C, and the return options that they leave. */
import { sourceFile } from '../../../commands/files/source.js';
import { CommandSite, findCommand } from '../../../runtime/command-site.js';
import type { Command } from '../../../runtime/command.js';
import { logCommand } from '../../../runtime/error-info.js';
import { evalParsed, evalScript } from '../../../runtime/evaluator.js';
import { evalExpression } from '../../../runtime/expression-evaluator.js';
import { drive } from '../../../runtime/fiber.js';
import { holdInterp, releaseInterp } from '../../../runtime/interp-lifetime.js';
import type { Interp } from '../../../runtime/interp.js';
import { invokeUnknown, runCommand } from '../../../runtime/invoke.js';
import type { Namespace } from '../../../runtime/namespace.js';
import { capture, completeReturn, completeTopLevel, optionsOf, returnWithOptions } from '../../../runtime/outcome.js';
import { success } from '../../../runtime/outcome.js';
import type { Step } from '../../../runtime/step.js';
import { substituteText } from '../../../runtime/subst.js';
import { toScript } from '../../../syntax/parsed.js';
import { isPureList, toArray } from '../../../value/containers.js';
import { OK, RETURN, ScriptError, toCompletion } from '../../../value/errors.js';
import { formatList } from '../../../value/list-syntax.js';
import { str, type Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { Exchange, Signal } from '../../layout.js';
import type { Pointer } from '../../memory.js';
import { requireTrust } from './confinement.js';
import { EVAL_DIRECT, EVAL_GLOBAL, EVAL_INVOKE, EVAL_NOERR, NO_EVAL } from './flags.js';

type Evaluator<Subject> = (interp: Interp, subject: Subject, flags: number) => Step;

/** An outermost evaluation ends only with a value or an error, unless C allows more. */
function settle(interp: Interp, thrown: unknown, allowsExceptions: boolean): Value {
  try {
    if (interp.nesting > 0) throw thrown;
    if (!allowsExceptions) return completeTopLevel(interp, thrown);
    const outcome = toCompletion(thrown);
    if (outcome.code === RETURN) return completeReturn(interp, outcome);
    throw outcome;
  } catch (failure) {
    throw interp.deleted ? failure : capture(interp, failure);
  }
}

/** Evaluates `subject` to its end, as the `Tcl_Eval` functions do. */
export function evaluate<Subject>(guest: Guest, evaluator: Evaluator<Subject>, subject: Subject, flags = 0): Value {
  const { interp, bridge, allowsExceptions } = guest;
  const { frame } = interp;
  bridge.stack.check();
  guest.allowsExceptions = false;
  if (flags & EVAL_GLOBAL) interp.frame = interp.globalFrame;
  holdInterp(interp);
  try {
    return drive(evaluator(interp, subject, flags));
  } catch (thrown) {
    return settle(interp, thrown, allowsExceptions);
  } finally {
    interp.frame = frame;
    releaseInterp(interp);
  }
}

/** Like `evaluate`, for a C function that collects the result from the buffer. */
function evaluateToResult<Subject>(
  guest: Guest,
  evaluator: Evaluator<Subject>,
  subject: Subject,
  flags: number,
): number {
  guest.bridge.keepsResult = false;
  return deliver(guest, evaluate(guest, evaluator, subject, flags));
}

/** Hands a result to C code that goes straight on to `BridgeCollect`. Returns the code to give it. */
export function deliver(guest: Guest, value: Value): number {
  const { interp, bridge } = guest;
  if (interp.resultOptions) return guest.leave(success(interp, value));
  if (typeof value === 'number') bridge.transport.head().doubles[Exchange.words >> 3] = value;
  else bridge.values.encoder.value(value);
  return typeof value === 'number' ? Signal.resultInHead : Signal.resultInBuffer;
}

function evalNow(interp: Interp, script: Value, flags: number): Step {
  return isPureList(script) ? callWords(interp, script.toArray(), 0) : evalWithFlags(interp, script, flags);
}

export function evalWithFlags(interp: Interp, script: Value, flags: number): Step {
  if (flags & EVAL_DIRECT && !isPureList(script)) return evalParsed(interp, toScript(script), 'direct');
  return evalScript(interp, script);
}

let lastName = '';
let lastSite: CommandSite | undefined;

/** C tends to call one command again and again. A name that comes twice running gets a call site. */
function findCallback(name: string, namespace: Namespace): Command | undefined {
  if (name === lastName) return (lastSite ??= new CommandSite(name)).find(namespace);
  lastName = name;
  lastSite = undefined;
  return findCommand(namespace.interp, name, namespace);
}

/** `evalWords` without a task: a C frame is in the way, so nothing can suspend. */
function callWords(interp: Interp, words: Value[], flags: number): Value {
  if (words.length === 0) return '';
  interp.descend();
  try {
    interp.commandCount++;
    interp.sites[interp.depth] = words;
    if (--interp.fuel < 0) drive(interp.poll());
    const namespace = flags & EVAL_INVOKE ? interp.globalNamespace : interp.frame.namespace;
    const command = findCallback(str(words[0]), namespace);
    return drive(command ? runCommand(interp, command, words) : invokeUnknown(interp, words, namespace));
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    if (outcome instanceof ScriptError && !(flags & (EVAL_INVOKE | EVAL_NOERR))) {
      outcome.line = 1;
      outcome.lastSite = undefined;
      logCommand(interp, outcome, formatList(words));
    }
    throw outcome;
  } finally {
    interp.depth--;
  }
}

function recordAndEval(bridge: Bridge, pointer: Pointer, script: Value, flags: number): number {
  const guest = bridge.guest(pointer);
  try {
    evaluate(guest, callWords, ['::history', 'add', script], EVAL_GLOBAL);
  } catch (thrown) {
    if (guest.interp.aborting) throw thrown;
    toCompletion(thrown);
  }
  if (!(flags & NO_EVAL)) guest.setResult(evaluate(guest, evalWithFlags, script, flags & EVAL_GLOBAL));
  return OK;
}

const sourceDirectly: Evaluator<string> = (interp, path) => sourceFile(interp, path, undefined, 'direct');

/** Sources `$tcl_rcFileName`, if there is such a file, and prints any error. */
const SOURCE_RC_FILE = `if {[info exists ::tcl_rcFileName] && [file isfile $::tcl_rcFileName]} {
  apply {{} {if {[catch {uplevel #0 [list source $::tcl_rcFileName]} message] == 1} {puts stderr $message}}}
}`;

export const evaluationApi = {
  Bridge_EvalText: (bridge, interp, script, length, flags) =>
    evaluateToResult(bridge.guest(interp), evalWithFlags, bridge.memory.string(script, length), flags | EVAL_DIRECT),

  Bridge_EvalObj: (bridge, interp, script, flags) =>
    evaluateToResult(bridge.guest(interp), evalNow, bridge.values.readPosted(bridge.transport.head(), script), flags),

  Bridge_EvalWords: (bridge, interp, objc, objv, flags) =>
    evaluateToResult(
      bridge.guest(interp),
      callWords,
      bridge.values.readAllPosted(bridge.transport.head(), objv, objc),
      flags,
    ),

  Bridge_EvalExpr: (bridge, interp, expression) =>
    bridge.values.create(
      evaluate(bridge.guest(interp), (interp, value) => evalExpression(interp, value), bridge.values.read(expression)),
    ),

  Tcl_SubstObj: (bridge, interp, text, kinds) =>
    bridge.values.create(evaluate(bridge.guest(interp), substituteText, bridge.values.read(text), kinds & 7)),

  Tcl_EvalFile(bridge, interp, path) {
    requireTrust(bridge, 'Tcl_EvalFile');
    const guest = bridge.guest(interp);
    guest.setResult(evaluate(guest, sourceDirectly, bridge.memory.string(path)));
    return OK;
  },

  Tcl_SourceRCFile(bridge, interp) {
    const guest = bridge.guest(interp);
    if (findCommand(guest.interp, '::source')) evaluate(guest, evalWithFlags, SOURCE_RC_FILE, EVAL_GLOBAL);
  },

  Tcl_RecordAndEvalObj: (bridge, interp, script, flags) =>
    recordAndEval(bridge, interp, bridge.values.read(script), flags),

  Tcl_RecordAndEval(bridge, interp, script, flags) {
    const text = bridge.memory.string(script);
    bridge.guest(interp).setResult('');
    return text === '' ? OK : recordAndEval(bridge, interp, text, flags);
  },

  Tcl_AllowExceptions(bridge, interp) {
    bridge.guest(interp).allowsExceptions = true;
  },

  Tcl_GetReturnOptions: (bridge, interp, code) =>
    bridge.values.createUnshared(optionsOf(bridge.guest(interp).outcome(code))),

  Tcl_SetReturnOptions(bridge, interp, obj) {
    const guest = bridge.guest(interp);
    const options = bridge.values.consume(obj);
    let pairs: Value[] | undefined;
    try {
      pairs = toArray(options);
    } catch (thrown) {
      toCompletion(thrown);
    }
    if (!pairs || pairs.length % 2)
      throw new ScriptError(`expected dict but got "${str(options)}"`, 'TCL RESULT ILLEGAL_OPTIONS');
    returnWithOptions(guest.interp, pairs, guest.result());
    return OK;
  },
} satisfies ApiFamily;
