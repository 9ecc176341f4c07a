/**
 * V8's settings for the shell. The embedding API leaves them alone, since the process is not its own.
 *
 * Loading `node:v8` takes some milliseconds, so they are changed only once a script has hot code.
 */
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Scripts mostly make garbage that dies at once. With few cores, waking threads to collect it costs more than it saves. */
const FEW_CORES = 4;
const TUNED = '--no-parallel-scavenge';
const DEFAULTS = '--parallel-scavenge';

/** This file is in more than one bundle, so the state cannot be its own. */
const IS_TUNED = Symbol.for('tclbridge.isTuned');
const shared = globalThis as { [IS_TUNED]?: boolean };

export function tuneEngine(): void {
  if (shared[IS_TUNED] !== undefined) return;
  shared[IS_TUNED] = availableParallelism() <= FEW_CORES;
  if (shared[IS_TUNED]) setFlagsFromString(TUNED);
}

/** V8 accepts a code cache only under the flags that it was made with. */
export function withDefaultFlags<Result>(action: () => Result): Result {
  if (!shared[IS_TUNED]) return action();
  setFlagsFromString(DEFAULTS);
  try {
    return action();
  } finally {
    setFlagsFromString(TUNED);
  }
}
