import type { JoinedWord, Word } from '../syntax/tree.js';
import { intern } from '../value/intern.js';
import { textOf } from './words.js';

const MAX_REMEMBERED = 64;

/**
 * A word such as `${object}::state`, which builds the same few qualified names again and again. A string that has
 * been looked up before is found several times faster than a new one with the same text.
 */
export class NameSite {
  private readonly known = new Map<string, string>();
  private misses = 0;

  private constructor(
    private readonly before: string,
    /** The one part that is not literal. */
    readonly varying: Word,
    private readonly after: string,
  ) {}

  static for({ parts }: JoinedWord): NameSite | undefined {
    const texts = parts.map(textOf);
    const at = texts.indexOf(undefined);
    if (at < 0 || texts.lastIndexOf(undefined) !== at) return undefined;
    const [before, after] = [texts.slice(0, at).join(''), texts.slice(at + 1).join('')];
    const isName = /^[\w:]*$/.test(before + after) && (before.includes('::') || after.includes('::'));
    return isName ? new NameSite(before, parts[at], after) : undefined;
  }

  join(part: string): string {
    return this.known.get(part) ?? this.learn(part);
  }

  /** Where the names keep changing, remembering each would cost more than it saves. */
  private learn(part: string): string {
    const name = this.before + part + this.after;
    if (this.known.size === MAX_REMEMBERED) {
      if (++this.misses % (4 * MAX_REMEMBERED) !== 0) return name;
      this.known.clear();
    }
    const shared = intern(name);
    this.known.set(part, shared);
    return shared;
  }
}
