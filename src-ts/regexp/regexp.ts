import { describe } from './about.js';
import { agreesWithBacktracking } from './agreement.js';
import { Matcher } from './matcher.js';
import { INDICES, isAnchored, Native, STICKY } from './native.js';
import { checkSize } from './nfa.js';
import { parsePattern, type Pattern } from './parser.js';
import { planFor, refersBack, type Plan } from './plan.js';
import { contains } from './tree.js';

/** The analysis of longer expressions would cost more than it saves, and engines refuse the largest. */
const MAX_NATIVE_LENGTH = 1000;

/** The matched text and that of each group. `index` is where the match starts. */
export type Captures = readonly (string | undefined)[] & { readonly 0: string; readonly index: number };

/**
 * A compiled expression. JavaScript's engine matches it where that provably gives Tcl's answer at a bounded
 * cost, and our own automata do the rest.
 */
export class Regexp {
  readonly groupCount: number;
  private readonly pattern: Pattern;
  private readonly plan: Plan;
  private readonly anchored: boolean;
  private readonly native: Native | undefined;
  private ownMatcher: Matcher | undefined = undefined;
  private agreement: boolean | undefined = undefined;

  constructor(source: string, flags: number, mayTranslate = source.length <= MAX_NATIVE_LENGTH) {
    this.pattern = parsePattern(source, flags);
    const { tree, groupCount, notes } = this.pattern;
    checkSize(tree);
    this.groupCount = groupCount;
    this.plan = planFor(tree);
    this.anchored = !refersBack(this.plan) && isAnchored(tree);
    this.native = mayTranslate && !notes.has('BACKREF') ? new Native(tree, this.anchored) : undefined;
  }

  /** The `REG_U...` words of `regexp -about`. */
  get notes(): string[] {
    return describe(this.pattern, this.plan);
  }

  private get matcher(): Matcher {
    return (this.ownMatcher ??= new Matcher(this.pattern, this.plan, this.anchored));
  }

  test(text: string): boolean {
    const { native } = this;
    try {
      if (native && text.length <= native.searchLimit) return native.test(text);
    } catch (thrown) {
      ignoreExhaustion(thrown);
    }
    return this.matcher.test({ text, start: 0, flags: 0 });
  }

  /**
   * The start and end of the match and of each group, or -1 for a group that took no part.
   * The text counts as beginning at `start`.
   */
  exec(text: string, start = 0, flags = 0): number[] | undefined {
    const match = this.matchNatively(text, start, flags, this.groupCount > 0 ? INDICES : 0);
    if (match === null) return this.matcher.exec({ text, start, flags });
    if (!match?.indices) return match && [match.index, match.index + match[0].length];
    const skipped = match.index - match.indices[0][0];
    const offsets: number[] = [];
    for (const span of match.indices) offsets.push(span ? span[0] + skipped : -1, span ? span[1] + skipped : -1);
    return offsets;
  }

  /** Like `exec`, and faster where the texts are wanted. */
  capture(text: string, start = 0, flags = 0): Captures | undefined {
    const match = this.matchNatively(text, start, flags, 0);
    if (match !== null) return match;
    const offsets = this.matcher.exec({ text, start, flags });
    if (!offsets) return undefined;
    const texts: [string, ...string[]] = [text.slice(offsets[0], offsets[1])];
    for (let i = 2; i < offsets.length; i += 2)
      texts.push(offsets[i] < 0 ? '' : text.slice(offsets[i], offsets[i + 1]));
    return Object.assign(texts, { index: offsets[0] });
  }

  /** Gives null if the job is one for our own matcher. */
  private matchNatively(
    text: string,
    start: number,
    flags: number,
    options: number,
  ): RegExpExecArray | undefined | null {
    const { native } = this;
    const length = text.length - start;
    if (!native || length > native.attemptLimit || !(this.agreement ??= this.agrees())) return null;
    try {
      if (length <= native.searchLimit) return native.exec(text, start, start, flags | options);
      const from = this.matcher.findStart({ text, start, flags });
      return from < 0 ? undefined : native.exec(text, start, from, flags | options | STICKY);
    } catch (thrown) {
      ignoreExhaustion(thrown);
      return null;
    }
  }

  /** Groups inside a lookahead or under `{0}` are counted, but never capture. */
  private agrees(): boolean {
    let groups = 0;
    const hidesGroup = contains(this.pattern.tree, (node) => {
      if (node.kind === 'capture') groups++;
      return node.kind === 'lookahead' && contains(node, ({ kind }) => kind === 'capture');
    });
    return !hidesGroup && groups === this.groupCount && agreesWithBacktracking(this.plan);
  }
}

/** JavaScript's engine gives up on a very large expression, and when its stack for backtracking is full. */
function ignoreExhaustion(thrown: unknown): void {
  if (!(thrown instanceof RangeError || thrown instanceof SyntaxError)) throw thrown;
}
