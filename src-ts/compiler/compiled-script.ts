import type { Frame } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import type { Step } from '../runtime/step.js';
import type { Entry } from '../runtime/var.js';
import { CommandNode, type Script } from '../syntax/tree.js';
import type { List } from '../value/list.js';
import type { Value } from '../value/value.js';
import { Emitter } from './emitter.js';
import { ScriptCompiler } from './scripts.js';
import { techniques } from './techniques.js';
import { Unit } from './unit.js';

/** Of a `foreach` or an `lmap` that has been taken over. */
export interface Progress {
  readonly lists: readonly Value[];
  turn: number;
  readonly results: List;
}

/**
 * In plain code, the outermost loop gives undefined after so many `turns`, and goes on from there when it is called again. It
 * gives null, having done nothing, if it must be compiled otherwise.
 */
type Code = (frame: Frame, slots: Entry[], turns: number, progress: Progress | undefined) => Step | undefined | null;

/** V8 gives its best code to a function that is called anew. One that it optimises in mid-loop is half as fast. */
const TURNS_PER_CALL = 256;

/** Code for a script, or for a loop that is under way, that runs in whichever frame is current. */
export class CompiledScript {
  private stale = false;
  private readonly out: Emitter;
  private readonly source: string | undefined = undefined;
  private plain: Code | undefined = undefined;
  private suspending: Code | undefined = undefined;
  /** The frame or namespace that `slots` caches the cells of. */
  private scope: object | undefined = undefined;
  private slots: Entry[] = [];

  constructor(interp: Interp, subject: Script | CommandNode) {
    const { namespace, layout } = interp.frame;
    const unit = new Unit(interp, () => (this.stale = true));
    const out = (this.out = new Emitter(unit, namespace, [], layout ? 'script in procedure' : 'script'));
    const scripts = new ScriptCompiler(out, techniques);
    out.region = subject.source;
    if (!(subject instanceof CommandNode)) scripts.script(subject, 'r');
    else if (!scripts.loop(subject, 'r')) return;
    this.source = `const n = f.namespace; let p = 0, r;
      I.descend();
      try { ${out.body()} } catch (x) { throw U.failed(x, p); } finally { I.depth--; }
      return r;`;
  }

  suits(interp: Interp): boolean {
    const { unit, inProcedure } = this.out;
    return !this.stale && unit.interp === interp && inProcedure === (interp.frame.layout !== undefined);
  }

  /** Undefined if the subject could not be compiled. A loop whose code has gone stale goes on in a `replacement`. */
  run(interp: Interp, progress?: Progress, replacement?: () => CompiledScript | undefined): Step | undefined {
    const { out, source } = this;
    if (source === undefined) return undefined;
    const { frame } = interp;
    const scope = frame.layout ? frame : frame.namespace;
    if (scope !== this.scope) {
      this.scope = scope;
      this.slots = out.slotNames.map(() => undefined);
    }
    const { slots } = this;
    if (interp.depth >= interp.directLimit) {
      const task = (this.suspending ??= out.instantiate<Code>('f, s, q, w', source, true))(frame, slots, 0, progress);
      return task ?? undefined;
    }
    const code = (this.plain ??= out.instantiate<Code>('f, s, q, w', source, false));
    for (;;) {
      const result = code(frame, slots, TURNS_PER_CALL, progress);
      if (result !== undefined && result !== null) return result;
      const next = this.stale ? replacement?.() : undefined;
      if (next || result === null) return next?.run(interp, progress, replacement);
    }
  }
}
