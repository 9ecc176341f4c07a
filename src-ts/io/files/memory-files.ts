/** A filesystem in memory: the files of a browser, of an embedded interpreter that asks for it, and of the script library. */
import type { ChannelDriver } from '../../runtime/channel-driver.js';
import type { Account, FileStatus, HostFiles, OpenMode } from '../../runtime/host-files.js';
import { PosixError } from '../posix.js';
import { MemoryDriver, MemoryNode, now } from './memory-node.js';
import { namesIn } from './paths.js';
import { PERMISSION_BITS } from './status.js';

const MAX_LINKS = 40;
const UMASK = 0o022;
const OWNER: Account = { name: 'user', id: 0, home: '/' };

/** Where a path leads. Its last name need not exist. */
interface Place {
  readonly directory: MemoryNode;
  /** The names from the root, with links resolved. */
  readonly names: readonly string[];
  readonly name: string;
  readonly node: MemoryNode | undefined;
}

export class MemoryFiles implements HostFiles {
  /** While set, every change fails with `EROFS`. */
  readOnly = false;
  private readonly root = new MemoryNode('directory', 0o755);
  private current = '/';

  /** `files` maps paths to contents; text is stored as UTF-8. The directories on the way are made, and so is `/tmp`. */
  constructor(files: Iterable<readonly [path: string, contents: string | Uint8Array]> = []) {
    this.makeDirectory('/tmp');
    for (const [path, contents] of files) {
      let directory = '';
      for (const name of namesIn(path).slice(0, -1)) {
        directory += `/${name}`;
        if (!this.find(directory, true).node) this.makeDirectory(directory);
      }
      this.writeFile(path, typeof contents === 'string' ? new TextEncoder().encode(contents) : contents);
    }
  }

  status(path: string, followLink: boolean): FileStatus | undefined {
    try {
      return this.find(path, followLink).node?.status();
    } catch (thrown) {
      if (thrown instanceof PosixError && thrown.errno === 'ENOENT') return undefined;
      throw thrown;
    }
  }

  access(path: string, mode: number): boolean {
    const real = this.realPath(path);
    const allowed = real === undefined ? undefined : (this.get(real).permissions >> 6) & (this.readOnly ? 5 : 7);
    return allowed !== undefined && (allowed & mode) === mode;
  }

  list(directory: string): string[] {
    return [...this.getDirectory(directory).children.keys()].sort();
  }

  open(path: string, mode: OpenMode, permissions: number): ChannelDriver {
    const place = this.find(path, true);
    if (mode.write || mode.truncate) this.checkWritable();
    if (place.node && mode.create && mode.exclusive) throw new PosixError('EEXIST');
    if (!place.node && !mode.create) throw new PosixError('ENOENT');
    if (place.node?.type === 'directory') throw new PosixError('EISDIR');
    const needed = (mode.read ? 0o400 : 0) | (mode.write ? 0o200 : 0);
    if (place.node && (place.node.permissions & needed) !== needed) throw new PosixError('EACCES');
    const node = place.node ?? this.attach(place, new MemoryNode('file', permissions & PERMISSION_BITS & ~UMASK));
    if (mode.truncate) node.resize(0);
    return new MemoryDriver(node, mode.append === true);
  }

  readFile(path: string): Uint8Array {
    const node = this.get(path);
    if (node.type === 'directory') throw new PosixError('EISDIR');
    return node.contents.slice();
  }

  writeFile(path: string, data: Uint8Array): void {
    this.open(path, { write: true, create: true, truncate: true }, 0o666).write?.(data);
  }

  makeDirectory(path: string): void {
    this.attach(this.find(path, false), new MemoryNode('directory', 0o755));
  }

  removeDirectory(path: string): void {
    const node = this.get(path, false);
    if (node.type !== 'directory') throw new PosixError('ENOTDIR');
    if (node.children.size > 0) throw new PosixError('ENOTEMPTY');
    this.remove(this.find(path, false));
  }

  removeFile(path: string): void {
    if (this.get(path, false).type === 'directory') throw new PosixError('EISDIR');
    this.remove(this.find(path, false));
  }

