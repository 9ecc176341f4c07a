import type { Namespace } from '../runtime/namespace.js';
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
