import type { Host } from '../runtime/host.js';
import type { Interp } from '../runtime/interp.js';
import { firstFailure, openChannels, type Channel } from './channels/channel.js';
import { isStandardChannel, listedName, writeToStandardError } from './channels/standard.js';
import { perHost } from './per-host.js';
import { errnoOf, PosixError } from './posix.js';

interface Ending {
  /** Run latest first. */
  readonly handlers: (() => void)[];
  /** While set, closing a channel waits for no process and runs no script. */
  underWay: boolean;
  /** Each may take over an exit, by not returning. */
  readonly interceptors: ((status: number) => void)[];
  /** What the shell is to run once its script has ended, as a GUI toolkit asks. */
  mainLoop?: () => void;
}

export const endingOf = perHost((): Ending => ({ handlers: [], underWay: false, interceptors: [] }));

/** Returns whether all the output reached its file. A reader that has gone away is no loss. */
function finishChannel(channel: Channel): boolean {
  const { output } = channel;
  const mayWait = !channel.blocking && !['', '0', undefined].includes(channel.host.env.TCL_FLUSH_NONBLOCKING_ON_EXIT);
  // The descriptor of a standard channel is shared with the parent process, which expects it to block.
  const restore = (): unknown => channel.blocking || channel.base.driver.setBlocking?.(true);
  const failure = firstFailure(
    isStandardChannel(channel) && channel.top === channel.base
      ? [() => output.endEncoding(), () => mayWait && channel.setBlocking(true), () => output.flushAll(), restore]
      : [() => mayWait && channel.setBlocking(true), () => (channel.closed ? output.settle() : channel.close())],
  );
  const errno = errnoOf(failure);
  if (errno === undefined || errno === 'EPIPE' || channel.base.driver.type !== 'file') return true;
  writeToStandardError(channel.host, `${new PosixError(errno, `error writing "${listedName(channel)}"`).message}\n`);
  return false;
}

/** Runs the exit handlers, and flushes every channel. Returns whether nothing was lost. */
export function finalize(host: Host): boolean {
  const ending = endingOf(host);
  ending.underWay = true;
  try {
    for (let handler = ending.handlers.pop(); handler; handler = ending.handlers.pop()) handler();
    return [...openChannels(host)].reverse().map(finishChannel).every(Boolean);
  } finally {
    ending.underWay = false;
  }
}

export function exitProcess({ host }: Pick<Interp, 'host'>, status: number): never {
  for (const intercept of endingOf(host).interceptors) intercept(status);
  return host.exit(finalize(host) || status !== 0 ? status : 1);
}
