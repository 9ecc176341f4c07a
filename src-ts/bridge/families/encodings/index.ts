import { conversionApi } from './conversions.js';
import { encodingHandleApi } from './handles.js';
import { zlibApi } from './zlib.js';

export const encodingsApi = { ...conversionApi, ...encodingHandleApi, ...zlibApi };
