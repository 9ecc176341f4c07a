/** Fills `::oo`: the commands, the built-in classes and the slots. */
import { ensemble, installCommands } from '../runtime/builtin.js';
import { setCommandPath } from '../runtime/command-table.js';
import { ensureNamespace, ensureQualifier, tailOf, type Namespace } from '../runtime/namespace.js';
import { classConstructor, classMethods } from './classes/class.js';
import { configurableConstructor, configurableMethods, propertyCommand } from './classes/configurable.js';
import { objectMethods } from './classes/object.js';
import { singletonInstanceMethods, singletonMethods } from './classes/singleton.js';
import { slotMethods } from './classes/slot.js';
import { ooCommands } from './commands.js';
import { moveToClass } from './creation.js';
import { classDefinitionCommands, objectDefinitionCommands } from './define/commands.js';
import { filterSlot, implementSlot, mixinSlot, propertySlot, superclassSlot, variableSlot } from './define/slots.js';
import type { OoClass } from './definitions.js';
import { defineMethod, linkSuperclasses, setLifetimeMethod, setVisibility } from './editing.js';
import { Foundation } from './foundation.js';
import { helperCommands } from './helpers.js';
import { classSubcommands } from './info/class.js';
import { objectSubcommands } from './info/object.js';
import { Method } from './method.js';
import { coreBody, installMethods, type CoreMethod, type MethodTable } from './methods/core.js';
import { Forward } from './methods/forward.js';
import type { OoObject } from './object.js';

/**
 * Programs print generated names such as `::oo::Obj12`, so only the objects that Tcl 8.6 has take a number.
 * The `additions` get namespaces named after themselves.
 */
class Builder {
  constructor(
    private readonly foundation: Foundation,
    private readonly additions: boolean,
  ) {}

  object(cls: OoClass, fullName: string): OoObject {
    const { foundation } = this;
    const name = tailOf(fullName);
    const namespace = ensureQualifier(foundation.home, fullName);
    const own = this.additions ? ensureNamespace(namespace, `${name}Object`) : undefined;
    return foundation.allocate(cls, { namespace, name }, own);
  }

  class(name: string, superclass: OoClass, methods: MethodTable, hidden: readonly string[] = []): OoClass {
    const cls = this.foundation.makeClass(this.object(this.foundation.classClass, name));
    linkSuperclasses(cls, [superclass]);
    installMethods(cls, methods);
    for (const each of hidden) setVisibility(cls, each, 'unexported');
    return cls;
  }
}

function setConstructor(cls: OoClass, name: string, code: CoreMethod): void {
  setLifetimeMethod(cls, 'constructorMethod', new Method(cls, undefined, 'public', coreBody(name, code)));
}

function sortedByName<Item>(table: Readonly<Record<string, Item>>): Record<string, Item> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function installNamespaces({ interp, home, helpers }: Foundation): void {
  installCommands(interp, ooCommands(), home);
  installCommands(interp, helperCommands(), helpers);
  const dialects = { define: classDefinitionCommands(), objdefine: objectDefinitionCommands() };
  for (const [name, table] of Object.entries(dialects)) {
    const namespace = ensureNamespace(home, name);
    namespace.unknownHandler = '::oo::UnknownDefinition';
    installCommands(interp, table, namespace);
  }
  const InfoObject = ensemble('::oo::InfoObject', sortedByName(objectSubcommands()));
  const InfoClass = ensemble('::oo::InfoClass', sortedByName(classSubcommands()));
  installCommands(interp, { InfoObject, InfoClass }, home);
}

function defineRoots({ objectClass, classClass }: Foundation): void {
  moveToClass(objectClass.owner, classClass);
  moveToClass(classClass.owner, classClass);
  installMethods(objectClass, objectMethods());
  installMethods(classClass, classMethods());
  setConstructor(classClass, 'oo::class constructor', classConstructor());
  setVisibility(classClass.owner.customise(), 'new', 'unexported');
  objectClass.definitionNamespaces = { '-instance': '::oo::objdefine' };
  classClass.definitionNamespaces = { '-class': '::oo::define' };
}

function defineSlots(foundation: Foundation): void {
  const standard = new Builder(foundation, false);
  const slot = standard.class('Slot', foundation.objectClass, slotMethods(), ['destroy']);
  defineMethod(slot, '--default-operation', 'unexported', new Forward(['my', '-append']));
  implementSlot(standard.object(slot, 'define::filter'), filterSlot('class'));
  implementSlot(standard.object(slot, 'define::mixin'), mixinSlot('class'));
  implementSlot(standard.object(slot, 'define::superclass'), superclassSlot());
  implementSlot(standard.object(slot, 'define::variable'), variableSlot('class'));
  implementSlot(standard.object(slot, 'objdefine::filter'), filterSlot('object'));
  implementSlot(standard.object(slot, 'objdefine::mixin'), mixinSlot('object'));
  implementSlot(standard.object(slot, 'objdefine::variable'), variableSlot('object'));
  const additions = new Builder(foundation, true);
  for (const kind of ['readable', 'writable'] as const) {
    implementSlot(additions.object(slot, `configuresupport::${kind}properties`), propertySlot('class', kind));
    implementSlot(additions.object(slot, `configuresupport::obj${kind}properties`), propertySlot('object', kind));
  }
}

/** A namespace of definition commands that adds `property` to those of `base`. */
function propertyDialect({ interp, home }: Foundation, subject: 'class' | 'object', base: string): string {
  const namespace = ensureNamespace(home, `configuresupport::configurable${subject}`);
  const property = propertyCommand(subject);
  installCommands(interp, { property, properties: property }, namespace);
  namespace.exportPatterns = ['property'];
  setCommandPath(namespace, [ensureNamespace(home, base)]);
  return namespace.fullName;
}

function defineMetaclasses(foundation: Foundation): void {
  const { objectClass, classClass } = foundation;
  const additions = new Builder(foundation, true);
  const guard = additions.class('SingletonInstance', objectClass, singletonInstanceMethods());
  additions.class('singleton', classClass, singletonMethods(guard), ['create', 'createWithNamespace']);
  additions.class('abstract', classClass, {}, ['create', 'createWithNamespace', 'new']);

  const support = additions.class('configuresupport::configurable', objectClass, configurableMethods());
  const configurable = additions.class('configurable', classClass, {});
  setConstructor(configurable, 'oo::configurable constructor', configurableConstructor(support));
  configurable.definitionNamespaces = { '-class': propertyDialect(foundation, 'class', 'define') };
  support.definitionNamespaces = {
    ...configurable.definitionNamespaces,
    '-instance': propertyDialect(foundation, 'object', 'objdefine'),
  };
}

export function bootstrap(home: Namespace): Foundation {
  const foundation = new Foundation(home);
  installNamespaces(foundation);
  defineRoots(foundation);
  defineSlots(foundation);
  defineMetaclasses(foundation);
  return foundation;
}
