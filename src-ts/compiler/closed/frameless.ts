/**
 * Closed procedures, which need no frame: one is made only for an error to unwind through. Between themselves they
 * pass plain arguments. Other callers come through `entry.ts`.
 */
import { Yield, type Leaver } from '../../runtime/coroutine.js';
import { drive } from '../../runtime/fiber.js';
import { Frame, Layout, type CallContext } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import type { Namespace } from '../../runtime/namespace.js';
import type { Procedure } from '../../runtime/procedure.js';
import type { Step } from '../../runtime/step.js';
import type { CommandNode, Word } from '../../syntax/tree.js';
import type { ScriptError } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { findTarget } from '../builtins.js';
import { Emitter, type Atom } from '../emitter.js';
import type { NamedVariable } from '../named-variable.js';
import { ScriptCompiler, type Techniques } from '../scripts.js';
import { Unit } from '../unit.js';
import { ProcedureScope, type Origin } from './procedure-scope.js';
import { NeedsFrame } from './scope.js';

/**
 * `called` is the words of the call, or just the first of them if the rest are exactly the parameters. Unless the code
 * is self-contained, the namespace, the context and the cells of `supplied` come before the parameters.
 */
type Body = (depth: number, called: Value | Value[], ...rest: unknown[]) => Step;

/** These frames are small, so more of them fit on the JavaScript stack than of any other kind. */
export const MAX_FRAMELESS_DEPTH = 500;
/** How far to follow calls in search of a frameless callee. */
const MAX_NESTED_COMPILATIONS = 8;

/** Null for a procedure that needs a frame, and while it is being compiled. */
const compiled = new WeakMap<Procedure, FramelessCode | null>();
let nestedCompilations = 0;

class BodyCompiler extends ScriptCompiler {
  /** The body ends in a `yield`. Nothing is left to resume, so the code gives that as its step. */
  endsInYield = false;
  private linkCount = 0;

  constructor(
    out: Emitter,
    techniques: Techniques,
    private readonly scope: ProcedureScope,
    private readonly topLevel: readonly CommandNode[],
  ) {
    super(out, techniques);
  }

  protected override command(node: CommandNode, result: Atom | undefined): void {
    const { out, scope } = this;
    const position = node.expanded ? -1 : this.topLevel.indexOf(node);
    const target = position < 0 ? undefined : findTarget(out, node);
    if (!target) return super.command(node, result);
    const { builtin } = target.command;
    const operands = node.words.slice(target.skip);
    if (builtin === '::yield' && position === this.topLevel.length - 1 && operands.length <= 1)
      this.lastYield(operands.at(0));
    else if (scope.link(builtin, operands, position === this.linkCount)) {
      this.linkCount++;
      if (result) out.emit(`${result} = '';`);
    } else return super.command(node, result);
    this.count();
    target.assume();
  }

  private lastYield(word: Word | undefined): void {
    const { out } = this;
    out.mark();
    out.emit(`r = ${word ? this.word(word) : "''"};`);
    out.emit(`requireCoroutine(I, 'yield'); y = ${out.position};`);
    this.endsInYield = true;
  }
}

/** A call that has given a `yield` as its step. */
class EndedCall implements Leaver {
  constructor(
    private readonly code: FramelessCode,
    private readonly depth: number,
    private readonly words: Value[],
    private readonly position: number,
    private readonly namespace: Namespace,
    private readonly context: CallContext | undefined,
  ) {}

  raise(error: ScriptError): Value {
    return this.code.recover(this.depth, this.words, error, this.position, this.namespace, this.context);
  }
}

const isSupplied = ({ kind }: Origin): boolean => kind !== 'local array' && kind !== 'namespace';

export class FramelessCode {
  readonly body: Body;
  readonly unit: Unit;
  readonly scope: ProcedureScope;
  /** The variables whose cells depend on the call. */
  readonly supplied: readonly (readonly [NamedVariable, Origin])[];
  /** It needs nothing from its caller but the arguments, so other closed code may call it. */
  readonly isSelfContained: boolean;
  private readonly layout: Layout;
  private endsInYield = false;
  private isRetired = false;

