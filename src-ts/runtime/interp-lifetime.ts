/** Setting an interpreter up, and taking it down. */
import { deleteCommand } from './command-table.js';
import type { Interp } from './interp.js';
import { deleteNamespace } from './namespace-deletion.js';
import { makeSafe } from './safety.js';

/** Gives a new interpreter its built-in commands. */
export function populate(interp: Interp, safe: boolean): Interp {
  interp.safe = safe;
  interp.install(interp);
  if (safe) makeSafe(interp);
  return interp;
}

/** Deletes the commands, variables and children, and then runs the `onDelete` hooks. */
export function deleteInterp(interp: Interp): void {
  if (interp.deleted) return;
  interp.deleted = true;
  interp.epoch++;
  interp.globalNamespace.activeFrames = 0;
  deleteNamespace(interp.globalNamespace);
  for (const command of interp.hidden.values()) deleteCommand(command);
  for (const hook of interp.onDelete) {
    interp.onDelete.delete(hook);
    hook();
  }
}
