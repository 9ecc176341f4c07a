import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { formatCommands } from './format.js';
import { regexpCommands } from './regexp.js';
import { regsubCommands } from './regsub.js';
import { scanCommands } from './scan.js';

export function installText(interp: Interp): void {
  for (const table of [formatCommands, regexpCommands, regsubCommands, scanCommands]) installCommands(interp, table);
}
