/** A filesystem that is written in C. */
import type { Channel } from '../../../io/channels/channel.js';
import type { Attributes, Claimant, GlobTypes } from '../../../io/files/mount.js';
import { hasType } from '../../../io/files/status.js';
import { PosixError } from '../../../io/posix.js';
import { MAY_READ, type FileStatus, type OpenMode } from '../../../runtime/host-files.js';
import type { Interp } from '../../../runtime/interp.js';
import { Bytes, toBytes } from '../../../value/bytes.js';
import { toStrings } from '../../../value/containers.js';
import { OK, type Completion } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { str, type Value } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { channelAt } from '../channels/records.js';
import { takeOver, withBlock } from '../support/buffers.js';
import { callFor, withErrorPlace } from '../support/callbacks.js';
import { errnoError, setErrno } from '../support/errno.js';
import type { ProcedureName, Procedures } from './procedures.js';
import { globBits, MOUNT_POINTS, readStatus, STATUS_SIZE } from './status.js';

/** In the order of the bits that `Bridge_OpenFlags` takes. */
const OPEN_FLAGS = ['read', 'write', 'append', 'create', 'exclusive', 'truncate', 'nonblocking', 'noctty'] as const;
const GLOB_DATA_SIZE = 24;
const TIME_SIZE = 8;
const DEFAULT_PERMISSIONS = 0o666;

export const LINK_KINDS = { symbolic: 1, hard: 2 } as const;

export class CFilesystem implements Claimant {
  readonly bridge: Bridge;

  readonly attributes: Attributes = {
    names: (path) => (this.procs.has('attributeNames') ? this.attributeNames(path) : []),

    get: (interp, path, index) =>
      this.withPointerOut((out) => {
        this.callWithInterp(interp, path, (place, obj) => this.procs.call('getAttribute', place, index, obj, out));
        return this.bridge.values.consume(this.bridge.memory.pointer(out));
      }),

    set: (interp, path, index, value) =>
      this.bridge.values.withObj(value, (valueObj) =>
        this.callWithInterp(interp, path, (place, obj) => this.procs.call('setAttribute', place, index, obj, valueObj)),
      ),
  };

  constructor(
    readonly procs: Procedures,
    readonly data: Pointer,
  ) {
    this.bridge = procs.bridge;
  }

  claims(path: string): boolean {
    return this.procs.claims(path);
  }

  volumes(): string[] {
    const list = this.procs.has('volumes') && !this.bridge.transport.stopped ? this.procs.callPointer('volumes') : NULL;
    return list === NULL ? [] : toStrings(takeOver(this.bridge, list));
  }

  mountPoints(directory: string, pattern: string): string[] {
    if (this.bridge.transport.stopped) return [];
    const [found, failure] = this.search(directory, pattern, [MOUNT_POINTS, 0]);
    return failure ? [] : found;
  }

  describe(path: string): Value[] {
    const kind = this.ask('pathType', path);
    return kind === undefined ? [this.procs.typeName] : [this.procs.typeName, kind];
  }

  separator(path: string): string {
    return str(this.ask('separator', path) ?? '/');
  }

  status(path: string, followLink: boolean): FileStatus {
    const { bridge, procs } = this;
    const proc = procs.require(followLink || !procs.has('lstat') ? 'stat' : 'lstat');
    return withBlock(bridge, STATUS_SIZE, (fields) => {
      this.attempt(path, (obj) => callFor(bridge, procs.owner, () => bridge.shim.Bridge_CallStat(proc, obj, fields)));
      return readStatus(bridge.memory, fields);
    });
  }

  access(path: string, mode: number): boolean {
    return this.procs.has('access') && this.procs.withPath(path, (obj) => this.procs.call('access', obj, mode)) === 0;
  }

  match(directory: string, pattern: string | undefined, types: GlobTypes | undefined): string[] {
    const [found, failure] = this.search(directory, pattern, types && globBits(types));
    if (failure) throw failure;
    return found;
  }

  list(directory: string): string[] {
    const paths = ['*', '.*'].flatMap((pattern) => this.match(directory, pattern, undefined));
    const names = new Set(paths.map((path) => path.slice(path.lastIndexOf('/') + 1)));
    return [...names].filter((name) => name !== '.' && name !== '..');
  }

  open(path: string, mode: OpenMode, permissions: number): Channel {
    return this.openChannel(path, mode, permissions, true);
  }

  readFile(path: string): Uint8Array {
    return this.withFile(path, { read: true }, ({ input }) => toBytes(input.read()));
  }

  writeFile(path: string, data: Uint8Array): void {
    this.withFile(path, { write: true, create: true, truncate: true }, ({ output }) => output.write(new Bytes(data)));
  }

  makeDirectory(path: string): void {
    this.attempt(path, (obj) => this.procs.call('makeDirectory', obj));
  }

  removeDirectory(path: string, recursive = false): void {
    const { memory, values } = this.bridge;
    this.withPointerOut((culprit) => {
      try {
        this.attempt(path, (obj) => this.procs.call('removeDirectory', obj, Number(recursive), culprit));
      } finally {
        if (memory.pointer(culprit) !== NULL) values.release(memory.pointer(culprit));
      }
    });
  }

  removeTree(path: string): void {
    this.removeDirectory(path, true);
  }

  removeFile(path: string): void {
    this.attempt(path, (obj) => this.procs.call('removeFile', obj));
  }

  rename(from: string, to: string): void {
    this.move('rename', from, to);
  }

