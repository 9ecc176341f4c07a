/** What `regexp` and `regsub` share: their switches, and how a search resumes. */
import { ADVANCED, NOTBOL, SWITCH_FLAGS } from '../../regexp/index.js';
import { toIndex } from '../../value/index-syntax.js';
import { toKeyword } from '../../value/keyword.js';
import { str, type Value } from '../../value/value.js';

type Switch = keyof typeof SWITCH_FLAGS | '-all' | '-about' | '-indices' | '-inline' | '-start' | '--';

export class MatchOptions {
  flags = ADVANCED;
  all = false;
  about = false;
  indices = false;
  inline = false;
  /** The index of the first word after the switches. */
  next = 1;
  private start: Value = 0;

  constructor(words: readonly Value[], switches: readonly Switch[]) {
    while (this.next < words.length && str(words[this.next]).charCodeAt(0) === 0x2d) {
      const word = str(words[this.next++]);
      // tclsh takes no abbreviations, except that its compiler takes those of this one.
      const name =
        word.length > 1 && '-nocase'.startsWith(word) ? '-nocase' : toKeyword(word, switches, 'option', true);
      if (name === '--') break;
      if (name === '-all') this.all = true;
      else if (name === '-inline') this.inline = true;
      else if (name === '-indices') this.indices = true;
      else if (name === '-about') this.about = true;
      else if (name !== '-start') this.flags |= SWITCH_FLAGS[name];
      else if (this.next < words.length) toIndex((this.start = words[this.next++]), 0);
    }
  }

  startIn(text: string): number {
    return Math.max(toIndex(this.start, text.length), 0);
  }
}

/** `^` matches where a search starts only if that is the start of the text, or follows a newline. */
export function flagsAt(text: string, offset: number): number {
  return offset === 0 || (offset <= text.length && text.charCodeAt(offset - 1) === 0x0a) ? 0 : NOTBOL;
}
