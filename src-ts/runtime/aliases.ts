/** Commands that stand for a command prefix, in the same interpreter or another. */
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { CommandSite, findCommand } from './command-site.js';
import { createCommand, deleteCommand, type NameChecker } from './command-table.js';
import { Rewritten, type Command } from './command.js';
import { callAcross } from './crossing.js';
import type { Interp } from './interp.js';
import { invokeUnknown, runCommand } from './invoke.js';
import type { Step, Task } from './step.js';

const createTable = (): Map<string, Alias> => new Map();

/** An interpreter's aliases, by the names that they were created with. */
export function aliasesOf(interp: Interp): Map<string, Alias> {
  return interp.state(createTable);
}

export class Alias implements NameChecker {
  readonly site: CommandSite;
  readonly command: Command;
  token: string;

  constructor(
    source: Interp,
    name: string,
    readonly target: Interp,
    readonly prefix: readonly Value[],
  ) {
    this.site = new CommandSite(str(prefix[0]));
    this.token = name;
    this.command = createCommand(source, name, (interp, words) =>
      interp === target ? this.forward(words) : callAcross(interp, target, () => this.enter(words)),
    );
    this.command.implementation = this;
  }

  /** Throws if calling the alias would lead back to it through aliases alone. */
  checkName(): void {
    const { command } = this;
    let link: Command | undefined = command;
    const seen = new Set<Command>();
    while (link?.implementation instanceof Alias && !seen.has(link)) {
      const { target, site }: Alias = link.implementation;
      seen.add(link);
      if (target.deleted) throw new ScriptError(`cannot define or rename alias "${command.name}": interpreter deleted`);
      link = findCommand(target, site.name, target.globalNamespace);
      if (link !== command) continue;
      const message = `cannot define or rename alias "${command.name}": would create a loop`;
      throw new ScriptError(message, 'TCL OPERATION INTERP ALIASLOOP');
    }
  }

  private forward(words: Value[]): Step {
    const { target, prefix, site } = this;
    const built: Value[] = [new Rewritten(site.name, words, 1, prefix.length)];
    for (let i = 1; i < prefix.length; i++) built.push(prefix[i]);
    for (let i = 1; i < words.length; i++) built.push(words[i]);
    const command = site.find(target.globalNamespace);
    return command ? runCommand(target, command, built) : invokeUnknown(target, built, target.globalNamespace);
  }

  private *enter(words: Value[]): Task {
    const { target } = this;
    target.descend();
    try {
      target.sites[target.depth] = undefined;
      target.commandCount++;
      if (--target.fuel < 0) yield target.poll();
      return yield this.forward(words);
    } finally {
      target.depth--;
    }
  }
}

/** Makes `name` in `source` call `prefix` in `target`, for as long as `target` lives. */
export function createAlias(source: Interp, name: string, target: Interp, prefix: readonly Value[]): Alias {
  const alias = new Alias(source, name, target, prefix);
  const { command } = alias;
  try {
    alias.checkName();
  } catch (thrown) {
    deleteCommand(command);
    throw thrown;
  }
  const aliases = aliasesOf(source);
  const remove = (): void => deleteCommand(command);
  while (aliases.has(alias.token)) alias.token = `::${alias.token}`;
  aliases.set(alias.token, alias);
  target.onDelete.add(remove);
  command.onDelete = () => {
    aliases.delete(alias.token);
    target.onDelete.delete(remove);
  };
  return alias;
}

export function deleteAlias(interp: Interp, token: string): void {
  const alias = aliasesOf(interp).get(token);
  if (!alias) throw new ScriptError(`alias "${token}" not found`, ['TCL', 'LOOKUP', 'ALIAS', token]);
  deleteCommand(alias.command);
}
