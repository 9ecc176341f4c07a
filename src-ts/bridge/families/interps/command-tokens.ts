/** `Tcl_Command` tokens. They are serial numbers and point to nothing, so a stale one is never taken for another. */
import type { Command } from '../../../runtime/command.js';
import type { Bridge } from '../../bridge.js';
import { staleHandle } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { CCommand } from './c-command.js';

const MIN_SWEEP = 1024;

/** C may go on calling the procedure of a built-in command that it has replaced. */
function isGone({ command, guest }: CCommand): boolean {
  return command.deleted && (command.builtin === undefined || guest.interp.deleted);
}

export class CommandTokens {
  private readonly byToken = new Map<Pointer, CCommand>();
  /** For the commands that this bridge did not create. The others have theirs as their implementation. */
  private readonly adopted = new WeakMap<Command, CCommand>();
  private count = 0;
  private sweepAt = MIN_SWEEP;
  /** Deleted commands that the last sweep spared: one that is still running may use its token. */
  private doomed: Pointer[] = [];

  constructor(private readonly bridge: Bridge) {}

  issue(command: Command): CCommand {
    if (this.byToken.size >= this.sweepAt) this.sweep();
    const record = new CCommand(this.bridge.guestFor(command.namespace.interp), command, ++this.count as Pointer);
    this.byToken.set(record.token, record);
    return record;
  }

  recordOf(command: Command): CCommand {
    const { implementation } = command;
    if (implementation instanceof CCommand && implementation.guest.bridge === this.bridge) return implementation;
    let record = this.adopted.get(command);
    if (!record) this.adopted.set(command, (record = this.issue(command)));
    return record;
  }

  tokenOf(command: Command | undefined): Pointer {
    return command ? this.recordOf(command).token : NULL;
  }

  get(token: Pointer): CCommand {
    const record = this.byToken.get(token);
    if (record) return record;
    throw staleHandle('Tcl_Command');
  }

  private sweep(): void {
    for (const token of this.doomed) this.byToken.delete(token);
    this.doomed = [];
    for (const record of this.byToken.values()) if (isGone(record)) this.doomed.push(record.token);
    this.sweepAt = this.byToken.size * 2 - this.doomed.length + MIN_SWEEP;
  }
}

const createTokens = (bridge: Bridge): CommandTokens => new CommandTokens(bridge);

export function tokensOf(bridge: Bridge): CommandTokens {
  return bridge.state(createTokens);
}

export function commandAt(bridge: Bridge, token: Pointer): Command {
  return tokensOf(bridge).get(token).command;
}