  /** Throws `NeedsFrame` if the procedure does. */
  constructor(
    private readonly interp: Interp,
    readonly procedure: Procedure,
    readonly namespace: Namespace,
    techniques: Techniques,
  ) {
    this.unit = new Unit(interp, () => this.retire(), procedure);
    this.layout = new Layout(procedure, procedure.fixedNames);
    const draft = this.emitBody(techniques, []);
    const unboxed = draft.scope.unboxable();
    const { out, scope } = unboxed.length > 0 ? this.emitBody(techniques, unboxed) : draft;
    this.scope = scope;
    this.supplied = [...scope.origins].filter(([, origin]) => isSupplied(origin));
    this.isSelfContained = procedure.command !== undefined && this.supplied.length === 0 && !this.endsInYield;
    if (this.unit.isRecursive && !this.isSelfContained) throw new NeedsFrame();
    if (procedure.command && scope.links.size > 0) this.unit.assumptions.set('home', (home) => home === namespace);
    if (!scope.polls) this.unit.assumptions.set('not polled', () => !interp.isPolled);
    this.body = this.instantiate(out);
  }

  isValid(namespace: Namespace): boolean {
    const { unit } = this;
    if (this.isRetired) return false;
    return (unit.epoch === this.interp.epoch && unit.lookupKey === namespace.lookupKey) || unit.recheck(namespace) >= 0;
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

  private emitBody(techniques: Techniques, unboxed: readonly string[]): { out: Emitter; scope: ProcedureScope } {
    const { interp, procedure, namespace } = this;
    const out = new Emitter(this.unit, namespace, [], 'frameless');
    const scope = (out.closed = new ProcedureScope(interp, unboxed, procedure, namespace));
    out.region = procedure.script.source;
    out.jumps = { return: 'body' };
    out.poll();
    const compiler = new BodyCompiler(out, techniques, scope, procedure.script.commands);
    compiler.script(procedure.script, 'r');
    this.endsInYield = compiler.endsInYield;
    return { out, scope };
  }

  private instantiate(out: Emitter): Body {
    const { scope, isSelfContained } = this;
    const self = out.constant(this);
    const parameters = this.procedure.parameters.map((_, i) => `a${i}`);
    const words = `Array.isArray(w) ? w : [w, ${parameters.join(', ')}]`;
    const setting = isSelfContained ? [] : ['n', 'context'];
    const cells = [...scope.origins].map(([{ slot, name }, origin]) => {
      if (origin.kind === 'namespace') return `const c${slot} = ${out.constant(origin.link)}.cell;`;
      return origin.kind === 'local array' ? `const c${slot} = looseCell(${out.literal(name)});` : '';
    });
    const isDeep = `d >= ${MAX_FRAMELESS_DEPTH} || d >= I.recursionLimit`;
    return out.instantiate(
      ['d', 'w', ...setting, ...this.supplied.map(([{ slot }]) => `c${slot}`), ...parameters].join(', '),
      `${isSelfContained ? `if (${isDeep}) return ${self}.callDeeply(d, ${words});` : ''}
      let p = 0, r, y;
      ${scope.declarations(({ slot }) => parameters.at(slot) ?? 'undefined')}
      ${cells.join('')}
      body: try { ${out.body()} } catch (x) { return ${self}.recover(${['d', words, 'x', 'p', ...setting].join(', ')}); }
      ${this.endsInYield ? `if (y !== undefined) return new ${out.constant(Yield)}(r, undefined, new ${out.constant(EndedCall)}(${self}, d, w, y, n, context));` : ''}
      return r;`,
      false,
    );
  }

  /** Its callers have it built in, so they must hear of this too. */
  private retire(): void {
    if (compiled.get(this.procedure) !== this) return;
    compiled.delete(this.procedure);
    this.isRetired = true;
    this.interp.epoch++;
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
export function findFrameless(
  procedure: Procedure,
  namespace: Namespace,
  techniques: Techniques,
): FramelessCode | undefined {
  // Only the code of a proc is shared, with its callers.
  const known = procedure.command && compiled.get(procedure);
  if (known !== undefined) return known ?? undefined;
  if (procedure.script.fault || nestedCompilations >= MAX_NESTED_COMPILATIONS) return undefined;
  compiled.set(procedure, null);
  nestedCompilations++;
  try {
    const code = new FramelessCode(namespace.interp, procedure, namespace, techniques);
    compiled.set(procedure, code);
    return code;
  } catch (thrown) {
    if (thrown instanceof NeedsFrame) return undefined;
    throw thrown;
  } finally {
    nestedCompilations--;
  }
}
