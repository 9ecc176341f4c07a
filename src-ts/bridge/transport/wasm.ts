/**
 * One WebAssembly instance. Calls go through its function table and one plain import.
 *
 * Anything thrown through the module's frames, such as a trap, leaves its stack and heap in an unknown state.
 * From then on it is never entered again, and every call fails as if the function had returned an error.
 */
import { ERROR, ScriptError } from '../../value/errors.js';
import { Exchange } from '../layout.js';
import { Memory, NULL, type Pointer } from '../memory.js';
import { Head, type Transport } from './transport.js';

type WasmFunction = (...args: number[]) => number | undefined;

/** No field that is read at once is wider. */
const WIDEST_FIELD = 8;

function wildPointer(): ScriptError {
  return new ScriptError('a C extension passed a pointer outside its memory', 'TCLBRIDGE WASM POINTER');
}

/** Growing a memory empties every view of it, so one bounds check also notices that. */
class LinearMemory extends Memory {
  protected view: DataView;
  protected octets: Uint8Array;

  constructor(private readonly memory: WebAssembly.Memory) {
    super(4);
    this.view = new DataView(memory.buffer);
    this.octets = new Uint8Array(memory.buffer);
  }

  bytes(address: Pointer, length: number): Uint8Array {
    if (length === 0) return new Uint8Array(0);
    if (length < 0) throw wildPointer();
    this.require(address, length);
    return this.octets.subarray(address, address + length);
  }

  protected locate(address: number): number {
    if (address <= 0 || address + WIDEST_FIELD > this.octets.length) this.require(address, WIDEST_FIELD);
    return address;
  }

  private require(address: number, length: number): void {
    if (this.octets.length === 0) {
      this.view = new DataView(this.memory.buffer);
      this.octets = new Uint8Array(this.memory.buffer);
    }
    if (address <= 0 || address + length > this.octets.length) throw wildPointer();
  }
}

export class WasmTransport implements Transport {
  readonly memory: Memory;
  readonly trusted = false;
  dispatch = (_operation: number): number => 0;
  /** Told of each call that fails, with what stopped the module. */
  onFailure = (_cause: unknown): void => undefined;
  /** Set once the module has stopped. */
  stopped: { readonly cause: unknown } | undefined = undefined;
  private readonly table: WebAssembly.Table;
  /** By function pointer. Reading the table itself costs several times the call. */
  private readonly functions: (WasmFunction | undefined)[];
  private invoker: WasmFunction | undefined = undefined;
  private views = new Head(new Uint8Array(0));

  constructor(
    exports: WebAssembly.Exports,
    readonly exchange: Pointer,
  ) {
    this.memory = new LinearMemory(exports.memory as WebAssembly.Memory);
    this.table = exports.__indirect_function_table as WebAssembly.Table;
    this.functions = new Array<WasmFunction | undefined>(this.table.length).fill(undefined);
  }

  /** A function pointer for an export. It lies past the module's table, so only TypeScript can call it. */
  pointerTo(exported: unknown): Pointer {
    if (typeof exported !== 'function') return NULL;
    const known = this.functions.indexOf(exported as WasmFunction);
    return (known > 0 ? known : this.functions.push(exported as WasmFunction) - 1) as Pointer;
  }

  stop(cause: unknown): void {
    this.stopped ??= { cause };
  }

  /** The module's one import of its own. */
  callHost(operation: number): number {
    const result = this.dispatch(operation);
    // If the module was stopped meanwhile, the frames that wait for this result must not go on either.
    if (this.stopped !== undefined) throw this.stopped.cause;
    return result;
  }

  head(): Head {
    // Reading an item is several times quicker than asking for the length.
    return (this.views.ints[0] as number | undefined) === undefined ? this.renewHead() : this.views;
  }

  /** Apart from `callInt`, so that the engine sees one function called here. */
  invoke(entry: Pointer): number {
    if (this.stopped === undefined) {
      try {
        return (this.invoker ??= this.lookUp(entry))() ?? 0;
      } catch (thrown) {
        this.stop(thrown);
      }
    }
    this.onFailure(this.stopped?.cause);
    return ERROR;
  }

  callInt(target: Pointer, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0, j = 0): number {
    if (this.stopped === undefined) {
      try {
        return (this.functions[target] ?? this.lookUp(target))(a, b, c, d, e, f, g, h, i, j) ?? 0;
      } catch (thrown) {
        this.stop(thrown);
      }
    }
    this.onFailure(this.stopped?.cause);
    return ERROR;
  }

  callPointer(target: Pointer, ...args: number[]): Pointer {
    const result = this.callInt(target, ...args);
    return this.stopped === undefined ? (result as Pointer) : NULL;
  }

  private renewHead(): Head {
    return (this.views = new Head(this.memory.bytes(this.exchange, Exchange.tail)));
  }

  private lookUp(target: Pointer): WasmFunction {
    const found = target > 0 && target < this.table.length ? (this.table.get(target) as WasmFunction | null) : null;
    if (found === null) throw new WebAssembly.RuntimeError('invalid function pointer');
    return (this.functions[target] = found);
  }
}
