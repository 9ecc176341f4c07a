/** Reads the values that `native/shim/outbox.c` writes out. */
import { Double } from '../value/double.js';
import { intern } from '../value/intern.js';
import { List } from '../value/list.js';
import type { Value } from '../value/value.js';
import { staleHandle } from './handles.js';
import { Exchange } from './layout.js';
import type { Pins } from './pins.js';
import type { Head } from './transport/transport.js';
import { decodeAscii } from './utf.js';

const enum Tag {
  small,
  integer,
  double,
  ascii,
  list,
  pinned,
  item,
}
const enum Bits {
  tag = 8,
}
const RECENT_STRINGS = 1024;

export class Outbox {
  /** An index into the head's `ints`. */
  private at = 0;
  /** By hash. The names of variables and commands come again and again, and are quicker to find than to make. */
  private readonly recent = new Array<string>(RECENT_STRINGS).fill('');
  private readonly hashes = new Int32Array(RECENT_STRINGS);

  constructor(private readonly pins: Pins) {}

  /** The one value that was posted. */
  first(head: Head): Value {
    const word = head.ints[Exchange.outbox >> 2];
    const count = head.ints[(Exchange.outbox >> 2) + 1];
    this.at = (Exchange.outbox >> 2) + 2;
    if (word === (Tag.small as number)) return count;
    return word === (Tag.list as number) ? List.of(this.several(head, count)) : this.other(head, word, count);
  }

  all(head: Head, count: number): Value[] {
    this.at = Exchange.outbox >> 2;
    return this.several(head, count);
  }

  append(head: Head, count: number, values: Value[]): void {
    this.at = Exchange.outbox >> 2;
    this.fill(head, count, values);
  }

  private fill(head: Head, count: number, values: Value[]): Value[] {
    if (count > head.ints.length) throw staleHandle('Tcl_Obj');
    for (let i = 0; i < count; i++) values.push(this.next(head));
    return values;
  }

  /** Literals of the usual lengths are several times quicker to make than an array that grows. */
  private several(head: Head, count: number): Value[] {
    if (count === 1) return [this.next(head)];
    if (count === 2) return [this.next(head), this.next(head)];
    if (count === 3) return [this.next(head), this.next(head), this.next(head)];
    return this.fill(head, count, []);
  }

  /** Small enough to be inlined. */
  private next(head: Head): Value {
    const { at } = this;
    const word = head.ints[at];
    const count = head.ints[at + 1];
    this.at = at + 2;
    return word === (Tag.small as number) ? count : this.other(head, word, count);
  }

  private other(head: Head, word: number, count: number): Value {
    const tag: Tag = word & ((1 << Bits.tag) - 1);
    if (tag === Tag.pinned) return this.pins.valueIn(count);
    if (tag === Tag.item) return this.pins.itemIn(word >> Bits.tag, count);
    if (tag === Tag.ascii) return this.text(head.octets, word >> Bits.tag, count);
    if (tag === Tag.list) return List.of(this.fill(head, count, []));
    const number = head.doubles[this.at >> 1];
    this.at += 2;
    return tag === Tag.integer ? number : new Double(number);
  }

  private text(octets: Uint8Array, hash: number, length: number): string {
    const start = this.at << 2;
    const place = hash & (RECENT_STRINGS - 1);
    this.at += ((length + 7) >> 3) << 1;
    if (this.hashes[place] !== hash) {
      // Most strings come only once, so one is kept only when its hash comes again.
      this.hashes[place] = hash;
      return decodeAscii(octets, start, length);
    }
    const known = this.recent[place];
    let same = known.length === length ? 0 : -1;
    while (same >= 0 && same < length) same = known.charCodeAt(same) === octets[start + same] ? same + 1 : -1;
    return same < 0 ? (this.recent[place] = intern(decodeAscii(octets, start, length))) : known;
  }
}
