/**
 * Suits the shell's process to a machine with few cores. That takes some milliseconds, so it waits until a script has hot
 * code. The embedding API does none of it, since the process is not its own.
 */
import { availableParallelism } from 'node:os';
import { loadAddon } from '../host/node/addon.js';
import { tuneFlags } from '../host/node/engine-flags.js';

/** With more, V8's own four threads have room beside the script. */
const FEW_CORES = 4;

let isDone = false;

export function tuneProcess(): void {
  if (isDone) return;
  isDone = true;
  if (availableParallelism() > FEW_CORES) return;
  tuneFlags();
  (loadAddon() as { tuneProcess?(): void } | undefined)?.tuneProcess?.();
}
