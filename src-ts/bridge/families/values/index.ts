import { bignumApi } from './bignums.js';
import { characterApi } from './characters.js';
import { formattingApi } from './formatting.js';
import { regexpApi } from './regexps.js';
import { syntaxApi } from './syntax.js';
import { tommathApi } from './tommath.js';

export const valuesApi = { ...bignumApi, ...characterApi, ...syntaxApi, ...formattingApi, ...regexpApi, ...tommathApi };
