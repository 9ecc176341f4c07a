/**
 * Suits the shell's process to a machine with few cores. That takes some milliseconds, so it waits until a script has hot
 * code. The embedding API does none of it, since the process is not its own.
 */
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { loadAddon } from '../host/node/addon.js';
import { changeFlags, type FlagChange } from '../host/node/engine-flags.js';

/** With more, V8's own four threads have room beside the script. */
const FEW_CORES = 4;

/**
 * The optimiser is at work on other threads meanwhile, so a flag must be one that it reads at most once for a function. A
 * change of `--max-inlined-bytecode-size`, say, can abort the process.
 */
function flags(tuned: string, defaults: string): FlagChange {
  return (isTuned) => setFlagsFromString(isTuned ? tuned : defaults);
}

/** Scripts mostly make garbage that dies at once. Waking other threads to collect it costs more than it saves. */
const LONE_SCAVENGER = flags('--no-parallel-scavenge', '--parallel-scavenge');

/** Code that is a little slower, but ready much sooner. Later versions of V8 have a tier of their own for that. */
const QUICK_OPTIMISER = flags(
  '--max-inlined-bytecode-size-cumulative=300 --interrupt-budget=150000',
  '--max-inlined-bytecode-size-cumulative=920 --interrupt-budget=67584',
);

/** What to do once a script has had so many pieces compiled. The more there are, the longer they wait for V8's optimiser. */
const STEPS = new Map<number, () => void>([
  [1, () => changeFlags(LONE_SCAVENGER)],
  [6, () => process.versions.v8.startsWith('11.3.') && changeFlags(QUICK_OPTIMISER)],
  [24, () => (loadAddon() as { spareThisCore?(): void } | undefined)?.spareThisCore?.()],
]);

let compilations = 0;

export function noteCompilation(): void {
  const step = STEPS.get(++compilations);
  if (step && availableParallelism() <= FEW_CORES) step();
}
