/** Loading commands on first use, from `auto_index` and the `tclIndex` files along `auto_path`. */
import { readScript } from '../commands/files/source.js';
import { filesystemsOf } from '../io/files/filesystems.js';
import { childOf } from '../io/files/paths.js';
import { command, MANY, type CommandTable } from '../runtime/builtin.js';
import { findCommand } from '../runtime/command-site.js';
import { evalScript } from '../runtime/evaluator.js';
import type { Interp } from '../runtime/interp.js';
import { invalidCommand, invoke } from '../runtime/invoke.js';
import { inNamespace } from '../runtime/levels.js';
import type { Step, Task } from '../runtime/step.js';
import { findCell } from '../runtime/var-lookup.js';
import { toStrings } from '../value/containers.js';
import { ScriptError, withContext } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { formatList } from '../value/list-syntax.js';
import { List } from '../value/list.js';
import { asBoolean, toBoolean } from '../value/number.js';
import { str, type Value } from '../value/value.js';
import { builtInIndex, INDEX_HEADER } from './built-in.js';
import { findGlobal, LIBRARY_DIRECTORY, setGlobal } from './globals.js';
import { autoPath, findFiles, sourceIndex } from './index-files.js';

/** The `auto_path` that the index was read for. `auto_reset` unsets it. */
const INDEXED_PATH = '::tcl::auto_oldpath';
const OLD_INDEX_HEADER = '# Tcl autoload index file: each line identifies a Tcl';

/** The commands that `unknown` is loading. */
const pendingLoads = (): Set<string> => new Set();

/** The keys of `auto_index` under which `name`, used in `namespace`, may be listed. */
function qualify(name: string, namespace: string): string[] {
  const clean = name.replace(/::+/g, '::');
  const bare = clean.replace(/^::/, '');
  const global = bare.includes('::') ? `::${bare}` : bare;
  return bare !== clean || namespace === '::' ? [global] : [`${namespace}::${bare}`, global];
}

function* readIndexFile(interp: Interp, directory: string): Task {
  const file = childOf(directory, 'tclIndex');
  if (interp.safe)
    return (yield* findFiles(interp, directory, ['tclIndex'])).length > 0 ? sourceIndex(interp, directory, file) : '';
  if (!filesystemsOf(interp.host).access(file)) return '';
  const [header, ...lines] = readScript(interp, file).split('\n');
  if (header === INDEX_HEADER) return sourceIndex(interp, directory, file);
  if (header !== OLD_INDEX_HEADER) throw new ScriptError(`${file} isn't a proper Tcl index file`);
  for (const fields of lines.filter((line) => !line.startsWith('#')).map(toStrings)) {
    if (fields.length === 2)
      setGlobal(interp, 'auto_index', formatList(['source', childOf(directory, fields[1])]), fields[0]);
  }
  return '';
}

/** Gives whether it had to read anything. Earlier directories are read last, and so win. */
function* loadIndex(interp: Interp): Task {
  const path = findGlobal(interp, 'auto_path') ?? '';
  const indexed = findGlobal(interp, INDEXED_PATH);
  if (indexed !== undefined && str(indexed) === str(path)) return 0;
  setGlobal(interp, INDEXED_PATH, path);
  const directories = autoPath(interp);
  if (!directories.includes(LIBRARY_DIRECTORY)) directories.push(LIBRARY_DIRECTORY);
  for (const directory of directories.reverse()) {
    if (directory !== LIBRARY_DIRECTORY) yield readIndexFile(interp, directory);
    else for (const [name, script] of builtInIndex()) setGlobal(interp, 'auto_index', script, name);
  }
  return 1;
}

function evalEntry(interp: Interp, script: Value): Step {
  return inNamespace(interp, interp.globalNamespace, ['namespace', 'eval', '::', script], () =>
    evalScript(interp, script),
  );
}

function* loadFirstListed(interp: Interp, names: readonly string[]): Task {
  for (const name of names) {
    const script = findGlobal(interp, 'auto_index', name);
    if (script === undefined) continue;
    yield evalEntry(interp, script);
    if (findCommand(interp, name, interp.globalNamespace)) return 1;
  }
  return 0;
}

function* autoLoad(interp: Interp, name: string, namespace: string): Task {
  // Indexes written by hand may list a name just as it is called.
  const names = [...new Set([...qualify(name, namespace), name])];
  if (yield loadFirstListed(interp, names)) return 1;
  return (yield loadIndex(interp)) ? loadFirstListed(interp, names) : 0;
}

function* autoImport(interp: Interp, pattern: string): Task {
  if (!pattern.includes('::')) return '';
  const patterns = qualify(pattern, interp.frame.namespace.fullName);
  yield loadIndex(interp);
  const listed = findCell(interp.globalFrame, 'auto_index')?.elements?.names() ?? [];
  const qualifiersOf = (name: string): string => name.slice(0, name.lastIndexOf('::') + 1);
  for (const each of patterns) {
    for (const name of listed.filter((name) => globMatch(each, name) && qualifiersOf(name) === qualifiersOf(each))) {
      if (!findCommand(interp, name, interp.globalNamespace)) yield loadFirstListed(interp, [name]);
    }
  }
  return '';
}

function* tryLoading(interp: Interp, name: string): Task {
  const pending = interp.state(pendingLoads);
  if (pending.has(name)) throw new ScriptError(`self-referential recursion in "unknown" for command "${name}"`);
  pending.add(name);
  try {
    const loader = findCommand(interp, '::auto_load');
    return loader ? yield loader.run(interp, ['auto_load', name, interp.frame.namespace.fullName]) : 0;
  } catch (thrown) {
    throw withContext(thrown, () => `autoloading "${name}"`);
  } finally {
    pending.delete(name);
  }
}

function isAtPrompt(interp: Interp): boolean {
  const interactive = asBoolean(findGlobal(interp, 'tcl_interactive') ?? 0) === true;
  return interactive && interp.frame.level === 0 && str(interp.scriptFile) === '';
}

function* unknown(interp: Interp, words: Value[]): Task {
  const name = str(words.at(0) ?? '');
  const mayLoad = words.length > 0 && findGlobal(interp, 'auto_noload') === undefined;
  if (mayLoad && toBoolean(yield tryLoading(interp, name)) && findCommand(interp, name)) return invoke(interp, words);
  if (!isAtPrompt(interp)) throw invalidCommand(name);
  const handler = '::tcl::UnknownAtPrompt';
  if (!findCommand(interp, handler)) yield autoLoad(interp, handler, '::');
  return invoke(interp, [handler, name, ...words.slice(1)]);
}

export const autoloadCommands: CommandTable = {
  auto_import: command('pattern', 1, 1, (interp, words) => autoImport(interp, str(words[1]))),
  auto_load: command('cmd ?namespace?', 1, 2, (interp, words) =>
    autoLoad(interp, str(words[1]), str(words.at(2) ?? '') || interp.frame.namespace.fullName),
  ),
  auto_load_index: command('', 0, 0, loadIndex),
  auto_qualify: command('cmd namespace', 2, 2, (_interp, words) => List.of(qualify(str(words[1]), str(words[2])))),
  '::tcl::Unknown': command('', 0, MANY, (interp, words) => unknown(interp, words.slice(1))),
};
