import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { HostLibraries } from '../../runtime/host-system.js';
import { packageRoot } from './addon.js';

const load = (name: string): never => createRequire(join(packageRoot, 'package.json'))(name) as never;

export const nodeLibraries: HostLibraries = {
  iconv: () => load('iconv-lite'),
  pako: () => load('pako'),
};
