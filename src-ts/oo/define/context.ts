/** The frames in which definitions are evaluated. */
import { expandAbbreviation } from '../../runtime/abbreviations.js';
import { findCommand } from '../../runtime/command-site.js';
import { Rewritten } from '../../runtime/command.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { CallContext } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { invoke } from '../../runtime/invoke.js';
import { inNamespace } from '../../runtime/levels.js';
import { findNamespace, isQualified, type Namespace } from '../../runtime/namespace.js';
import type { Step, Task } from '../../runtime/step.js';
import { ellipsis, withContext } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';
import { tableOf } from '../chains.js';
import { OoClass, type Definitions } from '../definitions.js';
import { misuse } from '../faults.js';
import type { OoObject } from '../object.js';

/** Whether a definition applies to a class's instances, or to one object. */
export type Subject = 'class' | 'object';

export class DefinitionContext implements CallContext {
  readonly variables = [];

  constructor(
    readonly object: OoObject,
    /** How `errorInfo` refers to the object. */
    readonly noun: string,
    readonly isPrivate: boolean,
  ) {}
}

export function currentContext({ frame: { context } }: Interp): DefinitionContext {
  if (!(context instanceof DefinitionContext)) {
    throw misuse(
      'this command may only be called from within the context of an ::oo::define or ::oo::objdefine command',
    );
  }
  if (context.object.state === 'dead') throw misuse('this command cannot be called when the object has been deleted');
  return context;
}

export function targetClass(interp: Interp): OoClass {
  const { asClass } = currentContext(interp).object;
  if (!asClass) throw misuse('attempt to misuse API');
  return asClass;
}

export function targetDefinitions(interp: Interp, subject: Subject): Definitions {
  return subject === 'class' ? targetClass(interp) : currentContext(interp).object.customise();
}

/** The namespace that the definition was started from, in which the names of classes are resolved. */
export function outerNamespace(interp: Interp): Namespace {
  let { frame } = interp;
  while (frame.context instanceof DefinitionContext && frame.caller) frame = frame.caller;
  return frame.namespace;
}

/** The namespace of definition commands that the object's classes ask for. */
export function definitionNamespace({ dispatcher, interp }: OoObject, subject: Subject): Namespace {
  const kind = subject === 'class' ? '-class' : '-instance';
  const chosen = tableOf(dispatcher).search.methodOrder.flatMap((definitions) =>
    definitions instanceof OoClass ? (definitions.definitionNamespaces[kind] ?? []) : [],
  );
  for (const name of [...chosen, subject === 'class' ? '::oo::define' : '::oo::objdefine']) {
    const namespace = findNamespace(interp.globalNamespace, name);
    if (namespace) return namespace;
  }
  throw misuse('no definition namespace available');
}

/** The command in `namespace` that `word` spells out or uniquely abbreviates. */
export function expandDefinition(namespace: Namespace, word: string): string | undefined {
  if (isQualified(word)) return undefined;
  return expandAbbreviation(word, [...namespace.commands.keys()], (name) => namespace.qualify(name));
}

function invokeDefinition(namespace: Namespace, words: Value[], skip: number): Step {
  const { interp } = namespace;
  const word = str(words[skip]);
  const name = findCommand(interp, word, namespace) ? word : (expandDefinition(namespace, word) ?? word);
  return invoke(interp, [new Rewritten(name, words, skip + 1, 1), ...words.slice(skip + 1)]);
}

function* evalDefinitionScript({ object, noun }: DefinitionContext, script: Value): Task {
  try {
    return yield evalScript(object.interp, script);
  } catch (thrown) {
    const name = ellipsis(str(object.name), 30);
    throw withContext(thrown, (line) => `in definition script for ${noun} "${name}" line ${line}`);
  }
}

/** Runs the words from `skip` on: a script if there is one word, and otherwise a single definition. */
export function evalDefinitions(context: DefinitionContext, namespace: Namespace, words: Value[], skip: number): Step {
  const action = (): Step =>
    words.length === skip + 1 ? evalDefinitionScript(context, words[skip]) : invokeDefinition(namespace, words, skip);
  return inNamespace(namespace.interp, namespace, words, action, context);
}
