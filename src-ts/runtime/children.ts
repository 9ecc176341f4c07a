/** The tree of interpreters. */
import { toStrings } from '../value/containers.js';
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { deleteCommand } from './command-table.js';
import type { Command } from './command.js';
import { deleteInterp, populate } from './interp-lifetime.js';
import { Interp } from './interp.js';
import { limitsOf } from './limits.js';

export function findInterp(from: Interp, path: Value): Interp | undefined {
  let interp: Interp | undefined = from;
  for (const name of toStrings(path)) interp = interp?.children.get(name);
  return interp;
}

/** The descendant of `from` that the list `path` names. */
export function getInterp(from: Interp, path: Value): Interp {
  const interp = findInterp(from, path);
  if (interp) return interp;
  throw new ScriptError(`could not find interpreter "${str(path)}"`, ['TCL', 'LOOKUP', 'INTERP', path]);
}

/** Undefined unless `interp` is `from` or one of its descendants. */
export function pathTo(from: Interp, interp: Interp): string[] | undefined {
  if (interp === from) return [];
  const path = interp.parent && pathTo(from, interp.parent);
  return path && [...path, interp.name];
}

/** A child starts with no commands to spend, if its parent's are counted. */
function inheritLimits(child: Interp, parent: Interp): void {
  child.recursionLimit = parent.recursionLimit;
  if (parent.pollers.size === 0) return;
  for (const type of ['commands', 'time'] as const) {
    const [inherited, limit] = [limitsOf(parent)[type], limitsOf(child)[type]];
    if (inherited.value === undefined) continue;
    limit.granularity = inherited.granularity;
    limit.set(type === 'time' ? inherited.value : 0);
  }
}

/** The child and the command that `makeCommand` gives it are deleted together. A safe parent has safe children. */
export function adoptChild(
  parent: Interp,
  name: string,
  safe: boolean,
  makeCommand: (child: Interp) => Command,
): Interp {
  if (parent.children.has(name)) throw new ScriptError(`interpreter named "${name}" already exists, cannot create`);
  const child = new Interp(parent.host, parent.compiler, parent.install);
  child.parent = parent;
  child.name = name;
  child.debugFrames = parent.host.env.TCL_INTERP_DEBUG_FRAME !== undefined;
  populate(child, safe || parent.safe);
  inheritLimits(child, parent);
  const command = makeCommand(child);
  parent.children.set(name, child);
  command.onDelete = () => deleteInterp(child);
  child.detach = () => {
    parent.children.delete(name);
    deleteCommand(command);
  };
  return child;
}
