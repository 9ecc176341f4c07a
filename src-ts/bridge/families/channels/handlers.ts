/** Callbacks for when a channel is ready, and for when it closes. C names each by its procedure and client data. */
import type { Channel } from '../../../io/channels/channel.js';
import type { ChannelHandler } from '../../../io/channels/events.js';
import type { Cancel } from '../../../io/events/notifier.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Pointer } from '../../memory.js';
import { eventHandler } from '../support/callbacks.js';
import { channelAt } from './records.js';

interface Handlers {
  readonly ready: Map<string, { readonly handler: ChannelHandler; readonly cancel: Cancel }>;
  /** The same one may have been added more than once. */
  readonly closing: { readonly key: string; readonly run: () => void }[];
}

const handlerTable = (): WeakMap<Channel, Handlers> => new WeakMap();
const keyOf = (proc: Pointer, data: Pointer): string => `${proc} ${data}`;

function handlersOf(bridge: Bridge, channel: Channel): Handlers {
  const table = bridge.state(handlerTable);
  let handlers = table.get(channel);
  if (!handlers) table.set(channel, (handlers = { ready: new Map(), closing: [] }));
  return handlers;
}

export const handlerApi = {
  Tcl_CreateChannelHandler(bridge, pointer, mask, proc, data) {
    const channel = channelAt(bridge, pointer);
    const { ready } = handlersOf(bridge, channel);
    const key = keyOf(proc, data);
    const existing = ready.get(key);
    if (existing) {
      existing.handler.mask = mask;
      return channel.events.update();
    }
    const call = eventHandler(bridge, proc);
    const handler: ChannelHandler = {
      mask,
      run(events) {
        if (call(data, events) === undefined) handler.mask = 0;
        return '';
      },
      cleared: () => ready.delete(key),
    };
    ready.set(key, { handler, cancel: channel.events.add(handler) });
  },

  Tcl_DeleteChannelHandler(bridge, channel, proc, data) {
    const { ready } = handlersOf(bridge, channelAt(bridge, channel));
    const existing = ready.get(keyOf(proc, data));
    ready.delete(keyOf(proc, data));
    existing?.cancel();
  },

  Tcl_ClearChannelHandlers: (bridge, channel) => channelAt(bridge, channel).events.clear(),

  Tcl_CreateCloseHandler(bridge, pointer, proc, data) {
    const channel = channelAt(bridge, pointer);
    const call = eventHandler(bridge, proc);
    const run = (): void => void call(data);
    handlersOf(bridge, channel).closing.unshift({ key: keyOf(proc, data), run });
    channel.closeHandlers.add(run);
  },

  Tcl_DeleteCloseHandler(bridge, pointer, proc, data) {
    const channel = channelAt(bridge, pointer);
    const { closing } = handlersOf(bridge, channel);
    const index = closing.findIndex(({ key }) => key === keyOf(proc, data));
    if (index >= 0) channel.closeHandlers.delete(closing.splice(index, 1)[0].run);
  },
} satisfies ApiFamily;
