/** Starts the shell. This is the only file that is compiled afresh on every run, so it is kept small. */
import { runBundle } from '../host/node/code-cache.js';

/** Node has these ready. Others take milliseconds to load, so each waits until one of its exports is used. */
const PRELOADED = ['node:fs', 'node:path', 'node:vm'];

function requireOnUse(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const load = (): Record<PropertyKey, unknown> => require(name) as Record<PropertyKey, unknown>;
  let exports: Record<PropertyKey, unknown> | undefined;
  return PRELOADED.includes(name) ? load() : new Proxy({}, { get: (_, key) => (exports ??= load())[key] });
}

runBundle(`${__dirname}/shell.js`, requireOnUse);
