/** Compiles the bodies of procs, lambdas and methods. */
import { Layout } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import type { Procedure, ProcedureEntry } from '../runtime/procedure.js';
import { entryFor } from './closed/entry.js';
import { findFrameless } from './closed/frameless.js';
import { Emitter } from './emitter.js';
import { ScriptCompiler } from './scripts.js';
import { techniques } from './techniques.js';
import { Unit } from './unit.js';

const PARAMETERS = '_, w, skip, n, context';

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

function compileWithFrame(unit: Unit, procedure: Procedure, namespace: Namespace): ProcedureEntry {
  const out = new Emitter(unit, namespace, procedure.fixedNames, 'procedure');
  out.region = procedure.script.source;
  out.jumps = { return: 'body' };
  out.owner = procedure;
  for (const name of procedure.declared) out.variable(name).markAsLink();
  out.poll();
  new ScriptCompiler(out, techniques).script(procedure.script, 'r');

  const self = out.constant(procedure);
  const layout = out.constant(new Layout(procedure, out.slotNames));
  const call = (descend: string): string => `const s = ${bindingCode(procedure, self, out.slotNames.length)};
    const f = new Frame(I.frame, n, w, ${layout}, s, context);
    let p = 0, r;
    ${descend}; I.frame = f; n.activeFrames++;
    body: try { ${out.body()} } catch (x) { return ${self}.recover(I, f, x, U, p); }
    return finishCall(I, f, r);`;
  let suspending: ProcedureEntry | undefined;
  const asTask = out.constant(() => (suspending ??= out.instantiate(PARAMETERS, call('I.descend()'), true)));
  return out.instantiate(
    PARAMETERS,
    `if (skip === undefined) { skip = 1; n = ${self}.home(I); }
    if (I.depth >= I.directLimit) return ${asTask}()(I, w, skip, n, context);
    ${call('I.depth++')}`,
    false,
  );
}

export function compileProcedure(interp: Interp, procedure: Procedure, namespace: Namespace): ProcedureEntry {
  const discard = (): void => {
    if (procedure.entry === entry) procedure.discardCompiled();
  };
  const withFrame = (): ProcedureEntry => compileWithFrame(new Unit(interp, discard), procedure, namespace);
  const frameless = findFrameless(procedure, namespace, techniques);
  let general: ProcedureEntry | undefined;
  const fallBack: ProcedureEntry = (_interp, words, skip, home = namespace, context) => {
    if (!interp.stepper && !frameless?.isValid(home)) discard();
    return (general ??= withFrame())(interp, words, skip, home, context);
  };
  const entry = frameless ? entryFor(frameless, fallBack) : withFrame();
  return entry;
}
