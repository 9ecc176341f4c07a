import { parseExpression } from '../../../syntax/expression-parser.js';
import { OK } from '../../../value/errors.js';
import { toIndex } from '../../../value/index-syntax.js';
import type { ApiFamily } from '../../bridge.js';

export const syntaxApi = {
  Bridge_CheckExpr({ memory }, _interp, text, length) {
    parseExpression({ text: memory.string(text, length) });
    return OK;
  },

  TclGetIntForIndex({ memory, values }, _interp, index, end, indexOut) {
    memory.setInt(indexOut, 0, toIndex(values.read(index), end));
    return OK;
  },
} satisfies ApiFamily;
