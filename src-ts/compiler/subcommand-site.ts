import { Rewritten, type Command } from '../runtime/command.js';
import { Ensemble, type Subcommand } from '../runtime/ensemble.js';
import type { Value } from '../value/value.js';

/** A call of an ensemble with a literal subcommand, which it can leave out if that stands for a single word. */
export class SubcommandSite {
  /** The first word to give the target. */
  name: Value = '';
  private ensemble: Ensemble | undefined = undefined;
  private subcommand: Subcommand | undefined = undefined;
  private version = -1;

  constructor(
    private readonly written: Value,
    private readonly word: string,
  ) {}

  /** The command to call in place of `command`, if there is one. */
  find(command: Command | undefined): Command | undefined {
    if (command === undefined || command.run !== command.body) return undefined;
    const { implementation } = command;
    if (implementation !== this.ensemble || this.version !== this.ensemble?.version) this.refresh(implementation);
    return this.ensemble && this.subcommand?.site.find(this.ensemble.namespace);
  }

  private refresh(implementation: object | undefined): void {
    const ensemble = (this.ensemble = implementation instanceof Ensemble ? implementation : undefined);
    const found = ensemble?.settings.parameters.length === 0 ? ensemble.find(this.word) : undefined;
    this.version = ensemble?.version ?? -1;
    this.subcommand = found?.prefix.length === 1 ? found : undefined;
    if (found) this.name = new Rewritten(found.site.name, [this.written, this.word], 2, 1, found.name);
  }
}
