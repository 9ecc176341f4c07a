/** Positioning, configuring, watching and closing channels. */
import { command, MANY, unsafe, type CommandTable } from '../../runtime/builtin.js';
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { allChannelOptions, getChannelOption, setChannelOption } from '../../io/channels/options.js';
import { getChannel, unregisterChannel } from '../../io/channels/registry.js';
import { channelScript, removeChannelScript, setChannelScript } from '../../io/channels/scripts.js';
import { errnoOf, PosixError, whileDoing } from '../../io/posix.js';
import { stringLength } from '../../value/appended.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toWide } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

const CONFIGURE_USAGE = 'channelId ?-option value ...?';

function close(interp: Interp, name: Value, side: Value | undefined): void {
  const channel = getChannel(interp, name);
  if (side === undefined) return unregisterChannel(interp, channel);
  const word = toKeyword(side, ['read', 'write'], 'direction');
  const direction = word === 'read' ? READABLE : WRITABLE;
  if ((channel.mode & direction) === 0) {
    throw new ScriptError(`Half-close of ${word}-side not possible, side not opened or already closed`);
  }
  if (channel.mode === direction) unregisterChannel(interp, channel);
  else channel.closeDirection(direction);
}

export const handlingCommands = {
  close: command('channelId ?direction?', 1, 2, (interp, words) => {
    try {
      close(interp, words[1], words.at(2));
      return '';
    } catch (thrown) {
      const errno = errnoOf(thrown);
      throw errno === undefined || thrown instanceof PosixError ? thrown : new PosixError(errno);
    }
  }),

  seek: command('channelId offset ?origin?', 2, 3, (interp, words) => {
    const channel = getChannel(interp, words[1]);
    const offset = Number(toWide(words[2]));
    const origin = toKeyword(words.at(3) ?? 'start', ['start', 'current', 'end'], 'origin');
    try {
      channel.seek(offset, origin);
      return '';
    } catch (thrown) {
      throw whileDoing(`error during seek on "${str(words[1])}"`, thrown);
    }
  }),

  tell: command('channelId', 1, 1, (interp, words) => {
    const channel = getChannel(interp, words[1]);
    try {
      return channel.tell();
    } catch (thrown) {
      if (errnoOf(thrown) === undefined) throw thrown;
      return -1;
    }
  }),

  fconfigure: unsafe(
    command(CONFIGURE_USAGE, 1, MANY, (interp, words) => {
      if (words.length > 3 && words.length % 2 === 1) throw wrongArgs(words, 1, CONFIGURE_USAGE);
      const channel = getChannel(interp, words[1]);
      if (words.length === 2) return List.of(allChannelOptions(channel));
      if (words.length === 3) return getChannelOption(channel, str(words[2]));
      for (let i = 2; i < words.length; i += 2) setChannelOption(channel, str(words[i]), str(words[i + 1]));
      return '';
    }),
  ),

  fileevent: command('channelId event ?script?', 2, 3, (interp, words) => {
    const event = toKeyword(words[2], ['readable', 'writable'], 'event name');
    const direction = event === 'readable' ? READABLE : WRITABLE;
    const channel = getChannel(interp, words[1]);
    if ((channel.mode & direction) === 0) throw new ScriptError(`channel is not ${event}`);
    if (words.length === 3) return channelScript(interp, channel, direction) ?? '';
    if (stringLength(words[3]) === 0) removeChannelScript(interp, channel, direction);
    else setChannelScript(interp, channel, direction, words[3]);
    return '';
  }),
} satisfies CommandTable;
