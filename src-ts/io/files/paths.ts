/**
 * The syntax of Tcl's file names. Nothing here looks at a filesystem.
 * `volumes` are the roots, such as `ftp://`, that mounted filesystems have added to `/` and `~user`.
 */
export type Volumes = readonly string[];

/** The leading part that makes `path` absolute, if it is. */
export function rootOf(path: string, volumes: Volumes = []): string | undefined {
  const volume = volumes.find((each) => path.startsWith(each));
  if (volume !== undefined) return volume;
  if (path[0] === '/') return '/';
  return path[0] === '~' ? path.split('/', 1)[0] : undefined;
}

export function namesIn(path: string): string[] {
  return path.split('/').filter((name) => name !== '');
}

/** `file split`. A name that would read as a home directory gets `./` in front. */
export function splitPath(path: string, volumes?: Volumes): string[] {
  const root = rootOf(path, volumes);
  const names = namesIn(path.slice(root?.length)).map((name) => (name[0] === '~' ? `./${name}` : name));
  return root === undefined ? names : [root, ...names];
}

/** `name` inside `directory`, taken literally. */
export function childOf(directory: string, name: string): string {
  return directory === '' || directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** `file join`. */
export function joinPath(parts: readonly string[], volumes?: Volumes): string {
  let path = '';
  for (const part of parts) {
    const root = rootOf(part, volumes);
    const skip = root?.length ?? (path !== '' && part.startsWith('./~') ? 2 : 0);
    path = root ?? path;
    for (const name of namesIn(part.slice(skip))) path = childOf(path, name);
  }
  return path;
}

/** `file dirname`, for a path that is more than a bare `~user`. */
export function directoryOf(path: string, volumes?: Volumes): string {
  const parts = splitPath(path, volumes);
  return parts.length > 1 ? joinPath(parts.slice(0, -1), volumes) : (rootOf(path, volumes) ?? '.');
}

/** `file tail`, for a path that is more than a bare `~user`. */
export function lastNameOf(path: string, volumes?: Volumes): string {
  const parts = splitPath(path, volumes);
  return parts.length === 1 && rootOf(path, volumes) !== undefined ? '' : (parts.at(-1) ?? '');
}

export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot) : '';
}
