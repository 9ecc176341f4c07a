import { faultApi } from './faults.js';

export const loadingApi = { ...faultApi };
