/** Waiting for child processes, and what their ends mean to a script. */
import type { HostProcesses } from '../../runtime/host-system.js';
import type { Host } from '../../runtime/host.js';
import { ScriptError } from '../../value/errors.js';
import { perHost } from '../per-host.js';
import { posixMessage } from '../posix-messages.js';
import { errnoOf, PosixError } from '../posix.js';

/** An exit status, the name of a fatal signal, or why there was no telling. */
export type Ending = number | string | PosixError;

const detached = perHost(() => new Set<number>());

export function processesOf(host: Host): HostProcesses {
  if (host.processes) return host.processes;
  throw new ScriptError('child processes are not available on this system', 'TCL UNSUPPORTED EXEC');
}

/** Undefined means that the child is still running. */
export function reap(host: Host, pid: number, block: boolean): Ending | undefined {
  try {
    return processesOf(host).wait(pid, block);
  } catch (thrown) {
    const error = new PosixError(errnoOf(thrown) ?? 'ECHILD');
    const reason = error.errno === 'ECHILD' ? 'child process lost (is SIGCHLD ignored or trapped?)' : error.reason;
    error.value = `error waiting for process to exit: ${reason}`;
    return error;
  }
}

/** Nobody will wait for these. They are reaped later, so that they do not linger as zombies. */
export function detachProcesses(host: Host, pids: readonly number[]): void {
  for (const pid of pids) detached(host).add(pid);
}

export function reapDetachedProcesses(host: Host): void {
  const pids = detached(host);
  for (const pid of pids) if (reap(host, pid, false) !== undefined) pids.delete(pid);
}

/** The error that a pipeline ends with, if any. `complaints` is what it wrote to its standard error. */
export function pipelineFailure(endings: ReadonlyMap<number, Ending>, complaints: string): ScriptError | undefined {
  let failure: ScriptError | undefined;
  let exitedBadly = false;
  for (const [pid, ending] of endings) {
    if (typeof ending === 'string') {
      const reason = posixMessage(ending) ?? ending;
      failure = new ScriptError(`child killed: ${reason}\n`, ['CHILDKILLED', pid, ending, reason]);
    } else if (typeof ending === 'object') {
      failure = new ScriptError(ending.value, ending.errorCode);
    } else if (ending !== 0) {
      failure = new ScriptError('', ['CHILDSTATUS', pid, ending]);
      exitedBadly = true;
    }
  }
  if (complaints !== '') return new ScriptError(complaints, failure?.errorCode);
  return exitedBadly ? new ScriptError('child process exited abnormally', failure?.errorCode) : failure;
}
