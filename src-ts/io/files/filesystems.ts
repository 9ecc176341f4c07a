/**
 * Finds the filesystem that a path belongs to. The host's files are at the bottom; others lie over them,
 * either at a fixed root or wherever they claim. All interpreters on the same host files share the mounts
 * and the working directory, as those of one process do in tclsh.
 */
import { EXISTS, type FileStatus, type HostFiles } from '../../runtime/host-files.js';
import type { Host } from '../../runtime/host.js';
import { ScriptError } from '../../value/errors.js';
import { perHost } from '../per-host.js';
import { errnoOf, PosixError } from '../posix.js';
import type { Claimant, Mounted } from './mount.js';
import { childOf, directoryOf, namesIn, rootOf, type Volumes } from './paths.js';
import { hasType } from './status.js';

/** A filesystem, and a path as that filesystem is to be given it. */
export type Location = readonly [filesystem: Mounted, path: string];

class Mounts {
  /** By root. Each is made when a path first leads into it. */
  readonly fixed = new Map<string, () => Mounted>();
  /** Newest first. */
  claimants: readonly Claimant[] = [];
  /** Set while the working directory is one that the host cannot be in. */
  workingDirectory: string | undefined = undefined;
  /** After `cd` to a link, `pwd` gives the link for as long as the host stays where it led. */
  entered: { readonly path: string; readonly real: string } | undefined = undefined;
}

const mountsByFiles = new WeakMap<HostFiles, Mounts>();

export const filesystemsOf = perHost((host) => new Filesystems(host));

export function noSuchUser(name: string, errorCode: ScriptError['errorCode'] = 'TCL VALUE PATH NOUSER'): ScriptError {
  return new ScriptError(`user "${name}" doesn't exist`, errorCode);
}

export class Filesystems {
  readonly native: HostFiles;
  private readonly mounts: Mounts;

  constructor(private readonly host: Host) {
    this.native = host.files;
    this.mounts = mountsByFiles.get(host.files) ?? new Mounts();
    mountsByFiles.set(host.files, this.mounts);
  }

  get claimants(): readonly Claimant[] {
    return this.mounts.claimants;
  }

  /** The roots that claimants have added. */
  get volumes(): Volumes {
    return this.claimants.flatMap((claimant) => claimant.volumes());
  }

  /** Lays a filesystem over `root`, which is reached only by its absolute path or by `cd`. */
  mount(root: string, filesystem: () => Mounted): void {
    this.mounts.fixed.set(root, filesystem);
  }

  register(claimant: Claimant): void {
    this.mounts.claimants = [claimant, ...this.claimants];
  }

  unregister(claimant: Claimant): void {
    this.mounts.claimants = this.claimants.filter((other) => other !== claimant);
  }

  /** Replaces a leading `~` or `~user`. */
  expandHome(path: string): string {
    if (path[0] !== '~') return path;
    const user = path.slice(1).split('/', 1)[0];
    const home = user === '' ? this.host.env.HOME : this.native.findAccount('user', user)?.home;
    if (home !== undefined) return namesIn(path).slice(1).reduce(childOf, home);
    if (user !== '') throw noSuchUser(user);
    throw new ScriptError("couldn't find HOME environment variable to expand path", 'TCL VALUE PATH HOMELESS');
  }

  workingDirectory(): string {
    const { workingDirectory, entered } = this.mounts;
    const real = workingDirectory ?? this.native.workingDirectory();
    return entered?.real === real ? entered.path : real;
  }

  changeDirectory(path: string): void {
    const [filesystem, located] = this.locate(path);
    const target = this.normalize(path);
    const real = this.resolveLinks(target);
    if (filesystem.enter) filesystem.enter(located);
    else if (filesystem !== this.native && !hasType(this.status(path), 'directory')) throw new PosixError('ENOTDIR');
    const moved = filesystem === this.native && this.native.changeDirectory(located);
    this.mounts.workingDirectory = moved ? undefined : real;
    this.mounts.entered = { path: target, real };
  }

