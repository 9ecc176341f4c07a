import type { Value } from '../value/value.js';
import { NULL, type Pointer } from './memory.js';
import type { Values } from './values.js';

const MAX_LOANS = 4096;
const GRACE = 256;
/** Two references make a lent value look shared: changing it in place would not reach the script. */
const REFERENCES = 2;

/**
 * Owns the objects behind borrowed pointers, such as the result of `Tcl_GetVar`.
 *
 * In Tcl such a pointer is good until its source changes. Here each source has a key, and its object
 * lasts until another is lent under that key, and for a while after that.
 */
export class Loans {
  private readonly byKey = new Map<string, { readonly value: Value; readonly obj: Pointer }>();
  private readonly replaced = new Array<Pointer>(GRACE).fill(NULL);
  private next = 0;

  constructor(private readonly values: Values) {}

  /** `obj`, if given, is C's own object for the value. */
  lend(key: string, value: Value, obj?: Pointer): Pointer {
    const old = this.byKey.get(key);
    if (old?.value === value && (obj === undefined || obj === old.obj)) return old.obj;
    const lent = this.values.retain(obj ?? this.values.create(value), REFERENCES);
    this.byKey.set(key, { value, obj: lent });
    if (old) this.retire(old.obj);
    if (this.byKey.size > MAX_LOANS) this.dropOldest();
    return lent;
  }

  lendString(key: string, text: Value): Pointer {
    return this.values.bytesOf(this.lend(key, text));
  }

  clear(): void {
    const objects = [...this.replaced, ...Array.from(this.byKey.values(), ({ obj }) => obj)];
    this.byKey.clear();
    this.replaced.fill(NULL);
    for (const obj of objects) if (obj !== NULL) this.values.release(obj, REFERENCES);
  }

  private dropOldest(): void {
    for (const [key, { obj }] of this.byKey) {
      if (this.byKey.size <= MAX_LOANS / 2) break;
      this.byKey.delete(key);
      this.retire(obj);
    }
  }

  private retire(obj: Pointer): void {
    const expired = this.replaced[this.next];
    this.replaced[this.next] = obj;
    this.next = (this.next + 1) % GRACE;
    if (expired !== NULL) this.values.release(expired, REFERENCES);
  }
}
