/**
 * The values that exist on both sides at once.
 *
 * JavaScript cannot say when a value is dropped, so a fixed table of pins bounds what C keeps. A pin
 * pairs a value with its `Tcl_Obj`; when its slot is needed again, the pair is simply forgotten.
 */
import { List } from '../value/list.js';
import { Obj, type Value } from '../value/value.js';
import { staleHandle } from './handles.js';
import { PIN_COUNT } from './layout.js';
import { NULL, type Pointer } from './memory.js';

const STRING_SLOTS = 2048;
const OBJECT_SLOTS = 512;
const FIRST_FOREIGN = STRING_SLOTS + OBJECT_SLOTS;
const FOREIGN_SLOTS = Math.min(32768, PIN_COUNT - FIRST_FOREIGN);
/** The most elements and characters that pinned containers may add up to, beyond the newest few. */
const MAX_WEIGHT = 1 << 23;
const ALWAYS_KEPT = 4;

export interface PinOwner {
  /** Puts `obj`, which may be null, in a pin, and releases what was there. */
  pin(slot: number, obj: Pointer): void;
  textOf(obj: Pointer): string;
}

/** A value of an extension's own type. Once it has lost its pin, it lives on as its string. */
export class Foreign extends Obj {
  constructor(
    readonly owner: PinOwner,
    readonly obj: Pointer,
    /** Negative once it is no longer pinned. */
    public slot: number,
  ) {
    super();
  }

  format(): string {
    return this.owner.textOf(this.obj);
  }
}

export class Pins {
  readonly values = new Array<Value | undefined>(FIRST_FOREIGN + FOREIGN_SLOTS).fill(undefined);
  private readonly slotOfObject = new Map<Value, number>();
  private readonly weights = new Array<number>(OBJECT_SLOTS).fill(0);
  private weight = 0;
  private nextObject = 0;
  private nextForeign = 0;

  constructor(private readonly owner: PinOwner) {}

  /** Strings go by a hash of a few characters, so a lookup allocates nothing. */
  slotForString(text: string): number {
    const { length } = text;
    const stride = 1 + (length >> 4);
    let hash = length;
    for (let i = length - 1; i >= 0; i -= stride) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
    return (hash ^ (hash >> 11)) & (STRING_SLOTS - 1);
  }

  valueIn(slot: number): Value {
    const value = this.values[slot];
    if (value === undefined) throw staleHandle('Tcl_Obj');
    return value;
  }

  itemIn(slot: number, index: number): Value {
    const list = this.values[slot];
    if (!(list instanceof List) || index < 0 || index >= list.length) throw staleHandle('Tcl_Obj');
    return list.at(index);
  }

  findObject(value: Obj): number | undefined {
    return this.slotOfObject.get(value);
  }

  /** Chooses a slot for a value that is about to be sent. */
  admitObject(value: Obj, weight: number): number {
    const index = this.nextObject;
    this.nextObject = (index + 1) % OBJECT_SLOTS;
    this.forgetObject(index);
    this.weight += this.weights[index] = weight;
    this.values[STRING_SLOTS + index] = value;
    this.slotOfObject.set(value, STRING_SLOTS + index);
    return STRING_SLOTS + index;
  }

  /** Drops the oldest containers while they weigh too much. It calls C, so not while the buffer is in use. */
  trim(): void {
    for (let age = 0; this.weight > MAX_WEIGHT && age < OBJECT_SLOTS - ALWAYS_KEPT; age++) {
      const index = (this.nextObject + age) % OBJECT_SLOTS;
      if (this.forgetObject(index)) this.owner.pin(STRING_SLOTS + index, NULL);
    }
  }

  /** Forgets pins that were chosen for a message that was never sent. */
  forgetUnsent(): void {
    for (let slot = 0; slot < FIRST_FOREIGN; slot++) {
      if (slot < STRING_SLOTS) this.values[slot] = undefined;
      else this.forgetObject(slot - STRING_SLOTS);
      this.owner.pin(slot, NULL);
    }
  }

  adopt(obj: Pointer): Foreign {
    const slot = FIRST_FOREIGN + this.nextForeign;
    this.nextForeign = (this.nextForeign + 1) % FOREIGN_SLOTS;
    this.unpinForeign(slot);
    const value = (this.values[slot] = new Foreign(this.owner, obj, slot));
    this.owner.pin(slot, obj);
    return value;
  }

  /** Lets go of everything, as when the code that made the values is about to be unloaded. */
  clear(): void {
    this.values.forEach((value, slot) => {
      if (value === undefined || slot < FIRST_FOREIGN) return;
      this.unpinForeign(slot);
      this.values[slot] = undefined;
      this.owner.pin(slot, NULL);
    });
    this.forgetUnsent();
  }

  private unpinForeign(slot: number): void {
    const old = this.values[slot];
    if (!(old instanceof Foreign) || old.slot !== slot) return;
    old.toString();
    old.slot = -1;
  }

  private forgetObject(index: number): boolean {
    const old = this.values[STRING_SLOTS + index];
    if (old === undefined) return false;
    this.slotOfObject.delete(old);
    this.values[STRING_SLOTS + index] = undefined;
    this.weight -= this.weights[index];
    return true;
  }
}
