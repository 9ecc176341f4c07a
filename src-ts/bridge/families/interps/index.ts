import { commandApi } from './commands.js';
import { packageApi } from './packages.js';

export const interpsApi = { ...commandApi, ...packageApi };
