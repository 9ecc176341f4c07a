/** Making objects and running their constructors, and changing an object's class. */
import type { Interp } from '../runtime/interp.js';
import { ensureNamespace, ensureQualifier, findNamespace, tailOf, type Namespace } from '../runtime/namespace.js';
import { isValue, type Step, type Task } from '../runtime/step.js';
import { ScriptError, toCompletion } from '../value/errors.js';
import type { Value } from '../value/value.js';
import { tableOf } from './chains.js';
import type { OoClass } from './definitions.js';
import { destroyObject, dissolveClass } from './destruction.js';
import { runLink } from './dispatch.js';
import { linkSuperclasses } from './editing.js';
import { misuse } from './faults.js';
import type { Placement } from './foundation.js';
import type { OoObject } from './object.js';

function placementFor(interp: Interp, fullName: string): Placement {
  const namespace = ensureQualifier(interp.frame.namespace, fullName);
  const name = tailOf(fullName);
  if (!namespace.commands.has(name)) return { namespace, name };
  const message = `can't create object "${fullName}": command already exists with that name`;
  throw new ScriptError(message, 'TCL OO OVERWRITE_OBJECT');
}

function freeNamespace({ frame }: Interp, name: string): Namespace | undefined {
  return findNamespace(frame.namespace, name) ? undefined : ensureNamespace(frame.namespace, name);
}

function promote(object: OoObject): void {
  linkSuperclasses(object.foundation.makeClass(object), [object.foundation.objectClass]);
}

/**
 * An instance whose constructor has yet to run. Names are relative to the current namespace. One is
 * generated for a namespace that has none, or whose name is taken.
 */
export function allocateInstance(cls: OoClass, name?: string, namespaceName?: string): OoObject {
  const { foundation, interp } = cls.owner;
  const placement = name === undefined ? undefined : placementFor(interp, name);
  const namespace = namespaceName === undefined ? undefined : freeNamespace(interp, namespaceName);
  const object = foundation.allocate(cls, placement, namespace);
  if (tableOf(cls).makesClasses) promote(object);
  return object;
}

/** Runs the constructors with the words that follow the first `skip`, and gives the object's name. */
export function construct(object: OoObject, words: Value[], skip: number): Step {
  const link = tableOf(object.cls).constructorLink;
  if (!link) return object.name;
  let step: Step;
  try {
    step = runLink(object, link, words, skip);
  } catch (thrown) {
    throw abandon(object, thrown);
  }
  return isValue(step) ? constructed(object) : awaitConstructor(object, step);
}

function* awaitConstructor(object: OoObject, step: Step): Task {
  try {
    yield step;
  } catch (thrown) {
    throw abandon(object, thrown);
  }
  return constructed(object);
}

function constructed(object: OoObject): Value {
  if (object.state !== 'alive') throw new ScriptError('object deleted in constructor', 'TCL OO STILLBORN');
  return object.name;
}

/** Destroys an object that could not be set up. Any outcome but a normal one counts as an error. */
export function abandon(object: OoObject, thrown: unknown): ScriptError {
  destroyObject(object);
  const outcome = toCompletion(thrown);
  return outcome instanceof ScriptError ? outcome : new ScriptError(outcome.value);
}

/** Makes no checks, and leaves the object a class if it was one. */
export function moveToClass(object: OoObject, cls: OoClass): void {
  object.cls.removeInstance(object);
  object.cls = cls;
  object.dispatcher = object.own ?? cls;
  cls.addInstance(object);
  object.own?.forgetChains();
}

/** The object becomes a class, or stops being one, as `cls` requires. */
export function changeClass(object: OoObject, cls: OoClass): void {
  const { asClass, foundation } = object;
  if (asClass === foundation.objectClass) throw misuse('may not modify the class of the root object class');
  if (asClass === foundation.classClass) throw misuse('may not modify the class of the class of classes');
  if (asClass === cls) throw misuse('may not change classes into an instance of themselves');
  if (object.cls === cls) return;
  const { makesClasses } = tableOf(cls);
  moveToClass(object, cls);
  if (makesClasses && !asClass) promote(object);
  if (asClass && !makesClasses) dissolveClass(asClass);
}
