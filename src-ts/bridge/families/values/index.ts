import type { ApiFamily } from '../../bridge.js';

export const valuesApi = {} satisfies ApiFamily;
