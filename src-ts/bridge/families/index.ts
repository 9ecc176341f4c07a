import type { Api } from '../bridge.js';
import { channelsApi } from './channels/index.js';
import { encodingsApi } from './encodings/index.js';
import { eventsApi } from './events/index.js';
import { filesystemsApi } from './filesystems/index.js';
import { interpsApi } from './interps/index.js';
import { loadingApi } from './loading/index.js';
import { objectsApi } from './objects/index.js';
import { valuesApi } from './values/index.js';

/** The type checker holds this to the table: every `js` function must have its handler. */
export const api: Api = {
  ...channelsApi,
  ...encodingsApi,
  ...eventsApi,
  ...filesystemsApi,
  ...interpsApi,
  ...loadingApi,
  ...objectsApi,
  ...valuesApi,
};
