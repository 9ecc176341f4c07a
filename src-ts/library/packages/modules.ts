/** Tcl modules: packages that are one file each, named `NAME-VERSION.tm`, along a path of their own. */
import { filesystemsOf } from '../../io/files/filesystems.js';
import { childOf, joinPath, lastNameOf } from '../../io/files/paths.js';
import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import { evalWords } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Task } from '../../runtime/step.js';
import { toArray, toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { formatList } from '../../value/list-syntax.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';
import { offerBuiltInPackages } from '../built-in.js';
import { findFiles } from '../index-files.js';
import { findPackage, offerPackage, packagesOf } from './registry.js';
import { checkRequirement, isVersion } from './versions.js';

const MINOR_VERSIONS = [6, 5, 4, 3, 2, 1, 0];
const MODULE_FILE = /^([_\p{L}][:_\p{L}\p{Nd}]*)-(\d.*)\.tm$/u;

class ModulePath {
  /** In the order of search. */
  directories: readonly string[] = [];

  /** Adds all or none. */
  add(additions: readonly string[]): void {
    let { directories } = this;
    for (const added of additions) {
      if (directories.includes(added)) continue;
      const below = directories.find((each) => each.startsWith(`${added}/`));
      if (below !== undefined) throw new ScriptError(`${added} is ancestor of existing module path ${below}.`);
      const above = directories.find((each) => added.startsWith(`${each}/`));
      if (above !== undefined) throw new ScriptError(`${added} is subdirectory of existing module path ${above}.`);
      directories = [added, ...directories];
    }
    this.directories = directories;
  }
}

function directoriesUnder(interp: Interp, root: string): string[] {
  const base = childOf(interp.safe ? root : filesystemsOf(interp.host).normalize(root), 'tcl8');
  return [...MINOR_VERSIONS.map((minor) => `${base}/8.${minor}`), `${base}/site-tcl`];
}

function createModulePath(interp: Interp): ModulePath {
  const path = new ModulePath();
  if (interp.safe) return path;
  const { host } = interp;
  for (const root of [...host.platform.packageDirectories()].reverse()) {
    if (filesystemsOf(host).access(`${root}/tcl8`)) path.add(directoriesUnder(interp, root));
  }
  for (const name of MINOR_VERSIONS.flatMap((minor) => [`TCL8.${minor}_TM_PATH`, `TCL8_${minor}_TM_PATH`])) {
    path.add(host.env[name]?.split(':').filter((directory) => directory !== '') ?? []);
  }
  return path;
}

const modulePath = (interp: Interp): ModulePath => interp.state(createModulePath);

/** Announces all the modules that stand beside the one called `name`. */
function* offerModules(interp: Interp, name: string): Task {
  const parents = name.split('::').slice(0, -1);
  for (const directory of modulePath(interp).directories) {
    for (const file of yield* findFiles(interp, joinPath([directory, parents.join('/')]), ['*.tm'])) {
      const parts = MODULE_FILE.exec([...parents, lastNameOf(file)].join('::'));
      if (!parts || !isVersion(parts[2]) || findPackage(interp, parts[1])?.offerOf(parts[2])) continue;
      const script = `${formatList(['package', 'provide', parts[1], parts[2]])};${formatList(['source', '-encoding', 'utf-8', file])}`;
      offerPackage(interp, parts[1], parts[2], script);
    }
  }
  return '';
}

/** A built-in package that will do ends the search, so that another Tcl's modules never take the place of ours. */
function* findModule(interp: Interp, fallback: Value, name: string, requirements: string[]): Task {
  const isOffered = (): boolean => packagesOf(interp).bestOffer(name, requirements) !== undefined;
  offerBuiltInPackages(interp);
  if (!isOffered()) yield offerModules(interp, name);
  return isOffered() || str(fallback) === '' ? '' : evalWords(interp, [...toArray(fallback), name, ...requirements]);
}

export const moduleCommands: CommandTable = {
  '::tcl::tm::path': ensemble('::tcl::tm', {
    add: command('', 0, MANY, (interp, words) => {
      modulePath(interp).add(words.slice(1).map(str));
      return '';
    }),

    list: command('', 0, 0, (interp) => List.of([...modulePath(interp).directories])),

    remove: command('', 0, MANY, (interp, words) => {
      const path = modulePath(interp);
      const removed = words.slice(1).map(str);
      path.directories = path.directories.filter((directory) => !removed.includes(directory));
      return '';
    }),
  }),

  '::tcl::tm::roots': command('paths', 1, 1, (interp, words) => {
    for (const root of toStrings(words[1])) modulePath(interp).add(directoriesUnder(interp, root));
    return '';
  }),

  '::tcl::tm::UnknownHandler': command(
    'original name ?arg ...?',
    2,
    MANY,
    (interp, [, fallback, name, ...requirements]) =>
      findModule(interp, fallback, str(name), requirements.map(str).map(checkRequirement)),
  ),
};
