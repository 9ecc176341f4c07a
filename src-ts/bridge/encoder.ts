/** Writes values into the exchange's buffer, in the records that `native/shim/exchange.c` describes. */
import { Rewritten } from '../runtime/command.js';
import { Bytes } from '../value/bytes.js';
import { Text } from '../value/text.js';
import { Dict } from '../value/dict.js';
import { Double } from '../value/double.js';
import { tooLarge } from '../value/errors.js';
import { List } from '../value/list.js';
import { str, type Obj, type Value } from '../value/value.js';
import { Exchange } from './layout.js';
import { Foreign, type PinOwner, type Pins } from './pins.js';
import type { Head } from './transport/transport.js';
import { encodeUtf } from './utf.js';

const enum Tag {
  small,
  wide,
  integer,
  double,
  string,
  bytes,
  list,
  dict,
  text,
  pin,
  pinned,
  pinnedString,
}
/** `BRIDGE_QUICK_WORDS`. */
const QUICK_WORDS = 8;
const MAX_BUFFER = 2 ** 31 - 8;
/** Smaller containers are cheaper to send again than to keep. */
const MIN_PINNED_WEIGHT = 8;
const MAX_PINNED_STRING = 4096;

export interface BufferOwner extends PinOwner {
  /** A view of the buffer, grown to at least `size` with its contents kept. */
  buffer(size: number): Uint8Array;
}

function weightOf(value: Obj): number {
  if (value instanceof List) return value.length;
  if (value instanceof Dict) return value.size * 2;
  if (value instanceof Bytes) return value.data.length;
  return value instanceof Double ? 0 : Math.max(str(value).length, MIN_PINNED_WEIGHT);
}

export class Encoder {
  private octets: Uint8Array = new Uint8Array(0);
  private ints: Int32Array = new Int32Array(0);
  private doubles: Float64Array = new Float64Array(0);
  private at = 0;
  /** For each position in a command: the pin that a word there was last found in, and its form for the head. */
  private readonly lastSlots = new Int32Array(QUICK_WORDS);
  private readonly lastCodes = new Float64Array(QUICK_WORDS).fill(0.25);
  /** The last few long strings that were sent, so that sending one again finds its pin. */
  private readonly longStrings = new Map<string, Text>();

  constructor(
    private readonly owner: BufferOwner,
    private readonly pins: Pins,
  ) {}

  /** Writes a command's words into the head, if each is a number or is still in the pin that its position last had. */
  quickWords({ doubles, ints }: Head, words: readonly Value[]): boolean {
    if (words.length > QUICK_WORDS) return false;
    const { lastSlots, lastCodes } = this;
    const { values } = this.pins;
    for (let i = 0; i < words.length; i++) {
      const word = words[i];
      if (typeof word === 'number') doubles[(Exchange.words >> 3) + i] = word;
      else if (values[lastSlots[i]] === word) doubles[(Exchange.words >> 3) + i] = lastCodes[i];
      else return false;
    }
    ints[Exchange.wordCount >> 2] = words.length;
    return true;
  }

  /** The words of a command. They are pinned, so that C can keep what it parses from them. */
  words(words: readonly Value[]): void {
    this.pins.trim();
    this.at = 0;
    try {
      for (let i = 0; i < words.length; i++) {
        const start = this.at >> 2;
        this.shared(words[i]);
        const tag: Tag = this.ints[start];
        if (i >= QUICK_WORDS || (tag !== Tag.pinned && tag !== Tag.pinnedString)) continue;
        this.lastCodes[i] = (this.lastSlots[i] = this.ints[start + 1]) + (tag === Tag.pinned ? 0.5 : 0.25);
      }
    } catch (thrown) {
      this.pins.forgetUnsent();
      throw thrown;
    }
  }

  /** One value. Unless it is a large container or an extension's own, C gets a new object that it may change. */
  value(value: Value): void {
    if (typeof value === 'object' && !(value instanceof Text || value instanceof Double)) return this.words([value]);
    this.unshared(value);
  }

  /** One value, as a new object that C may change. */
  unshared(value: Value): void {
    this.at = 0;
    this.fresh(value);
  }

