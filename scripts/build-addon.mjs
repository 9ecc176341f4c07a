// Brings the addon in build/ up to date, recompiling only what changed.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const nodeGyp = createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
const run = (...args) =>
  execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });

// node-gyp notices changed files, but not new ones.
const stamp = 'build/inputs.txt';
const inputs = run('scripts/native-sources.cjs') + readFileSync('binding.gyp', 'utf8') + process.version;
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== inputs) {
  const prefix = fileURLToPath(new URL('..', `file://${process.execPath}`));
  const localHeaders = existsSync(`${prefix}include/node/node_api.h`) ? [`--nodedir=${prefix}`] : [];
  run(nodeGyp, 'configure', '--silent', ...localHeaders);
  writeFileSync(stamp, inputs);
}
run(nodeGyp, 'build', '--silent', '--jobs', 'max');
