/** What can be done to one interpreter, as `interp OPTION path ...` and as `child OPTION ...`. */
import { backgroundErrorHandler, setBackgroundErrorHandler } from '../../io/events/background-errors.js';
import { aliasesOf, createAlias, deleteAlias } from '../../runtime/aliases.js';
import { MANY } from '../../runtime/builtin.js';
import { adoptChild, getInterp } from '../../runtime/children.js';
import { createCommand } from '../../runtime/command-table.js';
import { wrongArgs } from '../../runtime/command.js';
import { callAcross, evalAcross } from '../../runtime/crossing.js';
import type { Interp } from '../../runtime/interp.js';
import { inNamespace } from '../../runtime/levels.js';
import { ensureNamespace } from '../../runtime/namespace.js';
import { exposeCommand, hideCommand, invokeHidden } from '../../runtime/safety.js';
import type { Step } from '../../runtime/step.js';
import { toArray } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { hashOrder } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toBoolean, toInt } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { joinArguments } from '../control/evaluation.js';
import { configureLimit } from './limit-options.js';

/** One use of an operation. */
export interface Request {
  readonly caller: Interp;
  readonly child: Interp;
  /** The words after the option, or after the path. */
  readonly args: Value[];
  /** A usage error that shows the command up to `args`, and `extra` of those. */
  misuse(usage?: string, extra?: readonly Value[]): ScriptError;
}

export interface Operation {
  readonly usage: string;
  readonly min: number;
  readonly max: number;
  run(request: Request): Step;
}

function operation(usage: string, min: number, max: number, run: (request: Request) => Step): Operation {
  return { usage, min, max, run };
}

function requireTrust({ safe }: Interp, message: string): void {
  if (safe) throw new ScriptError(message, 'TCL OPERATION INTERP UNSAFE');
}

function runHidden({ caller, child, args, misuse }: Request): Step {
  let namespace: string | undefined;
  let at = 0;
  while (at < args.length && str(args[at]).startsWith('-')) {
    const option = toKeyword(args[at++], ['-global', '-namespace', '--']);
    if (option === '--') break;
    namespace = option === '-global' ? '::' : str(args.at(at++) ?? '');
  }
  if (at >= args.length) throw misuse();
  requireTrust(caller, 'not allowed to invoke hidden commands from safe interpreter');
  const words = args.slice(at);
  const invoke = (): Step => invokeHidden(child, words);
  return callAcross(caller, child, () =>
    namespace === undefined
      ? invoke()
      : inNamespace(child, ensureNamespace(child.globalNamespace, namespace), [], invoke),
  );
}

function setRecursionLimit({ caller, child, args }: Request): Value {
  if (args.length === 0) return child.recursionLimit;
  requireTrust(caller, 'permission denied: safe interpreters cannot change recursion limit');
  const limit = toInt(args[0]);
  if (limit <= 0) throw new ScriptError('recursion limit must be > 0', 'TCL OPERATION INTERP BADLIMIT');
  // Recursion through traces, sorts, event handlers and other interpreters takes room on the engine's stack.
  if (limit > child.recursionLimit) (child.host.loader.addon() as { growStack(): void } | undefined)?.growStack();
  child.recursionLimit = limit;
  if (caller !== child || child.nesting <= limit) return args[0];
  throw new ScriptError('falling back due to new recursion limit', 'TCL RECURSION');
}

/** Shows an alias, or with an empty target deletes it. */
export function queryAlias(child: Interp, token: Value, remove: boolean): Value {
  if (remove) deleteAlias(child, str(token));
  return List.of([...(aliasesOf(child).get(str(token))?.prefix ?? [])]);
}

export const operations = {
  alias: operation('aliasName ?targetName? ?arg ...?', 1, MANY, ({ caller, child, args, misuse }) => {
    if (args.length > 1 && str(args[1]) !== '') return createAlias(child, str(args[0]), caller, args.slice(1)).token;
    if (args.length > 2) throw misuse();
    return queryAlias(child, args[0], args.length === 2);
  }),

  aliases: operation('', 0, 0, ({ child }) => List.of(hashOrder(aliasesOf(child).keys()))),

  bgerror: operation('?cmdPrefix?', 0, 1, ({ child, args }) => {
    if (args.length > 0) setBackgroundErrorHandler(child, args[0]);
    return backgroundErrorHandler(child);
  }),

  debug: operation('?-frame ?bool??', 0, 2, ({ child, args }) => {
    if (args.length === 0) return List.of(['-frame', fromBoolean(child.debugFrames)]);
    toKeyword(args[0], ['-frame'], 'debug option');
    if (args.length === 2 && toBoolean(args[1])) child.debugFrames = true;
    return fromBoolean(child.debugFrames);
  }),

  eval: operation('arg ?arg ...?', 1, MANY, ({ caller, child, args }) =>
    evalAcross(caller, child, joinArguments(args, 0)),
  ),

  expose: operation('hiddenCmdName ?cmdName?', 1, 2, ({ caller, child, args }) => {
    requireTrust(caller, 'permission denied: safe interpreter cannot expose commands');
    exposeCommand(child, str(args[0]), str(args[args.length - 1]));
    return '';
  }),

  hide: operation('cmdName ?hiddenCmdName?', 1, 2, ({ caller, child, args }) => {
    requireTrust(caller, 'permission denied: safe interpreter cannot hide commands');
    hideCommand(child, str(args[0]), str(args[args.length - 1]));
    return '';
  }),

  hidden: operation('', 0, 0, ({ child }) => List.of(hashOrder(child.hidden.keys()))),

  issafe: operation('', 0, 0, ({ child }) => fromBoolean(child.safe)),

  invokehidden: operation('?-namespace ns? ?-global? ?--? cmd ?arg ..?', 1, MANY, runHidden),

  limit: operation('limitType ?-option value ...?', 1, MANY, ({ caller, child, args, misuse }) => {
    const type = toKeyword(args[0], ['commands', 'time'], 'limit type');
    if (caller === child)
      throw new ScriptError('limits on current interpreter inaccessible', 'TCL OPERATION INTERP SELF');
    if (args.length > 2 && args.length % 2 === 0) throw misuse('?-option value ...?', [type]);
    return configureLimit(caller, child, type, args.slice(1));
  }),

  marktrusted: operation('', 0, 0, ({ caller, child }) => {
    requireTrust(caller, 'permission denied: safe interpreter cannot mark trusted');
    child.safe = false;
    return '';
  }),

  recursionlimit: operation('?newlimit?', 0, 1, setRecursionLimit),
};

const OPERATION_NAMES = Object.keys(operations) as (keyof typeof operations)[];

function runChildCommand(caller: Interp, child: Interp, words: Value[]): Step {
  if (words.length < 2) throw wrongArgs(words, 1, 'cmd ?arg ...?');
  const name = toKeyword(words[1], OPERATION_NAMES);
  const { usage, min, max, run } = operations[name];
  const misuse: Request['misuse'] = (text = usage, extra = []) =>
    wrongArgs([words[0], name, ...extra], 2 + extra.length, text);
  const args = words.slice(2);
  if (args.length < min || args.length > max) throw misuse();
  return run({ caller, child, args, misuse });
}

/** `interp create` and `Tcl_CreateChild`. `path` is relative to `from`. */
export function createChild(from: Interp, path: Value, safe: boolean): Interp {
  const names = toArray(path);
  const parent = getInterp(from, List.of(names.slice(0, -1)));
  const name = str(names.length < 2 ? path : names[names.length - 1]);
  return adoptChild(parent, name, safe, (child) =>
    createCommand(parent, name, (caller, words) => runChildCommand(caller, child, words)),
  );
}
