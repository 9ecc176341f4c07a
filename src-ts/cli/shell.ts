/** `tclbridge ?-encoding name? ?file arg ...?`, which behaves as tclsh does. */
import { fstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilerFor, createInterp, type Tier } from '../api/create-interp.js';
import { packageRoot } from '../host/node/addon.js';
import { nodeHost } from '../host/node/node-host.js';
import { standardChannel, writeToStandardError } from '../io/channels/standard.js';
import { exitProcess } from '../io/exit.js';
import { setGlobal, TCL_PATCH_LEVEL } from '../library/globals.js';
import { List } from '../value/list.js';
import { fromBoolean } from '../value/value.js';
import { runRepl } from './repl/repl.js';
import { exitShell, runScriptFile, runStandardInput, runStartupFile } from './session.js';
import { noteCompilation } from './tuning.js';

const HELP = `Usage: tclbridge ?-encoding name? ?file arg ...?

Runs the Tcl script in a file, or else the commands on standard input.

  -encoding name   read the file in this encoding, such as utf-8 or cp1252
  --help           show this text
  --version        show the version

Environment:
  TCLLIBPATH       a Tcl list of further directories to search for packages
  TCLBRIDGE_TIER   tree or compiled, to run all code one way; by default hot code is compiled`;

const TIERS: readonly Tier[] = ['auto', 'compiled', 'tree'];

interface Invocation {
  readonly file?: string;
  readonly encoding?: string;
  readonly args: string[];
}

/** As in tclsh, arguments that start with any other option all go to the commands on standard input. */
function parseArguments(args: string[]): Invocation {
  const namesFile = (index: number): boolean => index < args.length && !args[index].startsWith('-');
  if (args[0] === '-encoding' && namesFile(2)) return { encoding: args[1], file: args[2], args: args.slice(3) };
  return namesFile(0) ? { file: args[0], args: args.slice(1) } : { args };
}

function describeVersion(): string {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };
  return `tclbridge ${version} (Tcl ${TCL_PATCH_LEVEL})`;
}

function answer(text: string): never {
  standardChannel(nodeHost, 1)?.output.write(text, true);
  return exitProcess({ host: nodeHost }, 0);
}

function chooseTier(setting: string): Tier {
  const tier = TIERS.find((each) => each === setting);
  if (tier) return tier;
  writeToStandardError(nodeHost, `bad TCLBRIDGE_TIER "${setting}": must be auto, compiled, or tree\n`);
  return exitProcess({ host: nodeHost }, 1);
}

/** `node:tty` takes long to load, and most runs have no need of it. */
async function isTerminal(fd: number): Promise<boolean> {
  return fstatSync(fd).isCharacterDevice() && (await import('node:tty')).isatty(fd);
}

async function hasLineEditing(): Promise<boolean> {
  return process.env.TERM !== 'dumb' && (await isTerminal(0)) && isTerminal(1);
}

async function main(words: string[]): Promise<void> {
  if (words[0] === '--help') answer(HELP);
  if (words[0] === '--version') answer(describeVersion());
  const { file, encoding, args } = parseArguments(words);
  const interp = createInterp(nodeHost, compilerFor(chooseTier(process.env.TCLBRIDGE_TIER || 'auto'), noteCompilation));
  setGlobal(interp, 'argv0', file ?? process.argv[1]);
  setGlobal(interp, 'argc', args.length);
  setGlobal(interp, 'argv', List.of(args));
  setGlobal(interp, 'tcl_rcFileName', '~/.tclshrc');
  if (file !== undefined) exitShell(interp, runScriptFile(interp, file, encoding) ? 0 : 1);
  setGlobal(interp, 'tcl_interactive', fromBoolean(await isTerminal(0)));
  runStartupFile(interp);
  if (await hasLineEditing()) await runRepl(interp);
  else runStandardInput(interp);
  exitShell(interp, 0);
}

void main(process.argv.slice(2));
