import { ScriptError } from '../value/errors.js';
import type { Pointer } from './memory.js';

export class StaleHandle extends ScriptError {
  constructor(kind: string) {
    super(`a C extension used a stale or invalid ${kind}`, ['TCLBRIDGE', 'HANDLE', kind]);
  }
}

export function staleHandle(kind: string): ScriptError {
  return new StaleHandle(kind);
}

/** The C pointers that stand for JavaScript objects of one kind, such as commands or channels. */
export class Handles<Target extends object> {
  private readonly targets = new Map<Pointer, Target>();
  private readonly pointers = new Map<Target, Pointer>();

  /** `kind` is the C type's name, for errors. */
  constructor(readonly kind: string) {}

  get size(): number {
    return this.targets.size;
  }

  all(): Iterable<Target> {
    return this.targets.values();
  }

  add(pointer: Pointer, target: Target): Pointer {
    this.targets.set(pointer, target);
    this.pointers.set(target, pointer);
    return pointer;
  }

  /** Returns the pointer that it had, if any. */
  remove(target: Target): Pointer | undefined {
    const pointer = this.pointers.get(target);
    this.pointers.delete(target);
    if (pointer !== undefined) this.targets.delete(pointer);
    return pointer;
  }

  pointerOf(target: Target): Pointer | undefined {
    return this.pointers.get(target);
  }

  find(pointer: Pointer): Target | undefined {
    return this.targets.get(pointer);
  }

  get(pointer: Pointer): Target {
    const target = this.targets.get(pointer);
    if (target) return target;
    throw staleHandle(this.kind);
  }
}
