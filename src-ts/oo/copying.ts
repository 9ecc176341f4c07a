/** Copying objects and classes: what `oo::copy`, `Tcl_CopyObjectInstance` and the JavaScript API do. */
import type { Namespace } from '../runtime/namespace.js';
import { Procedure } from '../runtime/procedure.js';
import type { Subtask } from '../runtime/step.js';
import { readCell, writeCell } from '../runtime/variables.js';
import { ScriptError, withContext } from '../value/errors.js';
import { tableOf } from './chains.js';
import { abandon, allocateInstance } from './creation.js';
import { Definitions, type OoClass } from './definitions.js';
import { runLink } from './dispatch.js';
import { defineMethod, linkSuperclasses, setFilters, setLifetimeMethod, setMixins } from './editing.js';
import { copyMetadata } from './metadata.js';
import { Method, type MethodBody } from './method.js';
import type { OoObject } from './object.js';

function cloneBody({ body }: Method): MethodBody {
  return body.clone?.() ?? body;
}

function copyDefinitions(source: Definitions, target: Definitions): void {
  target.variables = source.variables;
  target.properties = source.properties;
  setMixins(target, source.mixins);
  setFilters(target, source.filters);
  for (const [name, method] of source.methods) defineMethod(target, name, method.visibility, cloneBody(method));
}

function copyClass(source: OoClass, target: OoClass): void {
  target.definitionNamespaces = source.definitionNamespaces;
  if (source.classMethods) copyDefinitions(source.classMethods, (target.classMethods = new Definitions(target.owner)));
  linkSuperclasses(target, source.superclasses);
  copyDefinitions(source, target);
  for (const which of ['constructorMethod', 'destructorMethod'] as const) {
    const method = source[which];
    if (method) setLifetimeMethod(target, which, new Method(target, undefined, method.visibility, cloneBody(method)));
  }
  copyMetadata(source, target);
}

function* announceCopy(source: OoObject, copy: OoObject): Subtask<void> {
  const link = tableOf(copy.dispatcher).find('<cloned>', false);
  try {
    if (link) yield runLink(copy, link, [copy.name, '<cloned>', source.name], link.skip);
  } catch (thrown) {
    throw withContext(thrown, () => 'while performing post-copy callback');
  }
}

/** No constructor runs: the copy's `<cloned>` method does, instead. The names are as for `allocateInstance`. */
export function* copyObject(source: OoObject, name?: string, namespaceName?: string): Subtask<OoObject> {
  if (source.asClass === source.foundation.classClass) {
    throw new ScriptError('may not clone the class of classes', 'TCL OO CLONING_CLASS');
  }
  const copy = allocateInstance(source.cls, name, namespaceName);
  try {
    if (source.own) copyDefinitions(source.own, copy.customise());
    copyMetadata(source, copy);
    if (source.asClass) copyClass(source.asClass, copy.foundation.makeClass(copy));
    yield* announceCopy(source, copy);
  } catch (thrown) {
    throw abandon(copy, thrown);
  }
  return copy;
}

function copyProcedures(source: Namespace, target: Namespace): void {
  // Nothing has looked into an incomplete namespace, let alone defined a procedure there.
  if (source.incomplete) return;
  for (const [name, { origin }] of [...source.commands]) {
    const procedure = origin.implementation;
    if (procedure instanceof Procedure) new Procedure(procedure.parameters, procedure.body).install(target, name);
  }
}

function copyVariables({ interp, variables }: Namespace, target: Namespace): void {
  const names = variables.names();
  const copies = target.variables.cells(names);
  names.forEach((name, i) => {
    const cell = variables.cell(name);
    const copy = copies[i].live();
    if (cell.elements && copy.value === undefined) copy.makeArray();
    for (const index of cell.elements?.names() ?? [undefined]) {
      const value = readCell(interp, cell, name, index);
      if (value !== undefined) writeCell(interp, copy, name, index, value);
    }
  });
}

/** What the built-in `<cloned>` does: copies procedures and variables, but not traces or other commands. */
export function copyContents(source: OoObject, target: OoObject): void {
  copyProcedures(source.namespace, target.namespace);
  copyVariables(source.namespace, target.namespace);
}
