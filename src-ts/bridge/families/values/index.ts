import { bignumApi } from './bignums.js';
import { characterApi } from './characters.js';
import { checkApi } from './checks.js';
import { formattingApi } from './formatting.js';
import { regexpApi } from './regexps.js';
import { tommathApi } from './tommath.js';

export const valuesApi = { ...bignumApi, ...characterApi, ...checkApi, ...formattingApi, ...regexpApi, ...tommathApi };
