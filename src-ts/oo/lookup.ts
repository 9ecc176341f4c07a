/** From names to objects and classes. */
import { findCommand } from '../runtime/command-site.js';
import type { Interp } from '../runtime/interp.js';
import { ReceiverName } from '../runtime/receiver.js';
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import type { OoClass } from './definitions.js';
import { classLookupFailed } from './faults.js';
import { OoObject } from './object.js';

export function findObject(interp: Interp, name: Value, namespace = interp.frame.namespace): OoObject | undefined {
  const isDirect = name instanceof ReceiverName && name.receiver?.interp === interp;
  const found = isDirect ? name.receiver : findCommand(interp, str(name), namespace)?.origin.implementation;
  return found instanceof OoObject ? found : undefined;
}

export function getObject(interp: Interp, name: Value, namespace = interp.frame.namespace): OoObject {
  const object = findObject(interp, name, namespace);
  if (object) return object;
  throw new ScriptError(`${str(name)} does not refer to an object`, ['TCL', 'LOOKUP', 'OBJECT', name]);
}

/** `complaint` is the message for an object that is not a class. */
export function getClass(interp: Interp, name: Value, complaint?: string, namespace = interp.frame.namespace): OoClass {
  const { asClass } = getObject(interp, name, namespace);
  if (asClass) return asClass;
  throw classLookupFailed(complaint ?? `"${str(name)}" is not a class`, str(name));
}
