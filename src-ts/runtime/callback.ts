import { parseScript } from '../syntax/parser.js';
import { formatList } from '../value/list-syntax.js';
import { str, type Value } from '../value/value.js';
import { evalParsed, evalWords } from './evaluator.js';
import type { Interp } from './interp.js';
import type { Step } from './step.js';

/** The words of a script that is the beginning of one command and needs no substitution. */
function literalPrefix(text: string): Value[] | undefined {
  const { commands, fault } = parseScript({ text: `${text} x` });
  if (fault || commands.length !== 1 || commands[0].expanded || commands[0].end !== text.length + 2) return undefined;
  const words = commands[0].words.map((_word, i) => commands[0].literal(i));
  return words.pop() === 'x' && words.every((word) => word !== undefined) ? words : undefined;
}

/** A script that is evaluated with arguments appended to its text. Most need parsing only once. */
export class Callback {
  readonly text: string;
  private prefix: Value[] | undefined | null = null;

  constructor(script: Value) {
    this.text = str(script);
  }

  call(interp: Interp, extra: readonly Value[]): Step {
    if (this.prefix === null) this.prefix = literalPrefix(this.text);
    const spelled = (): string => `${this.text} ${formatList(extra)}`;
    return this.prefix
      ? evalWords(interp, [...this.prefix, ...extra], spelled)
      : evalParsed(interp, parseScript({ text: spelled() }), 'direct');
  }
}
