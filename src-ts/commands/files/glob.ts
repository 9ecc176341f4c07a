import { filesystemsOf, noSuchUser, type Filesystems } from '../../io/files/filesystems.js';
import { escapePattern, expandBraces, findMatches } from '../../io/files/glob.js';
import type { GlobTypes } from '../../io/files/mount.js';
import { childOf, rootOf } from '../../io/files/paths.js';
import type { FileType } from '../../io/files/status.js';
import { command, MANY, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { MAY_EXECUTE, MAY_READ, MAY_WRITE } from '../../runtime/host-files.js';
import { toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

const OPTIONS = ['-directory', '-join', '-nocomplain', '-path', '-tails', '-types', '--'] as const;
const TYPE_LETTERS = 'bcdflps';
const TYPES: readonly FileType[] = ['blockSpecial', 'characterSpecial', 'directory', 'file', 'link', 'fifo', 'socket'];
const ACCESS_BITS: Readonly<Record<string, number>> = { r: MAY_READ, w: MAY_WRITE, x: MAY_EXECUTE };

interface Request {
  patterns: string[];
  start?: { readonly option: '-directory' | '-path'; readonly path: string };
  types?: Value;
  join?: boolean;
  nocomplain?: boolean;
  tails?: boolean;
}

function badCombination(message: string): ScriptError {
  return new ScriptError(message, 'TCL OPERATION GLOB BADOPTIONCOMBINATION');
}

function parseRequest(words: Value[]): Request {
  const request: Request = { patterns: [] };
  let i = 1;
  while (i < words.length && str(words[i]).startsWith('-')) {
    const option = toKeyword(words[i++], OPTIONS);
    if (option === '--') break;
    if (option === '-join' || option === '-nocomplain' || option === '-tails') {
      request[option.slice(1) as 'join' | 'nocomplain' | 'tails'] = true;
      continue;
    }
    if (i === words.length) throw new ScriptError(`missing argument to "${option}"`, 'TCL ARGUMENT MISSING');
    const earlier = request.start?.option;
    if (option === '-types') request.types = words[i++];
    else if (earlier === undefined) request.start = { option, path: str(words[i++]) };
    else
      throw badCombination(
        `"${option}" ${option === earlier ? 'may only be used once' : `cannot be used with "${earlier}"`}`,
      );
  }
  if (request.tails && !request.start)
    throw badCombination('"-tails" must be used with either "-directory" or "-path"');
  request.patterns = words.slice(i).map(str);
  if (request.join) request.patterns = [request.patterns.join('/')];
  return request;
}

/** A Macintosh type or creator is accepted, and means nothing on other filesystems. */
function parseTypes(list: Value): GlobTypes {
  const wanted = { types: [] as FileType[], access: 0, hidden: false, readOnly: false };
  const macintosh = new Set<string>();
  for (const word of toStrings(list)) {
    const field = word.length === 4 ? 'type' : /^\s*macintosh\s+(type|creator)\s+\S/.exec(word)?.[1];
    if (word === 'hidden') wanted.hidden = true;
    else if (word === 'readonly') wanted.readOnly = true;
    else if (word.length === 1 && TYPE_LETTERS.includes(word)) wanted.types.push(TYPES[TYPE_LETTERS.indexOf(word)]);
    else if (/^[rwx]$/.test(word)) wanted.access |= ACCESS_BITS[word];
    else if (field === undefined) throw new ScriptError(`bad argument to "-types": ${word}`, 'TCL ARGUMENT BAD');
    else if (!macintosh.has(field)) macintosh.add(field);
    else throw new ScriptError('only one MacOS type or creator argument to "-types" allowed', 'TCL ARGUMENT BAD');
  }
  return wanted;
}

/** Splits off the directory that the search starts in. */
function anchor(files: Filesystems, { start }: Request, pattern: string): [base: string, rest: string] {
  if (start?.option === '-directory') return [start.path, pattern];
  if (start && start.path !== '') {
    const cut = start.path.lastIndexOf('/') + 1;
    return [start.path.slice(0, cut), escapePattern(start.path.slice(cut)) + pattern];
  }
  const root = pattern.startsWith('\\/') ? '\\/' : (rootOf(pattern, files.volumes) ?? '');
  const base = root.replaceAll('\\', '');
  const user = base[0] === '~' ? base.slice(1) : '';
  if (user !== '' && !files.native.findAccount('user', user)) throw noSuchUser(user, ['TCL', 'LOOKUP', 'USER', user]);
  return [files.expandHome(base), pattern.slice(root.length)];
}

export const globCommands: CommandTable = {
  glob: unsafe(
    command('', 0, MANY, (interp, words) => {
      const files = filesystemsOf(interp.host);
      const request = parseRequest(words);
      const { patterns } = request;
      const types = request.types === undefined ? undefined : parseTypes(request.types);
      const found = patterns.flatMap(expandBraces).flatMap((pattern) => {
        const [base, rest] = anchor(files, request, pattern);
        const paths = findMatches(files, base, rest, types);
        return request.tails ? paths : paths.map((path) => (path === '' ? base || '.' : childOf(base, path)));
      });
      if (found.length > 0 || request.nocomplain) return List.of(found);
      const message = `no files matched glob pattern${patterns.length === 1 ? '' : 's'} "${patterns.join(' ')}"`;
      throw new ScriptError(message, 'TCL OPERATION GLOB NOMATCH');
    }),
  ),
};
