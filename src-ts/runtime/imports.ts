/** Exporting commands from a namespace, and importing them into another. */
import { ScriptError } from '../value/errors.js';
import { globMatch, hasGlobCharacters } from '../value/glob-match.js';
import { findCommand } from './command-site.js';
import { createCommandIn, deleteCommand } from './command-table.js';
import type { Command } from './command.js';
import { evalWords } from './evaluator.js';
import { findQualifier, isQualified, tailOf, type Namespace } from './namespace.js';
import type { Task } from './step.js';

/** The commands of a namespace whose names match, in the order of their creation. */
export function matchingCommands({ commands }: Namespace, pattern: string): Command[] {
  if (hasGlobCharacters(pattern)) return [...commands.values()].filter(({ name }) => globMatch(pattern, name));
  const command = commands.get(pattern);
  return command ? [command] : [];
}

export function clearExports(namespace: Namespace): void {
  namespace.exportPatterns = [];
  namespace.exportEpoch++;
}

export function exportCommands(namespace: Namespace, pattern: string): void {
  if (isQualified(pattern)) {
    const message = `invalid export pattern "${pattern}": pattern can't specify a namespace`;
    throw new ScriptError(message, 'TCL EXPORT INVALID');
  }
  if (namespace.exportPatterns.includes(pattern)) return;
  namespace.exportPatterns = [...namespace.exportPatterns, pattern];
  namespace.exportEpoch++;
}

function importOne(namespace: Namespace, source: Command, pattern: string, force: boolean): void {
  const { name } = source;
  const old = namespace.commands.get(name);
  if (old && !force) {
    if (old.imported === source) return;
    throw new ScriptError(`can't import command "${name}": already exists`, 'TCL IMPORT OVERWRITE');
  }
  for (let link = source.imported; old && link; link = link.imported) {
    if (link !== old) continue;
    const message = `import pattern "${pattern}" would create a loop containing command "${old.fullName}"`;
    throw new ScriptError(message, 'TCL IMPORT LOOP');
  }
  const command: Command = createCommandIn(namespace, name, (interp, words) =>
    (command.imported ?? source).run(interp, words),
  );
  command.imported = source;
  (source.importers ??= new Set()).add(command);
}

function importSource(namespace: Namespace, pattern: string): Namespace {
  if (pattern === '') throw new ScriptError('empty import pattern', 'TCL IMPORT EMPTY');
  const source = findQualifier(namespace, pattern);
  if (!source) {
    throw new ScriptError(`unknown namespace in import pattern "${pattern}"`, ['TCL', 'LOOKUP', 'NAMESPACE', pattern]);
  }
  if (source !== namespace) return source;
  if (!isQualified(pattern)) {
    throw new ScriptError(`no namespace specified in import pattern "${pattern}"`, 'TCL IMPORT ORIGIN');
  }
  const message = `import pattern "${pattern}" tries to import from namespace "${source.name}" into itself`;
  throw new ScriptError(message, 'TCL IMPORT SELF');
}

/** `namespace import`. It first gives `auto_import` the chance to load the commands. */
export function* importCommands(namespace: Namespace, pattern: string, force: boolean): Task {
  const { interp } = namespace;
  if (findCommand(interp, '::auto_import')) yield evalWords(interp, ['auto_import', pattern]);
  const source = importSource(namespace, pattern);
  for (const command of matchingCommands(source, tailOf(pattern))) {
    if (!command.deleted && source.exports(command.name)) importOne(namespace, command, pattern, force);
  }
  return '';
}

/** `namespace forget`. A qualified pattern names the originals, and a simple one the imports. */
export function forgetImports(namespace: Namespace, pattern: string): void {
  const source = findQualifier(namespace, pattern);
  if (!source) {
    const message = `unknown namespace in namespace forget pattern "${pattern}"`;
    throw new ScriptError(message, ['TCL', 'LOOKUP', 'NAMESPACE', pattern]);
  }
  const tail = tailOf(pattern);
  for (const command of [...namespace.commands.values()]) {
    if (!command.imported) continue;
    const named = isQualified(pattern)
      ? [command.origin, command.imported].find((link) => link.namespace === source)
      : command;
    if (named && globMatch(tail, named.name)) deleteCommand(command);
  }
}
