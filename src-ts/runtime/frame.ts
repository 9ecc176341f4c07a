import { intern } from '../value/intern.js';
import type { Value } from '../value/value.js';
import type { Namespace } from './namespace.js';
import type { Procedure } from './procedure.js';
import { MapTable, type Bindings, type Entry, Var, type VarTable } from './var.js';

/** Which local lives in which slot. Parameters come first, then the procedure's declared variables. */
export class Layout {
  readonly slotOf: ReadonlyMap<string, number>;

  constructor(
    readonly procedure: Procedure | undefined,
    readonly names: readonly string[],
    /** If given, it gathers the names of the locals that get cells, for the compiler. */
    readonly celled?: Set<string>,
  ) {
    // Of two parameters with one name, the first is the one that scripts see.
    this.slotOf = new Map(names.map((name, slot) => [intern(name), slot] as const).reverse());
  }
}

/** What the object system attaches to a frame. */
export interface CallContext {
  /** The cells for `Procedure.declared`, in the same order. */
  readonly variables: readonly Var[];
  /** For a method: the keys and values that `info frame` shows in place of `proc`. */
  describe?(): Value[];
}

/** What few frames need, kept apart so that the others are quick to make and to leave. */
export class FrameExtras {
  /** Locals that have no slot. */
  variables: MapTable | undefined = undefined;
  bindings: Bindings | undefined = undefined;
  /** A local has been traced, so the locals must be unset one by one. */
  traced = false;
  tailcall: { readonly namespace: Namespace; readonly words: Value[] } | undefined = undefined;
}

const NO_SLOTS: Entry[] = [];

/** One level of `info level`. Only the frames of procedures have a layout and variables of their own. */
export class Frame implements VarTable {
  readonly level: number;
  /** The interpreter's depth when the frame was made. */
  readonly depth: number;
  extras: FrameExtras | undefined = undefined;

  constructor(
    readonly caller: Frame | undefined,
    readonly namespace: Namespace,
    readonly words: readonly Value[],
    readonly layout: Layout | undefined,
    readonly slots: Entry[],
    readonly context: CallContext | undefined,
  ) {
    this.level = caller === undefined ? 0 : caller.level + 1;
    this.depth = caller === undefined ? 0 : namespace.interp.depth;
  }

  static global(namespace: Namespace): Frame {
    return new Frame(undefined, namespace, [], undefined, NO_SLOTS, undefined);
  }

  static forNamespace(caller: Frame, namespace: Namespace, words: readonly Value[], context?: CallContext): Frame {
    return new Frame(caller, namespace, words, undefined, NO_SLOTS, context);
  }

  get deadReason(): undefined {
    return undefined;
  }

  get(name: string): Entry {
    const slot = this.layout?.slotOf.get(name);
    return slot === undefined ? this.extras?.variables?.get(name) : this.slots[slot];
  }

  put(name: string, entry: Entry): void {
    if (entry instanceof Var) this.layout?.celled?.add(name);
    const slot = this.layout?.slotOf.get(name);
    if (slot === undefined) (this.extend().variables ??= new MapTable()).put(name, entry);
    else this.slots[slot] = entry;
  }

  /** The names of the locals and links that have an entry, with or without a value. */
  localNames(): string[] {
    const slotted = this.layout?.names.filter((_name, slot) => this.slots[slot] !== undefined) ?? [];
    return [...slotted, ...(this.extras?.variables?.entries.keys() ?? [])];
  }

  extend(): FrameExtras {
    return (this.extras ??= new FrameExtras());
  }
}
