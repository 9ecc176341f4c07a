import { toArray } from '../value/containers.js';
import { BREAK, CONTINUE, RETURN, ScriptError, toCompletion } from '../value/errors.js';
import { formatList } from '../value/list-syntax.js';
import { str, type Value } from '../value/value.js';
import { expandAbbreviation } from './abbreviations.js';
import { CommandSite, findCommand, invalidateName } from './command-site.js';
import { createCommandIn, deleteCommand } from './command-table.js';
import { Rewritten, wrongArgs, type Command } from './command.js';
import { evalWords } from './evaluator.js';
import type { Interp } from './interp.js';
import { invokeUnknown, runCommand, unknownCommand } from './invoke.js';
import type { Namespace } from './namespace.js';
import type { Step, Task } from './step.js';

export interface EnsembleSettings {
  /** From subcommand to command prefix. */
  readonly map: ReadonlyMap<string, Value>;
  readonly parameters: readonly string[];
  readonly prefixes: boolean;
  readonly subcommands: readonly string[];
  readonly unknown: readonly Value[];
}

export interface Subcommand {
  readonly name: string;
  readonly prefix: readonly Value[];
  readonly site: CommandSite;
}

const DEFAULTS: EnsembleSettings = { map: new Map(), parameters: [], prefixes: true, subcommands: [], unknown: [] };
const CODE_NAMES: Readonly<Record<number, string | undefined>> = {
  [RETURN]: 'return',
  [BREAK]: 'break',
  [CONTINUE]: 'continue',
};

export class Ensemble {
  readonly command: Command;
  settings = DEFAULTS;
  private table: Map<string, Subcommand> | undefined = undefined;
  private exportEpoch = 0;
  private configurations = 0;

  private constructor(
    readonly namespace: Namespace,
    parent: Namespace,
    name: string,
  ) {
    this.command = createCommandIn(parent, name, (interp, words) => this.dispatch(interp, words, true));
    this.command.implementation = this;
    (namespace.beforeDelete ??= []).push(() => deleteCommand(this.command));
  }

  /** Makes the command `name` in `parent`, as an ensemble of `namespace`. */
  static create(namespace: Namespace, parent: Namespace, name: string): Ensemble {
    return new Ensemble(namespace, parent, name);
  }

  /** Grows whenever a subcommand may have come to mean something else. */
  get version(): number {
    return this.configurations + this.namespace.exportEpoch;
  }

  configure(changes: Partial<EnsembleSettings>): void {
    this.settings = { ...this.settings, ...changes };
    this.table = undefined;
    this.configurations++;
    invalidateName(this.namespace.interp, this.command.name);
  }

  find(word: string): Subcommand | undefined {
    const table = this.currentTable();
    const exact = table.get(word);
    if (exact || !this.settings.prefixes) return exact;
    const names = [...table.keys()];
    const commandOf = (each: string): string => table.get(each)?.site.name ?? '';
    const name = word === '' && names.length === 1 ? names[0] : expandAbbreviation(word, names, commandOf);
    return name === undefined ? undefined : table.get(name);
  }

  private currentTable(): Map<string, Subcommand> {
    if (this.table && this.exportEpoch === this.namespace.exportEpoch) return this.table;
    const { namespace } = this;
    const { map, subcommands } = this.settings;
    let names: Iterable<string> = subcommands;
    if (subcommands.length === 0)
      names = map.size > 0 ? map.keys() : [...namespace.commands.keys()].filter((name) => namespace.exports(name));
    this.table = new Map();
    this.exportEpoch = namespace.exportEpoch;
    for (const name of names) {
      const mapped = map.get(name);
      const prefix = mapped === undefined ? [subcommands.length > 0 ? name : namespace.qualify(name)] : toArray(mapped);
      this.table.set(name, { name, prefix, site: new CommandSite(str(prefix[0])) });
    }
    return this.table;
  }

