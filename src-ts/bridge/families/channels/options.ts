import {
  allChannelOptions,
  badChannelOption,
  getChannelOption,
  setChannelOption,
} from '../../../io/channels/options.js';
import { toStrings } from '../../../value/containers.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { setErrno, settingErrno } from '../support/errno.js';
import { channelAt } from './records.js';

/** Adds one option's value, or a list of options and values, to a `Tcl_DString`. */
export function appendOptions({ values, shim }: Bridge, target: Pointer, options: string | readonly string[]): number {
  if (typeof options === 'string') values.withString(options, (text) => shim.Tcl_DStringAppend(target, text, -1));
  else for (const word of options) values.withString(word, (text) => shim.Tcl_DStringAppendElement(target, text));
  return OK;
}

export const optionApi = {
  Tcl_GetChannelOption: (bridge, _interp, pointer, name, target) =>
    settingErrno(bridge, () => {
      const channel = channelAt(bridge, pointer);
      const options =
        name === NULL ? allChannelOptions(channel) : getChannelOption(channel, bridge.memory.string(name));
      return appendOptions(bridge, target, options);
    }),

  Tcl_SetChannelOption(bridge, _interp, channel, name, value) {
    const { memory } = bridge;
    settingErrno(bridge, () =>
      setChannelOption(channelAt(bridge, channel), memory.string(name), memory.optionalString(value) ?? ''),
    );
    return OK;
  },

  Tcl_BadChannelOption(bridge, _interp, name, specific) {
    const { memory } = bridge;
    setErrno(bridge, 'EINVAL');
    throw badChannelOption(memory.optionalString(name) ?? '', toStrings(memory.optionalString(specific) ?? ''));
  },

  Tcl_GetChannelBufferSize: (bridge, channel) => channelAt(bridge, channel).bufferSize,
  Tcl_SetChannelBufferSize: (bridge, channel, size) => channelAt(bridge, channel).setBufferSize(size),
  Tcl_GetChannelMode: (bridge, channel) => channelAt(bridge, channel).mode,
} satisfies ApiFamily;
