/** The commands of `::oo::Helpers`, which is on the path of every object's namespace. */
import { command, MANY, type Builtin, type CommandTable } from '../runtime/builtin.js';
import { createCommandIn, deleteCommand } from '../runtime/command-table.js';
import { Rewritten, wrongArgs } from '../runtime/command.js';
import type { Interp } from '../runtime/interp.js';
import { runCommand } from '../runtime/invoke.js';
import { inFrame } from '../runtime/levels.js';
import { ensureQualifier, isQualified, tailOf } from '../runtime/namespace.js';
import { isValue, type Step } from '../runtime/step.js';
import { linkVar, obtainNamespaceVar } from '../runtime/var-lookup.js';
import { toArray } from '../value/containers.js';
import { ScriptError } from '../value/errors.js';
import { List } from '../value/list.js';
import { str, type Value } from '../value/value.js';
import { callIn, type MethodCall } from './call.js';
import type { Link } from './chains.js';
import { findImplementation, runLink, runNext } from './dispatch.js';
import { describeCall } from './info/self.js';
import { getObject } from './lookup.js';
import type { OoObject } from './object.js';

function currentCall({ frame }: Interp, words: readonly Value[]): MethodCall {
  const call = callIn(frame);
  if (call) return call;
  throw new ScriptError(`${str(words[0])} may only be called from inside a method`, 'TCL OO CONTEXT_REQUIRED');
}

/** The next implementation runs as if the current one's caller had called it. */
function proceed(run: typeof runLink, object: OoObject, link: Link, words: Value[], skip: number): Step {
  const { interp } = object;
  const { frame } = interp;
  const caller = (interp.frame = frame.caller ?? frame);
  try {
    const step = run(object, link, words, skip);
    return isValue(step) ? step : inFrame(interp, caller, () => step);
  } finally {
    interp.frame = frame;
  }
}

function nextTo(interp: Interp, words: Value[]): Step {
  const { object, link } = currentCall(interp, words);
  if (words.length < 2) throw wrongArgs(words, 1, 'class ?arg...?');
  const cls = getObject(interp, words[1]).asClass;
  const name = str(words[1]);
  if (!cls) throw new ScriptError(`"${name}" is not a class`, 'TCL OO CLASS_REQUIRED');
  const target = findImplementation(link.next, cls);
  if (target) return proceed(runLink, object, target, words, 2);
  const kind = link.chain.kind === 'unknown' ? 'method' : link.chain.kind;
  throw findImplementation(link.chain.links[0], cls)
    ? new ScriptError(`${kind} implementation by "${name}" not reachable from here`, 'TCL OO CLASS_NOT_REACHABLE')
    : new ScriptError(`${kind} has no non-filter implementation by "${name}"`, 'TCL OO CLASS_NOT_THERE');
}

function linkClassVariable({ object, link }: MethodCall, name: string): void {
  if (isQualified(name)) {
    const message = `bad variable name "${name}": can't create a local variable with a namespace separator in it`;
    throw new ScriptError(message, 'TCL UPVAR LOCAL_ELEMENT');
  }
  linkVar(object.interp.frame, name, obtainNamespaceVar(link.method.declarer.owner.namespace, name, 'access'));
}

/** Makes a command that calls a method, and that lasts as long as the object's `my`. */
function linkMethod(object: OoObject, specifier: Value): void {
  const parts = toArray(specifier);
  if (parts.length < 1 || parts.length > 2) {
    throw new ScriptError('bad link description; must only have one or two elements', 'TCL OO CMD_LINK_FORMAT');
  }
  const name = str(parts[0]);
  const methodName = parts[parts.length - 1];
  const linked = createCommandIn(ensureQualifier(object.namespace, name), tailOf(name), (_interp, words) =>
    object.receiveFromSelf([new Rewritten('my', words, 1, 2), methodName, ...words.slice(1)]),
  );
  const my = object.namespace.commands.get('my');
  if (!my) return void object.companions?.push(linked);
  const { onDelete } = my;
  my.onDelete = () => {
    onDelete?.();
    deleteCommand(linked);
  };
}

/**
 * A helper that Tcl 8.6 lacks. A script written for 8.6 may have a global command of the same name, and
 * its methods must go on calling that.
 */
function addition(usage: string, body: (call: MethodCall, operands: Value[]) => Value): Builtin {
  return command('', 0, MANY, (interp, words) => {
    const shadowed = interp.globalNamespace.commands.get(str(words[0]));
    if (shadowed && !shadowed.origin.builtin) return runCommand(interp, shadowed, words);
    if (words.length === 1 && usage !== '') throw wrongArgs(words, 1, usage);
    return body(currentCall(interp, words), words.slice(1));
  });
}

export function helperCommands(): CommandTable {
  const callback = addition('method ?arg ...?', ({ object }, operands) =>
    List.of([object.namespace.qualify('my'), ...operands]),
  );
  return {
    callback,

    classvariable: addition('name ?name ...?', (call, names) => {
      for (const name of names) linkClassVariable(call, str(name));
      return '';
    }),

    link: addition('', ({ object }, specifiers) => {
      for (const specifier of specifiers) linkMethod(object, specifier);
      return '';
    }),

    mymethod: callback,

    next: {
      run: (interp, words) => {
        const { object, link } = currentCall(interp, words);
        return proceed(runNext, object, link, words, 1);
      },
    },

    nextto: { run: nextTo },

    self: {
      run: (interp, words) => {
        const call = currentCall(interp, words);
        if (words.length > 2) throw wrongArgs(words, 1, 'subcommand');
        return words.length === 1 ? call.object.name : describeCall(call, words[1]);
      },
    },
  };
}
