import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { loadCommands } from './load.js';

export function installLoading(interp: Interp): void {
  for (const table of [loadCommands]) installCommands(interp, table);
}
