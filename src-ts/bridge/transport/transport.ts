import type { Memory, Pointer } from '../memory.js';

/** Calls a C function whose parameters are all ints and pointers. It takes up to ten. */
export type Call<Result> = (target: Pointer, ...args: number[]) => Result;

/** Views of the head of the exchange. */
export class Head {
  readonly ints: Int32Array;
  readonly doubles: Float64Array;

  constructor(readonly octets: Uint8Array) {
    this.ints = new Int32Array(octets.buffer, octets.byteOffset, octets.length >> 2);
    this.doubles = new Float64Array(octets.buffer, octets.byteOffset, octets.length >> 3);
  }
}

/** How TypeScript reaches one copy of the shim: the process's addon, or one WebAssembly instance. */
export interface Transport {
  readonly memory: Memory;
  /** The extension is native code, with all the rights of the process. */
  readonly trusted: boolean;
  /** Set once a WebAssembly module has crashed. None of its code runs again. */
  readonly stopped?: { readonly cause: unknown };
  /** The address of `BridgeExchange`. */
  readonly exchange: Pointer;
  /** It is valid until C next runs. */
  head(): Head;
  /** Runs the handler for an operation whose arguments are in the exchange. Set by the bridge. */
  dispatch: (operation: number) => number;
  /** Calls `Bridge_Invoke`, whose address is `entry`. */
  invoke(entry: Pointer): number;
  /** For a function that returns an `int` or nothing. */
  readonly callInt: Call<number>;
  readonly callPointer: Call<Pointer>;
}
