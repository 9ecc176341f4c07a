import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { nowCommands } from './now.js';

export function installTime(interp: Interp): void {
  for (const table of [nowCommands]) installCommands(interp, table);
}
