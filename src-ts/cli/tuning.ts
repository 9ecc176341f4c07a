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
/** From this many compilations on, functions wait in line for V8's optimiser. */
const MANY_COMPILATIONS = 6;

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

let compilations = 0;

export function noteCompilation(): void {
  compilations++;
  if (compilations === 1 && availableParallelism() <= FEW_CORES) {
    changeFlags(LONE_SCAVENGER);
    (loadAddon() as { tuneProcess?(): void } | undefined)?.tuneProcess?.();
  } else if (compilations === MANY_COMPILATIONS && availableParallelism() <= FEW_CORES) {
    if (process.versions.v8.startsWith('11.3.')) changeFlags(QUICK_OPTIMISER);
  }
}