  /** `file normalize`: absolute, without `.` or `..`, and with no link but in the last place. */
  normalize(path: string): string {
    if (path === '') return '';
    const { volumes } = this;
    const absolute = this.makeAbsolute(this.expandHome(path), volumes);
    const root = rootOf(absolute, volumes) ?? '/';
    const pathOf = (names: readonly string[]): string => names.reduce(childOf, root);
    let names: string[] = [];
    for (const name of namesIn(absolute.slice(root.length))) {
      if (name === '..') {
        const isLink =
          root === '/' &&
          hasType(
            quietly(() => this.native.status(pathOf(names), false)),
            'link',
          );
        if (isLink) names = namesIn(this.resolveLinks(pathOf(names)));
        names.pop();
      } else if (name !== '.') {
        names.push(name);
      }
    }
    const last = names.pop();
    return last === undefined ? root : childOf(this.resolveLinks(pathOf(names)), last);
  }

  locate(path: string): Location {
    if (path === '' || path.includes('\0')) throw new PosixError('ENOENT');
    const { fixed, claimants, workingDirectory } = this.mounts;
    let located = this.expandHome(path);
    if (claimants.length > 0) {
      const normalized = this.normalize(path);
      const claimant = claimants.find((each) => each.claims(normalized));
      if (claimant) return [claimant, path];
    }
    if (workingDirectory !== undefined) located = this.normalize(path);
    for (const [root, filesystem] of fixed) {
      if (located.startsWith(root) && (located[root.length] ?? '/') === '/') return [filesystem(), located];
    }
    // Tcl ignores a slash at the end, where POSIX would insist on a directory.
    return [this.native, located.endsWith('/') ? located.replace(/(?<=[^/])\/+$/, '') : located];
  }

  /** The path by which other programs know the file, or undefined if it is not among the host's. */
  nativePath(path: string): string | undefined {
    const [filesystem, located] = this.locate(path);
    return filesystem === this.native ? located : undefined;
  }

  /** Undefined if there is no such file. Other failures are thrown. */
  statusIfAny(path: string, followLink = true): FileStatus | undefined {
    try {
      const [filesystem, located] = this.locate(path);
      return filesystem.status(located, followLink);
    } catch (thrown) {
      if (errnoOf(thrown) === 'ENOENT') return undefined;
      throw thrown;
    }
  }

  status(path: string, followLink = true): FileStatus {
    const status = this.statusIfAny(path, followLink);
    if (!status) throw new PosixError('ENOENT');
    return status;
  }

  /** Undefined if the file cannot be reached, for whatever reason. */
  probe(path: string, followLink = true): FileStatus | undefined {
    return quietly(() => this.statusIfAny(path, followLink));
  }

  access(path: string, mode = EXISTS): boolean {
    const location = quietly(() => this.locate(path));
    return location !== undefined && location[0].access(location[1], mode);
  }

  readFile(path: string): Uint8Array {
    const [filesystem, located] = this.locate(path);
    return filesystem.readFile(located);
  }

  readLink(path: string): string {
    const [filesystem, located] = this.locate(path);
    return filesystem.readLink(located);
  }

  setTimes(path: string, atime: number, mtime: number): void {
    const [filesystem, located] = this.locate(path);
    filesystem.setTimes(located, atime, mtime);
  }

  private makeAbsolute(path: string, volumes: Volumes): string {
    return path[0] !== '~' && rootOf(path, volumes) !== undefined ? path : childOf(this.workingDirectory(), path);
  }

  /** Follows the links in as much of a normalized path as exists among the host's files. */
  private resolveLinks(path: string): string {
    if (path[0] !== '/' || path.includes('\0')) return path;
    for (let head = path; head !== '/'; head = directoryOf(head)) {
      const real = this.native.realPath(head);
      if (real !== undefined) return namesIn(path.slice(head.length)).reduce(childOf, real);
    }
    return path;
  }
}

/** What `action` gives, or undefined if a path is bad or a system call fails. */
export function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof ScriptError || errnoOf(thrown) !== undefined) return undefined;
    throw thrown;
  }
}
