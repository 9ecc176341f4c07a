/** Opens a file on the transport that its contents call for. */
import { STANDARD_NAMES, standardChannel } from '../../io/channels/standard.js';
import type { Interp } from '../../runtime/interp.js';
import { cannotLoad, type Binary } from '../binaries/binary.js';
import { openSharedLibrary, type Binding, type LibraryFile } from '../binaries/shared-library.js';
import { isWasm, openModule, openModuleAsync, type ModuleSetting } from '../binaries/wasm-module.js';
import { Bridge } from '../bridge.js';
import { api } from '../families/index.js';
import { NativeTransport, type Addon } from '../transport/native.js';

/** The addon has one exchange for each thread, and each thread has its own copy of this variable. */
let nativeBridge: Bridge | undefined;

function settingFor(interp: Interp, fileName: string): ModuleSetting {
  const { host } = interp;
  return {
    fileName,
    api,
    loader: host.loader,
    write: (stream, bytes) => standardChannel(host, STANDARD_NAMES.indexOf(stream))?.base.write(bytes),
  };
}

export function openBinary(interp: Interp, file: LibraryFile, binding: Binding = {}): Binary {
  const { name, bytes } = file;
  if (bytes && (isWasm(bytes) || name.endsWith('.wasm'))) return openModule(bytes, settingFor(interp, name));
  if (name.endsWith('.wasm')) throw cannotLoad(name, 'no such file, or it cannot be read');
  const { loader } = interp.host;
  const addon = loader.addon() as Addon | undefined;
  if (!addon) {
    const reason = loader.native?.addonProblem() ?? 'native code cannot run here';
    throw cannotLoad(name, `${reason}; an extension built with "tclbridge-cc --wasm" would load`);
  }
  nativeBridge ??= new Bridge(new NativeTransport(addon), api);
  return openSharedLibrary(nativeBridge, loader, file, binding);
}

export async function openBinaryAsync(interp: Interp, file: LibraryFile): Promise<Binary> {
  const { name, bytes } = file;
  return bytes && isWasm(bytes) ? openModuleAsync(bytes, settingFor(interp, name)) : openBinary(interp, file);
}
