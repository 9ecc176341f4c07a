/** `tcl_precision`: a variable in each interpreter, traced so that all show and set the one shared setting. */
import type { Interp } from '../../runtime/interp.js';
import { obtainVar } from '../../runtime/var-lookup.js';
import { addVarTrace, type VarTrace } from '../../runtime/var-traces.js';
import type { Var } from '../../runtime/var.js';
import { doubleFormat } from '../../value/double.js';
import { ScriptError } from '../../value/errors.js';
import { asInteger } from '../../value/number.js';

const MAX_PRECISION = 17;

function cellOf(interp: Interp): Var {
  return obtainVar(interp.globalFrame, 'tcl_precision', 'access');
}

const trace: VarTrace = {
  operations: ['read', 'write', 'unset'],
  fire(interp, _name, _index, operation) {
    if (operation === 'unset') {
      if (!interp.deleted) linkPrecision(interp);
    } else if (operation === 'read') cellOf(interp).value = doubleFormat.precision;
    else if (interp.safe) throw new ScriptError("can't modify precision from a safe interpreter");
    else {
      const precision = asInteger(cellOf(interp).value ?? '');
      if (typeof precision !== 'number' || precision < 0 || precision > MAX_PRECISION) {
        throw new ScriptError('improper value for precision');
      }
      doubleFormat.precision = precision;
    }
  },
};

export function linkPrecision(interp: Interp): void {
  addVarTrace(cellOf(interp), { ...trace });
}
