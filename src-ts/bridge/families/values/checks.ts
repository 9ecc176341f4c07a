import { parseExpression } from '../../../syntax/expression-parser.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily } from '../../bridge.js';
import { StaleHandle } from '../../handles.js';

export const checkApi = {
  Bridge_CheckExpr({ memory }, _interp, text, length) {
    parseExpression({ text: memory.string(text, length) });
    return OK;
  },

  Bridge_ReportStale({ audit, memory }, kind) {
    audit?.report(new StaleHandle(memory.string(kind)).message);
  },
} satisfies ApiFamily;
