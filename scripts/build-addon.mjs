// Brings the addon in build/ up to date, recompiling only what changed.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { environmentWithHeaders, nodeGyp } from './node-gyp.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const options = { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8', env: environmentWithHeaders() };
const run = (program, ...args) => execFileSync(program, args, options);

// node-gyp notices changed files, but not new ones.
const stamp = 'build/inputs.txt';
const inputs =
  run(process.execPath, 'scripts/native-sources.cjs') + readFileSync('binding.gyp', 'utf8') + process.version;
if (!existsSync(stamp)) console.error('Compiling the addon...');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== inputs) {
  run(...nodeGyp(), 'configure', '--silent');
  writeFileSync(stamp, inputs);
}
run(...nodeGyp(), 'build', '--silent', '--jobs', 'max');
