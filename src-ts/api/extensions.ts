/** Finding the library that `Interp.load` is asked for. */
import { isWasm } from '../bridge/binaries/wasm-module.js';
import { cannotLoad } from '../bridge/binaries/binary.js';
import type { LoadRequest } from '../bridge/loading/load.js';
import { filesystemsOf, quietly } from '../io/files/filesystems.js';
import type { Host } from '../runtime/host.js';
import type { Interp } from '../runtime/interp.js';

async function download(url: URL): Promise<Uint8Array> {
  const failure = (reason: string, cause?: unknown): unknown => Object.assign(cannotLoad(url.href, reason), { cause });
  const response = await fetch(url).catch((cause: unknown) => Promise.reject(failure(String(cause), cause)));
  if (!response.ok) throw failure(`the server answered ${response.status} ${response.statusText}`.trim());
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (!isWasm(bytes)) throw failure('not a WebAssembly module, and nothing else is loaded from a URL');
  return bytes;
}

/** The prefix of a module's entry point, if it has only one. */
async function solePrefix(bytes: Uint8Array): Promise<string | undefined> {
  const module = isWasm(bytes) ? await WebAssembly.compile(bytes as BufferSource).catch(() => undefined) : undefined;
  const entries = module ? WebAssembly.Module.exports(module).filter(({ name }) => name.endsWith('_Init')) : [];
  return entries.length === 1 ? entries[0].name.slice(0, -'_Init'.length) : undefined;
}

let unnamedCount = 0;

/** A path is looked for among the interpreter's files, and then where the platform would look: on disk, or beside the page. */
async function locate(interp: Interp, platform: Host, source: string | URL): Promise<LoadRequest> {
  const url = typeof source !== 'string' || /^(https?|file|blob|data):/.test(source) ? new URL(source) : undefined;
  if (url && url.protocol !== 'file:') return { fileName: url.origin + url.pathname, bytes: await download(url) };
  const path = url ? decodeURIComponent(url.pathname) : String(source);
  if (filesystemsOf(interp.host).probe(path)) return { fileName: path };
  if (!platform.loader.native) return locate(interp, platform, new URL(path, globalThis.location?.href));
  return {
    fileName: path,
    bytes: interp.host.files === platform.files ? undefined : quietly(() => platform.files.readFile(path)),
  };
}

export async function requestFor(
  interp: Interp,
  platform: Host,
  source: string | URL | Uint8Array | ArrayBuffer,
  prefix: string | undefined,
): Promise<LoadRequest> {
  const isName = typeof source === 'string' || source instanceof URL;
  const request = isName
    ? await locate(interp, platform, source)
    : { fileName: `bytes${++unnamedCount}`, bytes: new Uint8Array(source as ArrayBuffer) };
  const found = prefix ?? (request.bytes && (await solePrefix(request.bytes)));
  if (found === undefined && !isName) throw cannotLoad(request.fileName, 'give the prefix of its _Init function');
  return { ...request, prefix: found };
}
