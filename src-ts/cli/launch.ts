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

const offers = new Map<string, () => unknown[]>();
const offered = new Map<string, unknown[] | undefined>();

/** How the shell's chunks reach each other. See scripts/bundle/chunks.mjs. */
const link = {
  offer: (chunk: string, values: () => unknown[]) => offers.set(chunk, values),
  take(chunk: string, index: number): unknown {
    if (!offers.has(chunk)) run(chunk);
    if (!offered.has(chunk)) offered.set(chunk, offers.get(chunk)?.());
    return offered.get(chunk)?.[index];
  },
};

function run(chunk: string): void {
  runBundle(`${__dirname}/${chunk}.js`, requireOnUse, link);
}

run('shell');
