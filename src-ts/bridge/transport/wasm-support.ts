/**
 * The third-party half of running a WebAssembly extension: WASI for its C library, and emnapi for its registration.
 * Node loads this file as a bundle of its own, so it imports nothing from the rest of the source.
 */
import { ConsoleStdout, File, OpenFile, WASI } from '@bjorn3/browser_wasi_shim';
import { createNapiModule } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';

export type StandardStream = 'stdout' | 'stderr';

export interface Environment {
  readonly imports: WebAssembly.Imports;
  /** Runs the module's constructors, and returns what `native/wasm/module.c` registers. */
  start(module: WebAssembly.Module, instance: WebAssembly.Instance): Record<string, unknown>;
}

/** The module gets no files, no environment variables and an empty standard input. */
export function createEnvironment(write: (stream: StandardStream, bytes: Uint8Array) => void): Environment {
  const output = (stream: StandardStream): ConsoleStdout => new ConsoleStdout((bytes) => write(stream, bytes));
  const wasi = new WASI([], [], [new OpenFile(new File([])), output('stdout'), output('stderr')], { debug: false });
  const context = getDefaultContext();
  const napiModule = createNapiModule({ context });
  const napi = napiModule.imports.napi as Record<string, (...args: number[]) => number>;
  // The whole of Node-API would hand the module every JavaScript global. It may only set numbers on its own exports.
  const registration = {
    napi_create_uint32: napi.napi_create_uint32,
    napi_set_named_property(env: number, object: number, name: number, value: number): number {
      if (context.handleStore.get(object)?.value !== napiModule.exports) throw new Error('invalid Node-API handle');
      return napi.napi_set_named_property(env, object, name, value);
    },
  };
  return {
    imports: { wasi_snapshot_preview1: wasi.wasiImport as WebAssembly.ModuleImports, napi: registration },
    start(module, instance) {
      wasi.initialize(instance as unknown as Parameters<WASI['initialize']>[0]);
      return napiModule.init({ module, instance }) as Record<string, unknown>;
    },
  };
}
