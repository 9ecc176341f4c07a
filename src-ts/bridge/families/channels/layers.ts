/** Making and stacking channels, and what a stacked driver does to the layer below it. */
import { badChannelOption } from '../../../io/channels/options.js';
import { createChannel } from '../../../io/channels/registry.js';
import { PosixError, whileDoing } from '../../../io/posix.js';
import { READABLE, WOULD_BLOCK, WRITABLE } from '../../../runtime/channel-driver.js';
import { drive } from '../../../runtime/fiber.js';
import { OK, ScriptError } from '../../../value/errors.js';
import type { ApiFamily } from '../../bridge.js';
import { NULL } from '../../memory.js';
import { copyBytes, storeBytes } from '../support/buffers.js';
import { interpOf } from '../support/caller.js';
import { FAILED, settingErrno } from '../support/errno.js';
import { CDriver, SEEK_ORIGINS } from './c-driver.js';
import { transfer } from './errors.js';
import { appendOptions } from './options.js';
import { channelAt, layerAt, recordOf } from './records.js';

export const layerApi = {
  Tcl_CreateChannel(bridge, type, name, instance, mask) {
    const owner = interpOf(bridge);
    const driver = new CDriver(bridge, owner, type);
    const channel = createChannel(
      owner.host,
      driver,
      mask & (READABLE | WRITABLE),
      bridge.memory.optionalString(name) ?? '',
    );
    return driver.start(channel.base, instance);
  },

  Tcl_StackChannel(bridge, interp, type, instance, mask, below) {
    const channel = channelAt(bridge, below);
    if ((mask & channel.mode) === 0)
      throw new ScriptError(`reading and writing both disallowed for channel "${channel.name}"`);
    const driver = new CDriver(bridge, interpOf(bridge, interp), type);
    try {
      return driver.start(
        channel.push(() => driver),
        instance,
      );
    } catch (thrown) {
      throw whileDoing(`could not flush channel "${channel.name}"`, thrown);
    }
  },

  Tcl_UnstackChannel(bridge, _interp, pointer) {
    const channel = channelAt(bridge, pointer);
    if (channel.top !== channel.base) settingErrno(bridge, () => channel.pop());
    else if (channel.holders <= 0) settingErrno(bridge, () => channel.close());
    return OK;
  },

  Tcl_GetStackedChannel: (bridge, channel) => recordOf(bridge, layerAt(bridge, channel).below),
  Tcl_GetTopChannel: (bridge, channel) => recordOf(bridge, channelAt(bridge, channel).top),
  Tcl_ChannelBuffered: (bridge, channel) => layerAt(bridge, channel).unread.length,

  Tcl_NotifyChannel(bridge, channel, mask) {
    drive(layerAt(bridge, channel).notify(mask));
  },

  /** A transformation learns why it got nothing from `Tcl_Eof` and `Tcl_InputBlocked`. */
  Tcl_ReadRaw: (bridge, pointer, target, length) =>
    transfer(bridge, pointer, ({ input }) => {
      if (length <= 0) return 0;
      const bytes = new Uint8Array(length);
      const layer = layerAt(bridge, pointer);
      const asksDriver = layer.unread.length === 0;
      input.eof = input.blocked = false;
      const count = layer.read(bytes);
      input.eof = count === 0;
      input.blocked = asksDriver && count !== 0 && count < length;
      if (count === WOULD_BLOCK) throw new PosixError('EAGAIN');
      return storeBytes(bridge, target, bytes.subarray(0, count));
    }),

  Tcl_WriteRaw: (bridge, pointer, source, length) =>
    transfer(bridge, pointer, () => {
      const count = layerAt(bridge, pointer).write(copyBytes(bridge, source, length));
      if (count === WOULD_BLOCK) throw new PosixError('EAGAIN');
      return count;
    }),

  Bridge_SeekLayer: (bridge, pointer, offset, origin) =>
    transfer(bridge, pointer, () => {
      const { driver } = layerAt(bridge, pointer);
      if (!driver.seek || !(origin in SEEK_ORIGINS)) throw new PosixError('EINVAL');
      return driver.seek(offset, SEEK_ORIGINS[origin]);
    }),

  Bridge_SetLayerBlocking: (bridge, pointer, blocking) =>
    transfer(bridge, pointer, () => {
      layerAt(bridge, pointer).driver.setBlocking?.(blocking !== 0);
      return 0;
    }),

  Bridge_WatchLayer: (bridge, channel, mask) => layerAt(bridge, channel).watch(mask),

  Bridge_LayerDescriptor(bridge, pointer, direction) {
    const layer = layerAt(bridge, pointer);
    // A server socket is open in neither direction.
    const isOpen = (layer.channel.mode & direction) !== 0 || layer.driver.type === 'tcp';
    return (isOpen && bridge.transport.trusted ? layer.descriptor(direction) : undefined) ?? FAILED;
  },

  Bridge_GetLayerOption(bridge, _interp, channel, namePointer, target) {
    const { options } = layerAt(bridge, channel).driver;
    if (namePointer === NULL) return appendOptions(bridge, target, options?.all() ?? []);
    const name = bridge.memory.string(namePointer);
    const value = options?.get(name);
    if (value === undefined) throw badChannelOption(name, options?.names);
    return appendOptions(bridge, target, value);
  },

  Bridge_SetLayerOption(bridge, _interp, channel, namePointer, value) {
    const { options } = layerAt(bridge, channel).driver;
    const name = bridge.memory.string(namePointer);
    if (options?.set?.(name, bridge.memory.string(value))) return OK;
    throw badChannelOption(name, options?.set && (options.settable ?? options.names));
  },
} satisfies ApiFamily;
