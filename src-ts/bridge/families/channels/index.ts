import type { ApiFamily } from '../../bridge.js';

export const channelsApi = {} satisfies ApiFamily;
