/** The pipes and redirections among the words of `exec` and `open |`. */
import { ScriptError } from '../../value/errors.js';

export interface Stage {
  readonly words: string[];
  /** It is followed by `|&`, so its errors go down the pipe too. */
  pipesErrors: boolean;
}

export interface Redirection {
  /** 0 for input, 1 for output, 2 for errors. `>&` has two. */
  readonly streams: readonly number[];
  readonly kind: 'file' | 'append' | 'channel' | 'text' | 'output';
  readonly target: string;
}

const OPERATOR = /^(?:<[<@]?|2>(?:@|>@?)?|>>?&?@?)/;

function misplacedPipe(): ScriptError {
  return new ScriptError('illegal use of | or |& in command', 'TCL OPERATION EXEC PIPESYNTAX');
}

function toRedirection(operator: string, target: string): Redirection {
  const streams = operator[0] === '<' ? [0] : operator[0] === '2' ? [2] : operator.includes('&') ? [1, 2] : [1];
  if (operator === '<<') return { streams, kind: 'text', target };
  return { streams, kind: operator.endsWith('@') ? 'channel' : operator.includes('>>') ? 'append' : 'file', target };
}

export function parsePipeline(words: readonly string[]): { stages: Stage[]; redirections: Redirection[] } {
  const stages: Stage[] = [{ words: [], pipesErrors: false }];
  const redirections: Redirection[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const stage = stages[stages.length - 1];
    const operator = OPERATOR.exec(word)?.[0];
    if (word === '|' || word === '|&') {
      stage.pipesErrors = word === '|&';
      stages.push({ words: [], pipesErrors: false });
    } else if (word === '2>@1') {
      if (i + 1 < words.length)
        throw new ScriptError('must specify "2>@1" as last word in command', 'TCL OPERATION EXEC PIPESYNTAX');
      redirections.push({ streams: [2], kind: 'output', target: '' });
    } else if (operator === undefined) {
      stage.words.push(word);
    } else if (operator === word && i + 1 === words.length) {
      const code = operator === '<<' ? 'PIPESYNTAX' : 'SYNTAX';
      throw new ScriptError(`can't specify "${word}" as last word in command`, `TCL OPERATION EXEC ${code}`);
    } else {
      redirections.push(toRedirection(operator, operator === word ? words[++i] : word.slice(operator.length)));
    }
  }
  if (stages.some((stage) => stage.words.length === 0)) throw misplacedPipe();
  return { stages, redirections };
}
