import { findQualifier, tailOf, type Namespace } from '../../runtime/namespace.js';
import { cellIn, DETACHED, type Var } from '../../runtime/var.js';

/** A namespace variable that closed code names, with `global` or `variable` or in full. */
export class NamespaceLink {
  /** Valid once `isReady` has said so. */
  cell: Var | undefined = undefined;

  constructor(
    private readonly from: Namespace,
    private readonly name: string,
    /** Whether linking to it would declare it. */
    private readonly declares: boolean,
  ) {}

  /** Whether the variable is there, and using it would run no trace. */
  isReady(): boolean {
    const cell = this.cell === undefined || this.cell.flags & DETACHED ? this.find() : this.cell;
    return cell !== undefined && cell.isUnwatched && (cell.declared || !this.declares);
  }

  /** A link could be pointed elsewhere without notice, so only the namespace's own cell will do. */
  private find(): Var | undefined {
    const table = findQualifier(this.from, this.name)?.variables;
    const tail = tailOf(this.name);
    const cell = table?.get(tail) === undefined ? undefined : cellIn(table, tail);
    return (this.cell = table && cell?.isLinkIn(table, tail) === false ? cell : undefined);
  }
}
