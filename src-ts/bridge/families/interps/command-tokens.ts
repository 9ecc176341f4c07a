/**
 * `Tcl_Command` tokens. One points to nothing: it is a place in a table, and a count of how often that place has been
 * used, so that a stale token is seldom taken for another.
 */
import type { Command } from '../../../runtime/command.js';
import { tooLarge } from '../../../value/errors.js';
import type { Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { staleHandle } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { CCommand } from './c-command.js';

const PLACES = 2 ** 23;
const TOKEN_MASK = 2 ** 30 - 1;
/** A deleted command may still be running, so its token lasts until this many more have been deleted. */
const GRACE = 1024;

export class CommandTokens {
  /** The first place would give a null token. */
  private readonly records: (CCommand | undefined)[] = [undefined];
  /** For the commands that this bridge did not create. The others have theirs as their implementation. */
  private readonly adopted = new WeakMap<Command, CCommand>();
  private readonly retired = new Int32Array(GRACE);
  private retiredCount = 0;
  private readonly expired: number[] = [];

  constructor(private readonly bridge: Bridge) {}

  issue(guest: Guest, command: Command): CCommand {
    const old = this.expired.pop();
    if (old === undefined && this.records.length === PLACES) throw tooLarge('too many commands are known to C');
    const token = old === undefined ? this.records.length : (old + PLACES) & TOKEN_MASK;
    return (this.records[token & (PLACES - 1)] = new CCommand(guest, command, token as Pointer));
  }

  retire({ token }: CCommand): void {
    const turn = this.retiredCount++ % GRACE;
    const oldest = this.retired[turn];
    this.retired[turn] = token;
    if (oldest === NULL) return;
    this.records[oldest & (PLACES - 1)] = undefined;
    this.expired.push(oldest);
  }

  recordOf(command: Command): CCommand {
    const { implementation } = command;
    if (implementation instanceof CCommand && implementation.guest.bridge === this.bridge) return implementation;
    return this.adopted.get(command) ?? this.adopt(command);
  }

  tokenOf(command: Command | undefined): Pointer {
    return command ? this.recordOf(command).token : NULL;
  }

  find(token: Pointer): CCommand | undefined {
    const record = this.records[token & (PLACES - 1)];
    return record?.token === token ? record : undefined;
  }

  get(token: Pointer): CCommand {
    const record = this.find(token);
    if (record) return record;
    throw staleHandle('Tcl_Command');
  }

  private adopt(command: Command): CCommand {
    const record = this.issue(this.bridge.guestFor(command.namespace.interp), command);
    const { onDelete } = command;
    this.adopted.set(command, record);
    if (command.deleted) this.retire(record);
    else
      command.onDelete = () => {
        record.commandDeleted();
        onDelete?.();
      };
    return record;
  }
}

const createTokens = (bridge: Bridge): CommandTokens => new CommandTokens(bridge);

export function tokensOf(bridge: Bridge): CommandTokens {
  return bridge.state(createTokens);
}

export function commandAt(bridge: Bridge, token: Pointer): Command {
  return tokensOf(bridge).get(token).command;
}
