/**
 * An object costs little until scripts ask for more. Its namespace is not entered under `::oo`, nor its
 * command if it has no name of its own, until something looks there (see `foundation.ts`); its `my` and
 * `myclass` commands are made when something looks into its namespace; and it shares the call chains of
 * its class unless it has definitions of its own.
 */
import { findCommand } from '../runtime/command-site.js';
import { createCommandIn } from '../runtime/command-table.js';
import type { Command, CommandBody } from '../runtime/command.js';
import type { Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import { ReceiverName, type MessageSite, type Receiver } from '../runtime/receiver.js';
import type { Step } from '../runtime/step.js';
import type { Var } from '../runtime/var.js';
import type { Value } from '../value/value.js';
import { Definitions, OoClass, type DeclaredVariables } from './definitions.js';
import { send, type MethodNameMapper } from './dispatch.js';
import type { Foundation } from './foundation.js';
import type { MetadataOwner, MetadataType } from './metadata.js';

/** The cells of the variables that one declarer's methods use. */
interface BoundVariables {
  readonly declared: DeclaredVariables;
  readonly cells: readonly Var[];
  readonly next: BoundVariables | undefined;
}

/** More than this many can only come from redefining variables again and again. */
const MAX_BOUND = 64;

export class OoObject implements Receiver, MetadataOwner {
  readonly interp: Interp;
  cls: OoClass;
  own: Definitions | undefined = undefined;
  /** Where the search for a method starts: `own` if there are any, or else `cls`. */
  dispatcher: Definitions;
  asClass: OoClass | undefined = undefined;
  /** It is dying from the moment its command or namespace is deleted, and dead once the destructor has ended. */
  state: 'alive' | 'dying' | 'dead' = 'alive';
  destructorHasRun = false;
  /** A filter is running, so calls go unfiltered. */
  filtering = false;
  mapper: MethodNameMapper | undefined = undefined;
  metadata: Map<MetadataType, unknown> | undefined = undefined;
  /** Undefined while an anonymous object is unlisted. `commandOf` lists it. */
  command: Command | undefined = undefined;
  /** The commands that go when it does: `my`, `myclass` and those made by `link`. */
  companions: Command[] | undefined = undefined;
  /** Its place in `Foundation.unlisted`, or -1. */
  unlistedAt = -1;
  olderSibling: OoObject | undefined = undefined;
  newerSibling: OoObject | undefined = undefined;
  private bound: BoundVariables | undefined = undefined;

  /** Only the root class is made without a `cls`, and starts as an instance of itself. */
  constructor(
    readonly foundation: Foundation,
    readonly namespace: Namespace,
    readonly creationId: number,
    /** The name as last seen. Read `name` instead. */
    public label: ReceiverName,
    cls: OoClass | undefined,
  ) {
    this.interp = namespace.interp;
    this.dispatcher = this.cls = cls ?? (this.asClass = new OoClass(this));
    label.receiver = this;
    this.cls.addInstance(this);
  }

  /** The full name of its command. */
  get name(): ReceiverName {
    const { label, command } = this;
    if (label.receiver || !command) return label;
    const { fullName } = command;
    this.label = command.receiverName = new ReceiverName(fullName);
    if (command.run === command.body && findCommand(this.interp, fullName) === command) this.label.receiver = this;
    return this.label;
  }

  /** Its own definitions, made now if it had none. */
  customise(): Definitions {
    if (this.own) return this.own;
    const own = (this.own = new Definitions(this));
    if (this.state === 'dead') return own;
    this.cls.customised.add(own);
    return (this.dispatcher = own);
  }

  receive(words: Value[], site?: MessageSite): Step {
    return send(this, words, true, site);
  }

  receiveFromSelf(words: Value[], site?: MessageSite): Step {
    return send(this, words, false, site);
  }

  /** Makes `my` and `myclass`, which every object has, so the namespace goes on sharing its lookups. */
  complete(): void {
    const { namespace } = this;
    const { lookupKey } = namespace;
    const companion = (name: string, body: CommandBody): Command => createCommandIn(namespace, name, body);
    this.companions = [
      companion('my', (_interp, words) => this.receiveFromSelf(words)),
      companion('myclass', (_interp, words) => this.cls.owner.receiveFromSelf(words)),
    ];
    namespace.lookupKey = lookupKey;
  }

  cellsFor(declared: DeclaredVariables): readonly Var[] {
    let count = 0;
    for (let bound = this.bound; bound; bound = bound.next, count++) {
      if (bound.declared === declared) return bound.cells;
    }
    const cells = this.namespace.variables.cells(declared.storedNames);
    this.bound = { declared, cells, next: count < MAX_BOUND ? this.bound : undefined };
    return cells;
  }
}