  rename(from: string, to: string): void {
    const node = this.get(from, false);
    const [source, target] = [this.find(from, false), this.find(to, false)];
    if (target.node === node) return;
    if (source.names.every((name, i) => target.names[i] === name)) throw new PosixError('EINVAL');
    if (target.node && node.type === 'directory') this.removeDirectory(to);
    else if (target.node) this.removeFile(to);
    this.remove(source);
    this.attach({ ...target, node: undefined }, node);
  }

  copyFile(from: string, to: string): void {
    this.writeFile(to, this.readFile(from));
  }

  readLink(path: string): string {
    const node = this.get(path, false);
    if (node.type !== 'link') throw new PosixError('EINVAL');
    return node.target;
  }

  makeLink(path: string, target: string, kind: 'symbolic' | 'hard'): void {
    const node = kind === 'hard' ? this.get(target, false) : new MemoryNode('link', 0o777, target);
    if (node.type === 'directory') throw new PosixError('EPERM');
    this.attach(this.find(path, false), node);
  }

  setTimes(path: string, atime: number, mtime: number): void {
    this.change(path, { atime, mtime });
  }

  setPermissions(path: string, permissions: number): void {
    this.change(path, { permissions: permissions & PERMISSION_BITS });
  }

  setOwner(path: string, uid: number, gid: number): void {
    this.change(path, { ...(uid >= 0 && { uid }), ...(gid >= 0 && { gid }) });
  }

  workingDirectory(): string {
    return this.current;
  }

  changeDirectory(path: string): boolean {
    this.getDirectory(path);
    this.current = this.realPath(path) ?? this.current;
    return true;
  }

  realPath(path: string): string | undefined {
    try {
      const { node, names } = this.find(path, true);
      return node && `/${names.join('/')}`;
    } catch (thrown) {
      if (thrown instanceof PosixError) return undefined;
      throw thrown;
    }
  }

  findAccount(_kind: 'user' | 'group', key: string | number): Account | undefined {
    return key === OWNER.name || key === OWNER.id ? OWNER : undefined;
  }

  userId(): number {
    return OWNER.id;
  }

  private find(path: string, followLink: boolean): Place {
    const pending = namesIn(path[0] === '/' ? path : `${this.current}/${path}`).reverse();
    const trail: { name: string; node: MemoryNode | undefined }[] = [];
    const nodeAt = (index: number): MemoryNode | undefined => (trail.at(index) ?? { node: this.root }).node;
    let links = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const directory = nodeAt(-1);
      if (directory?.type !== 'directory') throw new PosixError(directory ? 'ENOTDIR' : 'ENOENT');
      const node = directory.children.get(name);
      if (name === '..') {
        trail.pop();
      } else if (node?.type === 'link' && (followLink || pending.length > 0)) {
        if (++links > MAX_LINKS) throw new PosixError('ELOOP');
        if (node.target[0] === '/') trail.length = 0;
        pending.push(...namesIn(node.target).reverse());
      } else if (name !== '.') {
        trail.push({ name, node });
      }
    }
    const names = trail.map(({ name }) => name);
    return { directory: nodeAt(-2) ?? this.root, names, name: names.at(-1) ?? '', node: nodeAt(-1) };
  }

  private get(path: string, followLink = true): MemoryNode {
    const { node } = this.find(path, followLink);
    if (!node) throw new PosixError('ENOENT');
    return node;
  }

  private getDirectory(path: string): MemoryNode {
    const node = this.get(path);
    if (node.type !== 'directory') throw new PosixError('ENOTDIR');
    return node;
  }

  private checkWritable(): void {
    if (this.readOnly) throw new PosixError('EROFS');
  }

  private attach({ directory, name, node: existing }: Place, node: MemoryNode): MemoryNode {
    if (existing) throw new PosixError('EEXIST');
    this.checkWritable();
    directory.children.set(name, node);
    directory.mtime = now();
    node.nlink++;
    return node;
  }

  private remove({ directory, name, node }: Place): void {
    this.checkWritable();
    if (!node || node === this.root) throw new PosixError('EBUSY');
    directory.children.delete(name);
    directory.mtime = now();
    node.nlink--;
  }

  private change(path: string, changes: Partial<MemoryNode>): void {
    const node = this.get(path);
    this.checkWritable();
    Object.assign(node, changes, { ctime: now() });
  }
}
