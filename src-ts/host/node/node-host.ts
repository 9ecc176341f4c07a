import { writeSync } from 'node:fs';
import type { Host } from '../../runtime/host.js';
import { nodeLoader } from './addon.js';
import { nodeFiles } from './files.js';
import { nodePlatform } from './platform.js';

export const nodeHost: Host = {
  files: nodeFiles,
  platform: nodePlatform,
  loader: nodeLoader,
  env: process.env,
  writeOutput: (text) => void writeSync(1, text),
  exit: (status) => process.exit(status),
};
