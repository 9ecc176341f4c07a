import type { ApiFamily } from '../../bridge.js';
import { methodApi } from './methods.js';
import { objectApi } from './objects.js';

export const objectsApi = { ...methodApi, ...objectApi } satisfies ApiFamily;
