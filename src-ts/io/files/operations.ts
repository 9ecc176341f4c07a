/** Making, removing, copying and moving files and whole trees, within one filesystem or between two. */
import type { FileStatus } from '../../runtime/host-files.js';
import { errnoOf, PosixError } from '../posix.js';
import { quietly, type Filesystems } from './filesystems.js';
import { childOf } from './paths.js';
import { hasType, PERMISSION_BITS } from './status.js';

const OWNER_BITS = 0o700;

/** A failure somewhere in a tree, with the path at fault. */
export class TreeError extends PosixError {
  constructor(
    errno: string,
    readonly path: string,
  ) {
    super(errno);
  }
}

function at<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    const errno = errnoOf(thrown);
    if (errno === undefined || thrown instanceof TreeError) throw thrown;
    throw new TreeError(errno === 'ENOTEMPTY' ? 'EEXIST' : errno, path);
  }
}

export function makeDirectory(files: Filesystems, path: string): void {
  const [filesystem, located] = files.locate(path);
  filesystem.makeDirectory(located);
}

export function removeFile(files: Filesystems, path: string): void {
  const [filesystem, located] = files.locate(path);
  filesystem.removeFile(located);
}

/** A directory that is not empty fails with `EEXIST`, unless `recursive`. */
export function removeDirectory(files: Filesystems, path: string, recursive: boolean): void {
  at(path, () => {
    const [filesystem, located] = files.locate(path);
    if (recursive && filesystem.removeTree) return filesystem.removeTree(located);
    if (recursive) {
      const { mode } = files.status(path);
      if (~mode & OWNER_BITS) quietly(() => filesystem.setPermissions(located, (mode & PERMISSION_BITS) | OWNER_BITS));
      for (const name of filesystem.list(located)) removeTree(files, childOf(path, name));
    }
    filesystem.removeDirectory(located);
  });
}

export function removeTree(files: Filesystems, path: string): void {
  if (hasType(files.probe(path, false), 'directory')) removeDirectory(files, path, true);
  else at(path, () => removeFile(files, path));
}

/** Not every filesystem has permissions or times, and a copy is good without them. */
function copyAttributes(files: Filesystems, status: FileStatus, to: string): void {
  const [filesystem, located] = files.locate(to);
  quietly(() => filesystem.setPermissions(located, status.mode & PERMISSION_BITS));
  quietly(() => filesystem.setTimes(located, status.atime, status.mtime));
}

/** Whether `action` did the job. `EXDEV` says that it must be done the long way. */
function direct(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    if (errnoOf(thrown) === 'EXDEV') return false;
    throw thrown;
  }
}

/** Copies anything but a directory, over whatever file is at `to`. A link is copied as a link where it can be. */
export function copyFile(files: Filesystems, from: string, to: string): void {
  const [source, sourcePath] = files.locate(from);
  const [target, targetPath] = files.locate(to);
  const isLink = source === target && hasType(files.status(from, false), 'link');
  const status = files.status(from, !isLink);
  const existing = files.statusIfAny(to, false);
  if (hasType(status, 'directory') || hasType(existing, 'directory')) throw new PosixError('EISDIR');
  // Reading a pipe or a device to its end might take for ever.
  if (!isLink && !hasType(status, 'file')) throw new PosixError('ENOTSUP');
  if (existing && source === target && source === files.native) target.removeFile(targetPath);
  if (isLink) return target.makeLink(targetPath, source.readLink(sourcePath), 'symbolic');
  if (source !== target || !direct(() => source.copyFile(sourcePath, targetPath))) {
    target.writeFile(targetPath, source.readFile(sourcePath));
  }
  copyAttributes(files, status, to);
}

/** Copies a file, or a directory with all that is in it. */
export function copyTree(files: Filesystems, from: string, to: string): void {
  const status = at(from, () => files.status(from, false));
  if (!hasType(status, 'directory')) return at(to, () => copyFile(files, from, to));
  if (childOf(files.normalize(to), '').startsWith(childOf(files.normalize(from), '')))
    throw new TreeError('EINVAL', to);
  const [source, sourcePath] = files.locate(from);
  const names = at(from, () => source.list(sourcePath));
  at(to, () => makeDirectory(files, to));
  for (const name of names) copyTree(files, childOf(from, name), childOf(to, name));
  copyAttributes(files, status, to);
}

/** Fails with `EXDEV` between filesystems. */
export function renameFile(files: Filesystems, from: string, to: string): void {
  at(to, () => {
    const [source, sourcePath] = files.locate(from);
    const [target, targetPath] = files.locate(to);
    if (source !== target) throw new PosixError('EXDEV');
    source.rename(sourcePath, targetPath);
  });
}

/** Renames where it can, and otherwise copies and then removes. */
export function moveTree(files: Filesystems, from: string, to: string): void {
  if (direct(() => renameFile(files, from, to))) return;
  copyTree(files, from, to);
  removeTree(files, from);
}

export function makeLink(files: Filesystems, path: string, target: string, kind: 'symbolic' | 'hard'): void {
  const [filesystem, located] = files.locate(path);
  filesystem.makeLink(located, kind === 'hard' ? files.locate(target)[1] : files.expandHome(target), kind);
}
