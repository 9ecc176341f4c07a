import type { Memory, Pointer } from '../memory.js';

/** Calls a C function whose parameters are all ints and pointers. It takes up to ten. */
export type Call<Result> = (target: Pointer, ...args: number[]) => Result;

/** How TypeScript reaches one copy of the shim: the process's addon, or one WebAssembly instance. */
export interface Transport {
  readonly memory: Memory;
  /** The extension is native code, with all the rights of the process. */
  readonly trusted: boolean;
  /** Set once a WebAssembly module has crashed. None of its code runs again. */
  readonly stopped?: { readonly cause: unknown };
  /** The address of `BridgeExchange`. */
  readonly exchange: Pointer;
  /** A view of the head of the exchange, valid until C next runs. */
  head(): DataView;
  /** Runs the handler for an operation whose arguments are in the exchange. Set by the bridge. */
  dispatch: (operation: number) => number;
  /** For a function that returns an `int` or nothing. */
  readonly callInt: Call<number>;
  readonly callPointer: Call<Pointer>;
}
