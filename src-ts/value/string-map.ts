/** `string map`. */
import { TextCache } from './cache.js';
import { foldCase } from './characters.js';
import { toArray } from './containers.js';
import { ScriptError } from './errors.js';
import { TextBuilder } from './text-builder.js';
import { str, type Value } from './value.js';

class Mapping {
  /** Keys and replacements in turn. The keys are strings. */
  private readonly pairs: Value[];
  /** One bit for each key's first character, modulo 128: most of the text is passed over on this alone. */
  private readonly filter = [0, 0, 0, 0];

  constructor(list: Value, nocase: boolean) {
    const pairs = (this.pairs = toArray(list));
    if (pairs.length % 2) throw new ScriptError('char map list unbalanced', 'TCL OPERATION MAP UNBALANCED');
    for (let i = 0; i < pairs.length; i += 2) {
      const key = (pairs[i] = nocase ? foldCase(str(pairs[i])) : str(pairs[i]));
      if (key === '') continue;
      const code = key.charCodeAt(0);
      this.filter[(code >> 5) & 3] |= 1 << code;
    }
  }

  /** Keys are looked for in `subject`, which is `text` or its folded form. */
  apply(text: string, subject: string): string {
    const { pairs, filter } = this;
    const only = pairs.length === 2 && pairs[0] !== '' ? (pairs[0] as string) : undefined;
    const result = new TextBuilder();
    let copied = 0;
    for (let i = 0; i < subject.length; i++) {
      let match = 0;
      if (only !== undefined) {
        if ((i = subject.indexOf(only, i)) < 0) break;
      } else {
        const code = subject.charCodeAt(i);
        if (!(filter[(code >> 5) & 3] & (1 << code)) || (match = this.keyAt(subject, i, code)) < 0) continue;
      }
      result.add(text.slice(copied, i) + str(pairs[match + 1]));
      copied = i + (pairs[match] as string).length;
      i = copied - 1;
    }
    return result.text + text.slice(copied);
  }

  private keyAt(subject: string, index: number, code: number): number {
    const { pairs } = this;
    for (let i = 0; i < pairs.length; i += 2) {
      const key = pairs[i] as string;
      if (key !== '' && key.charCodeAt(0) === code && (key.length === 1 || subject.startsWith(key, index))) return i;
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
