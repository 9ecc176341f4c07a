// Runs scripts in the shell.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const shell = join(root, 'bin/tclbridge.cjs');
export const TIERS = ['tree', 'compiled'];

const scratchRoot = mkdtempSync(join(tmpdir(), 'tclbridge-test-'));
process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));

/** A new empty folder, removed when the test file ends. */
export const scratch = () => mkdtempSync(join(scratchRoot, 'run-'));

/** The scripts under a folder that have an expected output beside them, by their relative paths. */
export const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.out'))
    .map((name) => name.replace(/\.out$/, '.tcl'));

/** Runs a script file in a scratch folder. */
export function runFile(
  file,
  { args = [], tier = 'auto', env = {}, input = '', cwd = scratch(), program = shell } = {},
) {
  const environment = {
    ...process.env,
    LANG: 'C.UTF-8',
    LC_ALL: '',
    HOME: cwd,
    TCLBRIDGE_TIER: tier,
    TEST_SUPPORT: join(root, 'test/support'),
    ...env,
  };
  const options = { cwd, input, env: environment, encoding: 'utf8', timeout: 240_000, maxBuffer: 1 << 28 };
  const { stdout, stderr, status, signal } = spawnSync(program, [file, ...args], options);
  return { stdout, stderr, status: signal ?? status };
}

export function runScript(script, options) {
  const file = join(scratch(), 'script.tcl');
  writeFileSync(file, script);
  return runFile(file, options);
}

/** The output that `NAME.tcl` should give, from `NAME.out`. */
export const expectedOutput = (file) => readFileSync(file.replace(/\.tcl$/, '.out'), 'utf8');
