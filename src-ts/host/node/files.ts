import fs from 'node:fs';
import { errnoOf, PosixError } from '../../io/posix.js';
import { EXISTS, MAY_EXECUTE, type FileStatus, type HostFiles, type OpenMode } from '../../runtime/host-files.js';
import { findAccount } from './accounts.js';
import { DescriptorDriver } from './descriptor.js';

const QUIETLY = { throwIfNoEntry: false } as const;

function openFlags(mode: OpenMode): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_NONBLOCK, O_NOCTTY } = fs.constants;
  const writable = mode.read ? O_RDWR : O_WRONLY;
  return (
    (mode.write ? writable : O_RDONLY) |
    (mode.append ? O_APPEND : 0) |
    (mode.create ? O_CREAT : 0) |
    (mode.exclusive ? O_EXCL : 0) |
    (mode.truncate ? O_TRUNC : 0) |
    (mode.nonblocking ? O_NONBLOCK : 0) |
    (mode.noctty ? O_NOCTTY : 0)
  );
}

function status(path: string, followLink: boolean): FileStatus | undefined {
  const found = followLink ? fs.statSync(path, QUIETLY) : fs.lstatSync(path, QUIETLY);
  if (!found) return undefined;
  const { dev, ino, nlink, uid, gid, size, blocks, blksize, mode } = found;
  const [atime, mtime, ctime] = [found.atimeMs, found.mtimeMs, found.ctimeMs].map((ms) => Math.floor(ms / 1000));
  return { dev, ino, nlink, uid, gid, size, blocks, blksize, atime, mtime, ctime, mode };
}

function access(path: string, mode: number): boolean {
  if (mode === EXISTS) return fs.existsSync(path);
  try {
    fs.accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

function changeDirectory(path: string): boolean {
  try {
    process.chdir(path);
    return true;
  } catch (thrown) {
    if (errnoOf(thrown) !== undefined) throw thrown;
    if (!fs.statSync(path).isDirectory()) throw new PosixError('ENOTDIR');
    fs.accessSync(path, MAY_EXECUTE);
    return false;
  }
}

function realPath(path: string): string | undefined {
  try {
    return fs.existsSync(path) ? fs.realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

export const nodeFiles: HostFiles = {
  status,
  access,
  list: (directory) => fs.readdirSync(directory),
  open: (path, mode, permissions) =>
    new DescriptorDriver(fs.openSync(path, openFlags(mode), permissions & 0o7777), mode.append),
  readFile: (path) => fs.readFileSync(path),
  writeFile: (path, data) => fs.writeFileSync(path, data),
  makeDirectory: (path) => void fs.mkdirSync(path),
  removeDirectory: (path) => fs.rmdirSync(path),
  removeFile: (path) => fs.unlinkSync(path),
  rename: (from, to) => fs.renameSync(from, to),
  copyFile: (from, to) => fs.copyFileSync(from, to),
  readLink: (path) => fs.readlinkSync(path),
  makeLink: (path, target, kind) => (kind === 'hard' ? fs.linkSync(target, path) : fs.symlinkSync(target, path)),
  // As numbers, times before 1970 would mean "now".
  setTimes: (path, atime, mtime) => fs.utimesSync(path, String(atime), String(mtime)),
  setPermissions: (path, permissions) => fs.chmodSync(path, permissions),
  setOwner: (path, uid, gid) => fs.chownSync(path, uid, gid),
  workingDirectory: () => process.cwd(),
  changeDirectory,
  realPath,
  findAccount,
  userId: () => process.geteuid?.() ?? 0,
};
