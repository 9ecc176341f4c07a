import { installCommands } from '../runtime/builtin.js';
import type { Interp } from '../runtime/interp.js';

export function installObjects(interp: Interp): void {
  for (const table of []) installCommands(interp, table);
}
