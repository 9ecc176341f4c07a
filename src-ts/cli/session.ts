/** The steps of a shell session: a script file or else a start-up file and commands from stdin, and then `exit`. */
import { inFile, parseFile, readScript, sourceFile } from '../commands/files/source.js';
import { standardChannel, writeToStandardError } from '../io/channels/standard.js';
import { endingOf, exitProcess } from '../io/exit.js';
import { filesystemsOf } from '../io/files/filesystems.js';
import { findGlobal } from '../library/globals.js';
import { failedAt } from '../runtime/error-info.js';
import { evalParsed, evalScript, evalWords } from '../runtime/evaluator.js';
import { drive } from '../runtime/fiber.js';
import { MAY_READ } from '../runtime/host-files.js';
import type { Interp } from '../runtime/interp.js';
import { capture, completeTopLevel } from '../runtime/outcome.js';
import type { Step } from '../runtime/step.js';
import { isComplete } from '../syntax/parser.js';
import { CommandNode } from '../syntax/tree.js';
import { ScriptError, Unwind } from '../value/errors.js';
import { asBoolean } from '../value/number.js';
import { str, type Value } from '../value/value.js';

/** Runs `action` as the outermost evaluation, and gives its result or its error. */
function atTopLevel(interp: Interp, action: () => Step): Value | ScriptError {
  try {
    try {
      return drive(action());
    } catch (thrown) {
      return completeTopLevel(interp, thrown);
    }
  } catch (thrown) {
    return thrown instanceof Unwind ? new ScriptError('eval unwound') : (capture(interp, thrown) as ScriptError);
  }
}

function evalMainScript(interp: Interp, path: string, encoding: string | undefined): Value {
  const script = parseFile(interp, path, readScript(interp, path, encoding));
  interp.scriptFile = path;
  try {
    return drive(evalParsed(interp, script, 'direct'));
  } catch (thrown) {
    if (thrown instanceof ScriptError) throw inFile(thrown, path);
    try {
      return completeTopLevel(interp, thrown);
    } catch (error) {
      // A `break` or a `return -code error` becomes an error only here, so its command is not in the trace yet.
      const site = interp.sites[interp.depth + 1];
      throw inFile(site instanceof CommandNode ? failedAt(interp, error, site) : error, path);
    }
  } finally {
    interp.scriptFile = '';
  }
}

/** Returns whether the script succeeded. If not, its stack trace has gone to stderr. */
export function runScriptFile(interp: Interp, path: string, encoding?: string): boolean {
  const outcome = atTopLevel(interp, () => evalMainScript(interp, path, encoding));
  if (outcome instanceof ScriptError) writeToStandardError(interp.host, `${outcome.errorInfo}\n`);
  return !(outcome instanceof ScriptError);
}

/** Sources the file that `tcl_rcFileName` names, if there is one. */
export function runStartupFile(interp: Interp): void {
  const path = str(findGlobal(interp, 'tcl_rcFileName') ?? '');
  if (!filesystemsOf(interp.host).access(path, MAY_READ)) return;
  const outcome = atTopLevel(interp, () => sourceFile(interp, path));
  if (outcome instanceof ScriptError) writeToStandardError(interp.host, `${outcome.message}\n`);
}

const isInteractive = (interp: Interp): boolean => asBoolean(findGlobal(interp, 'tcl_interactive') ?? 0) === true;

function print(interp: Interp, text: string): void {
  atTopLevel(interp, () => {
    const output = standardChannel(interp.host, 1)?.output;
    output?.write(text);
    output?.flush();
    return '';
  });
}

/** Runs `tcl_prompt1` or `tcl_prompt2`, and says whether that gave a prompt. */
export function runPromptScript(interp: Interp, continuing: boolean): boolean {
  const script = findGlobal(interp, continuing ? 'tcl_prompt2' : 'tcl_prompt1');
  const outcome = script === undefined ? undefined : atTopLevel(interp, () => evalScript(interp, script));
  if (outcome instanceof ScriptError) writeToStandardError(interp.host, `${outcome.message}\n`);
  return outcome !== undefined && !(outcome instanceof ScriptError);
}

export function recordInHistory(interp: Interp, text: string): void {
  atTopLevel(interp, () => evalWords(interp, ['::history', 'add', text]));
}

/** Shows an error or, to a person, a result. */
export function showOutcome(interp: Interp, outcome: Value | ScriptError): void {
  if (outcome instanceof ScriptError) writeToStandardError(interp.host, `${outcome.message}\n`);
  else if (isInteractive(interp) && str(outcome) !== '') print(interp, `${str(outcome)}\n`);
}

/** A script may have left stdin non-blocking, closed it, or put another channel in its place. */
function readLine(interp: Interp): string | undefined {
  const channel = standardChannel(interp.host, 0);
  let line: string | undefined;
  atTopLevel(interp, () => {
    const blocking = channel?.blocking ?? true;
    if (!blocking) channel?.setBlocking(true);
    line = channel?.input.readLine();
    if (!blocking) channel?.setBlocking(false);
    return '';
  });
  return line;
}

export function runStandardInput(interp: Interp): void {
  let pending = '';
  while (!interp.deleted) {
    if (isInteractive(interp)) print(interp, runPromptScript(interp, pending !== '') || pending !== '' ? '' : '% ');
    const line = readLine(interp);
    if (line === undefined) return;
    pending += `${line}\n`;
    if (!isComplete(pending)) continue;
    const text = pending.slice(0, -1);
    recordInHistory(interp, text);
    showOutcome(
      interp,
      atTopLevel(interp, () => evalScript(interp, text)),
    );
    pending = '';
  }
}

/** Calls the `exit` command, which a script may have replaced, and then ends the process in any case. */
export function exitShell(interp: Interp, status: number): never {
  if (status === 0) endingOf(interp.host).mainLoop?.();
  if (!interp.deleted) atTopLevel(interp, () => evalWords(interp, ['exit', status]));
  return exitProcess(interp, status);
}
