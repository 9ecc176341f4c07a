/** Building `errorInfo` while an error unwinds. */
import type { CommandNode } from '../syntax/tree.js';
import { ellipsis, ScriptError, toCompletion, type Completion } from '../value/errors.js';
import { List } from '../value/list.js';
import { callFrame } from './call-stack.js';
import type { Interp } from './interp.js';

/** Adds "while executing" or "invoked from within", and the command. */
export function logCommand(interp: Interp, error: ScriptError, text: string): void {
  if (error.logged) {
    error.logged = false;
    return;
  }
  const lead = error.info === undefined ? 'while executing' : 'invoked from within';
  error.addInfo(`\n    ${lead}\n"${ellipsis(text, 150)}"`);
  const frame = callFrame(interp.sites, interp.depth, interp.frame);
  error.stack ??= ['INNER', text];
  if (frame !== interp.frame) error.stack.push('UP', frame.level - interp.frame.level);
  else if (frame.words.length > 0) error.stack.push('CALL', List.of(frame.words.slice()));
}

/** For `catch` blocks: accounts for an outcome of the command at `node`, and returns what to throw on. */
export function failedAt(interp: Interp, thrown: unknown, node: CommandNode): Completion {
  const error = toCompletion(thrown);
  if (!(error instanceof ScriptError)) return error;
  if (!error.logged || !error.options?.has('-errorline')) error.line = node.line;
  logCommand(interp, error, node.text);
  error.firstSite ??= node;
  error.lastSite = node;
  error.infoAtLastSite = error.info;
  return error;
}

/**
 * Like `failedAt`, for a command that tclsh compiles together with the scripts written inside it.
 * If one of those failed, the trace names only the innermost command, at its line in the outer script.
 */
export function failedWithin(interp: Interp, thrown: unknown, node: CommandNode): Completion {
  if (!(thrown instanceof ScriptError)) return failedAt(interp, thrown, node);
  const inner = thrown.lastSite as CommandNode | undefined;
  const line = inner === node ? undefined : inner?.lineIn(node.source);
  if (line === undefined) return failedAt(interp, thrown, node);
  thrown.info = thrown.infoAtLastSite;
  thrown.line = line;
  return thrown;
}
