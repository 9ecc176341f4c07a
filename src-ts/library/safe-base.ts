/** What the Safe Base, in `scripts/safe.tcl`, cannot do in Tcl. */
import { readScript } from '../commands/files/source.js';
import { command, unsafe, type CommandTable } from '../runtime/builtin.js';
import { str } from '../value/value.js';

export const safeBaseCommands: CommandTable = {
  /** The text that `source` would evaluate. */
  '::tcl::ReadScript': unsafe(
    command('fileName encoding', 2, 2, (interp, [, file, encoding]) => readScript(interp, str(file), str(encoding))),
  ),
};
