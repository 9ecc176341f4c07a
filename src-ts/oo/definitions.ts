/** What `oo::define` and `oo::objdefine` set up. Change it through `editing.ts`, which keeps call chains in step. */
import type { ChainTable } from './chains.js';
import type { MetadataOwner, MetadataType } from './metadata.js';
import type { Method } from './method.js';
import type { OoObject } from './object.js';

export type PropertyKind = 'readable' | 'writable';
export type DefinitionKind = '-class' | '-instance';

/** The variables that a declarer's methods see without asking. It is replaced, never changed. */
export class DeclaredVariables {
  /** The names in the methods, and in the object's namespace, in the same order. */
  readonly localNames: readonly string[];
  readonly storedNames: readonly string[];

  /** `hidden` maps each private variable to the name that it is stored under. */
  constructor(
    readonly shared: readonly string[],
    readonly hidden: ReadonlyMap<string, string>,
  ) {
    this.localNames = [...new Set([...hidden.keys(), ...shared])];
    this.storedNames = this.localNames.map((name) => this.storedName(name));
  }

  storedName(name: string): string {
    return this.hidden.get(name) ?? name;
  }
}

export const NO_VARIABLES = new DeclaredVariables([], new Map());

/** The definitions of one object. Those of a class, which apply to its instances, are an `OoClass`. */
export class Definitions {
  readonly methods = new Map<string, Method>();
  mixins: readonly OoClass[] = [];
  filters: readonly string[] = [];
  variables = NO_VARIABLES;
  properties: Readonly<Record<PropertyKind, readonly string[]>> = { readable: [], writable: [] };
  /** The call chains of the objects whose search starts here. */
  table: ChainTable | undefined = undefined;
  /** Some table has been built from these definitions since they last changed. */
  consulted = false;

  constructor(readonly owner: OoObject) {}

  /** Whether the methods are a class's, as `self class` sees it. */
  get isClass(): boolean {
    return this !== this.owner.own;
  }

  /** Drops the call chains that these definitions went into, and no others. */
  forgetChains(): void {
    this.table = undefined;
    this.consulted = false;
  }
}

export class OoClass extends Definitions implements MetadataOwner {
  superclasses: readonly OoClass[] = [];
  constructorMethod: Method | undefined = undefined;
  destructorMethod: Method | undefined = undefined;
  /** What `classmethod` defines: methods of this class's object, and of those of its subclasses. */
  classMethods: Definitions | undefined = undefined;
  definitionNamespaces: Readonly<Partial<Record<DefinitionKind, string>>> = {};
  metadata: Map<MetadataType, unknown> | undefined = undefined;
  readonly subclasses = new Set<OoClass>();
  /** The classes and objects that mix this class in. */
  readonly mixers = new Set<Definitions>();
  /** The definitions of those instances that have their own. */
  readonly customised = new Set<Definitions>();
  /** The instances are chained through their own fields, so that coming and going costs no allocation. */
  private newestInstance: OoObject | undefined = undefined;

  /** Oldest first. */
  get instances(): OoObject[] {
    const instances: OoObject[] = [];
    for (let object = this.newestInstance; object; object = object.olderSibling) instances.push(object);
    return instances.reverse();
  }

  addInstance(object: OoObject): void {
    if (this.newestInstance) this.newestInstance.newerSibling = object;
    object.olderSibling = this.newestInstance;
    this.newestInstance = object;
    if (object.own) this.customised.add(object.own);
  }

  removeInstance(object: OoObject): void {
    const { olderSibling, newerSibling } = object;
    if (olderSibling) olderSibling.newerSibling = newerSibling;
    if (newerSibling) newerSibling.olderSibling = olderSibling;
    else this.newestInstance = olderSibling;
    object.olderSibling = object.newerSibling = undefined;
    if (object.own) this.customised.delete(object.own);
  }

  /** Whether `other` is this class, or is reached from it through superclasses and mixins. */
  includes(other: OoClass): boolean {
    const reached = new Set<OoClass>([this]);
    for (const cls of reached) {
      if (cls === other) return true;
      for (const next of [...cls.superclasses, ...cls.mixins]) reached.add(next);
    }
    return false;
  }

  override forgetChains(): void {
    if (!this.consulted) return;
    super.forgetChains();
    this.owner.own?.forgetChains();
    for (const dependent of [...this.subclasses, ...this.mixers, ...this.customised]) dependent.forgetChains();
  }
}
