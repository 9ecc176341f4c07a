import { failedAt } from '../runtime/error-info.js';
import { evalCommand } from '../runtime/evaluator.js';
import type { Interp } from '../runtime/interp.js';
import type { Namespace } from '../runtime/namespace.js';
import type { Procedure } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import { MISPREDICTED, type Expression } from '../syntax/expression-tree.js';
import type { CommandNode, Script } from '../syntax/tree.js';
import { ScriptError, toCompletion, type Completion } from '../value/errors.js';

/** Something that compiled code takes for granted, such as that `set` is the built-in command. */
export type Assumption = (namespace: Namespace) => boolean;

/** A command, and its line in the script that an error's line number will refer to. */
export interface Position {
  /** Undefined for a loop taken over from the evaluator, which names the command in `errorInfo` itself. */
  readonly node: CommandNode | undefined;
  readonly line: number;
}

const NOT_VALID = -1;
/** How often arithmetic may meet unexpected types before it is worth compiling again. */
const MAX_MISPREDICTIONS = 2000;

/**
 * What a piece of compiled code knows about itself at run time.
 *
 * Each statement first compares the epoch at which the assumptions were last checked with the
 * interpreter's. If they differ it checks them again, and if one fails it runs from its syntax tree.
 */
export class Unit {
  readonly assumptions = new Map<string, Assumption>();
  readonly positions: Position[] = [];
  epoch = NOT_VALID;
  lookupKey: object | undefined = undefined;
  /** The frameless procedure calls itself. */
  isRecursive = false;
  private mispredictions = 0;

  constructor(
    readonly interp: Interp,
    /** Called when an assumption has failed, so that the code can be compiled afresh. */
    private readonly onStale: () => void,
    /** The procedure, if this is its frameless code. */
    readonly frameless?: Procedure,
  ) {
    if (!interp.countsCommands) this.assumptions.set('', () => !interp.countsCommands);
  }

  /** The current epoch if the code is valid in `namespace`, or else a negative number. */
  recheck(namespace: Namespace): number {
    const { interp } = this;
    if (interp.stepper) return NOT_VALID;
    for (const holds of this.assumptions.values()) {
      if (holds(namespace)) continue;
      this.onStale();
      return NOT_VALID;
    }
    this.lookupKey = namespace.lookupKey;
    return (this.epoch = interp.epoch);
  }

  /** The code stays correct, so whatever is running it goes on. Later calls gather types afresh. */
  mispredicted(node: Expression): void {
    if (++this.mispredictions < MAX_MISPREDICTIONS || node.seen & MISPREDICTED) return;
    node.seen |= MISPREDICTED;
    if (this.mispredictions === MAX_MISPREDICTIONS) this.onStale();
  }

  /** The loop with this body could not run as closed code, so it is to be compiled otherwise. */
  openLoop(body: Script, epoch: number): void {
    if (epoch < 0) return;
    body.resistsClosing ||= !this.interp.isPolled;
    this.onStale();
  }

  /** Runs a command from its tree, given the complement of its position. */
  evaluate(complement: number): Step {
    const { node } = this.positions[~complement];
    return node ? evalCommand(this.interp, node, 'compiled') : '';
  }

  /**
   * Accounts for an exception at `position`, and returns what to throw on. The complement of a position
   * says that the tree evaluator ran that command, and has already added it to `errorInfo`.
   */
  failed(thrown: unknown, position: number): Completion {
    const { node, line } = this.positions[position < 0 ? ~position : position];
    if (!node) return toCompletion(thrown);
    const outcome = position < 0 ? toCompletion(thrown) : failedAt(this.interp, thrown, node);
    if (outcome instanceof ScriptError) outcome.line += line - node.line;
    return outcome;
  }
}
