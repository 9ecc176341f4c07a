/** What Tab offers. It runs no script and fires no trace. */
import { filesystemsOf, quietly } from '../../io/files/filesystems.js';
import { methodNames, tableOf } from '../../oo/chains.js';
import { OoObject } from '../../oo/object.js';
import { findCommand } from '../../runtime/command-site.js';
import type { Command } from '../../runtime/command.js';
import { ensembleOf } from '../../runtime/ensemble.js';
import type { Interp } from '../../runtime/interp.js';
import { findQualifier, tailOf, type Namespace } from '../../runtime/namespace.js';
import { findCell } from '../../runtime/var-lookup.js';
import { str } from '../../value/value.js';

/** Commands whose first argument names a variable. */
const TAKING_VARIABLES = /^(::)?(append|incr|lappend|ledit|lpop|lset|parray|set|unset|vwait|array \w+|info exists)$/;

/** The words of the innermost command that is still open at the end of `line`. The last is the one being typed. */
function openCommand(line: string): string[] {
  let text = line;
  for (let before = ''; before !== text;) [before, text] = [text, text.replace(/\[[^[\]]*\]|\{[^{}]*\}/g, '_')];
  return (/[^[{;]*$/.exec(text)?.[0] ?? '').trimStart().split(/\s+/);
}

/** The members of the namespace that `prefix` leads into, and its children, spelled as `prefix` begins. */
function qualified(interp: Interp, prefix: string, members: (namespace: Namespace) => Iterable<string>): string[] {
  const namespace = findQualifier(interp.globalNamespace, prefix);
  if (!namespace) return [];
  const qualifier = prefix.slice(0, prefix.length - tailOf(prefix).length);
  const children = [...namespace.children.keys()].map((name) => `${name}::`);
  return [...members(namespace), ...children].map((name) => qualifier + name);
}

function variables(interp: Interp, prefix: string): string[] {
  const [array, index] = prefix.split('(');
  if (index === undefined) return qualified(interp, prefix, (namespace) => namespace.variables.names());
  return (findCell(interp.globalFrame, array)?.elements?.names() ?? []).map((key) => `${array}(${key})`);
}

function files(interp: Interp, prefix: string): string[] {
  const filesystems = filesystemsOf(interp.host);
  const folder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
  const list = (path: string): string[] | undefined =>
    quietly(() => {
      const [filesystem, located] = filesystems.locate(path);
      return filesystem.list(located);
    });
  const paths = (list(folder || '.') ?? []).map((name) => folder + name).filter((path) => path.startsWith(prefix));
  return paths.map((path) => (list(path) ? `${path}/` : path));
}

/** The methods or subcommands that may follow `words`, if they name an object or an ensemble. */
function subcommands(interp: Interp, [first, ...rest]: string[]): string[] | undefined {
  const name = first.startsWith('$') ? findCell(interp.globalFrame, first.slice(1))?.value : first;
  let command: Command | undefined = name === undefined ? undefined : findCommand(interp, str(name));
  for (const word of rest) {
    const ensemble = ensembleOf(command);
    command = ensemble?.find(word)?.site.find(ensemble.namespace);
  }
  const object = command?.origin.implementation;
  if (object instanceof OoObject) return methodNames(tableOf(object.dispatcher), true);
  const ensemble = ensembleOf(command);
  if (!ensemble) return undefined;
  const { settings, namespace } = ensemble;
  const possible = [...settings.subcommands, ...settings.map.keys(), ...namespace.commands.keys()];
  return possible.filter((each) => ensemble.find(each)?.name === each);
}

function candidates(interp: Interp, before: string[], word: string): string[] {
  if (before.length === 0) return qualified(interp, word, (namespace) => namespace.commands.keys());
  if (TAKING_VARIABLES.test(before.join(' '))) return variables(interp, word);
  return subcommands(interp, before) ?? files(interp, word);
}

/** The completions of the text that `line` ends in, and that text. */
export function complete(interp: Interp, line: string): [completions: string[], partial: string] {
  const words = openCommand(line);
  const variable = /\$([\w:]*(?:\([^()$[\s]*)?)$/.exec(line)?.[1];
  const partial = variable ?? words.pop() ?? '';
  const names = variable === undefined ? candidates(interp, words, partial) : variables(interp, variable);
  return [[...new Set(names)].filter((name) => name.startsWith(partial)).sort(), partial];
}
