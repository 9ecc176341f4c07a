import { command, ensemble, type CommandTable } from '../../runtime/builtin.js';
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { channelNames, getChannel, unregisterChannel } from '../../io/channels/registry.js';
import { createPipe } from '../../io/processes/command-channel.js';
import { createReflectedChannel, postEvent } from '../../io/reflected/channel.js';
import { pushReflectedTransform } from '../../io/reflected/transform.js';
import { whileDoing } from '../../io/posix.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toWide } from '../../value/number.js';
import { str } from '../../value/value.js';
import { handlingCommands } from './handling.js';
import { transferCommands } from './transfer.js';

const names = command('?pattern?', 0, 1, (interp, words) => List.of(channelNames(interp, str(words.at(1) ?? '*'))));

export const chanCommands: CommandTable = {
  file: ensemble('::tcl::file', { channels: names }),

  chan: ensemble('::tcl::chan', {
    blocked: transferCommands.fblocked,
    close: handlingCommands.close,
    configure: { run: handlingCommands.fconfigure.run },
    copy: transferCommands.fcopy,
    eof: transferCommands.eof,
    event: handlingCommands.fileevent,
    flush: transferCommands.flush,
    gets: transferCommands.gets,
    names,
    puts: transferCommands.puts,
    read: transferCommands.read,
    seek: handlingCommands.seek,
    tell: handlingCommands.tell,

    create: command('mode cmdprefix', 2, 2, (interp, words) => createReflectedChannel(interp, words[1], words[2]).name),

    postevent: command('channel eventspec', 2, 2, (interp, words) => postEvent(interp, str(words[1]), words[2])),

    push: command('channel cmdprefix', 2, 2, (interp, words) => {
      const channel = getChannel(interp, words[1]);
      pushReflectedTransform(interp, channel, words[2]);
      return channel.name;
    }),

    pop: command('channel', 1, 1, (interp, words) => {
      const channel = getChannel(interp, words[1]);
      if (channel.top === channel.base) unregisterChannel(interp, channel);
      else channel.pop();
      return '';
    }),

    pipe: command('', 0, 0, (interp) => List.of(createPipe(interp).map((channel) => channel.name))),

    pending: command('mode channelId', 2, 2, (interp, words) => {
      const mode = toKeyword(words[1], ['input', 'output'], 'mode');
      const channel = getChannel(interp, words[2]);
      return channel.mode & (mode === 'input' ? READABLE : WRITABLE) ? channel[mode].buffered : -1;
    }),

    truncate: command('channelId ?length?', 1, 2, (interp, words) => {
      const channel = getChannel(interp, words[1]);
      let length = words.length === 3 ? Number(toWide(words[2])) : undefined;
      if (length !== undefined && length < 0) throw new ScriptError('cannot truncate to negative length of file');
      try {
        length ??= channel.tell();
      } catch (thrown) {
        throw whileDoing(`could not determine current location in "${str(words[1])}"`, thrown);
      }
      try {
        channel.truncate(length);
        return '';
      } catch (thrown) {
        throw whileDoing(`error during truncate on "${str(words[1])}"`, thrown);
      }
    }),
  }),
};
