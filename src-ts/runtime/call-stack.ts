/** What `info frame` reports: the commands that are running, and the frames that they run in. */
import type { CommandNode, Literal } from '../syntax/tree.js';
import type { Value } from '../value/value.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';

/** Stands for a command while it runs a script in another frame than its own, as `uplevel` does. */
export class Detour {
  constructor(
    readonly command: Site,
    readonly frame: Frame,
  ) {}
}

/** A command that is running: its syntax, or just its words. */
export type Site = CommandNode | readonly Value[] | Detour | undefined;

/** The state of an interpreter's stack, or that of a coroutine's resumer. */
export type Stack = Pick<Interp, 'sites' | 'depth' | 'frame' | 'coroutine'>;

export interface Activation {
  readonly command: CommandNode | readonly Value[];
  readonly frame: Frame;
  /** Whether the command belongs to the frame's own body, and not to a script evaluated from there. */
  readonly inBody: boolean;
}

/** The frame of the call that is running at `depth`. It differs from `visible`, where names resolve, under `uplevel`. */
export function callFrame(sites: readonly Site[], depth: number, visible: Frame): Frame {
  let frame = visible;
  for (let outer = depth - 1; outer > frame.depth; outer--) {
    const site = sites[outer];
    if (site instanceof Detour && site.frame.depth > frame.depth) frame = site.frame;
  }
  return frame;
}

/** Innermost first. */
export function activations(interp: Interp): Activation[] {
  const found: Activation[] = [];
  for (let stack: Stack | undefined = interp; stack; stack = stack.coroutine?.resumer) {
    let visible = stack.frame;
    for (let depth = stack.depth; depth > 0; depth--) {
      let command = stack.sites[depth];
      for (; command instanceof Detour; command = command.command) visible = command.frame;
      while (visible.caller && visible.depth >= depth) visible = visible.caller;
      const frame = callFrame(stack.sites, depth, visible);
      if (command) found.push({ command, frame, inBody: frame.layout !== undefined && frame.depth === depth - 1 });
    }
  }
  return found;
}

/** Whether `literal` is written as an argument of a command that is running. If not, it came through a variable. */
export function isArgument(interp: Interp, { command }: Literal): boolean {
  for (let depth = interp.depth; depth > 0; depth--) {
    const site = interp.sites[depth];
    if ((site instanceof Detour ? site.command : site) === command) return true;
  }
  return false;
}
