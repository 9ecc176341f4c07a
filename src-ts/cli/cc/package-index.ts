/** `--pkgindex`: loads the new extension to see which packages it provides, and writes their index. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ElfFile } from '../../bridge/binaries/elf.js';
import { isWasm } from '../../bridge/binaries/wasm-module.js';
import { packageRoot } from '../../host/node/addon.js';
import { quoteElement } from '../../value/list-syntax.js';
import { BuildError } from './options.js';

const MARK = 'provides:';
const HEADING = '# Written by tclbridge-cc --pkgindex.';

/** Packages that the extension only requires have an index entry by then, which tells them from its own. */
const probe = (path: string, prefix: string): string => `
  set before [lmap name [package names] {if {[package provide $name] eq ""} continue; set name}]
  rename package ::tcl::probed
  proc package args {
    if {[lindex $args 0] eq "ifneeded" && [llength $args] == 4 && [string first ${quoteElement(basename(path), false)} [lindex $args 3]] >= 0} return
    tailcall ::tcl::probed {*}$args
  }
  if {[catch {load ${quoteElement(path, false)} ${prefix}} message]} {puts stderr $message; exit 1}
  foreach name [package names] {
    set version [package provide $name]
    if {$version eq "" || $name in $before || [package ifneeded $name $version] ne ""} continue
    puts "\\n${MARK}[list $name $version]"
  }
`;

function prefixesOf(path: string): string[] {
  const bytes = readFileSync(path);
  const names = isWasm(bytes)
    ? WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name)
    : (ElfFile.from(bytes)?.exportedNames() ?? bytes.toString('latin1').match(/(?<=\0_)\w+(?=\0)/g) ?? []);
  return [...new Set(names)].flatMap((name) => /^([A-Z][a-z0-9_]*)_Init$/.exec(name)?.[1] ?? []);
}

/** Each is a list of a name and a version. */
function packagesOf(path: string, prefix: string): string[] {
  const shell = join(packageRoot, 'bin/tclbridge.cjs');
  const { stdout, stderr, status } = spawnSync(process.execPath, [shell], {
    input: probe(path, prefix),
    encoding: 'utf8',
  });
  if (status !== 0) throw new BuildError(`cannot write pkgIndex.tcl, because ${prefix}_Init fails: ${stderr.trim()}`);
  return stdout.split('\n').flatMap((line) => (line.startsWith(MARK) ? [line.slice(MARK.length)] : []));
}

export function writePackageIndex(library: string): void {
  const file = quoteElement(basename(library), false);
  const packages = prefixesOf(library).flatMap((prefix) =>
    packagesOf(resolve(library), prefix).map((each) => ({ head: `package ifneeded ${each} `, prefix })),
  );
  if (packages.length === 0)
    throw new BuildError(`cannot write pkgIndex.tcl: ${library} has no *_Init function that calls Tcl_PkgProvide`);
  const index = join(dirname(library), 'pkgIndex.tcl');
  const old = existsSync(index) ? readFileSync(index, 'utf8').trimEnd().split('\n') : [HEADING];
  const isReplaced = (line: string): boolean =>
    line.includes(`[list load [file join $dir ${file}] `) ||
    (line.endsWith(']') && packages.some(({ head }) => line.startsWith(head)));
  const entries = packages.map(({ head, prefix }) => `${head}[list load [file join $dir ${file}] ${prefix}]`);
  writeFileSync(index, `${[...old.filter((line) => !isReplaced(line)), ...entries].join('\n')}\n`);
}
