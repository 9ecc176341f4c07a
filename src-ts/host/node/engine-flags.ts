/** Changes to V8's flags, which only the shell makes. V8 accepts a code cache only under the flags that it was made with. */

/** Sets some flags, or puts them back. */
export type FlagChange = (isTuned: boolean) => void;

/** This file is in more than one bundle, so the list cannot be its own. */
const CHANGES = Symbol.for('tclbridge.flagChanges');
const shared = globalThis as { [CHANGES]?: FlagChange[] };

export function changeFlags(change: FlagChange): void {
  change(true);
  (shared[CHANGES] ??= []).push(change);
}

export function withDefaultFlags<Result>(action: () => Result): Result {
  const changes = shared[CHANGES] ?? [];
  for (const change of changes) change(false);
  try {
    return action();
  } finally {
    for (const change of changes) change(true);
  }
}
