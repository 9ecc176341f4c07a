import { ensemble, installCommands, unsafe, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { changeSubcommands } from './changes.js';
import { directoryCommands } from './directories.js';
import { globCommands } from './glob.js';
import { nameSubcommands } from './names.js';
import { querySubcommands } from './queries.js';
import { sourceCommands } from './source.js';
import { temporarySubcommands } from './temporary.js';

/** The others look at the host, if only to expand `~`. */
const SAFE_SUBCOMMANDS = ['join', 'pathtype', 'separator', 'split', 'system'];

const subcommands = Object.entries({
  ...nameSubcommands,
  ...querySubcommands,
  ...changeSubcommands,
  ...temporarySubcommands,
}).map(([name, definition]) => [name, SAFE_SUBCOMMANDS.includes(name) ? definition : unsafe(definition)] as const);

const fileCommands: CommandTable = { file: unsafe(ensemble('::tcl::file', Object.fromEntries(subcommands))) };

export function installFiles(interp: Interp): void {
  for (const table of [directoryCommands, fileCommands, globCommands, sourceCommands]) installCommands(interp, table);
}
