import { inheritObj, type Obj, str, type Value } from './value.js';

const CHUNK = 8192;

/** A byte array. Its string form has one character per byte. */
export class Bytes implements Obj {
  static {
    inheritObj(this);
  }

  text: string | undefined = undefined;
  /** How much of the underlying buffer is taken, shared by the versions that `append` makes. */
  private fill: { end: number } | undefined = undefined;

  /** Takes ownership of `data`, which nobody may change afterwards. */
  constructor(readonly data: Uint8Array) {}

  /** O(1) amortised: the newest version grows into spare room that older ones do not see. */
  append(more: Uint8Array): Bytes {
    const { data } = this;
    const length = data.length + more.length;
    let { fill } = this;
    let grown: Uint8Array;
    if (fill?.end === data.length && length <= data.buffer.byteLength) {
      grown = new Uint8Array(data.buffer, 0, length);
      fill.end = length;
    } else {
      grown = new Uint8Array(new ArrayBuffer(length * 2), 0, length);
      grown.set(data);
      fill = { end: length };
    }
    grown.set(more, data.length);
    const result = new Bytes(grown);
    result.fill = fill;
    return result;
  }

  format(): string {
    return fromCharCodes(this.data);
  }
}

export function fromCharCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < codes.length; i += CHUNK) {
    const chunk = codes.length <= CHUNK ? codes : codes.subarray(i, i + CHUNK);
    text += Reflect.apply(String.fromCharCode, undefined, chunk) as string;
  }
  return text;
}

/** The low byte of each character. The result must not be changed. */
export function toBytes(value: Value): Uint8Array {
  if (value instanceof Bytes) return value.data;
  const text = str(value);
  const data = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) data[i] = text.charCodeAt(i);
  return data;
}
