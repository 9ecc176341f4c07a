/** An encoding that is written in C. */
import { ByteQueue } from '../../../io/byte-queue.js';
import type { Conversion, Encoding } from '../../../io/encodings/encoding.js';
import type { Bridge } from '../../bridge.js';
import { struct } from '../../layout.js';
import { NULL, offset, type Pointer } from '../../memory.js';
import { decodeUtf } from '../../utf.js';
import { storeBytes, toUtf, withBlock } from '../support/buffers.js';

export const [START, END, STOP_ON_ERROR, NO_TERMINATE, CHAR_LIMIT] = [1, 2, 4, 8, 16];
export const [MULTIBYTE, SYNTAX, UNKNOWN, NO_SPACE] = [-1, -2, -3, -4];

/** Where a conversion's out-parameters lie in its block. The source and the target follow them. */
const [STATE, READ, WRITTEN, CHARACTERS, HEAD_SIZE] = [0, 8, 12, 16, 24];
const SPARE_ROOM = 64;

interface Converted {
  readonly bytes: Uint8Array;
  readonly read: number;
  readonly state: Pointer;
}

/** The largest count up to `most` for which `fits` holds, given that it holds for 0 and for no count after a miss. */
export function largestFit(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class CEncoding implements Encoding {
  readonly name: string;
  readonly unit: number;
  readonly extendsAscii = false;
  readonly toUtfProc: Pointer;
  readonly fromUtfProc: Pointer;
  readonly freeProc: Pointer;
  readonly data: Pointer;
  /** The references that C holds. */
  references = 1;
  /** C's own state for each stream that has begun. */
  private readonly states = new WeakMap<Conversion, Pointer>();

  /** `type` is a `Tcl_EncodingType`, which need not outlive the call. */
  constructor(
    readonly bridge: Bridge,
    type: Pointer,
  ) {
    const { memory } = bridge;
    const fields = struct(memory.pointerSize, {
      name: 'pointer',
      to: 'pointer',
      from: 'pointer',
      free: 'pointer',
      data: 'pointer',
      nullSize: 'int',
    });
    this.name = memory.string(memory.pointer(type, fields.name));
    this.toUtfProc = memory.pointer(type, fields.to);
    this.fromUtfProc = memory.pointer(type, fields.from);
    this.freeProc = memory.pointer(type, fields.free);
    this.data = memory.pointer(type, fields.data);
    this.unit = memory.int(type, fields.nullSize) === 2 ? 2 : 1;
  }

  decode(bytes: Uint8Array, conversion: Conversion, final: boolean, limit: number): string {
    const attempt = (length: number): Converted & { text: string } => {
      const result = this.convert(
        this.toUtfProc,
        bytes.subarray(0, length),
        conversion,
        final && length === bytes.length,
      );
      return { ...result, text: decodeUtf(result.bytes, 0, result.bytes.length) };
    };
    let result = attempt(bytes.length);
    // Few procedures honour a limit on characters, so the source is shortened instead.
    if (result.text.length > limit)
      result = attempt(largestFit(bytes.length, (length) => attempt(length).text.length <= limit));
    this.states.set(conversion, result.state);
    conversion.consumed = final && result.text.length < limit ? bytes.length : result.read;
    return result.text;
  }

  encode(text: string, conversion: Conversion, final: boolean): Uint8Array {
    const { bytes, state } = this.convert(this.fromUtfProc, toUtf(text), conversion, final);
    if (final) this.states.delete(conversion);
    else this.states.set(conversion, state);
    conversion.state = final ? 0 : 1;
    return bytes;
  }

  private convert(proc: Pointer, source: Uint8Array, conversion: Conversion, final: boolean): Converted {
    const { bridge } = this;
    const { memory } = bridge;
    const room = source.length * 4 + SPARE_ROOM;
    const known = this.states.get(conversion);
    return withBlock(bridge, HEAD_SIZE + source.length + 2 + room, (block) => {
      const [from, to] = [offset(block, HEAD_SIZE), offset(block, HEAD_SIZE + source.length + 2)];
      const output = new ByteQueue();
      let flags = (known === undefined ? START : 0) | (final ? END : 0);
      let read = 0;
      storeBytes(bridge, from, source);
      memory.setPointer(block, STATE, known ?? NULL);
      for (let more = true; more; flags &= ~START) {
        const outs = [READ, WRITTEN, CHARACTERS].map((at) => block + at);
        const code = bridge.transport.callInt(
          proc,
          this.data,
          from + read,
          source.length - read,
          flags,
          block + STATE,
          to,
          room,
          ...outs,
        );
        bridge.throwPending();
        output.push(memory.bytes(to, memory.int(block, WRITTEN)));
        read += memory.int(block, READ);
        more = code === NO_SPACE && memory.int(block, READ) > 0;
      }
      return { bytes: output.take(), read, state: memory.pointer(block, STATE) };
    });
  }
}
