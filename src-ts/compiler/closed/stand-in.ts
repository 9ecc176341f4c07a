import { Frame, type Layout } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { DETACHED, MapTable, Var, type Entry } from '../../runtime/var.js';

/**
 * Closed code leaves its uncommon cases to the general code, which finds variables by name. So for the length of one
 * operation, it gets a frame that has just the variables concerned.
 */
export function inStandIn<Result>(interp: Interp, layout: Layout, slots: Entry[], action: () => Result): Result {
  const { frame } = interp;
  interp.frame = new Frame(frame, frame.namespace, [], layout, slots, undefined);
  try {
    return action();
  } finally {
    interp.frame = frame;
  }
}

class Nowhere extends MapTable {
  override put(): void {
    // Whoever made the cell holds it, and nothing else can look for it.
  }
}

const NOWHERE = new Nowhere();

/** The cell for an array of a procedure that has no frame to keep it in. */
export function looseCell(name: string): Var {
  const cell = new Var(NOWHERE, name, undefined);
  cell.flags = DETACHED;
  return cell;
}
