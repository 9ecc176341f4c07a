/** Setting an interpreter up, and taking it down. */
import { deletedInterp } from '../value/errors.js';
import { deleteCommand } from './command-table.js';
import type { Interp } from './interp.js';
import { deleteNamespace } from './namespace-deletion.js';
import { addObserver } from './observers.js';
import { makeSafe } from './safety.js';

/** Gives a new interpreter its built-in commands. */
export function populate(interp: Interp, safe: boolean): Interp {
  interp.safe = safe;
  interp.install(interp);
  if (safe) makeSafe(interp);
  return interp;
}

function tearDown(interp: Interp): void {
  interp.holds = Infinity;
  deleteNamespace(interp.globalNamespace);
  for (const command of interp.hidden.values()) deleteCommand(command);
  for (const hook of interp.onDelete) {
    interp.onDelete.delete(hook);
    hook();
  }
}

/**
 * From now on every command fails. Once nothing holds the interpreter, its commands, variables and
 * children are deleted, and then its `onDelete` hooks run.
 */
export function deleteInterp(interp: Interp): void {
  if (interp.deleted) return;
  interp.deleted = true;
  interp.detach?.();
  addObserver(interp, {
    enter: () => {
      throw deletedInterp();
    },
  });
  holdInterp(interp);
  for (const hook of interp.beforeDelete ?? []) hook();
  releaseInterp(interp);
}

/** Keeps an interpreter whole, even if it is deleted, until `releaseInterp`. */
export function holdInterp(interp: Interp): void {
  interp.holds++;
}

export function releaseInterp(interp: Interp): void {
  if (--interp.holds === 0 && interp.deleted) tearDown(interp);
}
