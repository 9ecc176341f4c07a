/** The event queue, and turning the loop from C. */
import { reportBackgroundError } from '../../../io/events/background-errors.js';
import {
  ALL_EVENTS,
  DONT_WAIT,
  IDLE_EVENTS,
  NO_DESCRIPTORS,
  notifierOf,
  type Notifier,
  type QueuedEvent,
  type QueuePosition,
} from '../../../io/events/notifier.js';
import { driveSubtask } from '../../../runtime/fiber.js';
import { ERROR, OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { eventHandler } from '../support/callbacks.js';
import { hostOf } from '../support/caller.js';

const POSITIONS: readonly QueuePosition[] = ['tail', 'head', 'mark'];
const SERVICE_NONE = 0;

const serviceModeOf = (): { mode: number } => ({ mode: SERVICE_NONE });
const notifierFor = (bridge: Bridge): Notifier => notifierOf(hostOf(bridge));

/** A `Tcl_Event`. The queue owns its memory. */
class CEvent implements QueuedEvent {
  private inService = false;
  private deleted = false;

  constructor(
    readonly bridge: Bridge,
    readonly pointer: Pointer,
  ) {}

  service(flags: number): number {
    const { bridge, pointer } = this;
    const proc = bridge.memory.pointer(pointer);
    if (proc === NULL) return 0;
    this.inService = true;
    const handled = eventHandler(bridge, proc)(pointer, flags) !== 0 || this.deleted;
    this.inService = false;
    if (handled) this.free();
    return Number(handled);
  }

  /** One whose procedure is running is freed when that returns. */
  free(): void {
    this.deleted = true;
    if (!this.inService) this.bridge.shim.Tcl_Free(this.pointer);
  }
}

/** A `Tcl_Time`. Null means for ever. */
function millisecondsAt({ memory }: Bridge, time: Pointer): number {
  return time === NULL
    ? Infinity
    : Math.max(0, memory.long(time) * 1000 + memory.long(time, memory.pointerSize) / 1000);
}

/** While the loop turns, `Tcl_ServiceAll` must not turn it again. */
function exclusively(bridge: Bridge, turn: () => boolean): number {
  const state = bridge.state(serviceModeOf);
  const { mode } = state;
  state.mode = SERVICE_NONE;
  try {
    return Number(turn());
  } finally {
    state.mode = mode;
  }
}

function reportInBackground(bridge: Bridge, interp: Pointer, code: number): void {
  if (code === OK) return;
  const guest = bridge.guest(interp);
  reportBackgroundError(guest.interp, guest.outcome(code));
  guest.setResult('');
}

export const queueApi = {
  Tcl_QueueEvent: (bridge, event, position) =>
    notifierFor(bridge).enqueue(new CEvent(bridge, event), POSITIONS[position]),

  Tcl_DeleteEvents(bridge, proc, data) {
    const notifier = notifierFor(bridge);
    for (const event of [...notifier.queued]) {
      if (!(event instanceof CEvent) || event.bridge !== bridge) continue;
      if (bridge.transport.callInt(proc, event.pointer, data) !== 1) continue;
      notifier.dequeue(event);
      event.free();
    }
  },

  Tcl_DoOneEvent: (bridge, flags) =>
    exclusively(bridge, () => {
      const notifier = notifierFor(bridge);
      const waits = (flags & DONT_WAIT) === 0 && flags !== IDLE_EVENTS;
      do if (driveSubtask(notifier.doOneEvent(notifier.hasWork ? flags : flags | DONT_WAIT))) return true;
      while (waits && notifier.hasWork);
      return false;
    }),

  Tcl_ServiceEvent: (bridge, flags) =>
    Number(driveSubtask(notifierFor(bridge).serviceEvent(flags & ALL_EVENTS ? flags : flags | ALL_EVENTS))),

  Tcl_ServiceAll(bridge) {
    if (bridge.state(serviceModeOf).mode === SERVICE_NONE) return 0;
    return exclusively(bridge, () => {
      const notifier = notifierFor(bridge);
      let any = false;
      notifier.prepareWait(ALL_EVENTS);
      notifier.checkSources(ALL_EVENTS);
      while (driveSubtask(notifier.serviceEvent(ALL_EVENTS))) any = true;
      return driveSubtask(notifier.runIdleCalls()) || any;
    });
  },

  Tcl_GetServiceMode: (bridge) => bridge.state(serviceModeOf).mode,

  Tcl_SetServiceMode(bridge, mode) {
    const state = bridge.state(serviceModeOf);
    const previous = state.mode;
    state.mode = mode;
    return previous;
  },

  Tcl_WaitForEvent(bridge, time) {
    const notifier = notifierFor(bridge);
    if (time === NULL && notifier.descriptors().length === 0) return -1;
    driveSubtask(notifier.waitForEvents(millisecondsAt(bridge, time)));
    return 0;
  },

  Tcl_SetMaxBlockTime: (bridge, time) => notifierFor(bridge).limitWait(millisecondsAt(bridge, time)),
  Bridge_Sleep: (bridge, milliseconds) => hostOf(bridge).events.wait(NO_DESCRIPTORS, milliseconds),
  Tcl_BackgroundError: (bridge, interp) => reportInBackground(bridge, interp, ERROR),
  Tcl_BackgroundException: reportInBackground,
} satisfies ApiFamily;
