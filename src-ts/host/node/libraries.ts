import type { HostLibraries } from '../../runtime/host-system.js';
import { requireLate } from './addon.js';

export const nodeLibraries: HostLibraries = {
  iconv: () => requireLate('iconv-lite') as ReturnType<HostLibraries['iconv']>,
  pako: () => requireLate('pako'),
};