  private shared(value: Value): void {
    if (typeof value === 'string')
      return value.length > MAX_PINNED_STRING ? this.shared(this.box(value)) : this.sharedString(value);
    if (typeof value !== 'object' || value instanceof Double || this.isPinnedHere(value)) return this.fresh(value);
    if (value instanceof Rewritten) return this.sharedString(value.text);
    const slot = this.pins.findObject(value);
    if (slot !== undefined) return this.record(value instanceof Text ? Tag.pinnedString : Tag.pinned, slot);
    const weight = weightOf(value);
    if (weight >= MIN_PINNED_WEIGHT) this.record(Tag.pin, this.pins.admitObject(value, weight));
    this.fresh(value);
  }

  private sharedString(text: string): void {
    const slot = this.pins.slotForString(text);
    if (this.pins.values[slot] === text) return this.record(Tag.pinnedString, slot);
    this.pins.values[slot] = text;
    this.record(Tag.pin, slot);
    this.text(Tag.string, text);
  }

  /** Long strings are pinned as objects are, so that their weight counts. */
  private box(text: string): Text {
    let boxed = this.longStrings.get(text);
    if (boxed) return boxed;
    if (this.longStrings.size >= 8) this.longStrings.clear();
    this.longStrings.set(text, (boxed = new Text(text)));
    return boxed;
  }

  private isPinnedHere(value: Obj): boolean {
    return value instanceof Foreign && value.owner === this.owner && value.slot >= 0;
  }

  private fresh(value: Value): void {
    if (typeof value === 'number')
      return (value | 0) === value ? this.record(Tag.small, value) : this.number(Tag.integer, value);
    if (typeof value === 'string') return this.text(Tag.string, value);
    if (typeof value === 'bigint') {
      if (BigInt.asIntN(64, value) !== value) return this.text(Tag.string, str(value));
      return this.wide(Number(BigInt.asIntN(32, value)), Number(value >> 32n));
    }
    if (this.isPinnedHere(value)) return this.record(Tag.pinned, (value as Foreign).slot);
    if (value instanceof Bytes) return this.bytes(value.data);
    if (!(value instanceof Double || value instanceof List || value instanceof Dict))
      return this.text(Tag.string, str(value));
    if (value.text !== undefined) this.text(Tag.text, value.text);
    if (value instanceof Double) return this.number(Tag.double, value.value);
    const items = value.toArray();
    if (value instanceof List) this.record(Tag.list, items.length);
    else this.record(Tag.dict, value.size);
    for (const item of items) this.fresh(item);
  }

  private number(tag: Tag, value: number): void {
    this.record(tag, 0, 8);
    this.doubles[this.at >> 3] = value;
    this.at += 8;
  }

  private wide(low: number, high: number): void {
    this.record(Tag.wide, 0);
    this.record(low, high);
  }

  private bytes(data: Uint8Array): void {
    this.record(Tag.bytes, data.length, data.length);
    this.octets.set(data, this.at);
    this.at += (data.length + 7) & ~7;
  }

  private text(tag: number, text: string): void {
    this.record(tag, 0, text.length * 3);
    const length = encodeUtf(text, this.octets, this.at);
    this.ints[(this.at >> 2) - 1] = length;
    this.at += (length + 7) & ~7;
  }

  /** Makes room for `payload` bytes after the record too. */
  private record(tag: number, count: number, payload = 0): void {
    // A view of WebAssembly memory is empty once the memory has grown, which this also catches.
    if (this.at + payload + 16 > this.octets.length) this.grow(this.at + payload + 16);
    const index = this.at >> 2;
    this.ints[index] = tag;
    this.ints[index + 1] = count;
    this.at += 8;
  }

  private grow(size: number): void {
    if (size > MAX_BUFFER) throw tooLarge('the value is too large to pass to a C extension');
    const octets = (this.octets = this.owner.buffer(size));
    this.ints = new Int32Array(octets.buffer, octets.byteOffset, octets.length >> 2);
    this.doubles = new Float64Array(octets.buffer, octets.byteOffset, octets.length >> 3);
  }
}
