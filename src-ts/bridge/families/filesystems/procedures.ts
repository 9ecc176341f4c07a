/** The procedures of a `Tcl_Filesystem`, and the filesystem's own representations of paths. */
import { PosixError } from '../../../io/posix.js';
import type { Interp } from '../../../runtime/interp.js';
import type { Value } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { struct } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';
import { withBlock } from '../support/buffers.js';
import { callFor } from '../support/callbacks.js';

/** In the order of the struct. */
// prettier-ignore
const NAMES = [
  'claim', 'dupRep', 'freeRep', 'repToPath', 'createRep', 'normalize', 'pathType', 'separator', 'stat', 'access',
  'open', 'match', 'utime', 'link', 'volumes', 'attributeNames', 'getAttribute', 'setAttribute', 'makeDirectory',
  'removeDirectory', 'removeFile', 'copyFile', 'rename', 'copyDirectory', 'lstat', 'load', 'workingDirectory', 'enter',
] as const;
const MAX_REPRESENTATIONS = 256;

export type ProcedureName = (typeof NAMES)[number];

/** Bridge state: the path that a filesystem is being asked to claim. It is known to be normalized. */
export const pathOnOffer = (): { obj: Pointer } => ({ obj: NULL });

export class Procedures {
  /** By normalized path, oldest first. In Tcl each belongs to a path's value. */
  private readonly representations = new Map<string, Pointer>();
  private readonly firstProcedure: number;

  constructor(
    readonly bridge: Bridge,
    readonly owner: Interp,
    readonly table: Pointer,
  ) {
    this.firstProcedure = struct(bridge.memory.pointerSize, {
      name: 'pointer',
      length: 'int',
      version: 'pointer',
    }).size;
  }

  get typeName(): string {
    return this.bridge.memory.string(this.bridge.memory.pointer(this.table));
  }

  has(name: ProcedureName): boolean {
    return this.address(name) !== NULL;
  }

  /** Without the procedure, there is taken to be no such file. */
  require(name: ProcedureName): Pointer {
    if (this.has(name)) return this.address(name);
    throw new PosixError('ENOENT');
  }

  call(name: ProcedureName, ...args: number[]): number {
    return callFor(this.bridge, this.owner, () => this.bridge.transport.callInt(this.require(name), ...args));
  }

  callPointer(name: ProcedureName, ...args: number[]): Pointer {
    return callFor(this.bridge, this.owner, () => this.bridge.transport.callPointer(this.require(name), ...args));
  }

  /** Lends C an object of its own, which it may take for a path and keep. */
  withPath<Result>(path: Value, use: (obj: Pointer) => Result): Result {
    const { values } = this.bridge;
    const obj = values.retain(this.bridge.values.createUnshared(path));
    try {
      return use(obj);
    } finally {
      values.release(obj);
    }
  }

  claims(normalized: string): boolean {
    if (this.representations.has(normalized)) return true;
    if (!this.has('claim') || this.bridge.transport.stopped) return false;
    const { memory } = this.bridge;
    return withBlock(this.bridge, memory.pointerSize, (out) => {
      if (this.withPath(normalized, (path) => this.offer(path, out)) === -1) return false;
      this.remember(normalized, memory.pointer(out));
      return true;
    });
  }

  /** For a path that it has claimed. */
  representationOf(normalized: string): Pointer {
    const known = this.representations.get(normalized) ?? NULL;
    if (known !== NULL || !this.has('createRep')) return known;
    return this.remember(
      normalized,
      this.withPath(normalized, (path) => this.callPointer('createRep', path)),
    );
  }

  remember(normalized: string, representation: Pointer): Pointer {
    const { representations } = this;
    this.forget(normalized);
    for (const oldest of representations.keys()) {
      if (representations.size < MAX_REPRESENTATIONS) break;
      this.forget(oldest);
    }
    representations.set(normalized, representation);
    return representation;
  }

  forgetAll(): void {
    for (const path of this.representations.keys()) this.forget(path);
  }

  private offer(path: Pointer, out: Pointer): number {
    const offered = this.bridge.state(pathOnOffer);
    offered.obj = path;
    try {
      return this.call('claim', path, out);
    } finally {
      offered.obj = NULL;
    }
  }

  private forget(normalized: string): void {
    const representation = this.representations.get(normalized) ?? NULL;
    this.representations.delete(normalized);
    if (representation !== NULL && this.has('freeRep')) this.call('freeRep', representation);
  }

  private address(name: ProcedureName): Pointer {
    const { memory } = this.bridge;
    return memory.pointer(this.table, this.firstProcedure + NAMES.indexOf(name) * memory.pointerSize);
  }
}
