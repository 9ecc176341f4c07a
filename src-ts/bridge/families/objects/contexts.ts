import type { Link } from '../../../oo/chains.js';
import type { OoObject } from '../../../oo/object.js';
import type { Callee } from '../../callee.js';
import { staleHandle } from '../../handles.js';
import type { Pointer } from '../../memory.js';
import type { CMethod } from './c-method.js';
import type { Records } from './records.js';

/** A call of a C method, and the `Tcl_ObjectContext` that describes it. */
export interface CCall {
  readonly callee: Callee;
  readonly object: OoObject;
  readonly link: Link;
  readonly body: CMethod;
  readonly skip: number;
}

/**
 * C methods cannot be suspended, so their calls form a stack. Each depth has one context, which is written
 * only when the call differs from the last one made there.
 */
export class Contexts {
  private readonly pointers: Pointer[] = [];
  private readonly calls: CCall[] = [];
  private depth = 0;

  constructor(private readonly records: Records) {}

  /** Follow it with `leave`. */
  enter(object: OoObject, link: Link, body: CMethod, skip: number): Callee {
    const { depth, calls } = this;
    const last = depth < calls.length ? calls[depth] : undefined;
    const isSame = last?.object === object && last.link === link && last.body === body && last.skip === skip;
    const callee = isSame ? last.callee : this.write(object, link, body, skip);
    this.depth = depth + 1;
    return callee;
  }

  leave(): void {
    this.depth--;
  }

  get(pointer: Pointer): CCall {
    const depth = this.depth === 0 ? -1 : this.pointers.lastIndexOf(pointer, this.depth - 1);
    if (depth < 0) throw staleHandle('Tcl_ObjectContext');
    return this.calls[depth];
  }

  /** Whether a call that is under way is on this object, or of this method. */
  involve(subject: OoObject | CMethod): boolean {
    return this.calls.some(({ object, body }, depth) => depth < this.depth && (object === subject || body === subject));
  }

  /** Call before freeing records, which the contexts of finished calls may still point to. */
  forgetIdle(): void {
    this.calls.length = this.depth;
  }

  private write(object: OoObject, link: Link, body: CMethod, skip: number): Callee {
    const { records, depth } = this;
    const { memory, shim } = records.bridge;
    const fields = records.layouts.context;
    const pointer = (this.pointers[depth] ??= shim.Tcl_Alloc(fields.size));
    const handle = records.handleOf(object);
    memory.setPointer(pointer, fields.object, handle);
    memory.setPointer(pointer, fields.method, body.handle);
    memory.setInt(pointer, fields.skip, skip);
    memory.setInt(pointer, fields.isFiltering, link.filterDeclarer ? 1 : 0);
    body.method = link.method;
    const callee = body.calleeFor(pointer);
    this.calls[depth] = { callee, object, link, body, skip };
    return callee;
  }
}
