import type { ApiFamily } from '../../bridge.js';

export const objectsApi = {} satisfies ApiFamily;
