/** V8's flags for the shell. */
import { setFlagsFromString } from 'node:v8';

/** Scripts mostly make garbage that dies at once. Waking other threads to collect it costs more than it saves. */
const TUNED = '--no-parallel-scavenge';
const DEFAULTS = '--parallel-scavenge';

/** This file is in more than one bundle, so the state cannot be its own. */
const IS_TUNED = Symbol.for('tclbridge.isTuned');
const shared = globalThis as { [IS_TUNED]?: boolean };

export function tuneFlags(): void {
  setFlagsFromString(TUNED);
  shared[IS_TUNED] = true;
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
