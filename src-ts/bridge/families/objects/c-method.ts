import type { Link } from '../../../oo/chains.js';
import { runNext } from '../../../oo/dispatch.js';
import type { Method, MethodBody } from '../../../oo/method.js';
import type { OoObject } from '../../../oo/object.js';
import type { Step } from '../../../runtime/step.js';
import type { Value } from '../../../value/value.js';
import { Callee } from '../../callee.js';
import type { Guest } from '../../guest.js';
import { NULL, type Pointer } from '../../memory.js';
import type { Records } from './records.js';

/** A method written in C: a `Tcl_MethodType` and its client data. */
export class CMethod implements MethodBody {
  readonly typeName: string;
  readonly handle: Pointer;
  /** Known by the time C can have the handle: from its definition, or for a copy from its first call. */
  method: Method | undefined = undefined;
  private readonly proc: Pointer;
  /** A method that is deleted while it runs keeps its client data until it has returned. */
  private state: 'defined' | 'deleted' | 'released' = 'defined';

  constructor(
    private readonly records: Records,
    private readonly guest: Guest,
    private readonly type: Pointer,
    private readonly clientData: Pointer,
  ) {
    const { memory, shim } = records.bridge;
    const { name, call } = records.layouts.methodType;
    this.typeName = type === NULL ? '' : (memory.optionalString(memory.pointer(type, name)) ?? '');
    this.proc = type === NULL ? NULL : memory.pointer(type, call);
    this.handle = records.methods.add(shim.Bridge_NewMethod(type, clientData), this);
  }

  call(object: OoObject, link: Link, words: Value[], skip: number): Step {
    if (this.state === 'released') return runNext(object, link, words, skip);
    const { contexts } = this.records;
    const callee = contexts.enter(object, link, this, skip);
    try {
      return callee.call(words);
    } finally {
      contexts.leave();
      if (this.state === 'deleted') this.dispose();
    }
  }

  calleeFor(context: Pointer): Callee {
    return new Callee(this.guest, this.proc, this.clientData, context);
  }

  clone(): CMethod {
    const { records, guest, handle } = this;
    guest.complete(records.bridge.shim.Bridge_CloneMethod(guest.pointer, handle));
    return new CMethod(records, guest, this.type, records.answerIn(handle));
  }

  dispose(): void {
    const { records } = this;
    if (this.state === 'released') return;
    this.state = records.contexts.involve(this) ? 'deleted' : 'released';
    if (this.state === 'released') records.retire(this.guest.interp, records.methods, this, () => false);
  }
}
