/** `chan create`: channels whose driver is written in Tcl. */
import {
  READABLE,
  WOULD_BLOCK,
  WRITABLE,
  type ChannelDriver,
  type DriverOptions,
  type SeekOrigin,
} from '../../runtime/channel-driver.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step } from '../../runtime/step.js';
import { Bytes, toBytes } from '../../value/bytes.js';
import { toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { asInteger, toInt, toWide } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { firstFailure, type Channel } from '../channels/channel.js';
import { addChannel } from '../channels/registry.js';
import { endingOf } from '../exit.js';
import { perHost } from '../per-host.js';
import { PosixError } from '../posix.js';
import { directionNames, Handler } from './handler.js';

const METHODS = [
  'blocking',
  'cget',
  'cgetall',
  'configure',
  'finalize',
  'initialize',
  'read',
  'seek',
  'watch',
  'write',
] as const;
type Method = (typeof METHODS)[number];

/** A handler may fail with a negated errno. These are the numbers that every Unix agrees on, and Linux's EAGAIN. */
const CLASSIC_ERRNOS =
  'EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EAGAIN ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM ERANGE';

const handles = perHost(() => ({ next: 0 }));

/** The drivers whose handlers live in an interpreter. Their channels may have moved to others. */
const driversOf = (): Map<string, ReflectedDriver> => new Map();

/** What a failure of `read` or `write` amounts to. */
function transferFailure(thrown: unknown): number {
  if (!(thrown instanceof ScriptError)) throw thrown;
  const number = asInteger(thrown.value);
  const errno =
    typeof number === 'number' && number < 0 ? (CLASSIC_ERRNOS.split(' ').at(-number - 1) ?? 'EIO') : undefined;
  if (errno === 'EAGAIN' || thrown.message === 'EAGAIN') return WOULD_BLOCK;
  throw errno === undefined ? thrown : new PosixError(errno);
}

function optionsOf(handler: Handler<Method>): DriverOptions {
  return {
    names: [],
    all() {
      const all = handler.has('cgetall') ? toStrings(handler.call('cgetall')) : [];
      if (all.length % 2 === 0) return all;
      const count = `${all.length} element${all.length === 1 ? '' : 's'}`;
      throw new ScriptError(`Expected list with even number of elements, got ${count} instead`);
    },
    get: (name) => (handler.has('cget') ? str(handler.call('cget', name)) : undefined),
    set(name, value) {
      if (handler.has('configure')) handler.call('configure', name, value);
      return handler.has('configure');
    },
  };
}

class ReflectedDriver implements ChannelDriver {
  readonly type = 'tclrchannel';
  readonly options: DriverOptions;
  readonly seek: ChannelDriver['seek'];
  interest = 0;
  notify: (ready: number) => Step = () => '';

  constructor(private readonly handler: Handler<Method>) {
    this.options = optionsOf(handler);
    if (handler.has('seek')) this.seek = (offset, origin) => this.move(offset, origin);
  }

  read(into: Uint8Array): number {
    let data: Uint8Array;
    try {
      data = toBytes(this.handler.call('read', into.length));
    } catch (thrown) {
      return transferFailure(thrown);
    }
    if (data.length > into.length) throw new ScriptError('read delivered more than requested');
    into.set(data);
    return data.length;
  }

  write(data: Uint8Array): number {
    let answer: Value;
    try {
      answer = this.handler.call('write', new Bytes(data.slice()));
    } catch (thrown) {
      return transferFailure(thrown);
    }
    if (this.handler.interp.deleted) throw new ScriptError('Owner lost');
    const count = toInt(answer);
    if (count > data.length) throw new ScriptError('write wrote more than requested');
    if (count === 0) throw new ScriptError('write wrote nothing');
    return count < 0 ? WOULD_BLOCK : count;
  }

  setBlocking(blocking: boolean): void {
    if (this.handler.has('blocking')) this.handler.call('blocking', fromBoolean(blocking));
  }

  watch(mask: number, notify: (ready: number) => Step): void {
    const interest = mask & (READABLE | WRITABLE);
    if (interest === this.interest) return;
    this.interest = interest;
    this.notify = notify;
    firstFailure([() => this.handler.call('watch', directionNames(interest))]);
  }

  close(): void {
    const { interp, handle } = this.handler;
    try {
      if (!endingOf(interp.host).underWay) this.handler.call('finalize');
    } finally {
      interp.state(driversOf).delete(handle);
    }
  }

  private move(offset: number, origin: SeekOrigin): number {
    const position = Number(toWide(this.handler.call('seek', offset, origin)));
    if (position < 0) throw new ScriptError('Tried to seek before origin');
    return position;
  }
}

function toDirections(list: Value, what: string): number {
  const words = toStrings(list);
  if (words.length === 0) throw new ScriptError(`bad ${what} list: is empty`);
  return words.reduce(
    (mask, word) => mask | (toKeyword(word, ['read', 'write'], what) === 'read' ? READABLE : WRITABLE),
    0,
  );
}

export function createReflectedChannel(interp: Interp, directions: Value, command: Value): Channel {
  const mode = toDirections(directions, 'mode');
  const handler = new Handler<Method>(interp, command, `rc${handles(interp.host).next++}`);
  handler.initialize(mode, METHODS, ['initialize', 'finalize', 'watch']);
  if (mode & READABLE && !handler.has('read')) throw handler.fault('lacks a "read" method');
  if (mode & WRITABLE && !handler.has('write')) throw handler.fault('lacks a "write" method');
  handler.requirePair('cget', 'cgetall');
  handler.requirePair('cgetall', 'cget');
  const driver = new ReflectedDriver(handler);
  interp.state(driversOf).set(handler.handle, driver);
  return addChannel(interp, driver, mode, handler.handle);
}

/** `chan postevent`. */
export function postEvent(interp: Interp, name: string, directions: Value): Step {
  const driver = interp.state(driversOf).get(name);
  if (!driver)
    throw new ScriptError(`can not find reflected channel named "${name}"`, ['TCL', 'LOOKUP', 'CHANNEL', name]);
  const events = toDirections(directions, 'event');
  if (events & ~driver.interest) throw new ScriptError(`tried to post events channel "${name}" is not interested in`);
  return driver.notify(events);
}
