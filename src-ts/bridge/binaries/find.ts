import type { Interp } from '../../runtime/interp.js';
import type { LibraryFile } from './shared-library.js';

/** A name without a folder that is not in the current one is left to the dynamic linker's own search. */
export function findLibraryFile(interp: Interp, name: string): LibraryFile {
  const { loader, env } = interp.host;
  const bytes = loader.native?.readFile(name);
  if (name.includes('/')) return { name, path: name, bytes };
  if (bytes) return { name, path: `./${name}`, bytes };
  const folders = env.LD_LIBRARY_PATH?.split(':') ?? [];
  return {
    name,
    path: name,
    bytes: folders.map((folder) => loader.native?.readFile(`${folder}/${name}`)).find(Boolean),
  };
}
