import { struct } from '../../layout.js';

/** The leading fields of the structs in `native/shim/objects/objects.h`, and of `Tcl_MethodType`. */
export class OoLayouts {
  readonly record;
  readonly context;
  readonly methodType;

  constructor(pointerSize: number) {
    this.record = struct(pointerSize, { name: 'pointer', answer: 'pointer', metadata: 'pointer' });
    this.context = struct(pointerSize, { object: 'pointer', method: 'pointer', skip: 'int', isFiltering: 'int' });
    this.methodType = struct(pointerSize, { version: 'int', name: 'pointer', call: 'pointer' });
  }
}
