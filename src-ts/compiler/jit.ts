/**
 * The compiler's entry points: procedures, scripts and running loops become JavaScript functions.
 *
 * The same generated text serves twice. As a plain function it runs nested steps on the spot; as a
 * generator, built only when a coroutine, `evalAsync` or deep recursion needs it, it yields them.
 */
import { Layout, type Frame } from '../runtime/frame.js';
import type { Compiler, Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import type { Procedure, ProcedureEntry } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import type { Entry } from '../runtime/var.js';
import { CommandNode, type Script } from '../syntax/tree.js';
import type { Value } from '../value/value.js';
import { Emitter } from './emitter.js';
import { branchInliners } from './inline/branches.js';
import { loopInliners } from './inline/loops.js';
import { valueInliners } from './inline/values.js';
import { variableInliners } from './inline/variables.js';
import { ScriptCompiler, type Inliners } from './scripts.js';
import { Unit } from './unit.js';

const INLINERS: Inliners = { ...branchInliners, ...loopInliners, ...valueInliners, ...variableInliners };
/** Code whose assumptions keep failing is left to the evaluator after this many attempts. */
const MAX_COMPILATIONS = 16;

/** Code for a script that runs in whichever frame is current. */
class CompiledScript {
  stale = false;
  private readonly out: Emitter;
  private readonly source: string | undefined;
  private plain: ((frame: Frame, slots: Entry[]) => Step) | undefined;
  private suspending: typeof this.plain;
  private scope: object | undefined;
  private slots: Entry[] = [];

  constructor(interp: Interp, subject: Script | CommandNode) {
    const { namespace, layout } = interp.frame;
    const out = (this.out = new Emitter(
      new Unit(interp, () => (this.stale = true)),
      namespace,
      [],
      false,
      layout !== undefined,
    ));
    const scripts = new ScriptCompiler(out, INLINERS);
    out.region = subject.source;
    if (!(subject instanceof CommandNode)) scripts.script(subject, 'r');
    else if (!scripts.loop(subject, 'r')) return;
    this.source = `const n = f.namespace; let p = 0, r;
      I.descend();
      try { ${out.body()} } catch (x) { throw U.failed(x, p); } finally { I.depth--; }
      return r;`;
  }

  suits(interp: Interp): boolean {
    return (
      !this.stale && this.out.unit.interp === interp && this.out.inProcedure === (interp.frame.layout !== undefined)
    );
  }

  run(interp: Interp): Step | undefined {
    const { out, source } = this;
    if (source === undefined) return undefined;
    const { frame } = interp;
    const scope = frame.layout ? frame : frame.namespace;
    if (scope !== this.scope) {
      this.scope = scope;
      this.slots = out.slotNames.map(() => undefined);
    }
    const code =
      interp.depth < interp.directLimit
        ? (this.plain ??= out.instantiate<(frame: Frame, slots: Entry[]) => Step>('f, s', source, false))
        : (this.suspending ??= out.instantiate<(frame: Frame, slots: Entry[]) => Step>('f, s', source, true));
    return code(frame, this.slots);
  }
}

/** Fills the slots straight from the words when every parameter has one, and otherwise asks the procedure. */
function bindingCode(procedure: Procedure, self: string, size: number): string {
  const { parameters, declared, variadic } = procedure;
  const general = `${self}.bind(w, skip, ${size}, context)`;
  if (variadic) return general;
  const fixed = [...parameters.map((_, i) => `w[skip + ${i}]`), ...declared.map((_, i) => `context.variables[${i}]`)];
  // The spare slot keeps the engine from specialising the array on the arguments' types.
  const slots = [...fixed, ...Array<string>(Math.max(size - fixed.length, 1)).fill('undefined')];
  return `w.length === skip + ${parameters.length} ? [${slots.join(', ')}] : ${general}`;
}

function compileProcedure(interp: Interp, procedure: Procedure, namespace: Namespace): ProcedureEntry {
  const unit = new Unit(interp, () => procedure.entry === entry && procedure.discardCompiled());
  const out = new Emitter(unit, namespace, procedure.fixedNames, true, true);
  out.region = procedure.script.source;
  out.jumps = { return: 'body' };
  out.poll();
  new ScriptCompiler(out, INLINERS).script(procedure.script, 'r');

  const self = out.constant(procedure);
  const layout = out.constant(new Layout(procedure, out.slotNames));
  const call = `const s = ${bindingCode(procedure, self, out.slotNames.length)};
    const f = new Frame(I.frame, n, w, ${layout}, s, context);
    let p = 0, r;
    ENTER; I.frame = f; n.activeFrames++;
    body: try { ${out.body()} } catch (x) { return ${self}.recover(I, f, U.failed(x, p)); }
    return finishCall(I, f, r);`;
  let suspending: ProcedureEntry | undefined;
  const asTask = out.constant((): ProcedureEntry => {
    return (suspending ??= out.instantiate<ProcedureEntry>(
      '_, w, skip, n, context',
      call.replace('ENTER', 'I.descend()'),
      true,
    ));
  });
  const entry: ProcedureEntry = out.instantiate(
    '_, w, skip, n, context',
    `if (skip === undefined) { skip = 1; n = ${self}.home(I); }
    if (I.depth >= I.directLimit) return ${asTask}()(I, w, skip, n, context);
    ${call.replace('ENTER', 'I.depth++')}`,
    false,
  );
  return entry;
}

function loopNode(words: readonly Value[]): CommandNode {
  const node = new CommandNode({ text: '' }, 0, 1);
  for (const value of words) node.words.push({ kind: 'literal', value });
  return node;
}

export class Jit implements Compiler {
  private readonly compilations = new WeakMap<object, number>();
  /** Conditional loops that have been taken over, by their body. */
  private readonly loops = new WeakMap<object, { words: readonly Value[]; code: CompiledScript }>();

  constructor(readonly threshold: number) {}

  runScript(interp: Interp, script: Script): Step | undefined {
    if (script.compiled instanceof CompiledScript && script.compiled.suits(interp)) return script.compiled.run(interp);
    const code = script.fault ? undefined : this.attempt(interp, script, () => new CompiledScript(interp, script));
    script.compiled = code;
    return code?.run(interp);
  }

  runLoop(interp: Interp, words: readonly Value[]): Step | undefined {
    const body = words[words.length - 1];
    const key = typeof body === 'object' && words[0] !== 'foreach' ? body : words;
    const known = this.loops.get(key);
    if (known?.code.suits(interp) && known.words.every((word, i) => word === words[i])) return known.code.run(interp);
    const code = this.attempt(interp, key, () => new CompiledScript(interp, loopNode(words)));
    if (code) this.loops.set(key, { words, code });
    return code?.run(interp);
  }

  compileProcedure(interp: Interp, procedure: Procedure, namespace: Namespace): ProcedureEntry | undefined {
    return procedure.script.fault
      ? undefined
      : this.attempt(interp, procedure, () => compileProcedure(interp, procedure, namespace));
  }

  private attempt<Code>(interp: Interp, subject: object, compile: () => Code): Code | undefined {
    const count = this.compilations.get(subject) ?? 0;
    if (interp.stepper || count >= MAX_COMPILATIONS) return undefined;
    this.compilations.set(subject, count + 1);
    try {
      return compile();
    } catch (thrown) {
      // Too little stack is left for so deeply nested a script. The evaluator needs none.
      if (thrown instanceof RangeError) return undefined;
      throw thrown;
    }
  }
}
