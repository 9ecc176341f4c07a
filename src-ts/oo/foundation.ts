/** The object system's state in one interpreter, and the making of bare objects. */
import { createCommandIn } from '../runtime/command-table.js';
import type { Command } from '../runtime/command.js';
import type { Interp } from '../runtime/interp.js';
import { ensureNamespace, Namespace, type LookupKey, type NamespaceOwner } from '../runtime/namespace.js';
import { ReceiverName } from '../runtime/receiver.js';
import { OoClass } from './definitions.js';
import { tearDown } from './destruction.js';
import { linkSuperclasses } from './editing.js';
import { OoObject } from './object.js';

/** How the namespaces of one kind of object find commands, as long as scripts leave them alone. */
interface Resolution {
  readonly path: readonly Namespace[];
  readonly key: LookupKey;
}

/** Where an object's command goes. */
export interface Placement {
  readonly namespace: Namespace;
  readonly name: string;
}

const GENERATED_NAME = /^Obj([1-9]\d*)$/;

/** An interpreter and its descendants share one, so that a parent can alias a child's object under its own name. */
interface Numbering {
  last: number;
}

const newNumbering = (): Numbering => ({ last: 0 });

function numberingOf(interp: Interp): Numbering {
  return interp.parent ? numberingOf(interp.parent) : interp.state(newNumbering);
}

export class Foundation implements NamespaceOwner {
  readonly interp: Interp;
  readonly helpers: Namespace;
  readonly objectClass: OoClass;
  readonly classClass: OoClass;
  /** A class with no methods at all: the dispatcher of dead objects. */
  readonly nothing: OoClass;
  private readonly forObjects: Resolution;
  private readonly forClasses: Resolution;
  /** The objects whose namespaces `::oo` has yet to be told of. */
  private unlisted: OoObject[] = [];
  private lastCreationId = 0;
  private readonly numbering: Numbering;
  /** Numbers that scripts have used in names like the generated ones. */
  private readonly takenNumbers = new Set<number>();

  /** `home` is `::oo`. */
  constructor(readonly home: Namespace) {
    this.interp = home.interp;
    this.numbering = numberingOf(this.interp);
    home.owner = this;
    this.helpers = ensureNamespace(home, 'Helpers');
    this.forObjects = { path: [this.helpers], key: { shared: true } };
    this.forClasses = { path: [this.helpers, home], key: { shared: true } };
    this.objectClass = this.makeClass(this.allocate(undefined, { namespace: home, name: 'object' }));
    this.classClass = this.makeClass(this.allocate(this.objectClass, { namespace: home, name: 'class' }));
    this.nothing = new OoClass(this.objectClass.owner);
    linkSuperclasses(this.classClass, [this.objectClass]);
  }

  /** An object whose constructor has not run. Without a `placement`, it is named after its namespace. */
  allocate(cls: OoClass | undefined, placement?: Placement, chosenNamespace?: Namespace): OoObject {
    const label = chosenNamespace ? new ReceiverName(chosenNamespace.fullName) : this.freshName();
    const namespace = chosenNamespace ?? new Namespace(this.interp, label, this.home);
    const object = new OoObject(this, namespace, ++this.lastCreationId, label, cls);
    namespace.path = this.forObjects.path;
    namespace.lookupKey = this.forObjects.key;
    namespace.owner = object;
    namespace.incomplete = true;
    if (placement) {
      label.receiver = undefined;
      this.enter(object, placement);
    }
    if (chosenNamespace) {
      this.expose(object);
    } else {
      object.unlistedAt = this.unlisted.push(object) - 1;
      this.home.incomplete = true;
    }
    return object;
  }

  /** Makes a plain object a class, with no superclasses yet. */
  makeClass(object: OoObject): OoClass {
    const { namespace } = object;
    if (namespace.path === this.forObjects.path) namespace.path = this.forClasses.path;
    namespace.lookupKey = namespace.lookupKey === this.forObjects.key ? this.forClasses.key : { shared: false };
    object.customise().forgetChains();
    return (object.asClass ??= new OoClass(object));
  }

  /** Enters the object's command and namespace, if that has been put off. */
  list(object: OoObject): void {
    if (object.unlistedAt < 0) return;
    this.home.incomplete = false;
    this.complete();
  }

  complete(): void {
    const { unlisted } = this;
    this.unlisted = [];
    for (const object of unlisted) {
      object.unlistedAt = -1;
      this.home.adopt(object.namespace);
      this.expose(object);
    }
  }

  noteName(name: string): void {
    const number = Number(GENERATED_NAME.exec(name)?.[1]);
    if (number > this.numbering.last) this.takenNumbers.add(number);
  }

  /** For an object that dies without ever being listed. */
  forget(object: OoObject): void {
    const last = this.unlisted.pop() ?? object;
    if (last !== object) this.unlisted[(last.unlistedAt = object.unlistedAt)] = last;
    object.unlistedAt = -1;
  }

  private freshName(): ReceiverName {
    do this.numbering.last++;
    while (this.takenNumbers.size > 0 && this.takenNumbers.delete(this.numbering.last));
    return new ReceiverName('::oo::Obj', this.numbering.last);
  }

  /** Call once the object's namespace can be found, and so deleted, by name. */
  private expose(object: OoObject): void {
    const { namespace } = object;
    (namespace.beforeDelete ??= []).unshift(() => tearDown(object, 'namespace'));
    if (object.command) return;
    this.enter(object, { namespace: namespace.parent ?? namespace, name: namespace.name }).receiverName = object.label;
  }

  private enter(object: OoObject, { namespace, name }: Placement): Command {
    const command = createCommandIn(namespace, name, (_interp, words) => object.receive(words));
    command.implementation = object;
    command.onDelete = () => tearDown(object, 'command');
    return (object.command = command);
  }
}

/** The object's command, unless it is dead. */
export function commandOf(object: OoObject): Command | undefined {
  object.foundation.list(object);
  return object.state === 'dead' ? undefined : object.command;
}
