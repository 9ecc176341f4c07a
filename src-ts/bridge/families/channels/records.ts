/** A `Tcl_Channel` stands for one layer of a channel. Its record in C lasts until that layer's driver has closed. */
import type { Channel } from '../../../io/channels/channel.js';
import type { Layer } from '../../../io/channels/layer.js';
import type { Bridge } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';

const TCL_DYNAMIC = 3 as Pointer;

const layersOf = (): Handles<Layer> => new Handles('Tcl_Channel');

export function layerAt(bridge: Bridge, pointer: Pointer): Layer {
  return bridge.state(layersOf).get(pointer);
}

export function channelAt(bridge: Bridge, pointer: Pointer): Channel {
  return layerAt(bridge, pointer).channel;
}

export function bindRecord(bridge: Bridge, layer: Layer, record: Pointer): Pointer {
  layer.afterClose.push(() => {
    bridge.state(layersOf).remove(layer);
    bridge.shim.Tcl_EventuallyFree(record, TCL_DYNAMIC);
  });
  return bridge.state(layersOf).add(record, layer);
}

export function recordOf(bridge: Bridge, layer: Layer | undefined): Pointer {
  if (!layer) return NULL;
  const { values, shim } = bridge;
  const { driver, channel } = layer;
  const create = (): Pointer =>
    values.withString(channel.name, (name) =>
      values.withString(driver.type, (type) => shim.Bridge_NewHostChannel(name, type, driver.seek ? 1 : 0)),
    );
  return bridge.state(layersOf).pointerOf(layer) ?? bindRecord(bridge, layer, create());
}