  copyFile(from: string, to: string): void {
    this.move('copyFile', from, to);
  }

  readLink(path: string): string {
    const target = this.procs.withPath(path, (obj) => this.procs.callPointer('link', obj, NULL, 0));
    if (target === NULL) throw errnoError(this.bridge);
    return str(takeOver(this.bridge, target));
  }

  makeLink(path: string, target: string, kind: keyof typeof LINK_KINDS): void {
    const { procs } = this;
    this.attempt(path, (obj) =>
      Number(procs.withPath(target, (to) => procs.callPointer('link', obj, to, LINK_KINDS[kind])) === NULL),
    );
  }

  setTimes(path: string, atime: number, mtime: number): void {
    withBlock(this.bridge, 2 * TIME_SIZE, (times) => {
      [atime, mtime].forEach((time, i) => this.bridge.memory.setWide(times, i * TIME_SIZE, time));
      this.attempt(path, (obj) => this.procs.call('utime', obj, times));
    });
  }

  /** Such a filesystem has `attributes` instead. */
  setPermissions(): void {
    throw new PosixError('ENOTSUP');
  }

  setOwner(): void {
    throw new PosixError('ENOTSUP');
  }

  enter(path: string): void {
    if (this.procs.has('enter')) return this.attempt(path, (obj) => this.procs.call('enter', obj));
    if (!hasType(this.status(path, true), 'directory')) throw new PosixError('ENOTDIR');
    if (!this.access(path, MAY_READ)) throw new PosixError('EACCES');
  }

  /** For a procedure that returns 0, or else sets `errno`, if it remembers to. */
  private attempt(path: string, call: (obj: Pointer) => number): void {
    this.procs.withPath(path, (obj) => {
      setErrno(this.bridge, 'ENOENT');
      if (call(obj) !== 0) throw errnoError(this.bridge);
    });
  }

  private callWithInterp(interp: Interp, path: string, call: (place: Pointer, obj: Pointer) => number): void {
    const [code, stated] = withErrorPlace(this.bridge, interp, (place) =>
      this.procs.withPath(path, (obj) => call(place, obj)),
    );
    if (code !== OK) throw stated ?? errnoError(this.bridge);
  }

  private withPointerOut<Result>(use: (out: Pointer) => Result): Result {
    return withBlock(this.bridge, this.bridge.memory.pointerSize, use);
  }

  private ask(name: ProcedureName, path: string): Value | undefined {
    const answer = this.procs.has(name) ? this.procs.withPath(path, (obj) => this.procs.callPointer(name, obj)) : NULL;
    return answer === NULL ? undefined : this.bridge.values.consume(answer);
  }

  private move(name: 'rename' | 'copyFile', from: string, to: string): void {
    if (!this.procs.has(name)) throw new PosixError('EXDEV');
    this.attempt(from, (source) => this.procs.withPath(to, (target) => this.procs.call(name, source, target)));
  }

  private search(directory: string, pattern: string | undefined, bits: number[] | undefined): [string[], Completion?] {
    const { bridge, procs } = this;
    if (!procs.has('match')) return [[]];
    const call = (interp: Pointer, found: Pointer, path: Pointer): number =>
      withBlock(bridge, GLOB_DATA_SIZE, (types) => {
        bits?.forEach((value, i) => bridge.memory.setInt(types, i * 4, value));
        return bridge.values.withString(pattern, (text) =>
          procs.call('match', interp, found, path, text, bits ? types : NULL),
        );
      });
    return procs.withPath(List.of([]), (found) => {
      const [code, stated] = withErrorPlace(bridge, procs.owner, (interp) =>
        procs.withPath(directory, (path) => call(interp, found, path)),
      );
      return code === OK ? [toStrings(bridge.values.read(found))] : [[], stated ?? errnoError(bridge)];
    });
  }

  /** Unless `worded`, the caller words a failure from `errno`. */
  private openChannel(path: string, mode: OpenMode, permissions: number, worded: boolean): Channel {
    const { bridge, procs } = this;
    const flags = bridge.shim.Bridge_OpenFlags(OPEN_FLAGS.reduce((all, name, i) => all | (mode[name] ? 1 << i : 0), 0));
    const open = (interp: Pointer): Pointer =>
      procs.withPath(path, (obj) => procs.callPointer('open', interp, obj, flags, permissions));
    setErrno(bridge, 'ENOENT');
    const [channel, stated] = withErrorPlace(bridge, procs.owner, open);
    if (channel === NULL) throw (worded ? stated : undefined) ?? errnoError(bridge);
    return channelAt(bridge, channel);
  }

  private withFile<Result>(path: string, mode: OpenMode, use: (channel: Channel) => Result): Result {
    const channel = this.openChannel(path, mode, DEFAULT_PERMISSIONS, false);
    try {
      channel.setBinary();
      return use(channel);
    } finally {
      channel.close();
    }
  }

  private attributeNames(path: string): string[] {
    const { memory, values } = this.bridge;
    return this.withPointerOut((list) => {
      const array = this.procs.withPath(path, (obj) => this.procs.callPointer('attributeNames', obj, list));
      if (array === NULL && memory.pointer(list) === NULL)
        throw new PosixError(errnoError(this.bridge).errno, `could not read "${path}"`);
      if (array === NULL) return toStrings(values.consume(memory.pointer(list)));
      const names: string[] = [];
      for (let at = 0; memory.pointer(array, at) !== NULL; at += memory.pointerSize)
        names.push(memory.string(memory.pointer(array, at)));
      return names;
    });
  }
}
