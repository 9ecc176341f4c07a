import type { Frame, Layout } from '../runtime/frame.js';
import type { Namespace } from '../runtime/namespace.js';
import { findVarCell, obtainVar } from '../runtime/var-lookup.js';
import { DETACHED, Var } from '../runtime/var.js';

/** One name in a `global` or `variable` command. */
export class LinkSite {
  /** Never a link, so it stays the namespace's variable of this name until it is detached. */
  private cell: Var | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly declares: boolean,
  ) {}

  /** The cell to link to, if there is nothing to do but link. */
  find({ variables }: Namespace): Var | undefined {
    let { cell } = this;
    if (cell?.table !== variables || cell.flags & DETACHED) {
      const entry = variables.get(this.name);
      if (!(entry instanceof Var)) return undefined;
      cell = entry.live();
      // Object namespaces come and go, and must not be kept alive from here.
      if (!cell.isLinkIn(variables, this.name) && !variables.namespace.lookupKey.shared) this.cell = cell;
    }
    return cell.declared || !this.declares ? cell : undefined;
  }
}

/** One pair of names in an `upvar` command. It remembers the slot of the other variable in the last kind of frame. */
export class UpvarSite {
  private name = '';
  private layout: Layout | undefined = undefined;
  private slot = -1;

  find(frame: Frame, name: string): Var {
    return this.findLocal(frame, name) ?? obtainVar(frame, name, 'access');
  }

  /** Undefined unless the variable has an entry already. */
  findExisting(frame: Frame, name: string): Var | undefined {
    return this.findLocal(frame, name) ?? findVarCell(frame, name);
  }

  private findLocal(frame: Frame, name: string): Var | undefined {
    if (frame.layout !== this.layout || name !== this.name) {
      this.name = name;
      this.layout = frame.layout;
      this.slot = frame.layout?.slotOf.get(name) ?? -1;
    }
    const entry = this.slot < 0 ? frame.extras?.variables?.get(name) : frame.slots[this.slot];
    if (entry instanceof Var) return entry.live();
    if (entry === undefined || this.slot < 0) return undefined;
    return (frame.slots[this.slot] = new Var(frame, name, entry));
  }
}
