/** The subcommands of `info` that list names. */
import { command, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import type { Command } from '../../runtime/command.js';
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { findNamespace, findQualifier, isQualified, tailOf, type Namespace } from '../../runtime/namespace.js';
import { Procedure } from '../../runtime/procedure.js';
import { Var, type VarTable } from '../../runtime/var.js';
import { globMatch, hasGlobCharacters } from '../../value/glob-match.js';
import { hashOrder } from '../../value/hash-order.js';
import { List } from '../../value/list.js';
import { str } from '../../value/value.js';

/** The names in one namespace that match a simple pattern. */
type Lister = (namespace: Namespace, pattern: string) => string[];

function matchingKeys(table: ReadonlyMap<string, unknown>, pattern: string): string[] {
  if (!hasGlobCharacters(pattern)) return table.has(pattern) ? [pattern] : [];
  const matches = (name: string): boolean => globMatch(pattern, name);
  const found = [...table.keys()].filter(matches);
  return found.length < 2 ? found : hashOrder(table.keys()).filter(matches);
}

function isLink(table: VarTable, name: string): boolean {
  const entry = table.get(name);
  return entry instanceof Var && entry.isLinkIn(table, name);
}

/** Links count, whether or not their target has a value. */
function isDefined(table: VarTable, name: string): boolean {
  const entry = table.get(name);
  return !(entry instanceof Var) || entry.exists || entry.isLinkIn(table, name);
}

function isDeclared(table: VarTable, name: string): boolean {
  const entry = table.get(name);
  return isDefined(table, name) || (entry instanceof Var && entry.declared);
}

function isProc(found: Command | undefined): boolean {
  return found?.origin.implementation instanceof Procedure;
}

const commandsIn: Lister = ({ commands }, pattern) => matchingKeys(commands, pattern);
const procsIn: Lister = ({ commands }, pattern) =>
  matchingKeys(commands, pattern).filter((name) => isProc(commands.get(name)));
const variablesIn: Lister = ({ variables }, pattern) =>
  matchingKeys(variables.entries, pattern).filter((name) => isDeclared(variables, name));

/** A qualified pattern gives full names from its one namespace; a simple one searches all of `visible`. */
function listNames({ frame }: Interp, pattern: string, list: Lister, visible: readonly Namespace[]): string[] {
  if (!isQualified(pattern)) return [...new Set(visible.flatMap((namespace) => list(namespace, pattern)))];
  const namespace = findQualifier(frame.namespace, pattern);
  return namespace ? list(namespace, tailOf(pattern)).map((name) => namespace.qualify(name)) : [];
}

function localNames(frame: Frame, pattern: string): string[] {
  return frame.localNames().filter((name) => isDefined(frame, name) && globMatch(pattern, name));
}

function listing(names: (interp: Interp, pattern: string) => string[]): Builtin {
  return command('?pattern?', 0, 1, (interp, words) => List.of(names(interp, str(words.at(1) ?? '*'))));
}

export const listingCommands: CommandTable = {
  commands: listing((interp, pattern) => {
    const { namespace } = interp.frame;
    return listNames(interp, pattern, commandsIn, [namespace, ...namespace.path, interp.globalNamespace]);
  }),

  functions: listing((interp, pattern) => {
    const homes = [interp.globalNamespace, interp.frame.namespace].map((from) => findNamespace(from, 'tcl::mathfunc'));
    return [...new Set(homes.flatMap((home) => (home ? commandsIn(home, pattern) : [])))];
  }),

  globals: listing(({ globalNamespace: { variables } }, pattern) =>
    matchingKeys(variables.entries, pattern.replace(/^::+/, '')).filter((name) => isDefined(variables, name)),
  ),

  locals: listing(({ frame }, pattern) => localNames(frame, pattern).filter((name) => !isLink(frame, name))),

  procs: listing((interp, pattern) => listNames(interp, pattern, procsIn, [interp.frame.namespace])),

  vars: listing((interp, pattern) => {
    const { frame, globalNamespace } = interp;
    if (frame.layout && !isQualified(pattern)) return localNames(frame, pattern);
    return listNames(interp, pattern, variablesIn, [frame.namespace, globalNamespace]);
  }),
};
