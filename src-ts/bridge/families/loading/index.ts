import { faultApi } from './faults.js';
import { libraryFileApi } from './files.js';
import { staticLibraryApi } from './static-libraries.js';

export const loadingApi = { ...faultApi, ...libraryFileApi, ...staticLibraryApi };
