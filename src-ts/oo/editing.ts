/** Changing the definitions of objects and classes. `oo::define`, C and JavaScript all come through here. */
import { isQualified } from '../runtime/namespace.js';
import { elementStart } from '../runtime/var-lookup.js';
import { ScriptError } from '../value/errors.js';
import { DeclaredVariables, OoClass, type Definitions, type PropertyKind } from './definitions.js';
import { methodLookupFailed, misuse } from './faults.js';
import { Method, NO_BODY, type MethodBody, type Visibility } from './method.js';

export type LifetimeMethod = 'constructorMethod' | 'destructorMethod';

export function defineMethod(definitions: Definitions, name: string, visibility: Visibility, body: MethodBody): Method {
  const method = definitions.methods.get(name) ?? new Method(definitions, name, visibility, NO_BODY);
  const old = method.body;
  method.visibility = visibility;
  method.body = body;
  definitions.methods.set(name, method);
  definitions.forgetChains();
  old.dispose?.();
  return method;
}

/** Sets or removes a constructor or destructor. */
export function setLifetimeMethod(cls: OoClass, which: LifetimeMethod, method: Method | undefined): void {
  const old = cls[which];
  if (old === method) return;
  cls[which] = method;
  cls.forgetChains();
  old?.body.dispose?.();
}

/** Exports or hides a method, which may be one that is inherited. */
export function setVisibility(definitions: Definitions, name: string, visibility: Visibility): void {
  const method = definitions.methods.get(name) ?? defineMethod(definitions, name, visibility, NO_BODY);
  method.visibility = visibility;
  definitions.forgetChains();
}

function existingMethod(definitions: Definitions, name: string): Method {
  const method = definitions.methods.get(name);
  if (method) return method;
  throw methodLookupFailed(`method ${name} does not exist`, name);
}

export function deleteMethod(definitions: Definitions, name: string): void {
  const method = existingMethod(definitions, name);
  definitions.methods.delete(name);
  definitions.forgetChains();
  method.body.dispose?.();
}

export function renameMethod(definitions: Definitions, oldName: string, newName: string): void {
  const method = existingMethod(definitions, oldName);
  if (newName === oldName) throw new ScriptError('cannot rename method to itself', 'TCL OO RENAME_TO_SELF');
  if (definitions.methods.has(newName)) {
    throw new ScriptError(`method called ${newName} already exists`, 'TCL OO RENAME_OVER');
  }
  definitions.methods.delete(oldName);
  definitions.methods.set((method.name = newName), method);
  definitions.forgetChains();
}

export function setFilters(definitions: Definitions, names: readonly string[]): void {
  definitions.filters = names;
  definitions.forgetChains();
}

export function setMixins(definitions: Definitions, mixins: readonly OoClass[]): void {
  if (definitions instanceof OoClass && mixins.some((mixin) => mixin.includes(definitions))) {
    throw new ScriptError('may not mix a class into itself', 'TCL OO SELF_MIXIN');
  }
  for (const old of definitions.mixins) old.mixers.delete(definitions);
  for (const mixin of mixins) mixin.mixers.add(definitions);
  definitions.mixins = mixins;
  definitions.forgetChains();
}

/** Makes no checks, and allows a class to have no superclass at all. */
export function linkSuperclasses(cls: OoClass, superclasses: readonly OoClass[]): void {
  for (const old of cls.superclasses) old.subclasses.delete(cls);
  for (const superclass of superclasses) superclass.subclasses.add(cls);
  cls.superclasses = superclasses;
  cls.forgetChains();
}

/** With none given, a metaclass stays one and any other class derives from the root. */
export function setSuperclasses(cls: OoClass, superclasses: readonly OoClass[]): void {
  const { objectClass, classClass } = cls.owner.foundation;
  if (cls === objectClass) throw misuse('may not modify the superclass of the root object');
  superclasses.forEach((superclass, i) => {
    if (superclasses.indexOf(superclass) < i) {
      throw new ScriptError('class should only be a direct superclass once', 'TCL OO REPETITIOUS');
    }
    if (superclass.includes(cls))
      throw new ScriptError('attempt to form circular dependency graph', 'TCL OO CIRCULARITY');
  });
  if (superclasses.length > 0) linkSuperclasses(cls, superclasses);
  else linkSuperclasses(cls, [cls !== classClass && cls.includes(classClass) ? classClass : objectClass]);
}

function badVariable(name: string, rule: string): ScriptError {
  return new ScriptError(`invalid declared variable name "${name}": must not ${rule}`, 'TCL OO BAD_DECLVAR');
}

export function setVariables(definitions: Definitions, names: readonly string[], isPrivate: boolean): void {
  for (const name of names) {
    if (isQualified(name)) throw badVariable(name, 'contain namespace separators');
    if (elementStart(name) >= 0) throw badVariable(name, 'refer to an array element');
  }
  const { variables, owner } = definitions;
  definitions.variables = isPrivate
    ? new DeclaredVariables(variables.shared, new Map(names.map((name) => [name, `${owner.creationId} : ${name}`])))
    : new DeclaredVariables([...new Set(names)], variables.hidden);
}

export function setProperties(definitions: Definitions, kind: PropertyKind, names: readonly string[]): void {
  definitions.properties = { ...definitions.properties, [kind]: [...new Set(names)] };
  definitions.forgetChains();
}

/** Undoes every definition, for an object or class that is going away. */
export function clearDefinitions(definitions: Definitions): void {
  setMixins(definitions, []);
  for (const name of definitions.methods.keys()) deleteMethod(definitions, name);
  if (!(definitions instanceof OoClass)) return;
  setLifetimeMethod(definitions, 'constructorMethod', undefined);
  setLifetimeMethod(definitions, 'destructorMethod', undefined);
  linkSuperclasses(definitions, []);
}
