import { installCommands } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { afterCommands } from './after.js';
import { chanCommands } from './chan.js';
import { encodingCommands } from './encoding.js';
import { eventLoopCommands } from './event-loop.js';
import { handlingCommands } from './handling.js';
import { openCommands } from './open.js';
import { processCommands } from './processes.js';
import { socketCommands } from './socket.js';
import { transferCommands } from './transfer.js';
import { zlibCommands } from './zlib.js';

const TABLES = [
  transferCommands,
  handlingCommands,
  openCommands,
  chanCommands,
  encodingCommands,
  afterCommands,
  eventLoopCommands,
  processCommands,
  socketCommands,
  zlibCommands,
];

export function installChannels(interp: Interp): void {
  for (const table of TABLES) installCommands(interp, table);
}
