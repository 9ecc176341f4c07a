// Runs one benchmark under tclsh and under tclbridge.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const GROUPS = [
  { name: 'script', folder: 'script', title: 'Scripts' },
  { name: 'tcllib', folder: 'tcllib', title: 'tcllib, without its C accelerators' },
  { name: 'bridge', folder: 'bridge', title: 'C commands, native' },
  { name: 'wasm', folder: 'bridge', title: 'C commands, WebAssembly (native in tclsh)', wasm: true },
  { name: 'packages', folder: 'packages', title: 'Binary packages' },
];

const scratch = mkdtempSync(join(tmpdir(), 'tclbridge-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function scriptsOf({ folder }) {
  const path = join(root, 'bench', folder);
  return readdirSync(path)
    .filter((name) => name.endsWith('.tcl'))
    .sort()
    .map((name) => join(path, name));
}

/** The arguments of a script: the library built from the C file beside it, if there is one. */
function libraryFor(script, wasm) {
  const source = script.replace(/\.tcl$/, '.c');
  if (!existsSync(source)) return [];
  const library = join(scratch, basename(source, '.c') + (wasm ? '.wasm' : '.so'));
  execFileSync(join(root, 'bin/tclbridge-cc.cjs'), [...(wasm ? ['--wasm'] : []), source, '-o', library]);
  return [library];
}

/** GNU time reports the peak resident size, in kilobytes, as the last line of standard error. */
function run(program, args) {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync('time', ['-f', '%M', program, ...args], { encoding: 'utf8' });
  const ms = performance.now() - started;
  if (error) throw new Error('the benchmarks need GNU time (the Debian package "time")', { cause: error });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return { ms, stdout, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function compare(script, { wasm }, runs) {
  const [theirArguments, ourArguments] = [libraryFor(script, false), libraryFor(script, wasm)];
  const pairs = Array.from({ length: runs }, () => {
    const theirs = run('tclsh', [script, ...theirArguments]);
    const ours = run(join(root, 'bin/tclbridge.cjs'), [script, ...ourArguments]);
    if (ours.stdout !== theirs.stdout) throw new Error(`${script} prints something else than under tclsh`);
    return { theirs, ours };
  });
  const summary = (side) => ({
    ms: median(pairs.map((pair) => pair[side].ms)),
    megabytes: median(pairs.map((pair) => pair[side].megabytes)),
  });
  const ratio = median(pairs.map(({ theirs, ours }) => theirs.ms / ours.ms));
  return { theirs: summary('theirs'), ours: summary('ours'), ratio };
}
