import type { HostEvents } from '../../runtime/host-system.js';
import { timerEvents } from '../timer-events.js';
import { findSystem } from './system.js';

const toPollTimeout = (timeoutMs: number): number =>
  timeoutMs === Infinity ? -1 : Math.min(Math.ceil(timeoutMs), 2 ** 31 - 1);

export const nodeEvents: HostEvents = {
  wait(watches, timeoutMs) {
    const system = watches.length > 0 ? findSystem() : undefined;
    if (system) system.poll(watches, toPollTimeout(timeoutMs));
    else timerEvents.wait(watches, timeoutMs);
  },

  schedule(watches, timeoutMs, wake) {
    if (timeoutMs === 0) {
      const immediate = setImmediate(wake);
      return () => clearImmediate(immediate);
    }
    const system = watches.length > 0 ? findSystem() : undefined;
    if (!system) return timerEvents.schedule(watches, timeoutMs, wake);
    let wanted = true;
    const cancelFd = system.pollInBackground(watches, toPollTimeout(timeoutMs), () => {
      if (cancel()) wake();
    });
    const cancel = (): boolean => {
      if (!wanted) return false;
      system.close(cancelFd);
      return !(wanted = false);
    };
    return cancel;
  },
};
