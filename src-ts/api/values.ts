/** Values on their way between Tcl and JavaScript. */
import { Bytes, toBytes } from '../value/bytes.js';
import { toDict, toList } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { Double } from '../value/double.js';
import { ellipsis, ScriptError } from '../value/errors.js';
import { List } from '../value/list.js';
import { expected, normalize, toBoolean, toInteger, toNumber, widen } from '../value/number.js';
import { fromBoolean, Obj, str, type Value } from '../value/value.js';
import { convert } from './errors.js';
import type * as api from './tclbridge.js';

const MAX_NESTING = 1000;

/** The key of the method by which the API's own objects give their Tcl value. */
export const UNWRAP = Symbol('unwrap');

interface Wrapper {
  [UNWRAP](): Value;
}

/**
 * A JavaScript object inside Tcl. It lives as long as something holds the value. Once a script has seen its
 * name, any string might be that name, so from then on the interpreter holds it too.
 */
class Handle extends Obj {
  constructor(
    readonly target: object,
    private readonly named: Map<string, Handle>,
  ) {
    super();
  }

  format(): string {
    const name = `js${++handleCount}`;
    this.named.set(name, this);
    return name;
  }
}

let handleCount = 0;

export class TclValue implements api.TclValue, Wrapper {
  readonly #value: Value;
  readonly #values: Values;

  constructor(value: Value, values: Values) {
    this.#value = value;
    this.#values = values;
  }

  toString(): string {
    return convert(() => str(this.#value));
  }

  toNumber(): number {
    const value = this.#value;
    return typeof value === 'number' ? value : convert(() => widen(toNumber(value)));
  }

  toBigInt(): bigint {
    return convert(() => BigInt(toInteger(this.#value)));
  }

  toBoolean(): boolean {
    return convert(() => toBoolean(this.#value));
  }

  toList(): TclValue[] {
    return convert(() => this.#values.wrapAll(toList(this.#value).view()));
  }

  toDict(): Map<string, TclValue> {
    const entries = convert(() => [...toDict(this.#value).entries()]);
    return new Map(entries.map(([key, value]) => [key, this.#values.wrap(value)]));
  }

  toBytes(): Uint8Array {
    return convert(() => toBytes(this.#value).slice());
  }

  toHandle<Target extends object>(type?: abstract new (...args: never[]) => Target): Target {
    return convert(() => {
      const target = this.#values.targetOf(this.#value);
      if (target && (!type || target instanceof type)) return target as Target;
      const error = expected(`a handle to a JavaScript ${type?.name ?? 'object'}`, this.#value);
      throw new ScriptError(error.message, 'TCLBRIDGE VALUE HANDLE');
    });
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `TclValue ${JSON.stringify(ellipsis(this.toString(), 1000))}`;
  }

  [UNWRAP](): Value {
    return this.#value;
  }
}

function fromNumber(number: number): Value {
  return Number.isSafeInteger(number) ? number + 0 : new Double(number);
}

function isPlainObject(input: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(input);
  return prototype === null || prototype === Object.prototype;
}

/** Converts for one interpreter, which is as far as the names of its handles reach. */
export class Values {
  private readonly handles = new WeakMap<object, Handle>();
  private readonly named = new Map<string, Handle>();

  wrap(value: Value): TclValue {
    return new TclValue(value, this);
  }

  wrapAll(values: readonly Value[], start = 0): TclValue[] {
    const wrapped: TclValue[] = [];
    for (let i = start; i < values.length; i++) wrapped.push(new TclValue(values[i], this));
    return wrapped;
  }

  unwrap(input: unknown, depth = 0): Value {
    if (typeof input === 'string') return input;
    if (typeof input === 'number') return fromNumber(input);
    if (typeof input === 'boolean') return fromBoolean(input);
    if (typeof input === 'bigint') return normalize(input);
    if (input === undefined || input === null) return '';
    if (typeof input === 'symbol') throw new TypeError('a symbol cannot be passed to Tcl');
    if (depth > MAX_NESTING) throw new TypeError('a circular or too deeply nested value cannot be passed to Tcl');
    return this.unwrapObject(input as object, depth + 1);
  }

  unwrapAll(inputs: readonly unknown[], depth = 0): Value[] {
    const values: Value[] = [];
    for (const input of inputs) values.push(this.unwrap(input, depth));
    return values;
  }

  handleFor(target: object): Value {
    let handle = this.handles.get(target);
    if (!handle) this.handles.set(target, (handle = new Handle(target, this.named)));
    return handle;
  }

  targetOf(value: Value): object | undefined {
    return (value instanceof Handle ? value : this.named.get(str(value)))?.target;
  }

  forgetNames(): void {
    this.named.clear();
  }

  private unwrapObject(input: object, depth: number): Value {
    if (UNWRAP in input) return (input as Wrapper)[UNWRAP]();
    if (Array.isArray(input)) return List.of(this.unwrapAll(input, depth));
    if (input instanceof Uint8Array) return new Bytes(new Uint8Array(input));
    const entries = input instanceof Map ? [...input] : isPlainObject(input) ? Object.entries(input) : undefined;
    if (!entries) return this.handleFor(input);
    return Dict.of(entries.map(([key, value]) => [str(this.unwrap(key, depth)), this.unwrap(value, depth)]));
  }
}
