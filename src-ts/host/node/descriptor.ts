import { closeSync, fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { errnoOf, PosixError } from '../../io/posix.js';
import { READABLE, WOULD_BLOCK, WRITABLE, type ChannelDriver, type SeekOrigin } from '../../runtime/channel-driver.js';
import { sleep } from '../timer-events.js';
import { findSystem, requireSystem } from './system.js';

/** A channel driver over an open file descriptor, which it owns. */
export class DescriptorDriver implements ChannelDriver {
  readonly type: string = 'file';
  protected blocking = true;
  /** Node cannot seek. Without the addon, the position is kept here from the first seek on. */
  private position: number | null = null;
  private transferred = 0;

  /** `appending` says that the descriptor was opened with `O_APPEND`. */
  constructor(
    protected fd: number,
    private readonly appending = false,
  ) {}

  read(into: Uint8Array): number {
    for (;;) {
      try {
        return this.advance(readSync(this.fd, into, 0, into.length, this.position));
      } catch (thrown) {
        if (!this.retries(thrown, READABLE)) return WOULD_BLOCK;
      }
    }
  }

  write(data: Uint8Array): number {
    for (;;) {
      try {
        const count = this.advance(writeSync(this.fd, data, 0, data.length, this.position));
        if (this.appending && this.position !== null) this.position = fstatSync(this.fd).size;
        return count;
      } catch (thrown) {
        if (!this.retries(thrown, WRITABLE)) return WOULD_BLOCK;
      }
    }
  }

  seek(offset: number, origin: SeekOrigin): number {
    const system = findSystem();
    if (system) return system.seek(this.fd, offset, ['start', 'current', 'end'].indexOf(origin));
    const status = fstatSync(this.fd);
    if (!status.isFile() && !status.isBlockDevice()) throw new PosixError('ESPIPE');
    const target = offset + { start: 0, current: this.position ?? this.transferred, end: status.size }[origin];
    if (target < 0) throw new PosixError('EINVAL');
    if (origin !== 'current' || offset !== 0) this.position = target;
    return target;
  }

  truncate(length: number): void {
    ftruncateSync(this.fd, length);
  }

  setBlocking(blocking: boolean): void {
    if (this.type !== 'file' || !fstatSync(this.fd).isFile())
      requireSystem('non-blocking channels').setBlocking(this.fd, blocking);
    this.blocking = blocking;
  }

  close(): void {
    // In a worker, Node complains of closing a descriptor that it did not open itself.
    if (this.type === 'file' && this.fd > 2) closeSync(this.fd);
    else (findSystem()?.close ?? closeSync)(this.fd);
  }

  descriptor(): number {
    return this.fd;
  }

  private advance(count: number): number {
    if (this.position === null) this.transferred += count;
    else this.position += count;
    return count;
  }

  /** Another process, or Node itself, may have made a shared descriptor non-blocking. */
  private retries(thrown: unknown, direction: number): boolean {
    const errno = errnoOf(thrown);
    if (errno === 'EINTR') return true;
    if (errno !== 'EAGAIN') throw thrown;
    if (this.blocking) waitUntilReady(this.fd, direction);
    return this.blocking;
  }
}

export function waitUntilReady(fd: number, direction: number): void {
  const system = findSystem();
  if (system) system.poll(Int32Array.of(fd, direction), -1);
  else sleep(1);
}
