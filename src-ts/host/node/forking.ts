/** A C extension may fork the process, and the script then goes on in both. */
import { findSystem, type System } from './system.js';

let system: System | undefined;

export function allowForks(): void {
  if (!system) (system = findSystem())?.allowForks();
}

export function currentPid(): number {
  return system?.pid() ?? process.pid;
}

export function exit(status: number): never {
  system?.exitIfForked(status);
  return process.exit(status);
}
