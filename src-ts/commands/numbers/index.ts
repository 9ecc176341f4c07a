import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { ensureNamespace } from '../../runtime/namespace.js';
import { mathFunctions } from './functions.js';
import { mathOperators } from './operators.js';
import { linkPrecision } from './precision.js';

export function installNumbers(interp: Interp): void {
  const functions = ensureNamespace(interp.globalNamespace, '::tcl::mathfunc');
  installCommands(interp, mathFunctions, functions);
  functions.exportPatterns = Object.keys(mathFunctions);
  const operators = ensureNamespace(interp.globalNamespace, '::tcl::mathop');
  installCommands(interp, mathOperators, operators);
  operators.exportPatterns = ['*'];
  linkPrecision(interp);
}
