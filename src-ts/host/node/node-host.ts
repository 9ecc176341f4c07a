import type { Host } from '../../runtime/host.js';
import { nodeLoader } from './addon.js';
import { DescriptorDriver } from './descriptor.js';
import { nodeEvents } from './events.js';
import { nodeFiles } from './files.js';
import { exit } from './forking.js';
import { nodeLibraries } from './libraries.js';
import { nodePlatform } from './platform.js';
import { nodeProcesses } from './processes.js';
import { nodeSockets } from './sockets.js';

export const nodeHost: Host = {
  files: nodeFiles,
  platform: nodePlatform,
  loader: nodeLoader,
  env: process.env,
  events: nodeEvents,
  libraries: nodeLibraries,
  processes: nodeProcesses,
  sockets: nodeSockets,
  standardStream: (index) => new DescriptorDriver(index),
  ownsProcess: true,
  exit,
};
