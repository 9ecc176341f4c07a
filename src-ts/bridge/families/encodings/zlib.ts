/** Compression, whole or as a stream. */
import { createStreamCommand } from '../../../commands/channels/zlib-stream.js';
import { adler32, crc32 } from '../../../io/zlib/checksums.js';
import { parseHeader } from '../../../io/zlib/header.js';
import { ZlibStream, type Flush, type Format, type ZlibSettings } from '../../../io/zlib/stream.js';
import { deleteCommand } from '../../../runtime/command-table.js';
import type { Command } from '../../../runtime/command.js';
import { Bytes, toBytes } from '../../../value/bytes.js';
import { OK, ScriptError, toCompletion } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { storePointer } from '../support/buffers.js';
import { hostOf } from '../support/caller.js';

const FORMATS: Readonly<Record<number, Format | undefined>> = { 1: 'raw', 2: 'zlib', 4: 'gzip', 8: 'auto' };
const [DEFLATE, INFLATE] = [16, 32];

interface OpenStream {
  readonly stream: ZlibStream;
  /** A stream that was made for an interpreter has a command there, and leaves its errors there. */
  readonly owner?: { readonly guest: Guest; readonly command: Command };
}

const streamsOf = (): Handles<OpenStream> => new Handles('Tcl_ZlibStream');
const streamAt = (bridge: Bridge, handle: Pointer): OpenStream => bridge.state(streamsOf).get(handle);

function open(
  bridge: Bridge,
  interp: Pointer,
  compresses: boolean,
  code: number,
  level = -1,
  header = NULL,
): ZlibStream {
  const format = FORMATS[code];
  if (!format || (compresses && format === 'auto'))
    throw new ScriptError('incorrect zlib data format', 'TCL VALUE ZLIB FORMAT');
  if (compresses && (level < -1 || level > 9))
    throw new ScriptError('compression level must be 0 to 9, or -1', 'TCL VALUE COMPRESSIONLEVEL');
  const settings: ZlibSettings = { level };
  if (compresses && format === 'gzip' && header !== NULL) settings.header = parseHeader(bridge.values.read(header));
  return new ZlibStream(hostOf(bridge, interp), compresses, format, settings);
}

function forget(bridge: Bridge, entry: OpenStream): void {
  bridge.shim.Tcl_Free(bridge.state(streamsOf).remove(entry) ?? NULL);
}

function operate(bridge: Bridge, handle: Pointer, action: (stream: ZlibStream) => void): number {
  const { stream, owner } = streamAt(bridge, handle);
  try {
    action(stream);
    return OK;
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    return owner?.guest.leave(outcome) ?? outcome.code;
  }
}

export const zlibApi = {
  Tcl_ZlibCRC32: ({ memory }, start, bytes, length) => (bytes === NULL ? 0 : crc32(memory.bytes(bytes, length), start)),
  Tcl_ZlibAdler32: ({ memory }, start, bytes, length) =>
    bytes === NULL ? 1 : adler32(memory.bytes(bytes, length), start),

  Tcl_ZlibDeflate(bridge, interp, format, data, level, header) {
    const guest = bridge.guest(interp);
    guest.setResult(
      new Bytes(open(bridge, interp, true, format, level, header).convert(toBytes(bridge.values.read(data)))),
    );
    return OK;
  },

  Tcl_ZlibInflate(bridge, interp, format, data, _bufferSize, headerOut) {
    const { values, shim } = bridge;
    const guest = bridge.guest(interp);
    const stream = open(bridge, interp, false, format);
    const input = toBytes(values.read(data));
    const result = stream.convert(input);
    if (headerOut !== NULL && (stream.format === 'gzip' || stream.format === 'auto')) {
      for (const [key, value] of [...stream.header.entries(), ['size', result.length] as const])
        values.withObj(key, (keyObj) => shim.Tcl_DictObjPut(NULL, headerOut, keyObj, values.create(value)));
    }
    guest.setResult(new Bytes(result));
    return OK;
  },

  Tcl_ZlibStreamInit(bridge, interp, mode, format, level, header, handleOut) {
    if (mode !== DEFLATE && mode !== INFLATE)
      throw new ScriptError('bad mode for a zlib stream', 'TCL VALUE ZLIB MODE');
    const stream = open(bridge, interp, mode === DEFLATE, format, level, header);
    const guest = bridge.findGuest(interp);
    const entry = { stream, owner: guest && { guest, command: createStreamCommand(guest.interp, stream) } };
    if (entry.owner) entry.owner.command.onDelete = () => forget(bridge, entry);
    storePointer(bridge, handleOut, bridge.state(streamsOf).add(bridge.shim.Tcl_Alloc(1), entry));
    return OK;
  },

  Tcl_ZlibStreamClose(bridge, handle) {
    const entry = streamAt(bridge, handle);
    if (entry.owner) deleteCommand(entry.owner.command);
    else forget(bridge, entry);
    return OK;
  },

  Tcl_ZlibStreamGetCommandName(bridge, handle) {
    const { owner } = streamAt(bridge, handle);
    return owner ? bridge.values.createUnshared(owner.command.fullName) : NULL;
  },

  Tcl_ZlibStreamEof: (bridge, handle) => Number(streamAt(bridge, handle).stream.ended),
  Tcl_ZlibStreamChecksum: (bridge, handle) => streamAt(bridge, handle).stream.checksum | 0,
  Tcl_ZlibStreamReset: (bridge, handle) => operate(bridge, handle, (stream) => stream.reset()),
  Tcl_ZlibStreamPut: (bridge, handle, data, flush) =>
    operate(bridge, handle, (stream) => stream.put(toBytes(bridge.values.read(data)), flush as Flush)),

  Tcl_ZlibStreamGet: (bridge, handle, target, count) =>
    operate(bridge, handle, (stream) => {
      const bytes = stream.get(count < 0 ? Infinity : count);
      const { length } = toBytes(bridge.values.read(target));
      const start = bridge.shim.Tcl_SetByteArrayLength(target, length + bytes.length);
      bridge.memory.bytes(start, length + bytes.length).set(bytes, length);
    }),

  Tcl_ZlibStreamSetCompressionDictionary(bridge, handle, dictionary) {
    streamAt(bridge, handle).stream.setDictionary(
      dictionary === NULL ? undefined : toBytes(bridge.values.consume(dictionary)),
    );
  },
} satisfies ApiFamily;
