import { errorApi } from './errors.js';
import { handlerApi } from './handlers.js';
import { layerApi } from './layers.js';
import { optionApi } from './options.js';
import { ownershipApi } from './ownership.js';
import { systemChannelApi } from './system.js';
import { transferApi } from './transfer.js';

export const channelsApi = {
  ...errorApi,
  ...handlerApi,
  ...layerApi,
  ...optionApi,
  ...ownershipApi,
  ...systemChannelApi,
  ...transferApi,
};
