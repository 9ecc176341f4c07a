import { command, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { openFileChannel, parseAccess } from '../../io/channels/open.js';
import { registerChannel } from '../../io/channels/registry.js';
import { toInt } from '../../value/number.js';
import { str } from '../../value/value.js';

export const openCommands: CommandTable = {
  open: unsafe(
    command('fileName ?access? ?permissions?', 1, 3, (interp, words) => {
      const permissions = toInt(words.at(3) ?? 0o666);
      const access = parseAccess(str(words.at(2) ?? 'r'));
      const path = str(words[1]);
      return registerChannel(interp, openFileChannel(interp, path, access, permissions)).name;
    }),
  ),
};
