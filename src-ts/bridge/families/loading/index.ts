import { faultApi } from './faults.js';
import { staticLibraryApi } from './static-libraries.js';

export const loadingApi = { ...faultApi, ...staticLibraryApi };
