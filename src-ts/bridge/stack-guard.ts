/**
 * Calls between C and scripts nest on the real stack. If it ran out inside the bridge or inside C, no clean error
 * could be made of that, so each call that may recurse first makes sure of room for a few more levels.
 */
import type { HostLoader } from '../runtime/host-loader.js';
import { tooDeep } from '../value/errors.js';

const LEVELS_PER_PROBE = 8;
/** Each argument of a call takes a word of the stack. */
const PROBE_WORDS = 16_384;

let probeArguments: undefined[] | undefined;
const ignore = (): void => undefined;

function hasRoom(): boolean {
  try {
    Reflect.apply(ignore, undefined, (probeArguments ??= Array.from({ length: PROBE_WORDS })));
    return true;
  } catch {
    return false;
  }
}

export class StackGuard {
  /** How many calls from C are under way. */
  depth = 0;
  private provenDepth = LEVELS_PER_PROBE;

  constructor(private readonly loader: () => HostLoader) {}

  enter(): void {
    this.depth++;
  }

  leave(): void {
    if (--this.depth + LEVELS_PER_PROBE < this.provenDepth) this.provenDepth--;
  }

  check(): void {
    if (this.depth > this.provenDepth) this.probe();
  }

  private probe(): void {
    if (!hasRoom()) {
      (this.loader().addon() as { growStack(): void } | undefined)?.growStack();
      if (!hasRoom()) throw tooDeep();
    }
    this.provenDepth = this.depth + LEVELS_PER_PROBE - 1;
  }
}
