/** Starts the shell. This is the only file that is compiled afresh on every run, so it is kept small. */
import { runBundle } from '../host/node/code-cache.js';

/** Node has these ready. Others take milliseconds to load, so each waits until one of its exports is used. */
const PRELOADED = ['node:fs', 'node:path', 'node:vm'];

function requireOnUse(name: string): unknown {
  let exports: object | undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const load = (): object => (exports ??= require(name) as object);
  if (PRELOADED.includes(name)) return load();
  return new Proxy({}, { get: (_, key) => Reflect.get(load(), key), ownKeys: () => Object.keys(load()) });
}

runBundle(`${__dirname}/shell.js`, requireOnUse);
