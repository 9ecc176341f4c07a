/** The browser has the tables of the web's legacy encodings already, so none is shipped. */
import { ScriptError } from '../../value/errors.js';

/** From iconv-lite's names to those of the Encoding Standard, where they differ. */
const LABELS = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['eucjp', 'euc-jp'],
  ['euckr', 'euc-kr'],
  ['macCyrillic', 'x-mac-cyrillic'],
  ['macRoman', 'macintosh'],
  ['macUkraine', 'x-mac-ukrainian'],
  ['shiftjis', 'shift_jis'],
  ['tis620', 'tis-620'],
]);

export function decodeLegacy(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(LABELS.get(name) ?? name).decode(bytes);
  } catch {
    throw new ScriptError(`encoding "${name}" is not available in browsers`, ['TCL', 'LOOKUP', 'ENCODING', name]);
  }
}
