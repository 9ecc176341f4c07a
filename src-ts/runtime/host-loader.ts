/** What loading C extensions needs from the host. Each user declares the part of an `object` that it needs. */
export interface HostLoader {
  /** The Node addon, or undefined where it cannot be loaded. */
  addon(): object | undefined;
  /** The exports of `bridge/transport/wasm-support.ts`. They are large, so a host may load them only now. */
  wasmSupport(): object;
  /** Absent where native code can never run. */
  readonly native?: NativeLoader;
}

export interface NativeLoader {
  /** As in `process.arch`. */
  readonly processor: string;
  /** How the names of shared libraries end. */
  readonly suffix: string;
  /** Why there is no addon. */
  addonProblem(): string;
  /** Puts `bytes` in a real file for the length of `use`, since the system loads libraries from nowhere else. */
  withFile<Result>(bytes: Uint8Array, use: (path: string) => Result): Result;
}
