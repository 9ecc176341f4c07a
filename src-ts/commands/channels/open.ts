import { command, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { openFileChannel, parseAccess } from '../../io/files/open.js';
import { registerChannel } from '../../io/channels/registry.js';
import { openCommandChannel } from '../../io/processes/command-channel.js';
import { toStrings } from '../../value/containers.js';
import { toInt } from '../../value/number.js';
import { str } from '../../value/value.js';

export const openCommands: CommandTable = {
  open: unsafe(
    command('fileName ?access? ?permissions?', 1, 3, (interp, words) => {
      const permissions = toInt(words.at(3) ?? 0o666);
      const access = parseAccess(str(words.at(2) ?? 'r'));
      const path = str(words[1]);
      if (!path.startsWith('|'))
        return registerChannel(interp, openFileChannel(interp, path, access, permissions)).name;
      const streams = { input: access.write, output: access.read, errors: true, strict: true };
      const channel = openCommandChannel(interp, toStrings(path.slice(1)), streams);
      if (access.binary) channel.setBinary();
      return registerChannel(interp, channel).name;
    }),
  ),
};
