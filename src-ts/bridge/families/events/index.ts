import { asyncApi } from './connection.js';
import { eventHandlerApi } from './handlers.js';
import { processApi } from './process.js';
import { queueApi } from './queue.js';

export const eventsApi = { ...asyncApi, ...eventHandlerApi, ...processApi, ...queueApi };