  private dispatch(interp: Interp, words: Value[], mayAskHandler: boolean): Step {
    const { parameters, unknown } = this.settings;
    const position = parameters.length + 1;
    if (words.length <= position) {
      throw wrongArgs(words, 1, `${formatList(parameters)} subcommand ?arg ...?`.trimStart());
    }
    const subcommand = this.find(str(words[position]));
    if (subcommand) return this.forward(interp, words, subcommand);
    if (mayAskHandler && unknown.length > 0) return this.askHandler(interp, words);
    throw this.unknownSubcommand(str(words[position]));
  }

  private forward(interp: Interp, words: Value[], { name, prefix, site }: Subcommand): Step {
    const position = this.settings.parameters.length + 1;
    const built: Value[] = [new Rewritten(site.name, words, position + 1, prefix.length + position - 1, name)];
    for (let i = 1; i < prefix.length; i++) built.push(prefix[i]);
    for (let i = 1; i < words.length; i++) if (i !== position) built.push(words[i]);
    const target = site.find(this.namespace);
    interp.commandCount++;
    return target ? runCommand(interp, target, built) : invokeUnknown(interp, built, this.namespace);
  }

  private *askHandler(interp: Interp, words: Value[]): Task {
    const { command } = this;
    const call = [...this.settings.unknown, command.fullName, ...words.slice(1)];
    let answer: Value;
    try {
      answer = yield evalWords(interp, call);
    } catch (thrown) {
      const outcome = toCompletion(thrown);
      if (outcome instanceof ScriptError) throw outcome.addContext('ensemble unknown subcommand handler');
      const message = `unknown subcommand handler returned bad code: ${CODE_NAMES[outcome.code] ?? outcome.code}`;
      const info = `\n    result of ensemble unknown subcommand handler: ${formatList(call)}`;
      throw new ScriptError(message, 'TCL ENSEMBLE UNKNOWN_RESULT').addInfo(info);
    }
    if (command.deleted) {
      const error = new ScriptError('unknown subcommand handler deleted its ensemble', 'TCL ENSEMBLE UNKNOWN_DELETED');
      throw error.addContext('ensemble unknown subcommand handler');
    }
    const prefix = parseAnswer(answer);
    if (prefix.length === 0) return this.dispatch(interp, words, false);
    const name = str(words[this.settings.parameters.length + 1]);
    return this.forward(interp, words, { name, prefix, site: new CommandSite(str(prefix[0])) });
  }

  private unknownSubcommand(word: string): ScriptError {
    const names = [...this.currentTable().keys()].sort();
    const last = names.pop();
    const choices = names.length > 0 ? `${names.join(', ')}, or ${last}` : last;
    const message =
      last === undefined
        ? `unknown subcommand "${word}": namespace ${this.namespace.fullName} does not export any commands`
        : `unknown${this.settings.prefixes ? ' or ambiguous' : ''} subcommand "${word}": must be ${choices}`;
    return new ScriptError(message, ['TCL', 'LOOKUP', 'SUBCOMMAND', word]);
  }
}

/** The ensemble that a command is, or is an import of. */
export function ensembleOf(command: Command | undefined): Ensemble | undefined {
  const implementation = command?.origin.implementation;
  return implementation instanceof Ensemble ? implementation : undefined;
}

export function getEnsemble(interp: Interp, name: string): Ensemble {
  const command = findCommand(interp, name);
  if (!command) throw unknownCommand(name);
  const ensemble = ensembleOf(command);
  if (ensemble) return ensemble;
  throw new ScriptError(`"${name}" is not an ensemble command`, ['TCL', 'LOOKUP', 'ENSEMBLE', name]);
}

function parseAnswer(answer: Value): Value[] {
  try {
    return toArray(answer);
  } catch (thrown) {
    const info = '\n    while parsing result of ensemble unknown subcommand handler';
    throw thrown instanceof ScriptError ? thrown.addInfo(info) : thrown;
  }
}
