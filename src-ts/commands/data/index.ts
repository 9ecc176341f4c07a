import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { listCommands } from './lists.js';

export function installData(interp: Interp): void {
  for (const table of [listCommands]) installCommands(interp, table);
}
