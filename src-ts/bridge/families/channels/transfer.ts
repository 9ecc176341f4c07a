/** Reading, writing and positioning, through the channel's buffers. */
import type { Channel } from '../../../io/channels/channel.js';
import { binary } from '../../../io/encodings/encoding.js';
import { PosixError } from '../../../io/posix.js';
import { READABLE } from '../../../runtime/channel-driver.js';
import { stringLength } from '../../../value/appended.js';
import { Bytes, toBytes } from '../../../value/bytes.js';
import { ERROR, OK } from '../../../value/errors.js';
import type { Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Pointer } from '../../memory.js';
import { copyBytes, storeBytes } from '../support/buffers.js';
import { FAILED, setErrno } from '../support/errno.js';
import { SEEK_ORIGINS } from './c-driver.js';
import { transfer } from './errors.js';
import { channelAt } from './records.js';

function store(bridge: Bridge, target: Pointer, data: Value, append: number): number {
  bridge.shim.Bridge_StoreRead(target, bridge.values.create(data), append);
  return stringLength(data);
}

/** Like `transfer`, for the functions that return a Tcl code. */
function attempt(bridge: Bridge, pointer: Pointer, action: (channel: Channel) => void): number {
  const result = transfer(bridge, pointer, (channel) => {
    action(channel);
    return OK;
  });
  return result === OK ? OK : ERROR;
}

export const transferApi = {
  Tcl_Read: (bridge, channel, target, length) =>
    transfer(bridge, channel, ({ input }) =>
      storeBytes(bridge, target, toBytes(input.read(Math.max(length, 0), binary))),
    ),

  Tcl_ReadChars: (bridge, channel, target, count, append) =>
    transfer(bridge, channel, ({ input }) => store(bridge, target, input.read(count < 0 ? Infinity : count), append)),

  Tcl_GetsObj: (bridge, channel, target) =>
    transfer(bridge, channel, ({ input }) => {
      const line = input.readLine();
      if (input.blocked) setErrno(bridge, 'EAGAIN');
      return line === undefined ? FAILED : store(bridge, target, line, 1);
    }),

  Tcl_Ungets: (bridge, pointer, source, length, atEnd) =>
    transfer(bridge, pointer, (channel) => {
      channel.check(READABLE);
      channel.input.unread(copyBytes(bridge, source, length), atEnd !== 0);
      return length;
    }),

  Tcl_Write: (bridge, channel, source, length) =>
    transfer(bridge, channel, ({ output }) => {
      const bytes = copyBytes(bridge, source, length);
      output.write(new Bytes(bytes), false, binary);
      return bytes.length;
    }),

  Tcl_WriteChars: (bridge, channel, source, length) =>
    transfer(bridge, channel, ({ output }) => output.write(bridge.memory.string(source, length))),
  Tcl_WriteObj: (bridge, channel, obj) =>
    transfer(bridge, channel, ({ output }) => output.write(bridge.values.read(obj))),
  Tcl_Flush: (bridge, channel) => attempt(bridge, channel, ({ output }) => output.flush()),

  Tcl_Seek: (bridge, pointer, offset, origin) =>
    transfer(bridge, pointer, (channel) => {
      if (!(origin in SEEK_ORIGINS)) throw new PosixError('EINVAL');
      return channel.seek(offset, SEEK_ORIGINS[origin]);
    }),

  Tcl_Tell: (bridge, pointer) =>
    transfer(bridge, pointer, (channel) => {
      if (!channel.top.driver.seek) throw new PosixError('EINVAL');
      return channel.tell();
    }),

  Tcl_TruncateChannel: (bridge, pointer, length) => attempt(bridge, pointer, (channel) => channel.truncate(length)),

  Tcl_Eof: (bridge, channel) => Number(channelAt(bridge, channel).input.eof),
  Tcl_InputBlocked: (bridge, channel) => Number(channelAt(bridge, channel).input.blocked),
  Tcl_InputBuffered: (bridge, channel) => channelAt(bridge, channel).input.buffered,
  Tcl_OutputBuffered: (bridge, channel) => channelAt(bridge, channel).output.buffered,
} satisfies ApiFamily;
