/** Values across the bridge, in both directions. */
import { Bytes } from '../value/bytes.js';
import { toDict } from '../value/containers.js';
import { Double } from '../value/double.js';
import { checkListLength, List } from '../value/list.js';
import { normalize, parseCanonicalInteger } from '../value/number.js';
import { str, type Value } from '../value/value.js';
import { Encoder, type BufferOwner } from './encoder.js';
import type { Shim } from './generated/declarations.js';
import { BUILTIN_TYPES, Exchange, PIN_COUNT, type Layouts } from './layout.js';
import { NULL, offset, type Memory, type Pointer } from './memory.js';
import { Outbox } from './outbox.js';
import { Pins } from './pins.js';
import type { Head, Transport } from './transport/transport.js';

const MIN_BATCH = 8;
const MAX_BUFFER = 2 ** 31 - 8;
/** As in `native/shim/exchange.c`. */
const PIN_REFERENCES = 2;

export class Values implements BufferOwner {
  readonly pins: Pins = new Pins(this);
  readonly encoder: Encoder = new Encoder(this, this.pins);
  readonly outbox: Outbox = new Outbox(this.pins);
  private readonly memory: Memory;
  private readonly pinTable: Pointer;
  private readonly types: Pointer;
  private readonly typeCount: number;

  constructor(
    private readonly transport: Transport,
    private readonly layouts: Layouts,
    private readonly shim: Shim,
    /** The part of the exchange that `layouts.exchange` describes. */
    private readonly exchange: Pointer,
  ) {
    const memory = (this.memory = transport.memory);
    this.pinTable = memory.pointer(exchange, layouts.exchange.pins);
    this.types = memory.pointer(exchange, layouts.exchange.types);
    this.typeCount = memory.int(exchange, layouts.exchange.typeCount);
  }

  /** The value of a `Tcl_Obj`. The object's reference count is the caller's business. */
  read(obj: Pointer): Value {
    const { memory } = this;
    const fields = this.layouts.obj;
    const slot = memory.int(obj, fields.pin);
    if (slot >= 0 && slot < PIN_COUNT && memory.pointer(this.pinTable, slot * memory.pointerSize) === obj) {
      const pinned = this.pins.values[slot];
      if (pinned !== undefined) return pinned;
    }
    const type = memory.pointer(obj, fields.type);
    if (type === NULL) return this.textOf(obj);
    const index = (type - this.types) / this.layouts.objType.size;
    return index >= 0 && index < this.typeCount ? this.readBuiltin(obj, index) : this.pins.adopt(obj);
  }

  /** Like `read`, for an object that C has just offered in the outbox. */
  readPosted(head: Head, obj: Pointer): Value {
    return head.ints[Exchange.isPosted >> 2] ? this.outbox.first(head) : this.read(obj);
  }

  /** The same for `readAll`. */
  readAllPosted(head: Head, objv: Pointer, count: number): Value[] {
    return head.ints[Exchange.isPosted >> 2] ? this.outbox.all(head, count) : this.readAll(objv, count);
  }

  readOptional(obj: Pointer): Value | undefined {
    return obj === NULL ? undefined : this.read(obj);
  }

  readText(obj: Pointer): string {
    return str(this.read(obj));
  }

  /** The array of items of an object that has the list type. */
  itemsOf(list: Pointer): Pointer {
    return offset(this.memory.pointer(list, this.layouts.obj.value), this.layouts.list.items);
  }

  /** An `objv` array. */
  readAll(objv: Pointer, count: number): Value[] {
    const { memory } = this;
    checkListLength(count);
    const values: Value[] = [];
    while (values.length < count) {
      const left = count - values.length;
      const posted =
        left > MIN_BATCH ? this.shim.Bridge_PostSome(left, offset(objv, values.length * memory.pointerSize)) : 0;
      this.outbox.append(this.transport.head(), this.transport.stopped ? 0 : posted, values);
      if (posted >= MIN_BATCH) continue;
      // These values do not suit the outbox, so the next few are read where they are.
      const end = Math.min(count, values.length + MIN_BATCH);
      while (values.length < end) values.push(this.read(memory.pointer(objv, values.length * memory.pointerSize)));
    }
    return values;
  }

