/** The order in which the definitions that apply to an object are searched. */
import type { Definitions, OoClass } from './definitions.js';

/** Of several places in the order, a class takes the last, so that it follows all its subclasses. */
function keepLast<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items.toReversed())].reverse();
}

/** A class and its superclasses, without their mixins. */
export function ancestry(cls: OoClass): OoClass[] {
  return keepLast([cls, ...cls.superclasses.flatMap(ancestry)]);
}

/** A walk from an object's own definitions, if it has any, up through its class. */
export class Search {
  /** Every step of the walk, so a class may appear more than once. Listings go by the first mention of a method here. */
  readonly visited: Definitions[] = [];
  private readonly objectMixins: Definitions[] = [];
  private readonly classMixins: Definitions[] = [];
  private readonly inherited: Definitions[] = [];

  /**
   * With `exportedName`, it is the walk for a call of that method from outside. The first mention of the
   * method on each path decides: if that hides it, the walk goes no further along the path.
   */
  constructor(
    private readonly own: Definitions | undefined,
    cls: OoClass,
    private readonly exportedName?: string,
  ) {
    const undecided = own ? this.pass(own, exportedName !== undefined) : exportedName !== undefined;
    if (undecided === undefined) return;
    this.visit(cls, this.inherited, undecided);
    for (const mixin of own?.mixins ?? []) this.visit(mixin, this.objectMixins, undecided);
    const asClass = own?.owner.asClass;
    for (const { classMethods } of asClass ? ancestry(asClass) : []) {
      if (classMethods && this.pass(classMethods, undecided) !== undefined) this.objectMixins.push(classMethods);
    }
  }

  /** Where methods come from: mixins, then the object, then its class and superclasses. */
  get methodOrder(): Definitions[] {
    const own = this.own && this.visited.includes(this.own) ? [this.own] : [];
    return keepLast([...this.objectMixins, ...this.classMixins, ...own, ...this.inherited]);
  }

  /** Where filters come from. Unlike its methods, an object's filters precede those of its class's mixins. */
  get filterOrder(): Definitions[] {
    return [...this.objectMixins, ...(this.own ? [this.own] : []), ...this.classMixins, ...this.inherited];
  }

  isInherited(definitions: Definitions): boolean {
    return this.inherited.includes(definitions);
  }

  /** Whether the method's visibility is still undecided beyond `definitions`, or undefined if they hide it. */
  private pass(definitions: Definitions, undecided: boolean): boolean | undefined {
    const visibility = undecided ? definitions.methods.get(this.exportedName ?? '')?.visibility : undefined;
    if (visibility === 'unexported') return undefined;
    this.visited.push(definitions);
    return undecided && visibility !== 'public';
  }

  private visit(cls: OoClass, into: Definitions[], undecided: boolean): void {
    for (const mixin of cls.mixins) this.visit(mixin, into === this.inherited ? this.classMixins : into, undecided);
    const stillUndecided = this.pass(cls, undecided);
    if (stillUndecided === undefined) return;
    into.push(cls);
    for (const superclass of cls.superclasses) this.visit(superclass, into, stillUndecided);
  }
}
