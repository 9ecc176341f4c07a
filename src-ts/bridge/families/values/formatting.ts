import { formatValues } from '../../../commands/text/format.js';
import { formatDouble } from '../../../value/double.js';
import type { ApiFamily } from '../../bridge.js';

export const formattingApi = {
  Tcl_PrintDouble({ memory }, _interp, value, destination) {
    memory.setString(destination, formatDouble(value));
  },
  Tcl_Format({ memory, values }, _interp, format, objc, objv) {
    return values.create(formatValues(memory.string(format), values.readAll(objv, objc)));
  },
} satisfies ApiFamily;
