import { filesystemsOf, quietly } from '../../io/files/filesystems.js';
import type { Host } from '../../runtime/host.js';
import type { LibraryFile } from './shared-library.js';

/** A name without a folder that is not in the current one is left to the dynamic linker's own search. */
export function findLibraryFile(host: Host, name: string): LibraryFile {
  const files = filesystemsOf(host);
  const read = (path: string): Uint8Array | undefined => quietly(() => files.readFile(path));
  const bytes = read(name);
  if (bytes || name.includes('/')) {
    const path = files.nativePath(name);
    return { name, path: path === undefined || path.includes('/') ? path : `./${path}`, bytes };
  }
  const folders = host.env.LD_LIBRARY_PATH?.split(':') ?? [];
  return { name, path: name, bytes: folders.map((folder) => read(`${folder}/${name}`)).find(Boolean) };
}
