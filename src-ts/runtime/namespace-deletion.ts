import { hashOrder } from '../value/hash-order.js';
import { invalidateName } from './command-site.js';
import { deleteCommand } from './command-table.js';
import { noteRemoval, type Namespace } from './namespace.js';
import { unsetAll } from './variables.js';

const DELETED = 'upvar refers to variable in deleted namespace';

/** Deleting one item may delete or create others, so this goes on until the map is empty. */
function drain<Item>(items: Map<string, Item>, remove: (item: Item) => void): void {
  while (items.size > 0) {
    for (const name of items.size === 1 ? [...items.keys()] : hashOrder(items.keys())) {
      const item = items.get(name);
      if (item === undefined) continue;
      remove(item);
      if (items.get(name) === item) items.delete(name);
    }
  }
}

/** Makes call sites forget the commands that could be reached through the namespace's name. */
function invalidateContents(namespace: Namespace): void {
  for (const command of namespace.commands.values()) invalidateName(namespace.interp, command.name, command);
  for (const child of namespace.children.values()) invalidateContents(child);
}

function unlink(namespace: Namespace): void {
  const siblings = namespace.parent?.children;
  if (siblings?.get(namespace.name) === namespace) siblings.delete(namespace.name);
  noteRemoval(namespace);
}

function empty(namespace: Namespace): void {
  const { interp, variables } = namespace;
  const unsetVariables = (): void => {
    if (variables.entries.size > 0) unsetAll(interp, variables, [...variables.entries.keys()], namespace);
  };
  namespace.state = 'emptying';
  unsetVariables();
  drain(namespace.commands, deleteCommand);
  unlink(namespace);
  drain(namespace.children, deleteNamespace);
  unsetVariables();
  variables.bindings?.forget();
  // The global namespace of a living interpreter can be emptied, but not removed.
  namespace.state = namespace.parent || interp.deleted ? 'dead' : 'alive';
  if (namespace.state === 'dead') variables.deadReason = DELETED;
  for (const hook of namespace.afterDelete?.splice(0) ?? []) hook();
}

export function deleteNamespace(namespace: Namespace): void {
  namespace.activeFrames++;
  for (const hook of namespace.beforeDelete?.splice(0) ?? []) hook();
  namespace.activeFrames--;
  if (namespace.state === 'emptying' || namespace.state === 'dead') return;
  if (namespace.activeFrames === 0) return empty(namespace);
  namespace.state = 'dying';
  unlink(namespace);
  invalidateContents(namespace);
}

/**
 * The quick end of a namespace that was never listed or looked into, and so has no commands or children.
 * Returns false, having done nothing, if it needs `deleteNamespace` after all.
 */
export function discardUnlisted(namespace: Namespace): boolean {
  const { variables } = namespace;
  if (namespace.activeFrames > 0 || !variables.dropIfPlain()) return false;
  namespace.state = 'dead';
  variables.deadReason = DELETED;
  return true;
}

/** Call when a frame in the namespace ends. */
export function leaveNamespace(namespace: Namespace): void {
  if (--namespace.activeFrames === 0 && namespace.state === 'dying') empty(namespace);
}
