/** The variables of a closed procedure, and the commands that link them to others. */
import type { Interp } from '../../runtime/interp.js';
import { isQualified, tailOf, type Namespace } from '../../runtime/namespace.js';
import type { Procedure } from '../../runtime/procedure.js';
import { elementStart } from '../../runtime/var-lookup.js';
import type { Word } from '../../syntax/tree.js';
import type { NamedVariable } from '../named-variable.js';
import { literalOf, textOf } from '../words.js';
import { NamespaceLink } from './namespace-link.js';
import { ClosedScope, NeedsFrame } from './scope.js';

/** Where the cell of a held variable comes from. The first two are the same for every call. */
export type Origin =
  | { readonly kind: 'local array' }
  | { readonly kind: 'namespace'; readonly link: NamespaceLink }
  | { readonly kind: 'declared'; readonly position: number }
  | { readonly kind: 'upvar'; readonly isGlobal: boolean; readonly name: Word }
  | { readonly kind: 'variable'; readonly name: string };

export class ProcedureScope extends ClosedScope {
  readonly polls: boolean;
  readonly origins = new Map<NamedVariable, Origin>();

  constructor(
    interp: Interp,
    unboxed: readonly string[],
    private readonly procedure: Procedure,
    private readonly namespace: Namespace,
  ) {
    super(interp, unboxed);
    this.polls = interp.isPolled;
    for (const { name } of procedure.parameters) {
      if (this.variables.has(name)) throw new NeedsFrame();
      this.add(name, 'register').isParameter = true;
    }
  }

  /**
   * Takes account of a command at the top level of the body, and says whether it only makes links. What `upvar` links to
   * is found on the way in, so `isPrologue` says that only other links came before.
   */
  link(builtin: string | undefined, operands: readonly Word[], isPrologue: boolean): boolean {
    if (builtin === '::global') for (const word of operands) this.linkGlobal(this.nameIn(word));
    else if (builtin === '::variable' && operands.length === 1) this.linkVariable(this.nameIn(operands[0]));
    else if (builtin === '::upvar' && operands.length > 1 && isPrologue) this.linkUpwards(operands);
    else return false;
    return true;
  }

  protected introduce(name: string, isArray: boolean): NamedVariable {
    if (name.startsWith('::'))
      return this.holdLinked(name, new NamespaceLink(this.interp.globalNamespace, name, false));
    if (isQualified(name)) throw new NeedsFrame();
    const position = this.procedure.declared.indexOf(name);
    if (position >= 0) return this.hold(name, { kind: 'declared', position });
    return isArray ? this.hold(name, { kind: 'local array' }) : this.add(name, 'register');
  }

  private nameIn(word: Word): string {
    const name = textOf(word);
    if (name === undefined || elementStart(name) >= 0) throw new NeedsFrame();
    return name;
  }

  private freeName(name: string): string {
    if (isQualified(name) || this.variables.has(name) || this.procedure.declared.includes(name)) throw new NeedsFrame();
    return name;
  }

  private linkGlobal(name: string): void {
    this.holdLinked(this.freeName(tailOf(name)), new NamespaceLink(this.interp.globalNamespace, name, false));
  }

  /** Only a proc has the same namespace for every call. */
  private linkVariable(name: string): void {
    if (this.procedure.command)
      this.holdLinked(this.freeName(tailOf(name)), new NamespaceLink(this.namespace, name, true));
    else this.hold(this.freeName(name), { kind: 'variable', name });
  }

  private linkUpwards(operands: readonly Word[]): void {
    const level = operands.length % 2 === 0 ? 1 : literalOf(operands[0]);
    if (level !== 1 && level !== '#0') throw new NeedsFrame();
    for (let i = operands.length % 2; i < operands.length; i += 2) {
      if (!this.isKnownOnEntry(operands[i])) throw new NeedsFrame();
      this.hold(this.freeName(this.nameIn(operands[i + 1])), {
        kind: 'upvar',
        isGlobal: level !== 1,
        name: operands[i],
      });
    }
  }

  private isKnownOnEntry(word: Word): boolean {
    if (word.kind === 'joined') return word.parts.every((part) => this.isKnownOnEntry(part));
    if (word.kind !== 'variable') return word.kind === 'literal';
    return !word.index && this.procedure.parameters.some(({ name }) => name === word.name);
  }

  private holdLinked(name: string, link: NamespaceLink): NamedVariable {
    this.links.add(link);
    return this.hold(name, { kind: 'namespace', link });
  }

  private hold(name: string, origin: Origin): NamedVariable {
    const variable = this.add(name, 'held');
    this.origins.set(variable, origin);
    return variable;
  }
}
