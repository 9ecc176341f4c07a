/** Ctrl-C while a command runs. */
import { findSystem } from '../../host/node/system.js';
import type { Interp } from '../../runtime/interp.js';

const CHECK_INTERVAL_MS = 20;

/** Runs one command, whose signal is aborted by Ctrl-C. */
export type Interruptible = <Result>(run: (signal: AbortSignal) => Promise<Result>) => Promise<Result>;

/** Returns a function that says whether Ctrl-C has been pressed since it was last called. */
function catchInterrupts(): () => boolean {
  const system = findSystem();
  if (system) {
    system.catchInterrupts();
    return () => system.takeInterrupt();
  }
  // Without the addon, a script that cannot be suspended cannot be interrupted either.
  let count = 0;
  process.on('SIGINT', () => count++);
  return () => {
    const pressed = count > 0;
    count = 0;
    return pressed;
  };
}

export function watchInterrupts(interp: Interp): Interruptible {
  const takeInterrupt = catchInterrupts();
  return async (run) => {
    const controller = new AbortController();
    const check = (): string => {
      if (takeInterrupt()) controller.abort(new Error(' interrupted'));
      return '';
    };
    takeInterrupt();
    // The poller sees to a busy script, and the timer to one that waits.
    interp.addPoller(check);
    const timer = setInterval(check, CHECK_INTERVAL_MS);
    try {
      return await run(controller.signal);
    } finally {
      clearInterval(timer);
      interp.pollers.delete(check);
    }
  };
}
