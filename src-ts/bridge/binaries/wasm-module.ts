import type { HostLoader } from '../../runtime/host-loader.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import { Bridge, type Api } from '../bridge.js';
import { ABI_VERSION } from '../layout.js';
import type { Pointer } from '../memory.js';
import type * as Support from '../transport/wasm-support.js';
import { WasmTransport } from '../transport/wasm.js';
import { cannotLoad, type Binary } from './binary.js';
import { startsWith } from './elf.js';

const MAGIC = [0, 0x61, 0x73, 0x6d];

export interface ModuleSetting {
  readonly fileName: string;
  readonly api: Api;
  readonly loader: HostLoader;
  /** Takes what the module prints through its C library. */
  write(stream: Support.StandardStream, bytes: Uint8Array): void;
}

export function isWasm(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC);
}

function reasonOf(cause: unknown): string {
  if (typeof cause === 'string') return cause;
  const outcome = toCompletion(cause);
  return outcome instanceof ScriptError ? outcome.message : 'it was interrupted';
}

function crashed(fileName: string, cause: unknown, isNews: boolean): ScriptError {
  const reason = reasonOf(cause);
  const message = `extension "${fileName}" ${isNews ? 'crashed' : 'is disabled after a crash'}: ${reason}`;
  const error = new ScriptError(message, ['TCLBRIDGE', 'WASM', isNews ? 'CRASHED' : 'DISABLED', reason]);
  if (cause instanceof Error) error.cause = cause;
  return error;
}

function unusable(fileName: string, thrown: unknown): ScriptError {
  if (thrown instanceof ScriptError) return thrown;
  const detail = reasonOf(thrown).replace(/^WebAssembly\.\w+\(\): /, '');
  if (thrown instanceof WebAssembly.CompileError)
    return cannotLoad(fileName, `it is not valid WebAssembly, or it is truncated: ${detail}`);
  return cannotLoad(fileName, detail);
}

function checkAbi(fileName: string, module: WebAssembly.Module): void {
  const section = WebAssembly.Module.customSections(module, 'tclbridge.abi').at(0);
  if (!section) throw cannotLoad(fileName, 'it is WebAssembly, but not built by "tclbridge-cc --wasm", or truncated');
  const version = new TextDecoder().decode(section);
  if (Number(version) <= ABI_VERSION) return;
  throw cannotLoad(fileName, `it needs a newer tclbridge: its ABI version is ${version}, and this is ${ABI_VERSION}`);
}

function connect(fileName: string, transport: WasmTransport, exports: WebAssembly.Exports, api: Api): Binary {
  const bridge = new Bridge(transport, api);
  let isNews = true;
  transport.onFailure = (cause) => {
    // An `Unwind` that is under way matters more, and the first report of a crash more than its echoes.
    bridge.pending ??= crashed(fileName, cause, isNews);
    isNews = false;
  };
  return {
    bridge,
    get stopped() {
      return transport.stopped !== undefined;
    },
    find: (name) => transport.pointerTo(exports[name]),
    exportedNames: () => Object.keys(exports),
    close: () => undefined,
  };
}

/** What comes before instantiating a module and what comes after, which is the same whether or not the host waits. */
function prepare(
  module: WebAssembly.Module,
  { fileName, api, loader, write }: ModuleSetting,
): { imports: WebAssembly.Imports; finish(instance: WebAssembly.Instance): Binary } {
  checkAbi(fileName, module);
  const environment = (loader.wasmSupport() as typeof Support).createEnvironment(write);
  let transport: WasmTransport | undefined;
  const call = (operation: number): number => {
    if (transport === undefined) throw new Error('it called Tcl, or failed, in a static constructor');
    return transport.callHost(operation);
  };
  return {
    imports: { ...environment.imports, tclbridge: { call } },
    finish(instance) {
      const { exchange } = environment.start(module, instance);
      transport = new WasmTransport(instance.exports, Number(exchange) as Pointer);
      return connect(fileName, transport, instance.exports, api);
    },
  };
}

export function openModule(bytes: Uint8Array, setting: ModuleSetting): Binary {
  try {
    const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
    const { imports, finish } = prepare(module, setting);
    return finish(new WebAssembly.Instance(module, imports));
  } catch (thrown) {
    throw unusable(setting.fileName, thrown);
  }
}

/** Browsers refuse to compile a large module on the main thread without waiting. */
export async function openModuleAsync(bytes: Uint8Array, setting: ModuleSetting): Promise<Binary> {
  try {
    const module = await WebAssembly.compile(bytes as Uint8Array<ArrayBuffer>);
    const { imports, finish } = prepare(module, setting);
    return finish(await WebAssembly.instantiate(module, imports));
  } catch (thrown) {
    throw unusable(setting.fileName, thrown);
  }
}
