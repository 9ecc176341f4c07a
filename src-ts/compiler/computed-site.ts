import { CommandSite, findCommand } from '../runtime/command-site.js';
import type { Command } from '../runtime/command.js';
import type { Namespace } from '../runtime/namespace.js';

/** A name must come this many times in a row to be worth caching. */
const SETTLED = 8;

/** A call whose first word is computed, as in `$object method`. It often names the same command for a long time. */
export class ComputedSite {
  private name = '';
  private repeats = 0;
  private site: CommandSite | undefined = undefined;

  find(name: string, namespace: Namespace): Command | undefined {
    if (name !== this.name) {
      this.name = name;
      this.repeats = 0;
      this.site = undefined;
    } else if (this.site !== undefined) return this.site.find(namespace);
    else if (++this.repeats === SETTLED) this.site = new CommandSite(name);
    return findCommand(namespace.interp, name, namespace);
  }
}
