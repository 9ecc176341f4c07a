import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { interpCommands } from './interp.js';

export function installInterps(interp: Interp): void {
  installCommands(interp, interpCommands);
}
