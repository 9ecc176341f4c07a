import { readFileSync } from 'node:fs';
import type { HostFiles } from '../../runtime/host-files.js';

export const nodeFiles: HostFiles = {
  readText: (path) => readFileSync(path, 'utf8'),
};
