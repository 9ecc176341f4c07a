/** The built-in slots: the definitions that hold a list. */
import type { Interp } from '../../runtime/interp.js';
import { toArray } from '../../value/containers.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';
import type { Definitions, OoClass, PropertyKind } from '../definitions.js';
import { defineMethod, setFilters, setMixins, setProperties, setSuperclasses, setVariables } from '../editing.js';
import { findObject, getClass } from '../lookup.js';
import { installMethods, method } from '../methods/core.js';
import { Forward } from '../methods/forward.js';
import type { OoObject } from '../object.js';
import { currentContext, outerNamespace, targetClass, targetDefinitions, type Subject } from './context.js';

export interface SlotDefinition {
  /** Its members are classes, and by default it replaces them instead of appending. */
  readonly holdsClasses?: boolean;
  get(interp: Interp): readonly Value[];
  set(interp: Interp, members: readonly Value[]): void;
}

export function namesOf(classes: Iterable<OoClass>): Value[] {
  return Array.from(classes, ({ owner }) => owner.name);
}

export function declaredNames({ variables }: Definitions, isPrivate: boolean): readonly string[] {
  return isPrivate ? [...variables.hidden.keys()] : variables.shared;
}

function toClasses(interp: Interp, names: readonly Value[], complaint: string): OoClass[] {
  return names.map((name) => getClass(interp, name, complaint, outerNamespace(interp)));
}

export function filterSlot(subject: Subject): SlotDefinition {
  return {
    get: (interp) => targetDefinitions(interp, subject).filters,
    set: (interp, names) => setFilters(targetDefinitions(interp, subject), names.map(str)),
  };
}

export function mixinSlot(subject: Subject): SlotDefinition {
  return {
    holdsClasses: true,
    get: (interp) => namesOf(targetDefinitions(interp, subject).mixins),
    set: (interp, names) =>
      setMixins(targetDefinitions(interp, subject), toClasses(interp, names, 'may only mix in classes')),
  };
}

export function superclassSlot(): SlotDefinition {
  return {
    holdsClasses: true,
    get: (interp) => namesOf(targetClass(interp).superclasses),
    set: (interp, names) =>
      setSuperclasses(targetClass(interp), toClasses(interp, names, 'only a class can be a superclass')),
  };
}

export function variableSlot(subject: Subject): SlotDefinition {
  return {
    get: (interp) => declaredNames(targetDefinitions(interp, subject), currentContext(interp).isPrivate),
    set: (interp, names) =>
      setVariables(targetDefinitions(interp, subject), names.map(str), currentContext(interp).isPrivate),
  };
}

export function propertySlot(subject: Subject, kind: PropertyKind): SlotDefinition {
  return {
    get: (interp) => targetDefinitions(interp, subject).properties[kind],
    set: (interp, names) => setProperties(targetDefinitions(interp, subject), kind, names.map(str)),
  };
}

/** Gives an instance of `oo::Slot` its methods. */
export function implementSlot(slot: OoObject, definition: SlotDefinition): void {
  const own = slot.customise();
  installMethods(own, {
    Get: method('', 0, 0, ({ interp }) => List.of([...definition.get(interp)])),
    Set: method('list', 1, 1, ({ interp }, _link, words, skip) => {
      definition.set(interp, toArray(words[skip]));
      return '';
    }),
  });
  if (!definition.holdsClasses) return;
  installMethods(own, {
    Resolve: method('slotElement', 1, 1, ({ interp }, _link, words, skip) => {
      return findObject(interp, words[skip], outerNamespace(interp))?.asClass?.owner.name ?? words[skip];
    }),
  });
  defineMethod(own, '--default-operation', 'unexported', new Forward(['my', '-set']));
}
