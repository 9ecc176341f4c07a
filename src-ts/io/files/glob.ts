/** Finding files by pattern. */
import { ScriptError } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { errnoOf, whileDoing } from '../posix.js';
import type { Filesystems } from './filesystems.js';
import type { GlobTypes } from './mount.js';
import { childOf } from './paths.js';
import { hasType } from './status.js';

const DIRECTORIES: GlobTypes = { types: ['directory'], access: 0, hidden: false, readOnly: false };

const WRITE_BITS = 0o222;

const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const unescape = (pattern: string): string => pattern.replace(/\\(.)/gs, '$1');
const hasWildcard = (pattern: string): boolean => /[*?[]/.test(pattern.replace(/\\./gs, ''));

export function escapePattern(text: string): string {
  return text.replace(/[\\*?[\]{}]/g, '\\$&');
}

function unmatchedBrace(kind: 'open' | 'close'): ScriptError {
  return new ScriptError(`unmatched ${kind}-brace in file name`, 'TCL OPERATION GLOB BALANCE');
}

/** The patterns that the `{a,b}` groups in `pattern` stand for. */
export function expandBraces(pattern: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === '\\') i++;
    else if (character === '{' ? depth++ === 0 : character === ',' && depth === 1) cuts.push(i);
    else if (character === '}' && depth === 0) throw unmatchedBrace('close');
    else if (character === '}' && --depth === 0) {
      const [head, tail] = [pattern.slice(0, cuts[0]), pattern.slice(i + 1)];
      return cuts.flatMap((cut, k) => expandBraces(head + pattern.slice(cut + 1, cuts.at(k + 1) ?? i) + tail));
    }
  }
  if (depth > 0) throw unmatchedBrace('open');
  return [pattern];
}

function qualifies(files: Filesystems, path: string, { types, access, hidden, readOnly }: GlobTypes): boolean {
  const status = files.probe(path);
  if (hidden && lastName(path)[0] !== '.') return false;
  if (readOnly && (!status || status.mode & WRITE_BITS)) return false;
  if (access !== 0 && !files.access(path, access)) return false;
  return types.length === 0 || types.some((type) => hasType(type === 'link' ? files.probe(path, false) : status, type));
}

/** Whether there is a file at `path`, of the wanted types. */
export function matchesTypes(files: Filesystems, path: string, types: GlobTypes | undefined): boolean {
  if (files.claimants.length > 0) {
    const [filesystem, located] = files.locate(path);
    if (filesystem.match) return filesystem.match(located, undefined, types).length > 0;
  }
  return files.probe(path, false) !== undefined && (!types || qualifies(files, path, types));
}

function matchNames(files: Filesystems, directory: string, pattern: string, types: GlobTypes | undefined): string[] {
  const [filesystem, located] = files.locate(directory);
  if (filesystem.match) return filesystem.match(located, pattern, types).map(lastName);
  const hidden = types?.hidden === true || /^\\?\./.test(pattern);
  const names = hidden ? ['.', '..', ...filesystem.list(located)] : filesystem.list(located);
  const wanted = (name: string): boolean => !types || qualifies(files, childOf(directory, name), types);
  return names.filter((name) => (name[0] === '.') === hidden && globMatch(pattern, name) && wanted(name));
}

/** The names in a directory that match a pattern for one name. A directory that is not there is empty. */
export function matchInDirectory(files: Filesystems, directory: string, pattern: string, types?: GlobTypes): string[] {
  let names: string[];
  try {
    names = matchNames(files, directory, pattern, types);
  } catch (thrown) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errnoOf(thrown) ?? '')) return [];
    throw whileDoing(`couldn't read directory "${directory}"`, thrown);
  }
  if (files.claimants.length === 0) return names;
  // A mount point is a directory, whatever lies under it.
  const normalized = files.normalize(directory);
  const mounted = files.claimants.flatMap((claimant) => claimant.mountPoints(normalized, pattern)).map(lastName);
  const wantsDirectories = !types?.types.length || types.types.includes('directory');
  return wantsDirectories ? [...new Set([...names, ...mounted])] : names.filter((name) => !mounted.includes(name));
}

/** The paths, relative to `base`, that a pattern without braces matches. An empty `base` is the working directory. */
export function findMatches(files: Filesystems, base: string, pattern: string, types?: GlobTypes): string[] {
  const steps = pattern.match(/(?:\\[^/]|\\$|[^\\/])+/gs) ?? [];
  const directoriesOnly = steps.length > 0 && pattern.endsWith('/');
  // The dot keeps a name that starts with `~` from reading as a home directory.
  const reach = (path: string): string => (path === '' ? base || '.' : childOf(base || '.', path));
  let paths = [''];
  let checked = false;
  steps.forEach((step, i) => {
    const wanted = i < steps.length - 1 || directoriesOnly ? DIRECTORIES : types;
    checked = hasWildcard(step);
    paths = paths.flatMap((path) => {
      const names = checked ? matchInDirectory(files, reach(path), step, wanted) : [unescape(step)];
      return names.map((name) => childOf(path, name));
    });
  });
  if (directoriesOnly) {
    const wanted = types ? [DIRECTORIES, types] : [DIRECTORIES];
    return paths
      .filter((path) => wanted.every((each) => matchesTypes(files, reach(path), each)))
      .map((path) => `${path}/`);
  }
  return checked ? paths : paths.filter((path) => matchesTypes(files, reach(path), types));
}
