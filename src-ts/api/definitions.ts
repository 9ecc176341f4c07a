/** Commands, namespaces, ensembles and traces defined from JavaScript. */
import { createCommandIn, setCommandPath } from '../runtime/command-table.js';
import { Ensemble } from '../runtime/ensemble.js';
import { exportCommands } from '../runtime/imports.js';
import { ensureNamespace, ensureQualifier, getNamespace, tailOf, type Namespace } from '../runtime/namespace.js';
import { declare, obtainNamespaceVar, obtainVar } from '../runtime/var-lookup.js';
import { addVarTrace, removeVarTrace, type VarTrace } from '../runtime/var-traces.js';
import { setVar } from '../runtime/variables.js';
import { toKeyword } from '../value/keyword.js';
import { List } from '../value/list.js';
import type { Value } from '../value/value.js';
import { Callback } from './callbacks.js';
import { callOut } from './errors.js';
import type { Session } from './session.js';
import type * as api from './tclbridge.js';
import type { TclValue } from './values.js';

type CommandDefinition = api.Definition<api.CommandFunction>;

const apply = (run: api.CommandFunction, args: TclValue[]): unknown => run(...args);

export function defineCommand(session: Session, base: Namespace, name: string, definition: CommandDefinition): void {
  const callback = new Callback(session, name, definition);
  const namespace = ensureQualifier(base, name);
  const command = createCommandIn(namespace, tailOf(name), (_interp, words) => callback.invoke(words, 1, apply));
  command.onDelete = callback.onDelete;
}

export function defineNamespace(session: Session, name: string, definition: api.NamespaceDefinition): void {
  const { interp, values } = session;
  const { commands = {}, variables = {}, exports = [], path, onDelete } = definition;
  const searched = path?.map((each) => getNamespace(interp.globalNamespace, each));
  const namespace = ensureNamespace(interp.globalNamespace, name);
  for (const [each, command] of Object.entries(commands)) defineCommand(session, namespace, each, command);
  for (const [each, value] of Object.entries(variables)) {
    declare(obtainNamespaceVar(namespace, each, 'define'));
    setVar(interp, namespace.qualify(each), values.unwrap(value));
  }
  for (const pattern of exports) exportCommands(namespace, pattern);
  if (searched) setCommandPath(namespace, searched);
  if (onDelete) (namespace.afterDelete ??= []).push(() => callOut(onDelete));
}

export function defineEnsemble(
  session: Session,
  ...[name, subcommands, options = {}]: Parameters<api.Interp['ensemble']>
): void {
  const { interp, values } = session;
  const { parameters = [], prefixes = true, unknown = [] } = options;
  const namespace = ensureNamespace(interp.globalNamespace, name);
  const map = new Map<string, Value>();
  for (const [each, subcommand] of Object.entries(subcommands)) {
    if (!Array.isArray(subcommand)) defineCommand(session, namespace, each, subcommand as CommandDefinition);
    else if (subcommand.length === 0) throw new TypeError(`the prefix for subcommand "${each}" is empty`);
    map.set(each, List.of(Array.isArray(subcommand) ? values.unwrapAll(subcommand) : [namespace.qualify(each)]));
  }
  const ensemble = Ensemble.create(namespace, namespace.parent ?? namespace, namespace.name);
  ensemble.configure({ map, parameters: [...parameters], prefixes, unknown: values.unwrapAll(unknown) });
}

export function traceVariable(
  { interp }: Session,
  ...[name, operations, callback]: Parameters<api.Interp['trace']>
): () => void {
  const trace: VarTrace = {
    operations: [operations]
      .flat()
      .map((each) => toKeyword(each, ['array', 'read', 'unset', 'write'], 'operation', true)),
    fire: (_interp, accessed, index, operation) => callOut(() => callback({ name: accessed, index, operation })),
  };
  const cell = obtainVar(interp.frame, name, 'trace');
  addVarTrace(cell, trace);
  return () => removeVarTrace(cell, trace);
}
