/** One file, directory or link of the filesystem in memory, and the driver that reads and writes it. */
import type { ChannelDriver, SeekOrigin } from '../../runtime/channel-driver.js';
import type { FileStatus } from '../../runtime/host-files.js';
import { PosixError } from '../posix.js';
import { TYPE_BITS } from './status.js';

const MAX_FILE_SIZE = 2 ** 30;
const BLOCK_SIZE = 512;

let lastInode = 0;

export const now = (): number => Math.floor(Date.now() / 1000);

export class MemoryNode {
  readonly children = new Map<string, MemoryNode>();
  nlink = 0;
  uid = 0;
  gid = 0;
  atime = now();
  mtime = this.atime;
  ctime = this.atime;
  /** The start of a buffer that has room to grow, all zeros beyond it. */
  contents = new Uint8Array(0);
  private readonly ino = ++lastInode;

  constructor(
    readonly type: 'file' | 'directory' | 'link',
    public permissions: number,
    readonly target = '',
  ) {}

  resize(size: number): void {
    if (size > MAX_FILE_SIZE) throw new PosixError('EFBIG');
    const { contents } = this;
    const fits = size <= contents.buffer.byteLength && size > 0;
    const buffer = fits ? contents.buffer : new ArrayBuffer(Math.min(size * 2, MAX_FILE_SIZE));
    this.contents = new Uint8Array(buffer, 0, size);
    if (fits) contents.fill(0, size);
    else this.contents.set(contents.subarray(0, size));
    this.mtime = now();
  }

  status(): FileStatus {
    const { ino, nlink, uid, gid, atime, mtime, ctime } = this;
    const size = this.contents.length + this.target.length;
    const mode = TYPE_BITS[this.type] | this.permissions;
    const blocks = Math.ceil(size / BLOCK_SIZE);
    return { dev: 0, ino, nlink, uid, gid, size, blocks, blksize: BLOCK_SIZE, atime, mtime, ctime, mode };
  }
}

export class MemoryDriver implements ChannelDriver {
  readonly type = 'file';
  private position = 0;

  constructor(
    private readonly node: MemoryNode,
    private readonly appending: boolean,
  ) {}

  read(into: Uint8Array): number {
    const data = this.node.contents.subarray(this.position, this.position + into.length);
    into.set(data);
    this.position += data.length;
    return data.length;
  }

  write(data: Uint8Array): number {
    const { node } = this;
    const start = this.appending ? node.contents.length : this.position;
    node.resize(Math.max(node.contents.length, start + data.length));
    node.contents.set(data, start);
    this.position = start + data.length;
    return data.length;
  }

  seek(offset: number, origin: SeekOrigin): number {
    const target = offset + { start: 0, current: this.position, end: this.node.contents.length }[origin];
    if (target < 0) throw new PosixError('EINVAL');
    return (this.position = target);
  }

  truncate(length: number): void {
    this.node.resize(length);
  }
}
