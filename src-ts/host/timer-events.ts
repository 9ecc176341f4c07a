import type { HostEvents } from '../runtime/host-system.js';

/** Longer timeouts would overflow, and fire at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Blocks the thread. A browser's main thread may not sleep, so there it spins. */
export function sleep(durationMs: number): void {
  const end = performance.now() + durationMs;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs);
  } catch {
    while (performance.now() < end);
  }
}

const hasDescriptors = (watches: Int32Array): boolean => watches.some((fd, i) => i % 2 === 0 && fd >= 0);

/** Events for a host that has timers but cannot watch descriptors, which therefore count as always ready. */
export const timerEvents: HostEvents = {
  wait(watches, timeoutMs) {
    if (timeoutMs > 0 && !hasDescriptors(watches)) sleep(timeoutMs);
  },

  schedule(watches, timeoutMs, wake) {
    const delay = hasDescriptors(watches) ? 0 : Math.ceil(timeoutMs);
    if (delay === Infinity) return () => undefined;
    const timer = setTimeout(wake, Math.min(delay, MAX_TIMEOUT_MS));
    return () => clearTimeout(timer);
  },
};
