/** What `info frame` reports: the commands that are running, and the frames that they run in. */
import type { CommandNode } from '../syntax/tree.js';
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

/** Innermost first. */
export function activations(interp: Interp): Activation[] {
  const found: Activation[] = [];
  for (let stack: Stack | undefined = interp; stack; stack = stack.coroutine?.resumer) {
    let { frame } = stack;
    for (let depth = stack.depth; depth > 0; depth--) {
      let command = stack.sites[depth];
      for (; command instanceof Detour; command = command.command) frame = command.frame;
      while (frame.caller && frame.depth >= depth) frame = frame.caller;
      if (command) found.push({ command, frame, inBody: frame.layout !== undefined && frame.depth === depth - 1 });
    }
  }
  return found;
}
