import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { ensureNamespace } from '../../runtime/namespace.js';
import { conditionalCommands } from './conditionals.js';
import { coroutineCommands } from './coroutines.js';
import { evaluationCommands } from './evaluation.js';
import { exceptionCommands } from './exceptions.js';
import { infoCommands } from './info.js';
import { loopCommands } from './loops.js';
import { namespaceCommands } from './namespace.js';
import { procedureCommands } from './procedures.js';
import { switchCommands } from './switch.js';
import { timingCommands } from './timing.js';
import { traceCommands } from './trace.js';
import { tryCommands } from './try.js';
import { variableCommands } from './variables.js';

export function installControl(interp: Interp): void {
  for (const table of [
    conditionalCommands,
    coroutineCommands,
    evaluationCommands,
    exceptionCommands,
    infoCommands,
    loopCommands,
    namespaceCommands,
    procedureCommands,
    switchCommands,
    timingCommands,
    traceCommands,
    tryCommands,
    variableCommands,
  ])
    installCommands(interp, table);
  ensureNamespace(interp.globalNamespace, '::tcl::unsupported').exportPatterns = ['*'];
}
