/** The variables that every interpreter starts with, and the commands that describe the installation. */
import { command, ensemble, type Builtin, type CommandTable } from '../runtime/builtin.js';
import { wrongArgs } from '../runtime/command.js';
import type { Interp } from '../runtime/interp.js';
import { findVar, setVar } from '../runtime/variables.js';
import { ScriptError } from '../value/errors.js';
import { toKeyword } from '../value/keyword.js';
import { List } from '../value/list.js';
import { Obj, str, type Value } from '../value/value.js';

const TCL_VERSION = '8.6';
export const TCL_PATCH_LEVEL = '8.6.13';

/** A string that costs a system call, which is put off until a script reads it. */
class Deferred extends Obj {
  constructor(private readonly compute: () => string) {
    super();
  }

  format(): string {
    return this.compute();
  }
}

export function findGlobal(interp: Interp, name: string, index?: string): Value | undefined {
  return findVar(interp, name, index, interp.globalFrame);
}

export function setGlobal(interp: Interp, name: string, value: Value, index?: string): void {
  setVar(interp, name, value, index, interp.globalFrame);
}

export function installGlobals(interp: Interp): void {
  const { platform } = interp.host;
  const elements: Record<string, Value> = {
    engine: 'Tcl',
    byteOrder: 'littleEndian',
    wordSize: 8,
    pointerSize: 8,
    platform: 'unix',
    os: new Deferred(() => platform.os()),
    osVersion: new Deferred(() => platform.osVersion()),
    machine: new Deferred(() => platform.machine()),
    user: new Deferred(() => platform.user()),
    pathSeparator: ':',
    threaded: 1,
  };
  for (const key of Object.keys(elements)) setGlobal(interp, 'tcl_platform', elements[key], key);
  setGlobal(interp, 'tcl_patchLevel', TCL_PATCH_LEVEL);
  setGlobal(interp, 'tcl_version', TCL_VERSION);
  setGlobal(interp, 'tcl_interactive', 0);
}

/** Where the script library is mounted. */
export const LIBRARY_DIRECTORY = '/tclbridge/library';

function buildSettings(): Map<string, Value> {
  const flags = {
    debug: 0,
    threaded: 1,
    profiled: 0,
    '64bit': 0,
    optimized: 1,
    mem_debug: 0,
    compile_debug: 0,
    compile_stats: 0,
  };
  const settings = new Map<string, Value>(Object.entries(flags));
  for (const stage of ['runtime', 'install']) {
    for (const kind of ['lib', 'bin', 'script', 'include', 'doc'])
      settings.set(`${kind}dir,${stage}`, LIBRARY_DIRECTORY);
  }
  return settings;
}

/** A `pkgconfig` command. */
export function configurationCommand(settings: () => ReadonlyMap<string, Value>): Builtin {
  return command('subcommand ?arg?', 1, 2, (_interp, words) => {
    const subcommand = toKeyword(words[1], ['get', 'list'], 'subcommand');
    if (words.length !== (subcommand === 'get' ? 3 : 2)) throw wrongArgs(words, 2, subcommand === 'get' ? 'key' : '');
    if (subcommand === 'list') return List.of([...settings().keys()]);
    const value = settings().get(str(words[2]));
    if (value === undefined) throw new ScriptError('key not known', ['TCL', 'LOOKUP', 'CONFIG', words[2]]);
    return value;
  });
}

export const configurationCommands: CommandTable = {
  info: ensemble('::tcl::info', {
    hostname: command('', 0, 0, ({ host }) => host.platform.hostName()),
    library: command('', 0, 0, (interp) => {
      const directory = findGlobal(interp, 'tcl_library');
      if (directory !== undefined) return directory;
      throw new ScriptError('no library has been specified for Tcl', 'TCL LOOKUP VARIABLE tcl_library');
    }),
    nameofexecutable: command('', 0, 0, ({ host }) => host.platform.executable()),
  }),

  '::tcl::pkgconfig': configurationCommand(buildSettings),
  // The version of zlib that pako follows.
  '::zlib::pkgconfig': configurationCommand(() => new Map([['zlibVersion', '1.3.2']])),
};
