import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { clockCommands } from './clock.js';
import { nowCommands } from './now.js';

export function installTime(interp: Interp): void {
  for (const table of [clockCommands, nowCommands]) installCommands(interp, table);
}
