/** Finds and starts @yowasp/clang. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type * as Yowasp from '@yowasp/clang';
import { packageRoot } from '../../host/node/addon.js';
import { BuildError } from './options.js';

/** It is an optional peer, so it may be beside tclbridge or in the user's project. */
function locate(): string {
  try {
    return createRequire(join(packageRoot, 'package.json')).resolve('@yowasp/clang', { paths: [packageRoot, '.'] });
  } catch {
    throw new BuildError(
      'building WebAssembly needs the package @yowasp/clang (100 MB). Install it with:\n' +
        '    npm install --save-dev @yowasp/clang\nor with -g instead of --save-dev if tclbridge is installed globally.',
    );
  }
}

/** As much of `Response` as the toolchain uses to read its own files. The real one copies their 100 MB several times. */
class FileResponse {
  constructor(readonly bytes: Uint8Array<ArrayBuffer>) {}

  get body(): object {
    return { pipeThrough: () => this.bytes };
  }

  arrayBuffer(): ArrayBuffer {
    const { bytes } = this;
    return bytes.length === bytes.buffer.byteLength ? bytes.buffer : new Uint8Array(bytes).buffer;
  }
}

async function withFileResponses(action: () => Promise<unknown>): Promise<void> {
  const response = Object.getOwnPropertyDescriptor(globalThis, 'Response') ?? {};
  const { compileStreaming } = WebAssembly;
  Object.defineProperty(globalThis, 'Response', { value: FileResponse, configurable: true });
  WebAssembly.compileStreaming = (file) => WebAssembly.compile((file as unknown as FileResponse).bytes);
  try {
    await action();
  } finally {
    Object.defineProperty(globalThis, 'Response', response);
    WebAssembly.compileStreaming = compileStreaming;
  }
}

async function start(): Promise<typeof Yowasp> {
  const path = locate();
  // Most of clang never runs, and little of it for long enough to repay optimizing.
  setFlagsFromString('--wasm-lazy-validation --wasm-tiering-budget=50000000');
  const loaded = (await import(pathToFileURL(path).href)) as typeof Yowasp;
  const readFiles = async (): Promise<unknown> => loaded.runLLVM(undefined, {}, { fetchProgress: () => undefined });
  // Another version may read its files in another way.
  await withFileResponses(readFiles).catch(readFiles);
  return loaded;
}

let started: Promise<typeof Yowasp> | undefined;

export function toolchain(): Promise<typeof Yowasp> {
  return (started ??= start());
}
