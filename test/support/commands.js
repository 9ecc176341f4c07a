// Runs build tools.
import { spawnSync } from 'node:child_process';

/** Without the settings that `npm run` passes down, which would point another npm at this package. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);

/** Runs a program to its end, and returns its standard output. It throws if the program fails. */
export function run(cwd, [program, ...args], env = {}) {
  const options = { cwd, env: { ...inherited, ...env }, encoding: 'utf8', maxBuffer: 1 << 28 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}
