import { filesystemsOf } from '../io/files/filesystems.js';
import { command, installCommands, type CommandTable } from '../runtime/builtin.js';
import type { Interp } from '../runtime/interp.js';
import { parseParameters, Procedure } from '../runtime/procedure.js';
import { toStrings } from '../value/containers.js';
import { ListSyntaxError } from '../value/list-syntax.js';
import { List } from '../value/list.js';
import { autoloadCommands } from './autoload.js';
import { builtInCommands, libraryFilesystem } from './built-in.js';
import { installEnvironment } from './environment.js';
import {
  configurationCommands,
  findGlobal,
  installGlobals,
  LIBRARY_DIRECTORY,
  setGlobal,
  TCL_PATCH_LEVEL,
} from './globals.js';
import { moduleCommands } from './packages/modules.js';
import { packageCommands } from './packages/package.js';
import { offerPackage, packagesOf, providePackage } from './packages/registry.js';
import { searchCommands } from './packages/search.js';
import { safeBaseCommands } from './safe-base.js';
import autoExecok from './scripts/auto-execok.tcl';

const TCLOO_VERSION = '1.3.1';
const CORE_PACKAGES = [
  ['Tcl', TCL_PATCH_LEVEL],
  ['tcl::tommath', TCL_PATCH_LEVEL],
  ['TclOO', TCLOO_VERSION],
  ['tcl::oo', TCLOO_VERSION],
  ['zlib', '2.0.1'],
];

/** These are procs, because programs extend them through `info body`, or expect them without auto-loading. */
const PROCEDURES = [
  ['unknown', 'args', 'tailcall ::tcl::Unknown {*}$args'],
  ['tclLog', 'string', 'catch {puts stderr $string}'],
  ['auto_execok', 'name', autoExecok],
];

function userDirectories(interp: Interp): string[] {
  const setting = interp.host.env.TCLLIBPATH ?? '';
  try {
    return toStrings(setting);
  } catch (thrown) {
    if (thrown instanceof ListSyntaxError) return [setting];
    throw thrown;
  }
}

function initPaths(interp: Interp): void {
  const system = interp.host.platform.packageDirectories();
  const preset = findGlobal(interp, 'auto_path');
  const first = preset === undefined ? userDirectories(interp) : toStrings(preset);
  filesystemsOf(interp.host).mount(LIBRARY_DIRECTORY, libraryFilesystem);
  setGlobal(interp, 'tcl_library', LIBRARY_DIRECTORY);
  setGlobal(interp, 'tcl_pkgPath', List.of([...system]));
  setGlobal(interp, 'auto_path', List.of([...new Set([...first, LIBRARY_DIRECTORY, ...system])]));
}

/** What `Tcl_Init` does: sets up `unknown`, the auto-loader and the package search. A safe interpreter gets no paths. */
export function initScriptLibrary(interp: Interp): void {
  for (const table of [autoloadCommands, builtInCommands, moduleCommands, searchCommands])
    installCommands(interp, table);
  for (const [name, parameters, body] of PROCEDURES) {
    new Procedure(parseParameters(parameters), body).install(interp.globalNamespace, name);
  }
  packagesOf(interp).unknownHandler = '::tcl::tm::UnknownHandler ::tclPkgUnknown';
  if (!interp.safe) initPaths(interp);
}

const initCommands: CommandTable = {
  '::tcl::InitLibrary': command('', 0, 0, (interp) => {
    initScriptLibrary(interp);
    return '';
  }),
};

export function installLibrary(interp: Interp): void {
  for (const table of [configurationCommands, initCommands, packageCommands]) installCommands(interp, table);
  installGlobals(interp);
  for (const [name, version] of CORE_PACKAGES) {
    providePackage(interp, name, version);
    if (version === TCLOO_VERSION) offerPackage(interp, name, version, '# Built in.');
  }
  if (interp.safe) return;
  installCommands(interp, safeBaseCommands);
  installEnvironment(interp);
  initScriptLibrary(interp);
}
