/** The offsets of the C fields that TypeScript reads or writes. They mirror `include/` and `native/shim/bridge.h`. */

export type FieldType = 'int' | 'pointer' | 'wide';

export type Struct<Field extends string> = Readonly<Record<Field | 'size', number>>;

/** Lays fields out as C does. A `long` counts as a `pointer`, and a `double` as a `wide`. */
export function struct<Field extends string>(
  pointerSize: number,
  fields: Readonly<Record<Field, FieldType>>,
): Struct<Field> {
  const offsets: [string, number][] = [];
  let size = 0;
  let alignment = 1;
  for (const [name, type] of Object.entries<FieldType>(fields)) {
    const width = type === 'int' ? 4 : type === 'wide' ? 8 : pointerSize;
    size = Math.ceil(size / width) * width;
    offsets.push([name, size]);
    size += width;
    alignment = Math.max(alignment, width);
  }
  return Object.fromEntries([...offsets, ['size', Math.ceil(size / alignment) * alignment]]) as Struct<Field>;
}

/** The head of `BridgeExchange`, which is the same for every pointer size. `Layouts.exchange` starts at `tail`. */
export const enum Exchange {
  target = 96,
  returned = 104,
  callee = 112,
  words = 144,
  wordCount = 208,
  operation = 216,
  isPosted = 220,
  outbox = 224,
  tail = 2272,
}

/** What one side returns to the other in place of a Tcl code. See `enum BridgeSignal`. */
export const enum Signal {
  resultInBuffer = -0x3fffffff,
  resultInHead = -0x3ffffffe,
  evaluationDue = -0x3ffffffd,
}

export const BUILTIN_TYPES = { int: 0, double: 1, list: 2, dict: 3, bytes: 4 } as const;
export const PIN_COUNT = 65536;
export const ABI_VERSION = 1;

export class Layouts {
  readonly exchange;
  readonly obj;
  readonly objType;
  readonly list;
  readonly bytes;
  readonly interp;

  constructor(readonly pointerSize: number) {
    this.exchange = struct(pointerSize, {
      abiVersion: 'int',
      bufferSize: 'int',
      buffer: 'pointer',
      pins: 'pointer',
      types: 'pointer',
      stubs: 'pointer',
      ooStubs: 'pointer',
      entries: 'pointer',
      typeCount: 'int',
    });
    this.obj = struct(pointerSize, {
      refCount: 'int',
      bytes: 'pointer',
      length: 'int',
      type: 'pointer',
      value: 'wide',
      ...(pointerSize === 8 && { secondPointer: 'pointer' as const }),
      pin: 'int',
    } as Record<'refCount' | 'bytes' | 'length' | 'type' | 'value' | 'pin', FieldType>);
    this.objType = struct(pointerSize, {
      name: 'pointer',
      free: 'pointer',
      dup: 'pointer',
      update: 'pointer',
      parse: 'pointer',
    });
    this.list = struct(pointerSize, {
      refCount: 'int',
      capacity: 'int',
      count: 'int',
      isCanonical: 'int',
      items: 'pointer',
    });
    this.bytes = struct(pointerSize, { length: 'int', capacity: 'int', data: 'int' });
    this.interp = struct(pointerSize, {
      stringResult: 'pointer',
      freeProc: 'pointer',
      errorLine: 'int',
      stubTable: 'pointer',
      result: 'pointer',
      errorInfo: 'pointer',
      errorCode: 'pointer',
      returnOptions: 'pointer',
      returnCode: 'int',
      returnLevel: 'int',
      errorLogged: 'int',
    });
  }
}
