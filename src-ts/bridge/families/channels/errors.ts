/** The messages that a driver leaves beside `errno`: return options and then the text, as one list. */
import type { Channel } from '../../../io/channels/channel.js';
import { posixMessage } from '../../../io/posix-messages.js';
import type { Interp } from '../../../runtime/interp.js';
import { errorCodeOf } from '../../../runtime/outcome.js';
import { toArray } from '../../../value/containers.js';
import { ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { str, type Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { storePointer } from '../support/buffers.js';
import { FAILED, orErrno } from '../support/errno.js';
import { channelAt } from './records.js';

const messages = new WeakMap<Channel | Interp, Value>();
const posixTexts = (): Map<string, Pointer> => new Map();

function takeMessage(place: Channel | Interp): Value | undefined {
  const message = messages.get(place);
  messages.delete(place);
  return message;
}

export function takeChannelError(place: Channel | Interp): ScriptError | undefined {
  const message = takeMessage(place);
  if (message === undefined) return undefined;
  const words = toArray(message);
  const error = new ScriptError(words.length % 2 === 1 ? words[words.length - 1] : '');
  for (let i = 0; i + 1 < words.length; i += 2) {
    if (str(words[i]) === '-errorcode') error.errorCode = words[i + 1];
    if (str(words[i]) === '-errorinfo') error.info = str(words[i + 1]);
  }
  return error;
}

/** Runs a transfer for C, which gets -1 and `errno` if it fails, and the channel's message if there is more to say. */
export function transfer(bridge: Bridge, pointer: Pointer, action: (channel: Channel) => number): number {
  let channel: Channel | undefined;
  return orErrno(
    bridge,
    FAILED,
    () => action((channel = channelAt(bridge, pointer))),
    (error) => {
      if (channel)
        messages.set(channel, List.of(['-code', 1, '-level', 0, '-errorcode', errorCodeOf(error), error.value]));
      else bridge.pending ??= error;
    },
  );
}

function setMessage({ values }: Bridge, place: Channel | Interp, message: Pointer): void {
  if (message === NULL) messages.delete(place);
  else messages.set(place, values.consume(message));
}

function handOver(bridge: Bridge, place: Channel | Interp, out: Pointer): void {
  const message = takeMessage(place);
  storePointer(bridge, out, message === undefined ? NULL : bridge.values.retain(bridge.values.createUnshared(message)));
}

export const errorApi = {
  Tcl_SetChannelError: (bridge, channel, message) => setMessage(bridge, channelAt(bridge, channel), message),
  Tcl_GetChannelError: (bridge, channel, out) => handOver(bridge, channelAt(bridge, channel), out),
  Tcl_SetChannelErrorInterp: (bridge, interp, message) => setMessage(bridge, bridge.guest(interp).interp, message),
  Tcl_GetChannelErrorInterp: (bridge, interp, out) => handOver(bridge, bridge.guest(interp).interp, out),

  /** In Tcl these are constants, so they are never freed. */
  Bridge_PosixMessage(bridge, namePointer) {
    const { values, memory } = bridge;
    const name = memory.string(namePointer);
    const texts = bridge.state(posixTexts);
    const text =
      texts.get(name) ?? values.bytesOf(values.retain(bridge.values.createUnshared(posixMessage(name) ?? name)));
    texts.set(name, text);
    return text;
  },
} satisfies ApiFamily;
