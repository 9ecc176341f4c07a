/**
 * The end of an object. Deleting its command or its namespace deletes the other. In between, a class takes
 * whatever depends on it along; the destructor runs; and the methods and metadata are released.
 */
import { reportBackgroundError } from '../io/events/background-errors.js';
import { deleteCommand } from '../runtime/command-table.js';
import { drive } from '../runtime/fiber.js';
import { deleteNamespace, discardUnlisted } from '../runtime/namespace-deletion.js';
import { isValue, type Step, type Task } from '../runtime/step.js';
import { toCompletion } from '../value/errors.js';
import type { Value } from '../value/value.js';
import { tableOf, type Link } from './chains.js';
import { OoClass } from './definitions.js';
import { runLink } from './dispatch.js';
import { clearDefinitions, setMixins } from './editing.js';
import { clearMetadata } from './metadata.js';
import type { OoObject } from './object.js';

const NO_WORDS: Value[] = [];

/** The destructors, the first time they are asked for. They do not run in a deleted interpreter. */
function claimDestructor(object: OoObject): Link | undefined {
  if (object.destructorHasRun || object.interp.deleted) return undefined;
  object.destructorHasRun = true;
  return tableOf(object.cls).destructorLink;
}

/** What the `destroy` method does: the caller gets the destructor's outcome, and the object goes regardless. */
export function destructAndDestroy(object: OoObject): Step {
  const link = claimDestructor(object);
  let step: Step = '';
  try {
    if (link) step = runLink(object, link, NO_WORDS, 0);
  } finally {
    if (isValue(step)) destroyObject(object);
  }
  return isValue(step) ? step : awaitDestructor(object, step);
}

function* awaitDestructor(object: OoObject, step: Step): Task {
  try {
    return yield step;
  } finally {
    destroyObject(object);
  }
}

/** Does what deleting the object's command does. An error in the destructor is a background error. */
export function destroyObject(object: OoObject): void {
  const { command } = object;
  if (command && !command.deleted) deleteCommand(command);
  else tearDown(object, 'command');
}

/** Newest first, and again for any that the destructors make. */
function destroyAll(list: () => OoObject[], except: OoObject): void {
  const { objectClass, classClass } = except.foundation;
  const isVictim = (object: OoObject): boolean =>
    object.state === 'alive' && object !== except && object !== objectClass.owner && object !== classClass.owner;
  for (let victims = list().filter(isVictim); victims.length > 0; victims = list().filter(isVictim)) {
    for (const victim of victims.reverse()) destroyObject(victim);
  }
}

/** Destroys the classes that mix the class in, then its subclasses, then its instances. */
function destroyDependents(cls: OoClass): void {
  const mixers = (ofClasses: boolean): OoObject[] =>
    [...cls.mixers].filter((mixer) => mixer instanceof OoClass === ofClasses).map(({ owner }) => owner);
  destroyAll(() => mixers(true), cls.owner);
  destroyAll(() => [...cls.subclasses].map(({ owner }) => owner), cls.owner);
  destroyAll(() => [...cls.instances, ...mixers(false)], cls.owner);
}

function releaseClass(cls: OoClass): void {
  clearMetadata(cls);
  clearDefinitions(cls);
  const { objectClass, classClass } = cls.owner.foundation;
  // Neither root makes sense without the other.
  if (cls === objectClass || cls === classClass) [objectClass.owner, classClass.owner].forEach(destroyObject);
}

/** Turns a class back into a plain object. */
export function dissolveClass(cls: OoClass): void {
  const own = cls.owner.customise();
  setMixins(
    own,
    own.mixins.filter((mixin) => mixin !== cls),
  );
  destroyDependents(cls);
  releaseClass(cls);
  cls.owner.asClass = undefined;
  own.forgetChains();
}

function runDestructor(object: OoObject, link: Link): void {
  try {
    drive(runLink(object, link, NO_WORDS, 0));
  } catch (thrown) {
    reportBackgroundError(object.interp, toCompletion(thrown));
  }
}

function release(object: OoObject): void {
  const { command, companions, namespace, foundation } = object;
  if (command && !command.deleted) deleteCommand(command);
  object.state = 'dead';
  object.label.receiver = undefined;
  object.dispatcher = foundation.nothing;
  object.cls.removeInstance(object);
  if (namespace.activeFrames > 0) namespace.unshareLookups();
  namespace.incomplete = false;
  companions?.forEach(deleteCommand);
  if (object.own) clearDefinitions(object.own);
  clearMetadata(object);
  if (object.asClass) releaseClass(object.asClass);
}

/** Call when the object's command or namespace is being deleted. */
export function tearDown(object: OoObject, cause: 'command' | 'namespace'): void {
  if (object.state !== 'alive') return;
  object.state = 'dying';
  try {
    if (object.asClass) destroyDependents(object.asClass);
    const link = claimDestructor(object);
    if (link) runDestructor(object, link);
  } finally {
    const isUnseen = object.unlistedAt >= 0 && object.namespace.incomplete;
    if (object.unlistedAt >= 0) object.foundation.forget(object);
    release(object);
    if (cause === 'command' && !(isUnseen && discardUnlisted(object.namespace))) deleteNamespace(object.namespace);
  }
}
