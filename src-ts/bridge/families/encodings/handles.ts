/** Finding, making and naming encodings. A `Tcl_Encoding` points to the encoding's name. */
import { openChannels } from '../../../io/channels/channel.js';
import {
  encodingNames,
  encodingsOf,
  getEncoding,
  localeEncoding,
  systemEncoding,
  type Encoding,
} from '../../../io/encodings/index.js';
import type { Host } from '../../../runtime/host.js';
import { toArray } from '../../../value/containers.js';
import { ERROR, OK, toCompletion } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { fillDString, storePointer, toUtf } from '../support/buffers.js';
import { hostOf } from '../support/caller.js';
import { CEncoding } from './c-encoding.js';

const handlesOf = (): Handles<Encoding> => new Handles('Tcl_Encoding');

/** A null pointer is the system's encoding. */
export function encodingAt(bridge: Bridge, pointer: Pointer): Encoding {
  return pointer === NULL ? systemEncoding(hostOf(bridge)) : bridge.state(handlesOf).get(pointer);
}

function handleFor(bridge: Bridge, encoding: Encoding): Pointer {
  const handles = bridge.state(handlesOf);
  const known = handles.pointerOf(encoding);
  if (known !== undefined) return known;
  const name = bridge.shim.Tcl_Alloc(encoding.name.length * 3 + 1);
  bridge.memory.setString(name, encoding.name);
  return handles.add(name, encoding);
}

function acquire(bridge: Bridge, host: Host, name: string | undefined): Pointer {
  const encoding = name === undefined ? systemEncoding(host) : getEncoding(host, name);
  if (encoding instanceof CEncoding) encoding.references++;
  return handleFor(bridge, encoding);
}

/** An encoding that is still in use when C lets go of it stays for good. */
function release(bridge: Bridge, encoding: CEncoding): void {
  const host = hostOf(bridge);
  const { loaded, system } = encodingsOf(host);
  if (--encoding.references > 0 || encoding.bridge !== bridge) return;
  if (encoding === system || [...openChannels(host)].some((channel) => channel.encoding === encoding)) return;
  if (loaded.get(encoding.name) === encoding) loaded.delete(encoding.name);
  bridge.shim.Tcl_Free(bridge.state(handlesOf).remove(encoding) ?? NULL);
  if (encoding.freeProc !== NULL) bridge.transport.callInt(encoding.freeProc, encoding.data);
}

export const encodingHandleApi = {
  Tcl_GetEncoding: (bridge, interp, name) =>
    acquire(bridge, hostOf(bridge, interp), bridge.memory.optionalString(name)),

  Tcl_GetEncodingFromObj(bridge, interp, name, out) {
    storePointer(bridge, out, acquire(bridge, hostOf(bridge, interp), bridge.values.readText(name)));
    return OK;
  },

  Tcl_CreateEncoding(bridge, type) {
    requireTrust(bridge, 'Tcl_CreateEncoding');
    const encoding = new CEncoding(bridge, type);
    encodingsOf(hostOf(bridge)).loaded.set(encoding.name, encoding);
    return handleFor(bridge, encoding);
  },

  Tcl_FreeEncoding(bridge, pointer) {
    const encoding = pointer === NULL ? undefined : encodingAt(bridge, pointer);
    if (encoding instanceof CEncoding) release(bridge, encoding);
  },

  Tcl_GetEncodingName: (bridge, encoding) => handleFor(bridge, encodingAt(bridge, encoding)),

  Tcl_GetEncodingNames(bridge, interp) {
    bridge.guest(interp).setResult(List.of(encodingNames(hostOf(bridge, interp))));
  },

  Tcl_SetSystemEncoding(bridge, interp, name) {
    requireTrust(bridge, 'Tcl_SetSystemEncoding');
    const host = hostOf(bridge, interp);
    encodingsOf(host).system = getEncoding(host, bridge.memory.optionalString(name) || 'iso8859-1');
    return OK;
  },

  Tcl_GetEncodingNameFromEnvironment: (bridge, target) =>
    fillDString(bridge, target, toUtf(localeEncoding(hostOf(bridge)).name)),

  Tcl_GetEncodingSearchPath: (bridge) => bridge.loans.lend('encoding dirs', encodingsOf(hostOf(bridge)).folders),

  Tcl_SetEncodingSearchPath(bridge, list) {
    requireTrust(bridge, 'Tcl_SetEncodingSearchPath');
    try {
      const folders = bridge.values.read(list);
      toArray(folders);
      encodingsOf(hostOf(bridge)).folders = bridge.values.consume(list);
      return OK;
    } catch (thrown) {
      toCompletion(thrown);
      return ERROR;
    }
  },

  Tcl_GetDefaultEncodingDir(bridge) {
    const first = toArray(encodingsOf(hostOf(bridge)).folders).at(0);
    return first === undefined ? NULL : bridge.loans.lendString('encoding dir', first);
  },

  Tcl_SetDefaultEncodingDir(bridge, path) {
    requireTrust(bridge, 'Tcl_SetDefaultEncodingDir');
    const encodings = encodingsOf(hostOf(bridge));
    encodings.folders = List.of([bridge.memory.string(path), ...toArray(encodings.folders)]);
  },
} satisfies ApiFamily;
