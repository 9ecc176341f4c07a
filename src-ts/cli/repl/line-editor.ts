/** Reading lines from the terminal. Between reads it is left in its normal mode, for scripts and their programs. */
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createInterface, type Interface } from 'node:readline';

const HISTORY_SIZE = 1000;

export const INTERRUPTED = Symbol('interrupted');

/** Undefined is the end of input. */
export type Input = string | typeof INTERRUPTED | undefined;

/** A history that cannot be read or kept is no reason to refuse a shell. */
function ignoringFailure<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Newest first. Shells only ever append to the file, so it is cut down here. */
function loadHistory(path: string): string[] {
  const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  const recent = lines.slice(-HISTORY_SIZE);
  if (lines.length > 2 * HISTORY_SIZE) writeFileSync(path, `${recent.join('\n')}\n`);
  return recent.reverse();
}

export class LineEditor {
  private readonly editor: Interface;
  /** Pasted text arrives as several lines at once. */
  private readonly typed: Input[] = [];
  private arrived: (() => void) | undefined = undefined;

  constructor(historyFile: string | undefined, completer: (line: string) => [string[], string]) {
    const editor = (this.editor = createInterface({
      input: process.stdin,
      output: process.stdout,
      history: (historyFile && ignoringFailure(() => loadHistory(historyFile))) || [],
      historySize: HISTORY_SIZE,
      // A tab that starts a line is indentation.
      completer: (line: string) => (line.trim() === '' ? [[`${line}    `], line] : completer(line)),
    }));
    editor.on('line', (line) => {
      if (historyFile && line.trim() !== '')
        ignoringFailure(() => appendFileSync(historyFile, `${line}\n`, { mode: 0o600 }));
      this.deliver(line);
    });
    editor.on('SIGINT', () => this.abandonLine());
    editor.on('SIGCONT', () => editor.prompt(true));
    editor.on('close', () => this.deliver(undefined));
  }

  async read(prompt: string): Promise<Input> {
    const { editor, typed } = this;
    if (typed.length === 0) {
      process.stdin.setRawMode(true);
      editor.setPrompt(prompt);
      editor.prompt(true);
      await new Promise<void>((resolve) => (this.arrived = resolve));
      editor.pause();
      process.stdin.setRawMode(false);
      // Node stops reading the terminal only on a later tick.
      await new Promise(setImmediate);
    }
    return typed.shift();
  }

  private deliver(input: Input): void {
    this.typed.push(input);
    this.arrived?.();
  }

  /** Leaves what was typed on the screen, as shells do. */
  private abandonLine(): void {
    const { editor } = this;
    editor.write(null, { ctrl: true, name: 'e' });
    process.stdout.write('^C\n');
    Object.assign(editor, { line: '', cursor: 0, prevRows: 0, historyIndex: -1 });
    this.deliver(INTERRUPTED);
  }
}
