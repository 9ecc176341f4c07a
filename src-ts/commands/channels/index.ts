import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { shellCommands } from './shell.js';

export function installChannels(interp: Interp): void {
  for (const table of [shellCommands]) installCommands(interp, table);
}
