/** Changing V8's flags, which only the shell does. */
import { setFlagsFromString } from 'node:v8';

export interface FlagChange {
  readonly tuned: string;
  /** What takes the change back. */
  readonly defaults: string;
}

/** This file is in more than one bundle, so the list cannot be its own. */
const CHANGES = Symbol.for('tclbridge.flagChanges');
const shared = globalThis as { [CHANGES]?: FlagChange[] };

export function changeFlags(change: FlagChange): void {
  setFlagsFromString(change.tuned);
  (shared[CHANGES] ??= []).push(change);
}

/** V8 accepts a code cache only under the flags that it was made with. */
export function withDefaultFlags<Result>(action: () => Result): Result {
  const changes = shared[CHANGES] ?? [];
  for (const { defaults } of changes) setFlagsFromString(defaults);
  try {
    return action();
  } finally {
    for (const { tuned } of changes) setFlagsFromString(tuned);
  }
}
