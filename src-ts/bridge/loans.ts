import type { Value } from '../value/value.js';
import type { Shim } from './generated/declarations.js';
import { NULL, type Pointer } from './memory.js';
import type { Values } from './values.js';

/** These mirror `native/shim/loans.c`, which holds the objects. */
const LOAN_COUNT = 4096;
const FIRST_TICKET = 2;
const enum Source {
  kept,
  buffer,
  given,
  count,
}

/**
 * Keeps the objects behind borrowed pointers, such as the result of `Tcl_GetVar`, alive.
 *
 * In Tcl such a pointer is good until its source changes. Here each source has a key, and its object
 * lasts until another is lent under that key or thousands of other keys are used, and for a while after that.
 */
export class Loans {
  private readonly places = new Map<string, number>();
  private readonly keys = new Array<string | undefined>(LOAN_COUNT).fill(undefined);
  private readonly lent = new Array<Value | undefined>(LOAN_COUNT).fill(undefined);
  private next = 0;

  constructor(
    private readonly values: Values,
    private readonly shim: Shim,
  ) {}

  /** `obj`, if given, is C's own object for the value. */
  lend(key: string, value: Value, obj?: Pointer): Pointer {
    return this.shim.Bridge_Lend(this.ticket(key, value, obj !== undefined), obj ?? NULL);
  }

  lendString(key: string, text: Value): Pointer {
    return this.values.bytesOf(this.lend(key, text));
  }

  /** Half of `lend`, for a handler whose C function goes straight on to `Bridge_Lend`. */
  ticket(key: string, value: Value, hasObj: boolean): number {
    const place = this.places.get(key) ?? this.admit(key);
    const source = hasObj ? Source.given : this.lent[place] === value ? Source.kept : Source.buffer;
    if (source === Source.buffer) this.values.encoder.value(value);
    this.lent[place] = value;
    return FIRST_TICKET + place * Source.count + source;
  }

  clear(): void {
    this.lent.fill(undefined);
    this.shim.Bridge_ClearLoans();
  }

  private admit(key: string): number {
    const place = this.next;
    const old = this.keys[place];
    this.next = (place + 1) % LOAN_COUNT;
    if (old !== undefined) this.places.delete(old);
    this.places.set((this.keys[place] = key), place);
    this.lent[place] = undefined;
    return place;
  }
}
