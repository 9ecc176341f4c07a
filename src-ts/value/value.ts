/**
 * Every Tcl value is a string, and most have a faster form. Strings and integers are JavaScript
 * primitives; everything else is an `Obj` that produces its string on demand.
 *
 * A value never changes once a script can see it. There are no reference counts, so the containers get
 * their cheap updates from versioning instead: see `undo-log.ts`.
 *
 * Invariants: a `number` is a safe integer and never -0; a `bigint` lies outside the safe range; a
 * floating-point number is always a `Double`.
 */
export type Value = string | number | bigint | Obj;

export abstract class Obj {
  /** The string form, once known. A value parsed from text keeps that text. */
  text: string | undefined;

  constructor(text?: string) {
    this.text = text;
  }

  /** Builds the string form. Use `str`, which remembers it. */
  abstract format(): string;

  toString(): string {
    return (this.text ??= this.format());
  }
}

/**
 * Makes `kind` a subclass of `Obj` without `extends`, for values that are made in hot code: V8 inlines
 * no `super()` call inside a `try`, and all compiled code is inside one.
 *
 * A `tag` is a property that is true of just this kind. Where one place in compiled code mostly sees one kind, testing
 * that is several times quicker than `instanceof`, which walks the prototypes.
 */
export function inheritObj(kind: { readonly prototype: Obj }, tag?: `is${string}`): void {
  Object.setPrototypeOf(kind.prototype, Obj.prototype);
  if (tag) Object.defineProperty(kind.prototype, tag, { value: true });
}

export function str(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'object') return value.text ?? value.toString();
  return typeof value === 'number' ? decimal(value) : `${value}`;
}

const TRIPLES = new Array<string | undefined>(1000).fill(undefined);

/** V8 remembers each number that it converts, which keeps the string alive for the garbage collector to copy. */
function decimal(integer: number): string {
  if (integer < 1000 || integer >= 1e9) return `${integer}`;
  const high = (integer / 1000) | 0;
  const low = integer - high * 1000;
  return decimal(high) + (TRIPLES[low] ??= `${low}`.padStart(3, '0'));
}

export function fromBoolean(condition: boolean): number {
  return condition ? 1 : 0;
}
