import { formatValues } from '../../../commands/text/format.js';
import { formatDouble } from '../../../value/double.js';
import { OK } from '../../../value/errors.js';
import { toIndex } from '../../../value/index-syntax.js';
import type { ApiFamily } from '../../bridge.js';

export const formattingApi = {
  TclGetIntForIndex({ memory, values }, _interp, index, end, indexOut) {
    memory.setInt(indexOut, 0, toIndex(values.read(index), end));
    return OK;
  },
  Tcl_PrintDouble({ memory }, _interp, value, destination) {
    memory.setString(destination, formatDouble(value));
  },
  Tcl_Format({ memory, values }, _interp, format, objc, objv) {
    return values.create(formatValues(memory.string(format), values.readAll(objv, objc)));
  },
} satisfies ApiFamily;
