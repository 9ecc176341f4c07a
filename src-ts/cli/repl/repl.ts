/** The shell on a terminal. Commands run as `evalAsync` runs them, so that Ctrl-C can end one. */
import { Session } from '../../api/session.js';
import { firstFailure } from '../../io/channels/channel.js';
import { standardChannel } from '../../io/channels/standard.js';
import { notifierOf } from '../../io/events/notifier.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { isComplete } from '../../syntax/parser.js';
import { ScriptError } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { recordInHistory, runPromptScript, showOutcome } from '../session.js';
import { complete } from './completion.js';
import { watchInterrupts } from './interrupts.js';
import { INTERRUPTED, LineEditor } from './line-editor.js';

/** A prompt script prints its prompt, but the editor must have the text to draw the line again. */
function promptText(interp: Interp, continuing: boolean): string {
  const channel = standardChannel(interp.host, 1);
  const usual = continuing ? '> ' : '% ';
  if (!channel) return usual;
  const { driver } = channel.base;
  const { write } = driver;
  const chunks: Uint8Array[] = [];
  driver.write = (data) => (chunks.push(data.slice()), data.length);
  const given = runPromptScript(interp, continuing);
  firstFailure([() => channel.output.flush()]);
  driver.write = write;
  return given ? Buffer.concat(chunks).toString() : usual;
}

/** The editor clears the line that it starts on. Filling a line's width moves to a new one only if this one is used. */
function keepUnfinishedLine(): void {
  process.stdout.write(`${' '.repeat(process.stdout.columns)}\r`);
}

async function readCommand(interp: Interp, editor: LineEditor): Promise<string | undefined> {
  for (let pending = ''; ;) {
    const line = await editor.read(promptText(interp, pending !== ''));
    if (line === undefined) return undefined;
    pending = line === INTERRUPTED ? '' : `${pending}${line}\n`;
    if (pending !== '' && isComplete(pending)) return pending.slice(0, -1);
  }
}

export async function runRepl(interp: Interp): Promise<void> {
  const { host } = interp;
  const session = new Session(interp);
  const editor = new LineEditor(host.env.HOME && `${host.env.HOME}/.tclbridge_history`, (line) =>
    complete(interp, line),
  );
  // Node has just made the terminal non-blocking, which programs that inherit it do not expect.
  firstFailure([() => standardChannel(host, 0)?.base.driver.setBlocking?.(true)]);
  // As in tclsh, events wait for `vwait` or `update`. Nothing could interrupt a handler that ran at the prompt.
  notifierOf(host).pump.hold();
  const interruptible = watchInterrupts(interp);

  while (!interp.deleted && standardChannel(host, 0)) {
    const text = await readCommand(interp, editor);
    if (text === undefined) return void process.stdout.write('\n');
    recordInHistory(interp, text);
    const evaluate = (signal: AbortSignal): Promise<Value> =>
      session.runAsync(() => evalScript(interp, text), undefined, signal);
    const outcome = await interruptible(evaluate).catch((error: Error) => new ScriptError(error.message));
    showOutcome(interp, outcome);
    keepUnfinishedLine();
  }
}
