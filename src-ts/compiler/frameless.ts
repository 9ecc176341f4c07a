/**
 * Procedures that need no frame.
 *
 * If a procedure uses only local scalars, and calls only pure commands and others like itself, nothing
 * can look at its frame or redefine a command while it runs. So its locals become JavaScript variables,
 * its calls pass plain arguments, and its assumptions are checked once, on the way in. A frame is made
 * only for an error to unwind through.
 *
 * A method's declared variables count as locals while they are plain scalars: they are copied in, and back at the end.
 */
import { findCommand } from '../runtime/command-site.js';
import type { Command } from '../runtime/command.js';
import { drive } from '../runtime/fiber.js';
import { Frame, Layout, type CallContext } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import { Procedure, type ProcedureEntry } from '../runtime/procedure.js';
import type { CommandNode } from '../syntax/tree.js';
import type { Value } from '../value/value.js';
import { Emitter, NeedsFrame, type Atom } from './emitter.js';
import { inliners } from './inline/index.js';
import { ScriptCompiler } from './scripts.js';
import { Unit } from './unit.js';
import { textOf } from './words.js';

/** `called` is the words of the call, or just the first of them if the rest are exactly the parameters. */
type Body = (depth: number, called: Value | Value[], ...parameters: Value[]) => Value;

/** These frames are small, so more of them fit on the JavaScript stack than of any other kind. */
const MAX_DEPTH = 500;
/** How far to follow calls in search of a frameless callee. */
const MAX_NESTED_COMPILATIONS = 8;

/** Null for a procedure that needs a frame, and while it is being compiled. */
const compiled = new WeakMap<Procedure, FramelessCode | null>();
let nestedCompilations = 0;

class FramelessCompiler extends ScriptCompiler {
  constructor(
    out: Emitter,
    private readonly procedure: Procedure,
  ) {
    super(out, inliners);
  }

  protected override guardedCommand(node: CommandNode, result: Atom | undefined): void {
    this.command(node, result);
  }

  protected override call(node: CommandNode, result: Atom): void {
    const { out } = this;
    const { interp } = out.unit;
    const name = node.expanded ? undefined : textOf(node.words[0]);
    const command = name === undefined ? undefined : findCommand(interp, name, out.namespace);
    const callee = command?.implementation;
    if (name === undefined || !command || !(callee instanceof Procedure)) throw new NeedsFrame();
    const code =
      callee === this.procedure ? undefined : (findFrameless(interp, callee, command.namespace) ?? out.requireFrame());
    if (!isUntraced(command)) throw new NeedsFrame();
    out.assume(name, name, (namespace) => {
      const isSame = findCommand(interp, name, namespace) === command && isUntraced(command);
      return isSame && command.implementation === callee && (code?.isValid(command.namespace) ?? true);
    });
    const words = this.words(node.words);
    const target = code ? out.constant(code.body) : 'self';
    if (!callee.variadic && words.length === callee.parameters.length + 1) {
      return out.emit(`${result} = ${target}(d + 1, ${words.join(', ')});`);
    }
    const array = out.temporary(`[${words.join(', ')}]`);
    out.emit(`${result} = ${target}(d + 1, ${array}, ...${out.constant(callee)}.bind(${array}, 1, 0, undefined));`);
  }
}

function isUntraced(command: Command): boolean {
  return command.run === command.body;
}

export class FramelessCode {
  readonly body: Body;
  private readonly unit: Unit;
  private readonly layout: Layout;
  /** The slots of the declared variables that the code uses. */
  private readonly declared: readonly number[];
  private isRetired = false;

  /** Throws `NeedsFrame` if the procedure does. */
  constructor(
    private readonly interp: Interp,
    private readonly procedure: Procedure,
    private readonly namespace: Namespace,
  ) {
    this.unit = new Unit(interp, () => this.retire());
    this.layout = new Layout(procedure, procedure.fixedNames);
    const draft = this.emitBody([]);
    const unboxed = draft.unboxable();
    const out = unboxed.length > 0 ? this.emitBody(unboxed) : draft;

    const self = out.constant(this);
    const parameters = procedure.parameters.map((_, i) => `a${i}`);
    const declared = (this.declared = out.declaredInUse());
    const locals = out.slotNames.map((_, i) => `, x${i}, v${i}${i < parameters.length ? ` = a${i}` : ''}`).join('');
    const words = `Array.isArray(w) ? w : [w, ${parameters.join(', ')}]`;
    const copyIn = declared.map((i) => `v${i} = c${i}.value; if (c${i}.exclusive) x${i} = v${i};`).join('');
    const copyBack = declared
      .map((i) => `c${i}.value = v${i}; c${i}.exclusive = x${i} !== undefined && x${i} === v${i} && !c${i}.isElement;`)
      .join('');
    // Only a proc is called by other frameless code, which leaves out the namespace and checks no depth.
    const prologue = procedure.command
      ? `if (d >= ${MAX_DEPTH} || d >= I.recursionLimit) return ${self}.callDeeply(d, ${words});`
      : '';
    const [setting, cells] = procedure.command ? [[], []] : [['n', 'context'], declared.map((i) => `c${i}`)];
    this.body = out.instantiate(
      ['d', 'w', ...setting, ...cells, ...parameters].join(', '),
      `${prologue}
      let p = 0, r${locals}${unboxed.map((name) => `, d${out.variable(name).slot} = 0`).join('')};
      ${copyIn}
      body: try { ${out.body()} } catch (x) { ${copyBack} return ${self}.recover(${['d', words, 'x', 'p', ...setting].join(', ')}); }
      ${copyBack}
      return r;`,
      false,
    );
  }

