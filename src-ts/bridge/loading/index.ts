import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { loadCommands } from './commands.js';

export function installLoading(interp: Interp): void {
  installCommands(interp, loadCommands);
}
