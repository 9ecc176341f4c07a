import type { ApiFamily } from '../../bridge.js';

export const eventsApi = {} satisfies ApiFamily;
