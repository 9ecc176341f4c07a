/** Commands that are pure but for setting some scalars, such as `scan`. Closed code lends them a frame with just those. */
import type { CommandBody } from '../../runtime/command.js';
import { drive } from '../../runtime/fiber.js';
import { Layout } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import type { Entry } from '../../runtime/var.js';
import type { Value } from '../../value/value.js';
import { write } from '../access.js';
import { firstOutput, type Target } from '../builtins.js';
import { scalarOf } from '../inline/variables.js';
import type { Use } from '../scripts.js';
import { allOf } from '../words.js';
import { inStandIn } from './stand-in.js';

class Outputs {
  constructor(
    private readonly interp: Interp,
    private readonly body: CommandBody,
    private readonly layout: Layout,
  ) {}

  run(words: Value[], slots: Entry[]): Value {
    return inStandIn(this.interp, this.layout, slots, () => drive(this.body(this.interp, words)));
  }
}

export function callWithOutputs(use: Use, { command, name }: Target): boolean {
  const { out, scripts, operands, result } = use;
  const first = firstOutput(command, operands);
  const variables = first === undefined ? undefined : allOf(operands.slice(first).map((word) => scalarOf(use, word)));
  if (!variables?.length || variables.some(({ storage }) => storage !== 'register')) return false;
  const names = variables.map((variable) => variable.name);
  const outputs = out.constant(new Outputs(out.unit.interp, command.body, new Layout(undefined, names)));
  const words = [out.literal(name), ...scripts.words(operands)].join(', ');
  const [slots, value] = [out.temporary(`[${names.map(() => 'undefined').join(', ')}]`), out.temporary()];
  out.emit(`try { ${result ?? value} = ${outputs}.run([${words}], ${slots}); } finally {`);
  variables.forEach((variable, i) => {
    out.emit(`if ((${value} = valueIn(${slots}[${i}])) !== undefined) {`);
    write(out, { variable }, value);
    out.emit('}');
  });
  out.emit('}');
  return true;
}
