import { ADVANCED, NOCASE } from './flags.js';

export * from './flags.js';

/** The matched text and that of each group. `index` is where the match starts. */
export type Captures = readonly (string | undefined)[] & { readonly 0: string; readonly index: number };

export class Regexp {
  readonly groupCount: number;
  readonly notes: readonly string[] = [];
  private readonly native: RegExp;

  constructor(pattern: string, flags: number) {
    this.native = new RegExp(pattern, flags & NOCASE ? 'dsi' : 'ds');
    this.groupCount = (new RegExp(`${pattern}|`).exec('')?.length ?? 1) - 1;
  }

  test(text: string): boolean {
    return this.native.test(text);
  }

  exec(text: string, start = 0, _flags = 0): number[] | undefined {
    const indices = this.native.exec(text.slice(start))?.indices;
    return indices?.flatMap((pair) => pair?.map((offset) => offset + start) ?? [-1, -1]);
  }

  capture(text: string, start = 0, _flags = 0): Captures | undefined {
    const match = this.native.exec(text.slice(start));
    if (match) match.index += start;
    return match ?? undefined;
  }
}

export function compileRegexp(pattern: string, flags = ADVANCED): Regexp {
  return new Regexp(pattern, flags);
}
