/** The variables of a closed loop in code that has a frame: they are copied in before it, and back afterwards. */
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { isQualified } from '../../runtime/namespace.js';
import { tableFor } from '../../runtime/var-lookup.js';
import { cellIn, Var, type Entry, type VarTable } from '../../runtime/var.js';
import type { NamedVariable } from '../named-variable.js';
import { ClosedScope, NeedsFrame } from './scope.js';

function ownTable(frame: Frame): VarTable {
  return frame.layout ? frame : frame.namespace.variables;
}

/** Whether setting the variable would make it, in the frame's own table. */
function isMissing(frame: Frame, name: string): boolean {
  const table = ownTable(frame);
  return table.deadReason === undefined && tableFor(frame, name) === table && table.get(name) === undefined;
}

export class LoopScope extends ClosedScope {
  /** It is not entered while there are pollers, and nothing can add one meanwhile. */
  readonly polls = false;
  /** For each variable, by its slot here: the same variable in the code around the loop. */
  readonly outer: NamedVariable[] = [];
  private readonly copied: NamedVariable[] = [];
  private readonly held: NamedVariable[] = [];

  constructor(
    interp: Interp,
    unboxed: readonly string[],
    private readonly framed: (name: string) => NamedVariable,
  ) {
    super(interp, unboxed);
  }

  /** Whether the loop may run as closed code now. If so, the slots of its variables are up to date. */
  admits(frame: Frame, slots: Entry[], qualified: Entry[]): boolean {
    const { copied, held } = this;
    if (this.interp.isPolled) return false;
    for (let i = 0; i < copied.length; i++) if (!this.mayCopy(copied[i], frame, slots)) return false;
    for (let i = 0; i < held.length; i++) {
      if (!this.mayHold(held[i], frame, held[i].storage === 'absolute' ? qualified : slots)) return false;
    }
    if (this.links.size === 0) return true;
    for (const link of this.links) if (!link.isReady() || this.isCopied(link.cell, frame)) return false;
    return true;
  }

  protected introduce(name: string, isArray: boolean): NamedVariable {
    const outer = this.framed(name);
    if (outer.storage === 'relative') throw new NeedsFrame();
    const isHeld =
      isArray || isQualified(name) || outer.isLink || (outer.storage === 'borrowed' && this.isLinkNow(name));
    this.outer.push(outer);
    (isHeld ? this.held : this.copied).push(outer);
    return this.add(name, isHeld ? 'held' : 'register');
  }

  /** A script is compiled in a frame that it is about to run in. */
  private isLinkNow(name: string): boolean {
    const table = ownTable(this.interp.frame);
    const entry = table.get(name);
    return entry instanceof Var && entry.isLinkIn(table, name);
  }

  private mayCopy(variable: NamedVariable, frame: Frame, slots: Entry[]): boolean {
    if (variable.storage === 'local' && !(slots[variable.slot] instanceof Var)) return true;
    variable.refresh(slots);
    const cell = slots[variable.slot];
    if (!(cell instanceof Var)) return isMissing(frame, variable.name);
    return cell.flags === 0 && cell.value !== undefined && !cell.isLinkIn(ownTable(frame), variable.name);
  }

  private mayHold(variable: NamedVariable, frame: Frame, slots: Entry[]): boolean {
    variable.refresh(slots);
    const entry = slots[variable.slot];
    if (entry instanceof Var) return entry.isUnwatched && !this.isCopied(entry, frame);
    // The loop may be about to make an array of this name.
    return !variable.isLink && variable.storage !== 'absolute' && isMissing(frame, variable.name);
  }

  /** The cell of a variable that `admits` has found fit to hold. */
  cellOf({ slot, name }: NamedVariable, frame: Frame, slots: Entry[]): Var {
    const entry = slots[slot];
    return entry instanceof Var ? entry : cellIn(ownTable(frame), name);
  }

  private isCopied(cell: Var | undefined, frame: Frame): boolean {
    return cell?.table === ownTable(frame) && this.variables.get(cell.name)?.storage === 'register';
  }
}
