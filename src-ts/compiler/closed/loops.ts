/** Compiles a loop as closed code, where it is closed though the code around it is not. */
import { toScript } from '../../syntax/parsed.js';
import { entryOf, slotsOf } from '../access.js';
import type { NamedVariable } from '../named-variable.js';
import type { Inliner, Use } from '../scripts.js';
import { parsedAs } from '../words.js';
import { LoopScope } from './loop-scope.js';
import { NeedsFrame } from './scope.js';

interface Draft {
  readonly scope: LoopScope;
  readonly code: string;
}

function draft(use: Use, inliner: Inliner, unboxed: readonly string[]): Draft | undefined {
  const { out } = use;
  const scope = new LoopScope(out.unit.interp, unboxed, (name) => out.framedVariable(name));
  try {
    const code = out.aside(() => {
      out.closed = scope;
      if (!inliner(use)) throw new NeedsFrame();
    });
    return { scope, code };
  } catch (thrown) {
    if (thrown instanceof NeedsFrame) return undefined;
    throw thrown;
  }
}

function emitClosed({ out }: Use, { scope, code }: Draft): void {
  const outer = ({ slot }: NamedVariable): string => out.constant(scope.outer[slot]);
  out.emit(`const d = I.depth - 1; ${scope.declarations((each) => `valueIn(s[${scope.outer[each.slot].slot}])`)}`);
  for (const each of scope.variables.values()) {
    const { slot } = each;
    if (each.storage === 'held') {
      out.emit(`const c${slot} = ${out.constant(scope)}.cellOf(${outer(each)}, f, ${slotsOf(scope.outer[slot])});`);
    } else if (each.isContainer) out.emit(`x${slot} = exclusiveIn(s[${scope.outer[slot].slot}]);`);
  }
  out.emit(`try { ${code} } finally {`);
  for (const each of scope.registers.filter(({ mustBeTakenBack }) => mustBeTakenBack)) {
    out.emit(`${outer(each)}.takeBack(s, ${entryOf(each)}, x${each.slot});`);
  }
  out.emit('}');
}

/** Wraps the inliner of a loop whose last operand is its body. Any list that it walks is substituted beforehand. */
export function closing(inliner: Inliner): Inliner {
  return (use) => {
    const { out, scripts, operands } = use;
    const { interp } = out.unit;
    const body = parsedAs(operands.at(-1), toScript);
    // A few turns would not repay the copying of the variables.
    const isLong = body !== undefined && (body.isLongLoop || interp.compiler?.threshold === 0);
    if (out.closed || !isLong || body.resistsClosing || interp.isPolled) return inliner(use);
    const values = operands.map((word) => (word.kind === 'literal' ? out.literal(word.value) : out.temporary()));
    const first = out.knowing(operands, values, () => draft(use, inliner, []));
    if (!first) return inliner(use);
    const unboxed = first.scope.unboxable();
    const final = (unboxed.length > 0 && out.knowing(operands, values, () => draft(use, inliner, unboxed))) || first;
    const inUse = out.temporariesInUse;
    for (const [i, word] of operands.entries())
      if (word.kind !== 'literal') out.emit(`${values[i]} = ${scripts.word(word)};`);
    out.temporariesInUse = inUse;
    out.emit(`if ((e === I.epoch || (e = U.recheck(n)) >= 0) && ${out.constant(final.scope)}.admits(f, s, g)) {`);
    emitClosed(use, final);
    out.emit(`} else { U.openLoop(${out.constant(body)}, e);`);
    use.call(values);
    out.emit('}');
    out.guarded = false;
    return true;
  };
}
