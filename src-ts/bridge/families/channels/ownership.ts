/** Finding, holding and closing channels. */
import { openChannels, type Channel } from '../../../io/channels/channel.js';
import {
  channelNames,
  detachChannel,
  getChannel,
  isRegistered,
  registerChannel,
  unregisterChannel,
} from '../../../io/channels/registry.js';
import { isStandardChannel, listedName, setStandardChannel, standardChannel } from '../../../io/channels/standard.js';
import { errnoOf, PosixError } from '../../../io/posix.js';
import { READABLE, WRITABLE } from '../../../runtime/channel-driver.js';
import { ERROR, OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { storeInt } from '../support/buffers.js';
import { hostOf } from '../support/caller.js';
import { settingErrno } from '../support/errno.js';
import { CDriver, THREAD_INSERT, THREAD_REMOVE } from './c-driver.js';
import { channelAt, recordOf } from './records.js';

/** `TCL_STDIN`, `TCL_STDOUT` and `TCL_STDERR`. */
const STANDARD_TYPES = [2, 4, 8];

function closing(bridge: Bridge, close: () => void): number {
  try {
    settingErrno(bridge, close);
    return OK;
  } catch (thrown) {
    const errno = errnoOf(thrown);
    throw errno === undefined ? thrown : new PosixError(errno);
  }
}

function close(bridge: Bridge, pointer: Pointer): number {
  if (pointer === NULL) return OK;
  const channel = channelAt(bridge, pointer);
  if (channel.holders > 0)
    throw new ScriptError(
      `cannot close channel "${channel.name}" while it is registered`,
      'TCLBRIDGE HANDLE Tcl_Channel',
    );
  return closing(bridge, () => channel.close());
}

function announce(bridge: Bridge, channel: Channel, action: number): void {
  for (const layer of channel.layers)
    if (layer.driver instanceof CDriver) bridge.shim.Bridge_DriverThreadAction(recordOf(bridge, layer), action);
}

export const ownershipApi = {
  Tcl_GetChannel(bridge, interp, name, modeOut) {
    const channel = getChannel(bridge.guest(interp).interp, bridge.memory.string(name));
    storeInt(bridge, modeOut, channel.mode);
    return recordOf(bridge, channel.base);
  },

  Tcl_GetChannelNamesEx(bridge, interp, pattern) {
    const guest = bridge.guest(interp);
    guest.setResult(List.of(channelNames(guest.interp, bridge.memory.optionalString(pattern))));
    return OK;
  },

  Tcl_IsChannelExisting(bridge, namePointer) {
    const name = bridge.memory.string(namePointer);
    const host = hostOf(bridge);
    for (const index of STANDARD_TYPES.keys()) standardChannel(host, index);
    return Number([...openChannels(host)].some((channel) => listedName(channel) === name));
  },

  Tcl_GetStdChannel(bridge, type) {
    return STANDARD_TYPES.includes(type) && !bridge.isConfined
      ? recordOf(bridge, standardChannel(hostOf(bridge), STANDARD_TYPES.indexOf(type))?.base)
      : NULL;
  },

  Tcl_SetStdChannel(bridge, channel, type) {
    requireTrust(bridge, 'Tcl_SetStdChannel');
    if (!STANDARD_TYPES.includes(type)) return;
    setStandardChannel(
      hostOf(bridge),
      STANDARD_TYPES.indexOf(type),
      channel === NULL ? undefined : channelAt(bridge, channel),
    );
  },

  Tcl_IsStandardChannel: (bridge, channel) => Number(isStandardChannel(channelAt(bridge, channel))),

  Tcl_RegisterChannel(bridge, interp, pointer) {
    const channel = channelAt(bridge, pointer);
    if (interp === NULL) channel.holders++;
    else registerChannel(bridge.guest(interp).interp, channel);
  },

  Tcl_UnregisterChannel(bridge, interp, pointer) {
    const channel = channelAt(bridge, pointer);
    if (interp !== NULL) return closing(bridge, () => unregisterChannel(bridge.guest(interp).interp, channel));
    channel.refuseRecursion();
    return --channel.holders > 0 ? OK : close(bridge, pointer);
  },

  Tcl_DetachChannel(bridge, interp, pointer) {
    const channel = channelAt(bridge, pointer);
    if (isStandardChannel(channel)) return ERROR;
    if (interp !== NULL) return detachChannel(bridge.guest(interp).interp, channel) ? OK : ERROR;
    channel.holders--;
    return OK;
  },

  Tcl_IsChannelRegistered: (bridge, interp, channel) =>
    Number(isRegistered(bridge.guest(interp).interp, channelAt(bridge, channel))),

  /** The process itself holds a standard channel. */
  Tcl_IsChannelShared(bridge, pointer) {
    const channel = channelAt(bridge, pointer);
    return Number(channel.holders + Number(isStandardChannel(channel)) > 1);
  },

  Tcl_Close: (bridge, _interp, channel) => close(bridge, channel),

  Tcl_CloseEx(bridge, _interp, pointer, flags) {
    const direction = flags & (READABLE | WRITABLE);
    if (pointer === NULL || direction === 0) return close(bridge, pointer);
    const channel = channelAt(bridge, pointer);
    const { driver } = channel.top;
    if (direction === (READABLE | WRITABLE))
      throw new ScriptError(`double-close of channels not supported by ${driver.type}s`);
    if (driver.closeDirection && (channel.mode & direction) === 0) {
      throw new ScriptError(
        `Half-close of ${direction === READABLE ? 'read' : 'write'}-side not possible, side not opened or already closed`,
      );
    }
    return closing(bridge, () => channel.closeDirection(direction));
  },

  Tcl_CutChannel(bridge, pointer) {
    const channel = channelAt(bridge, pointer);
    openChannels(channel.host).delete(channel);
    announce(bridge, channel, THREAD_REMOVE);
  },

  Tcl_SpliceChannel(bridge, pointer) {
    const channel = channelAt(bridge, pointer);
    openChannels(channel.host).add(channel);
    announce(bridge, channel, THREAD_INSERT);
  },
} satisfies ApiFamily;
