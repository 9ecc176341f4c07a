import { bignumApi } from './bignums.js';
import { characterApi } from './characters.js';
import { formattingApi } from './formatting.js';
import { regexpApi } from './regexps.js';

export const valuesApi = { ...bignumApi, ...characterApi, ...formattingApi, ...regexpApi };
