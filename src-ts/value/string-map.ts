/** `string map`. */
import { TextCache } from './cache.js';
import { foldCase } from './characters.js';
import { toList } from './containers.js';
import { ScriptError } from './errors.js';
import { str, type Value } from './value.js';

/** A string concatenated from more pieces than this is flattened, which frees them. */
const MAX_PIECES = 1 << 16;

class Mapping {
  private readonly keys: string[] = [];
  private readonly replacements: string[] = [];
  private readonly firstCodes: number[] = [];
  /** One bit for each key's first character, modulo 128: most of the text is passed over on this alone. */
  private readonly filter = [0, 0, 0, 0];

  constructor(pairs: Value, nocase: boolean) {
    const items = toList(pairs).view();
    if (items.length % 2) throw new ScriptError('char map list unbalanced', 'TCL OPERATION MAP UNBALANCED');
    for (let i = 0; i < items.length; i += 2) {
      const key = nocase ? foldCase(str(items[i])) : str(items[i]);
      if (key === '') continue;
      const code = key.charCodeAt(0);
      this.keys.push(key);
      this.replacements.push(str(items[i + 1]));
      this.firstCodes.push(code);
      this.filter[(code >> 5) & 3] |= 1 << code;
    }
  }

  /** Keys are looked for in `subject`, which is `text` or its folded form. */
  apply(text: string, subject: string): string {
    const { keys, replacements, filter } = this;
    const single = keys.length === 1;
    let finished = '';
    let result = '';
    let pieces = 0;
    let copied = 0;
    for (let i = 0; i < subject.length; i++) {
      let match = 0;
      if (single) {
        if ((i = subject.indexOf(keys[0], i)) < 0) break;
      } else {
        const code = subject.charCodeAt(i);
        if (!(filter[(code >> 5) & 3] & (1 << code)) || (match = this.keyAt(subject, i, code)) < 0) continue;
      }
      result += text.slice(copied, i) + replacements[match];
      copied = i + keys[match].length;
      i = copied - 1;
      if (++pieces % MAX_PIECES === 0) {
        result.charCodeAt(0);
        finished += result;
        result = '';
      }
    }
    return finished + result + text.slice(copied);
  }

  private keyAt(subject: string, index: number, code: number): number {
    const { keys, firstCodes } = this;
    for (let i = 0; i < keys.length; i++) {
      if (firstCodes[i] === code && (keys[i].length === 1 || subject.startsWith(keys[i], index))) return i;
    }
    return -1;
  }
}

const mappings = new TextCache(64, (text) => new Mapping(text, false));

export function mapString(pairs: Value, text: string, nocase = false): string {
  if (nocase) return new Mapping(pairs, true).apply(text, foldCase(text));
  const written = typeof pairs === 'object' ? pairs.text : str(pairs);
  return (written === undefined ? new Mapping(pairs, false) : mappings.get(written)).apply(text, text);
}
