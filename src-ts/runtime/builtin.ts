/** Declaring built-in commands. A family is a table of them, installed into each new interpreter. */
import type { Value } from '../value/value.js';
import { createCommandIn } from './command-table.js';
import { wrongArgs, type CommandBody, type InlineTest } from './command.js';
import { Ensemble } from './ensemble.js';
import type { Interp } from './interp.js';
import { ensureNamespace, ensureQualifier, tailOf, type Namespace } from './namespace.js';
import type { Step } from './step.js';

export const MANY = Infinity;

export interface Builtin {
  readonly run: CommandBody;
  readonly inlineTest?: InlineTest;
  readonly implementation?: object;
  readonly unsafe?: boolean;
}

/** A math function from doubles to a double, which compiled code calls directly. It gives NaN for a domain error. */
export class FloatingFunction {
  constructor(readonly compute: (...operands: number[]) => number) {}
}

export interface BuiltinEnsemble {
  /** Where the subcommands live, as commands of their own. */
  readonly namespace: string;
  readonly subcommands: CommandTable;
  /** Whether subcommands may be abbreviated, as they may by default. */
  readonly prefixes?: boolean;
  readonly unsafe?: boolean;
}

/** Keys are command names, which may be qualified. */
export type CommandTable = Readonly<Record<string, Builtin | BuiltinEnsemble>>;

/** A command that takes from `min` to `max` arguments, described by `usage`. */
export function command(usage: string, min: number, max: number, body: CommandBody, inlineTest?: InlineTest): Builtin {
  const run = (interp: Interp, words: Value[]): Step => {
    if (words.length <= min || words.length > max + 1) throw wrongArgs(words, 1, usage);
    return body(interp, words);
  };
  return { run, inlineTest };
}

/** Several tables may add subcommands to the same ensemble. */
export function ensemble(namespace: string, subcommands: CommandTable): BuiltinEnsemble {
  return { namespace, subcommands };
}

/** Marks a command, an ensemble or a subcommand as one that safe interpreters have hidden. */
export function unsafe<Definition extends Builtin | BuiltinEnsemble>(definition: Definition): Definition {
  return { ...definition, unsafe: true };
}

export const whenLiteral: InlineTest = (node) => !node.expanded && node.words.every((word) => word.kind === 'literal');

function installEnsemble(namespace: Namespace, name: string, definition: BuiltinEnsemble): void {
  const home = ensureNamespace(namespace.interp.globalNamespace, definition.namespace);
  installCommands(namespace.interp, definition.subcommands, home);
  const existing = namespace.commands.get(name)?.implementation;
  const target = existing instanceof Ensemble ? existing : Ensemble.create(home, namespace, name);
  const map = new Map(target.settings.map);
  for (const subcommand of Object.keys(definition.subcommands)) map.set(subcommand, home.qualify(subcommand));
  target.configure({ map, prefixes: definition.prefixes ?? true });
  target.command.builtin = target.command.fullName;
  if (definition.unsafe) target.command.unsafe = true;
}

export function installCommands(interp: Interp, table: CommandTable, base = interp.globalNamespace): void {
  for (const name of Object.keys(table)) {
    const definition = table[name];
    const namespace = ensureQualifier(base, name);
    if ('subcommands' in definition) {
      installEnsemble(namespace, tailOf(name), definition);
      continue;
    }
    const installed = createCommandIn(namespace, tailOf(name), definition.run);
    installed.builtin = installed.fullName;
    installed.implementation = definition.implementation;
    installed.inlineTest = definition.inlineTest;
    installed.unsafe = definition.unsafe === true;
  }
}
