import { operationApi } from './operations.js';
import { pathApi } from './paths.js';
import { registrationApi } from './registration.js';

export const filesystemsApi = { ...operationApi, ...pathApi, ...registrationApi };
