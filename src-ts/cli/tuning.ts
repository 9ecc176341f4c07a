/**
 * Suits the shell's process to a machine with few cores. That takes some milliseconds, so it waits until a script has hot
 * code. The embedding API does none of it, since the process is not its own.
 */
import { availableParallelism } from 'node:os';
import { loadAddon } from '../host/node/addon.js';
import { changeFlags, type FlagChange } from '../host/node/engine-flags.js';

/** With more, V8's own four threads have room beside the script. */
const FEW_CORES = 4;
/** From this many compilations on, functions wait in line for V8's optimiser. */
const MANY_COMPILATIONS = 6;

/** Scripts mostly make garbage that dies at once. Waking other threads to collect it costs more than it saves. */
const LONE_SCAVENGER: FlagChange = { tuned: '--no-parallel-scavenge', defaults: '--parallel-scavenge' };

/** Code that is a little slower, but ready much sooner. Later versions of V8 have a tier of their own for that. */
const QUICK_OPTIMISER: FlagChange = {
  tuned:
    '--max-inlined-bytecode-size=150 --max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling --interrupt-budget=150000',
  defaults:
    '--max-inlined-bytecode-size=460 --max-inlined-bytecode-size-cumulative=920 --turbo-loop-peeling --interrupt-budget=67584',
};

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
