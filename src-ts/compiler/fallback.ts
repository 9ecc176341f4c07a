import { evaluatePlain } from '../runtime/expression-evaluator.js';
import { Layout } from '../runtime/frame.js';
import type { Entry } from '../runtime/var.js';
import type { Expression } from '../syntax/expression-tree.js';
import type { Value } from '../value/value.js';
import { inStandIn } from './closed/stand-in.js';
import type { NamedVariable } from './named-variable.js';
import type { Unit } from './unit.js';

/**
 * Hands an expression that met unexpected types to the tree evaluator, which notes them for the next compilation. Code
 * that is seldom run should be short, since V8 optimises short functions sooner, and very long ones never.
 */
export class Fallback {
  private layout: Layout | undefined = undefined;

  constructor(
    private readonly unit: Unit,
    private readonly node: Expression,
    private readonly variables: readonly NamedVariable[],
  ) {}

  inFrame(slots: Entry[], qualified: Entry[]): Value {
    this.unit.mispredicted(this.node);
    for (const variable of this.variables) variable.refresh(variable.storage === 'absolute' ? qualified : slots);
    return evaluatePlain(this.unit.interp, this.node);
  }

  /** For closed code, which passes the value or the cell of each variable. */
  given(...entries: Entry[]): Value {
    const { interp } = this.unit;
    this.unit.mispredicted(this.node);
    this.layout ??= new Layout(
      undefined,
      this.variables.map(({ name }) => name),
    );
    return inStandIn(interp, this.layout, entries, () => evaluatePlain(interp, this.node));
  }
}
