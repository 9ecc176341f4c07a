import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { conditionalCommands } from './conditionals.js';
import { coroutineCommands } from './coroutines.js';
import { evaluationCommands } from './evaluation.js';
import { exceptionCommands } from './exceptions.js';
import { loopCommands } from './loops.js';
import { procedureCommands } from './procedures.js';
import { variableCommands } from './variables.js';

export function installControl(interp: Interp): void {
  for (const table of [
    conditionalCommands,
    coroutineCommands,
    evaluationCommands,
    exceptionCommands,
    loopCommands,
    procedureCommands,
    variableCommands,
  ])
    installCommands(interp, table);
}
