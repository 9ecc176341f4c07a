/** Resolving command names, and caching the answer at call sites. */
import type { Command } from './command.js';
import type { Interp } from './interp.js';
import { findQualifier, isQualified, tailOf, type Namespace } from './namespace.js';

/**
 * Stays valid until a command with a certain last name is created, renamed, deleted or traced, in any
 * namespace. Changes to commands with other names leave a site's cache alone.
 */
export class Ticket {
  valid = true;
  /** Compiled code has inlined a command of this name. */
  inlined = false;
}

const EXPIRED: Ticket = Object.assign(new Ticket(), { valid: false });

export function ticketFor(interp: Interp, name: string): Ticket {
  const tail = tailOf(name);
  let ticket = interp.tickets.get(tail);
  if (!ticket) interp.tickets.set(tail, (ticket = new Ticket()));
  return ticket;
}

/** Call when a command whose last name is `tail` comes, goes or changes. */
export function invalidateName(interp: Interp, tail: string, command?: Command): void {
  if (command?.cachedAs !== undefined) {
    interp.commandsByFullName.delete(command.cachedAs);
    command.cachedAs = undefined;
  }
  if (command?.receiverName) command.receiverName.receiver = undefined;
  const ticket = interp.tickets.get(tail);
  if (!ticket) return;
  interp.tickets.delete(tail);
  ticket.valid = false;
  if (ticket.inlined) interp.epoch++;
}

function findRelative(namespace: Namespace, name: string): Command | undefined {
  if (namespace.state === 'dead') return undefined;
  if (!isQualified(name)) return namespace.commands.get(name);
  return findQualifier(namespace, name)?.commands.get(tailOf(name));
}

function findAbsolute(interp: Interp, name: string): Command | undefined {
  let command = interp.commandsByFullName.get(name);
  if (command) return command;
  command = findRelative(interp.globalNamespace, name);
  if (command?.fullName === name) interp.commandsByFullName.set((command.cachedAs = name), command);
  return command;
}

/** Looks in `namespace`, along its path, and then in the global namespace. */
export function findCommand(interp: Interp, name: string, namespace = interp.frame.namespace): Command | undefined {
  if (name.charCodeAt(0) === 0x3a && name.charCodeAt(1) === 0x3a) return findAbsolute(interp, name);
  const own = findRelative(namespace, name);
  if (own) return own;
  for (const entry of namespace.path) {
    const command = entry.state === 'dying' ? undefined : findRelative(entry, name);
    if (command) return command;
  }
  return namespace.parent && findRelative(interp.globalNamespace, name);
}

/** A place that calls one name again and again. */
export class CommandSite {
  ticket = EXPIRED;
  lookupKey: object | undefined = undefined;
  command: Command | undefined = undefined;

  constructor(readonly name: string) {}

  find(namespace: Namespace): Command | undefined {
    return this.ticket.valid && this.lookupKey === namespace.lookupKey ? this.command : this.refresh(namespace);
  }

  private refresh(namespace: Namespace): Command | undefined {
    const { interp, lookupKey } = namespace;
    const command = findCommand(interp, this.name, namespace);
    // Namespaces that share a key do not share their own commands.
    if (!command || (lookupKey.shared && command.namespace === namespace)) return command;
    this.ticket = ticketFor(interp, this.name);
    this.lookupKey = lookupKey;
    return (this.command = command);
  }
}
