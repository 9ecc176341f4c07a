import * as pako from 'pako';
import * as wasmSupport from '../../bridge/transport/wasm-support.js';
import { MemoryFiles } from '../../io/files/memory-files.js';
import type { ChannelDriver } from '../../runtime/channel-driver.js';
import type { Host } from '../../runtime/host.js';
import { ScriptError } from '../../value/errors.js';
import { timerEvents } from '../timer-events.js';
import { decodeLegacy } from './encodings.js';

/** The console takes whole lines. */
function consoleDriver(print: (line: string) => void): ChannelDriver {
  const decoder = new TextDecoder();
  let unfinished = '';
  return {
    type: 'file',
    write(data) {
      const lines = (unfinished + decoder.decode(data, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) print(line);
      return data.length;
    },
  };
}

/** Each call gives a world of its own: empty files, an empty environment, and the console for output. */
export function browserHost(): Host {
  return {
    files: new MemoryFiles(),
    platform: {
      os: () => 'Browser',
      osVersion: () => '',
      machine: () => 'wasm32',
      user: () => 'user',
      executable: () => '',
      hostName: () => globalThis.location?.hostname ?? '',
      packageDirectories: () => [],
    },
    loader: { addon: () => undefined, wasmSupport: () => wasmSupport },
    env: { HOME: '/' },
    events: timerEvents,
    libraries: { iconv: () => ({ decode: decodeLegacy }), pako: () => pako },
    standardStream: (index) =>
      index === 0
        ? { type: 'file', read: () => 0 }
        : consoleDriver((line) => console[index === 1 ? 'log' : 'error'](line)),
    exit() {
      throw new ScriptError('a page cannot exit');
    },
  };
}