  private emitBody(unboxed: readonly string[]): Emitter {
    const { procedure } = this;
    const out = new Emitter(this.unit, this.namespace, procedure.fixedNames, 'frameless');
    out.firstDeclared = procedure.parameters.length;
    out.declaredCount = procedure.declared.length;
    for (const name of unboxed) out.variable(name).isUnboxed = true;
    out.region = procedure.script.source;
    out.jumps = { return: 'body' };
    out.poll();
    new FramelessCompiler(out, procedure).script(procedure.script, 'r');
    return out;
  }

  /** Its callers have it built in, so they must hear of this too. */
  private retire(): void {
    if (compiled.get(this.procedure) !== this) return;
    compiled.delete(this.procedure);
    this.isRetired = true;
    this.interp.epoch++;
  }

  isValid(namespace: Namespace): boolean {
    const { unit } = this;
    if (this.isRetired) return false;
    return (unit.epoch === this.interp.epoch && unit.lookupKey === namespace.lookupKey) || unit.recheck(namespace) >= 0;
  }

  /** The procedure's entry. It runs `general` where this code cannot. */
  entry(general: ProcedureEntry): ProcedureEntry {
    const { procedure } = this;
    const out = new Emitter(this.unit, this.namespace, [], 'frameless');
    const [self, body, owner] = [this, this.body, procedure].map((value) => out.constant(value));
    const count = procedure.parameters.length;
    const cells = this.declared.map((slot) => `c${slot}`);
    const lead = procedure.command ? 'd, w' : ['d, w, n, context', ...cells].join(', ');
    const exact = `${body}(${lead}${procedure.parameters.map((_, i) => `, w[skip + ${i}]`).join('')})`;
    const arePlain = cells.flatMap((cell, i) => [
      `${cell}.flags === 0`,
      ...cells.slice(0, i).map((other) => `${cell} !== ${other}`),
    ]);
    // Plain code cannot suspend. It has no reason to, unless a poller may ask it to.
    return out.instantiate(
      '_, w, skip, n, context',
      `if (skip === undefined) { skip = 1; n = ${owner}.home(I); }
      const d = I.depth${this.declared.map((slot) => `, c${slot} = context.variables[${slot - count}]`).join('')};
      const mayRun = d < I.directLimit || (d < ${MAX_DEPTH} && d < I.recursionLimit && !I.isPolled);
      if (!(${['mayRun', ...arePlain, `${self}.isValid(n)`].join(' && ')})) return ${out.constant(general)}(I, w, skip, n, context);
      ${procedure.variadic ? '' : `if (w.length === skip + ${count}) return ${exact};`}
      return ${body}(${lead}, ...${owner}.bind(w, skip, 0, context));`,
      false,
    );
  }

  /** Recursion that is too deep for the JavaScript stack goes on in the heap. */
  callDeeply(depth: number, words: Value[]): Value {
    return this.atDepth(depth, () => drive(this.procedure.entry(this.interp, words)));
  }

  recover(
    depth: number,
    words: Value[],
    thrown: unknown,
    position: number,
    namespace?: Namespace,
    context?: CallContext,
  ): Value {
    const { interp, procedure } = this;
    const frame = new Frame(interp.frame, namespace ?? procedure.home(interp), words, this.layout, [], context);
    return this.atDepth(depth + 1, () => {
      interp.frame = frame;
      frame.namespace.activeFrames++;
      return drive(procedure.recover(interp, frame, thrown, this.unit, position));
    });
  }

  private atDepth(depth: number, action: () => Value): Value {
    const { interp } = this;
    const saved = interp.depth;
    interp.depth = depth;
    try {
      return action();
    } finally {
      interp.depth = saved;
    }
  }
}

/** The frameless code of a procedure, compiled now if need be, or undefined if it needs a frame. */
export function findFrameless(interp: Interp, procedure: Procedure, namespace: Namespace): FramelessCode | undefined {
  // Only the code of a proc is shared, with its callers.
  const known = procedure.command && compiled.get(procedure);
  if (known !== undefined) return known ?? undefined;
  if (procedure.script.fault || nestedCompilations >= MAX_NESTED_COMPILATIONS) return undefined;
  compiled.set(procedure, null);
  nestedCompilations++;
  try {
    const code = new FramelessCode(interp, procedure, namespace);
    compiled.set(procedure, code);
    return code;
  } catch (thrown) {
    if (thrown instanceof NeedsFrame) return undefined;
    throw thrown;
  } finally {
    nestedCompilations--;
  }
}
