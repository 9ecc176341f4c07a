import type { ApiFamily } from '../../bridge.js';

export const filesystemsApi = {} satisfies ApiFamily;
