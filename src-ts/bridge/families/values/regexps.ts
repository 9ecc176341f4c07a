import { compileRegexp } from '../../../regexp/index.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily } from '../../bridge.js';

export const regexpApi = {
  Bridge_CompileRegexp({ memory, values }, _interp, pattern, flags, groupCountOut) {
    memory.setInt(groupCountOut, 0, compileRegexp(values.readText(pattern), flags).groupCount);
    return OK;
  },
  Bridge_MatchRegexp({ memory, values }, _interp, pattern, flags, text, start, matchFlags, rangesOut) {
    const subject = values.readText(text);
    const from = Math.min(start, subject.length);
    const offsets = compileRegexp(values.readText(pattern), flags).exec(subject, from, matchFlags) ?? [-1];
    offsets.forEach((at, i) => memory.setLong(rangesOut, i * memory.pointerSize, at < 0 ? -1 : at - from));
    return OK;
  },
} satisfies ApiFamily;
