/**
 * Closed code: a procedure or a loop that nothing can look into while it runs.
 *
 * It calls only pure commands and closed procedures, and none of its variables is traced. So no command can be
 * redefined meanwhile, and all its assumptions are checked once, on the way in. Its own scalars become JavaScript
 * variables, called registers. For an array, or a variable that lives elsewhere, it holds the cell.
 */
import type { Interp } from '../../runtime/interp.js';
import { NamedVariable, type Storage } from '../named-variable.js';
import type { NamespaceLink } from './namespace-link.js';

/** Abandons an attempt to compile closed code. */
export class NeedsFrame {}

export abstract class ClosedScope {
  readonly variables = new Map<string, NamedVariable>();
  /** The namespace variables that the code or its callees use. Each must be ready before it starts. */
  readonly links = new Set<NamespaceLink>();
  /** Whether its loops must poll. */
  abstract readonly polls: boolean;

  constructor(
    protected readonly interp: Interp,
    private readonly unboxed: readonly string[],
  ) {}

  get registers(): NamedVariable[] {
    return [...this.variables.values()].filter(({ storage }) => storage === 'register');
  }

  variable(name: string, isArray: boolean): NamedVariable {
    const variable = this.variables.get(name) ?? this.introduce(name, isArray);
    if (isArray && variable.storage === 'register') throw new NeedsFrame();
    return variable;
  }

  /** The registers that need no box for a floating-point value, judging by the code emitted so far. */
  unboxable(): string[] {
    return this.registers.filter((each) => each.holdsDoubles && !each.isSlotUsed).map(({ name }) => name);
  }

  /** Declares the JavaScript variables behind the registers, given code for the first value of each. */
  declarations(initial: (register: NamedVariable) => string): string {
    const declare = (each: NamedVariable): string =>
      `let x${each.slot}, v${each.slot} = ${initial(each)}${each.isUnboxed ? `, d${each.slot} = 0` : ''};`;
    return this.registers.map(declare).join('\n');
  }

  /** Called for the first mention of a name. */
  protected abstract introduce(name: string, isArray: boolean): NamedVariable;

  protected add(name: string, storage: Storage): NamedVariable {
    const variable = new NamedVariable(this.interp, name, storage, this.variables.size);
    variable.isUnboxed = this.unboxed.includes(name);
    this.variables.set(name, variable);
    return variable;
  }
}
