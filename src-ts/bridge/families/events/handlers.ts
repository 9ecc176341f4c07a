/** Timers, idle calls, file handlers and event sources. */
import { notifierOf, type Cancel } from '../../../io/events/notifier.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { eventHandler } from '../support/callbacks.js';
import { hostOf, requireNative } from '../support/caller.js';

/** A callback that C names by its procedures and client data. */
interface Named {
  readonly key: string;
  readonly cancel: Cancel;
}

interface FileHandler {
  readonly mask: number;
  readonly cancel: Cancel;
  run(ready: number): void;
}

class Registrations {
  lastToken = 0;
  readonly timers = new Map<number, Cancel>();
  readonly idleCalls = new Set<Named>();
  readonly sources = new Set<Named>();
  readonly files = new Map<number, FileHandler>();
}

const create = (): Registrations => new Registrations();
const registered = (bridge: Bridge): Registrations => bridge.state(create);
const keyOf = (...pointers: Pointer[]): string => pointers.join(' ');

function remove(entries: Set<Named>, entry: Named): void {
  entries.delete(entry);
  entry.cancel();
}

function deleteFileHandler(bridge: Bridge, fd: number): void {
  const { files } = registered(bridge);
  files.get(fd)?.cancel();
  files.delete(fd);
}

export const eventHandlerApi = {
  Tcl_CreateTimerHandler(bridge, milliseconds, proc, data) {
    const state = registered(bridge);
    const call = eventHandler(bridge, proc);
    // A token must survive as a 32-bit pointer.
    const token = (state.lastToken = (state.lastToken % 0x7fffffff) + 1);
    const cancel = notifierOf(hostOf(bridge)).after(milliseconds, () => {
      state.timers.delete(token);
      call(data);
      return '';
    });
    state.timers.set(token, cancel);
    return token as Pointer;
  },

  Tcl_DeleteTimerHandler(bridge, token) {
    const { timers } = registered(bridge);
    timers.get(token)?.();
    timers.delete(token);
  },

  Tcl_DoWhenIdle(bridge, proc, data) {
    const { idleCalls } = registered(bridge);
    const call = eventHandler(bridge, proc);
    const cancel = notifierOf(hostOf(bridge)).whenIdle(() => {
      idleCalls.delete(entry);
      call(data);
      return '';
    });
    const entry = { key: keyOf(proc, data), cancel };
    idleCalls.add(entry);
  },

  Tcl_CancelIdleCall(bridge, proc, data) {
    const { idleCalls } = registered(bridge);
    const key = keyOf(proc, data);
    for (const entry of idleCalls) if (entry.key === key) remove(idleCalls, entry);
  },

  Tcl_CreateEventSource(bridge, setupProc, checkProc, data) {
    const { sources } = registered(bridge);
    const [setup, check] = [setupProc, checkProc].map((proc) => {
      const call = eventHandler(bridge, proc);
      return (flags: number): void => {
        if (proc !== NULL && call(data, flags) === undefined) remove(sources, entry);
      };
    });
    const entry: Named = {
      key: keyOf(setupProc, checkProc, data),
      cancel: notifierOf(hostOf(bridge)).addSource({ setup, check }),
    };
    sources.add(entry);
  },

  Tcl_DeleteEventSource(bridge, setupProc, checkProc, data) {
    const { sources } = registered(bridge);
    const entry = [...sources].find(({ key }) => key === keyOf(setupProc, checkProc, data));
    if (entry) remove(sources, entry);
  },

  Tcl_CreateFileHandler(bridge, fd, mask, proc, data) {
    requireNative(bridge, 'Tcl_CreateFileHandler');
    const { files } = registered(bridge);
    const call = eventHandler(bridge, proc);
    const run = (ready: number): void => void call(data, ready);
    const existing = files.get(fd);
    // Drivers ask again after every transfer, which must not cost them an event that is already in the queue.
    if (existing?.mask === mask) {
      existing.run = run;
      return;
    }
    deleteFileHandler(bridge, fd);
    if (mask === 0) return;
    const cancel = notifierOf(hostOf(bridge)).watch(fd, mask, (ready) => {
      files.get(fd)?.run(ready);
      return '';
    });
    files.set(fd, { mask, cancel, run });
  },

  Tcl_DeleteFileHandler: deleteFileHandler,
} satisfies ApiFamily;
