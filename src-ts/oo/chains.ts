/** Call chains: the filters and implementations that one call runs through, and the tables that cache them. */
import { OoClass, type Definitions } from './definitions.js';
import { NO_BODY, type Method } from './method.js';
import { ancestry, Search } from './search-order.js';

export type ChainKind = 'method' | 'unknown' | 'constructor' | 'destructor';

export class Chain {
  readonly links: Link[] = [];

  constructor(
    readonly kind: ChainKind,
    /** The call came through the object's own command, not through `my`. */
    readonly isPublic: boolean,
    /** The call came from within a filter. */
    readonly unfiltered: boolean,
  ) {}

  add(method: Method, filterDeclarer?: Definitions): void {
    const link = new Link(this, method, filterDeclarer);
    const last = this.links.at(-1);
    if (last) last.next = link;
    this.links.push(link);
  }
}

export class Link {
  next: Link | undefined = undefined;
  /** What `OoObject.filtering` is while this link runs. */
  readonly filtering: boolean;
  /** How many words name the call. An unknown method's name is its handler's first argument. */
  readonly skip: number;

  constructor(
    readonly chain: Chain,
    readonly method: Method,
    /** Who asked for the method as a filter, if it runs as one. */
    readonly filterDeclarer: Definitions | undefined,
  ) {
    this.filtering = chain.unfiltered || filterDeclarer !== undefined;
    this.skip = chain.kind === 'unknown' ? 1 : 2;
  }

  get methodName(): string {
    return this.method.name ?? `<${this.chain.kind}>`;
  }
}

/** Beyond this, calls of unknown methods are not remembered by name, since any string can be one. */
const MAX_UNKNOWN_NAMES = 256;

function implementations(search: Search, name: string): Method[] {
  return search.methodOrder
    .flatMap((definitions) => definitions.methods.get(name) ?? [])
    .filter((method) => method.body !== NO_BODY && method.visibility !== 'private');
}

/** The chains of the objects that have one class and the same own definitions. It is dropped when those change. */
export class ChainTable {
  /** The names that mean something else to the methods of some declarer. */
  readonly privateNames = new Set<string>();
  readonly search: Search;
  readonly constructorLink: Link | undefined;
  readonly destructorLink: Link | undefined;
  readonly makesClasses: boolean;
  private readonly publicChains = new Map<string, Link>();
  private readonly internalChains = new Map<string, Link>();
  private readonly privateChains = new Map<Method, Link[]>();
  private unfilteredTable: ChainTable | undefined = undefined;

  constructor(
    private readonly own: Definitions | undefined,
    private readonly cls: OoClass,
    private readonly unfiltered = false,
  ) {
    const { visited, methodOrder } = (this.search = new Search(own, cls));
    for (const definitions of visited) {
      definitions.consulted = true;
      for (const [name, { visibility }] of definitions.methods)
        if (visibility === 'private') this.privateNames.add(name);
    }
    if (own?.owner.asClass) for (const ancestor of ancestry(own.owner.asClass)) ancestor.consulted = true;
    const classes = own ? [] : methodOrder.filter((definitions) => definitions instanceof OoClass);
    this.constructorLink = lifetimeChain('constructor', classes);
    this.destructorLink = lifetimeChain('destructor', classes);
    this.makesClasses = classes.includes(cls.owner.foundation.classClass);
  }

  /** The table for calls that a filter makes. */
  get withoutFilters(): ChainTable {
    return (this.unfilteredTable ??= new ChainTable(this.own, this.cls, true));
  }

  /** The first link for a call from outside every declarer. Undefined if there is not even an unknown handler. */
  find(name: string, isPublic: boolean): Link | undefined {
    const known = isPublic ? this.publicChains : this.internalChains;
    let link = known.get(name);
    if (link) return link;
    const methods = implementations(this.searchFor(name, isPublic), name);
    link = methods.length > 0 ? this.chain('method', isPublic, methods) : this.findUnknown(isPublic);
    if (link && (methods.length > 0 || known.size < MAX_UNKNOWN_NAMES)) known.set(name, link);
    return link;
  }

  /** The first link for a call from a method of `caller`, which may mean one of its private methods. */
  findFrom(caller: Definitions | undefined, name: string, isPublic: boolean): Link | undefined {
    const method = caller?.methods.get(name);
    if (method?.visibility !== 'private') return this.find(name, isPublic);
    let known = this.privateChains.get(method);
    if (!known) {
      if (!this.search.visited.includes(method.declarer)) return this.find(name, isPublic);
      known = [false, true].map((each) => this.chain('method', each, this.withPrivate(method, name, each)));
      this.privateChains.set(method, known);
    }
    return known[Number(isPublic)];
  }

  findUnknown(isPublic: boolean): Link | undefined {
    const methods = implementations(this.search, 'unknown');
    return methods.length > 0 ? this.chain('unknown', isPublic, methods) : undefined;
  }

  private searchFor(name: string, isPublic: boolean): Search {
    return isPublic ? new Search(this.own, this.cls, name) : this.search;
  }

  /** An inherited private method follows the mixins and the object's own method. Any other comes first. */
  private withPrivate(method: Method, name: string, isPublic: boolean): Method[] {
    const { search } = this;
    const methods = implementations(this.searchFor(name, isPublic), name);
    const at = search.isInherited(method.declarer) ? methods.findIndex((each) => search.isInherited(each.declarer)) : 0;
    return methods.toSpliced(at < 0 ? methods.length : at, 0, method);
  }

  private chain(kind: ChainKind, isPublic: boolean, methods: readonly Method[]): Link {
    const chain = new Chain(kind, isPublic, this.unfiltered);
    const added = new Set<string>();
    for (const declarer of this.unfiltered ? [] : this.search.filterOrder) {
      for (const name of declarer.filters) {
        if (!added.has(name)) for (const method of implementations(this.search, name)) chain.add(method, declarer);
        added.add(name);
      }
    }
    for (const method of methods) chain.add(method);
    return chain.links[0];
  }
}

function lifetimeChain(kind: 'constructor' | 'destructor', classes: readonly OoClass[]): Link | undefined {
  const chain = new Chain(kind, false, false);
  for (const method of classes.flatMap((cls) => cls[`${kind}Method`] ?? [])) chain.add(method);
  return chain.links.at(0);
}

/** The table of a class's plain instances, or of the one object that the definitions belong to. */
export function tableOf(definitions: Definitions): ChainTable {
  return (definitions.table ??=
    definitions instanceof OoClass
      ? new ChainTable(undefined, definitions)
      : new ChainTable(definitions, definitions.owner.cls));
}

/** The sorted names of the methods that a call can reach, with the private ones of `caller`. */
export function methodNames({ search }: ChainTable, isPublic: boolean, caller?: Definitions): string[] {
  const exported = new Map<string, boolean>();
  const implemented = new Set<string>();
  for (const definitions of search.visited) {
    for (const [name, { visibility, body }] of definitions.methods) {
      if (visibility === 'private' && definitions !== caller) continue;
      if (visibility === 'private' || !exported.has(name)) exported.set(name, visibility !== 'unexported');
      if (body !== NO_BODY) implemented.add(name);
    }
  }
  return [...implemented].filter((name) => !isPublic || exported.get(name)).sort();
}
