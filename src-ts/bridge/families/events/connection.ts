/** What a host does for C without being asked: asynchronous handlers, events from other threads, exit handlers. */
import { notifierOf } from '../../../io/events/notifier.js';
import { endingOf } from '../../../io/exit.js';
import { READABLE } from '../../../runtime/channel-driver.js';
import type { Host } from '../../../runtime/host.js';
import type { Interp, Poller } from '../../../runtime/interp.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL } from '../../memory.js';
import { callFor } from '../support/callbacks.js';
import { interpOf } from '../support/caller.js';

const connectedHosts = (): WeakSet<Host> => new WeakSet();

/** Calls C unless it has crashed, which has been reported already. */
function ifRunning(bridge: Bridge, call: () => void): void {
  if (bridge.transport.stopped) return;
  call();
  bridge.throwPending();
}

/** Call before a library's `_Init`. */
export function connectToHost(bridge: Bridge, host: Host): void {
  const hosts = bridge.state(connectedHosts);
  if (hosts.has(host)) return;
  hosts.add(host);
  const { shim } = bridge;
  const inbox = shim.Bridge_OpenInbox();
  const emptyInbox = (): string => {
    shim.Bridge_EmptyInbox();
    return '';
  };
  if (inbox >= 0 && bridge.transport.trusted) notifierOf(host).watch(inbox, READABLE, emptyInbox, true);
  // A shared library outlives an embedded interpreter, and may be in use by others.
  if (bridge.transport.trusted && !host.ownsProcess) return;
  if (bridge.transport.trusted) host.processes?.allowForks();
  const ending = endingOf(host);
  ending.handlers.push(() => ifRunning(bridge, shim.Bridge_RunExitHandlers));
  ending.interceptors.push((status) => ifRunning(bridge, () => bridge.isConfined || shim.Bridge_RunExitProc(status)));
}

/** Marked handlers run after each C command. These run them in the event loop, and in scripts that call no C. */
class AsyncWatch {
  private readonly roots = new Set<Interp>();

  constructor(private readonly bridge: Bridge) {}

  start(interp: Interp): void {
    if (interp.parent) return this.start(interp.parent);
    this.roots.add(interp);
    interp.addPoller(this.poller);
    notifierOf(interp.host).interrupts.add(this.interrupt);
  }

  stop(): void {
    for (const interp of this.roots) {
      interp.pollers.delete(this.poller);
      notifierOf(interp.host).interrupts.delete(this.interrupt);
    }
    this.roots.clear();
  }

  private get isDue(): boolean {
    return !this.bridge.transport.stopped && this.bridge.shim.Tcl_AsyncReady() !== 0;
  }

  private readonly poller: Poller = (running) => {
    const { bridge } = this;
    if (!this.isDue) return '';
    const guest = bridge.guestFor(running);
    guest.setResult('');
    return guest.complete(callFor(bridge, running, () => bridge.shim.Tcl_AsyncInvoke(guest.pointer, OK)));
  };

  private readonly interrupt = (): boolean => {
    if (!this.isDue) return false;
    ifRunning(this.bridge, () => this.bridge.shim.Tcl_AsyncInvoke(NULL, OK));
    return true;
  };
}

const asyncWatchOf = (bridge: Bridge): AsyncWatch => new AsyncWatch(bridge);

export const asyncApi = {
  Bridge_PollAsync(bridge, wanted) {
    if (wanted) bridge.state(asyncWatchOf).start(interpOf(bridge));
    else bridge.state(asyncWatchOf).stop();
  },
} satisfies ApiFamily;