  /** Like `read`, for an argument that the callee takes over: it is freed if nothing refers to it. */
  consume(obj: Pointer): Value {
    this.retain(obj);
    try {
      return this.read(obj);
    } finally {
      this.release(obj);
    }
  }

  /** A `Tcl_Obj` that holds no reference for the caller, as `Tcl_NewObj` gives. */
  create(value: Value): Pointer {
    this.encoder.value(value);
    return this.shim.Bridge_Decode();
  }

  /** Like `create`, for the functions that promise an object that is not shared. */
  createUnshared(value: Value): Pointer {
    this.encoder.unshared(value);
    return this.shim.Bridge_Decode();
  }

  retain(obj: Pointer, count = 1): Pointer {
    this.memory.setInt(obj, 0, this.memory.int(obj) + count);
    return obj;
  }

  release(obj: Pointer, count = 1): void {
    if (this.memory.int(obj) > count) this.retain(obj, -count);
    else this.shim.Bridge_Release(obj, count);
  }

  /** Lends C an object for the length of `use`. */
  withObj<Result>(value: Value, use: (obj: Pointer) => Result): Result {
    const obj = this.retain(this.create(value));
    try {
      return use(obj);
    } finally {
      this.release(obj);
    }
  }

  /** Lends C a string for the length of `use`. Undefined becomes a null pointer. */
  withString<Result>(text: string | undefined, use: (bytes: Pointer) => Result): Result {
    return text === undefined ? use(NULL) : this.withObj(text, (obj) => use(this.bytesOf(obj)));
  }

  /** `Tcl_GetString`. */
  bytesOf(obj: Pointer): Pointer {
    return this.memory.pointer(obj, this.layouts.obj.bytes) || this.shim.Tcl_GetString(obj);
  }

  textOf(obj: Pointer): string {
    return this.memory.string(this.bytesOf(obj), this.memory.int(obj, this.layouts.obj.length));
  }

  pin(slot: number, obj: Pointer): void {
    const { memory, pinTable } = this;
    const old = memory.pointer(pinTable, slot * memory.pointerSize);
    memory.setPointer(pinTable, slot * memory.pointerSize, obj);
    if (obj !== NULL) memory.setInt(this.retain(obj, PIN_REFERENCES), this.layouts.obj.pin, slot);
    if (old !== NULL) this.release(old, PIN_REFERENCES);
  }

  buffer(size: number): Uint8Array {
    const { memory, exchange } = this;
    const { buffer, bufferSize } = this.layouts.exchange;
    if (memory.int(exchange, bufferSize) < size) this.shim.Bridge_GrowBuffer(Math.min(size * 2, MAX_BUFFER));
    return memory.bytes(memory.pointer(exchange, buffer), memory.int(exchange, bufferSize));
  }

  private readBuiltin(obj: Pointer, type: number): Value {
    const { memory, layouts } = this;
    const { value } = layouts.obj;
    const text = memory.pointer(obj, layouts.obj.bytes) === NULL ? undefined : this.textOf(obj);
    switch (type) {
      case BUILTIN_TYPES.int: {
        if (text !== undefined) return parseCanonicalInteger(text) ?? text;
        const integer = memory.wide(obj, value);
        return Number.isSafeInteger(integer) ? integer : normalize(memory.bigWide(obj, value));
      }
      case BUILTIN_TYPES.double:
        return text !== undefined && !/[.eEnN]/.test(text) ? text : new Double(memory.double(obj, value), text);
      case BUILTIN_TYPES.list: {
        const list = memory.pointer(obj, value);
        return List.of(this.readAll(offset(list, layouts.list.items), memory.int(list, layouts.list.count)), text);
      }
      case BUILTIN_TYPES.dict:
        return text ?? toDict(this.consume(this.shim.Bridge_DictPairs(obj)));
      case BUILTIN_TYPES.bytes: {
        const bytes = memory.pointer(obj, value);
        return text ?? new Bytes(memory.bytes(offset(bytes, layouts.bytes.data), memory.int(bytes)).slice());
      }
      default:
        return text ?? this.textOf(obj);
    }
  }
}
