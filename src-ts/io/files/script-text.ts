/** From the bytes of a script file to its text, however the file was saved. */
import type { Host } from '../../runtime/host.js';
import { decodeAll, getEncoding, systemEncoding } from '../encodings/index.js';

const CTRL_Z = 0x1a;

function decode(host: Host, bytes: Uint8Array, name: string | undefined): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  const named = name === undefined ? undefined : getEncoding(host, name);
  // Catalogs and modules are always read as UTF-8, in which these marks cannot occur.
  if (name === undefined || name === 'utf-8' || name === 'unicode') {
    if (startsWith(0xff, 0xfe)) return new TextDecoder('utf-16le').decode(bytes);
    if (startsWith(0xfe, 0xff)) return new TextDecoder('utf-16le').decode(bytes.map((_, i) => bytes[i ^ 1]));
  }
  const encoding = named ?? (startsWith(0xef, 0xbb, 0xbf) ? getEncoding(host, 'utf-8') : systemEncoding(host));
  // What follows a Ctrl-Z may be a large archive, which is not worth decoding.
  const end = encoding.name === 'unicode' ? -1 : bytes.indexOf(CTRL_Z);
  return decodeAll(encoding, end < 0 ? bytes : bytes.subarray(0, end));
}

/** The text without a byte-order mark, up to any Ctrl-Z, and with plain newlines. */
export function decodeScript(host: Host, bytes: Uint8Array, encoding?: string): string {
  const text = decode(host, bytes, encoding).split('\x1a', 1)[0];
  return (text[0] === '\ufeff' ? text.slice(1) : text).replace(/\r\n?/g, '\n');
}
