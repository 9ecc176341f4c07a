/** The commands that `zlib stream` makes. */
import { NO_BYTES } from '../../io/byte-queue.js';
import { FINISH, FULL_FLUSH, NO_FLUSH, SYNC_FLUSH, type Flush, type ZlibStream } from '../../io/zlib/stream.js';
import { MAX_BUFFER_SIZE } from '../../io/zlib/transform.js';
import { createCommandIn, deleteCommand } from '../../runtime/command-table.js';
import { wrongArgs, type Command } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { ensureNamespace } from '../../runtime/namespace.js';
import { Bytes, toBytes } from '../../value/bytes.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { toInt } from '../../value/number.js';
import { fromBoolean, type Value } from '../../value/value.js';

const METHODS = [
  'add',
  'checksum',
  'close',
  'eof',
  'finalize',
  'flush',
  'fullflush',
  'get',
  'header',
  'put',
  'reset',
] as const;
const FLUSHES = { finalize: FINISH, flush: SYNC_FLUSH, fullflush: FULL_FLUSH } as const;
const PUT_OPTIONS = ['-dictionary', '-finalize', '-flush', '-fullflush'] as const;
const OPTION_VALUES = { '-buffer': 'integer decompression buffersize', '-dictionary': 'compression dictionary bytes' };

const serials = (): { last: number } => ({ last: 0 });

export function toBufferSize(word: Value, smallest: number, what = 'buffer size'): number {
  const size = toInt(word);
  if (size >= smallest && size <= MAX_BUFFER_SIZE) return size;
  throw new ScriptError(`${what} must be ${smallest} to ${MAX_BUFFER_SIZE}`, 'TCL VALUE BUFFERSIZE');
}

/** Returns how much `add` is to give back. */
function put(stream: ZlibStream, words: readonly Value[], adding: boolean): number {
  if (words.length < 3) throw wrongArgs(words, 2, '?-option value...? data');
  const flushes: Flush[] = [];
  let limit = Infinity;
  for (let i = 2; i < words.length - 1; i++) {
    const option = toKeyword(words[i], adding ? ['-buffer', ...PUT_OPTIONS] : PUT_OPTIONS);
    if (option !== '-buffer' && option !== '-dictionary') {
      if (flushes.push(FLUSHES[option.slice(1) as keyof typeof FLUSHES]) === 1) continue;
      throw new ScriptError(
        '"-flush", "-fullflush" and "-finalize" options are mutually exclusive',
        'TCL ZIP EXCLUSIVE',
      );
    }
    if (++i === words.length - 1)
      throw new ScriptError(`"${option}" option must be followed by ${OPTION_VALUES[option]}`, 'TCL ZIP NOVAL');
    if (option === '-buffer') limit = toBufferSize(words[i], 1);
    else stream.setDictionary(words[i] === '' ? undefined : toBytes(words[i]));
  }
  stream.put(toBytes(words[words.length - 1]), flushes.at(0) ?? NO_FLUSH);
  return limit;
}

function operate(stream: ZlibStream, self: Command, words: readonly Value[]): Value {
  if (words.length < 2) throw wrongArgs(words, 1, 'option data ?...?');
  const method = toKeyword(words[1], METHODS);
  if (method === 'add') return new Bytes(stream.get(put(stream, words, true)));
  if (method === 'get') {
    if (words.length > 3) throw wrongArgs(words, 2, '?count?');
    const count = toInt(words.at(2) ?? -1);
    return new Bytes(stream.get(count < 0 ? Infinity : count));
  }
  if (method !== 'put' && words.length > 2) throw wrongArgs(words, 2, '');
  if (method === 'checksum') return stream.checksum;
  if (method === 'eof') return fromBoolean(stream.ended);
  if (method === 'header') {
    if (!stream.compresses && stream.format === 'gzip') return stream.header;
    throw new ScriptError('only gunzip streams can produce header information', 'TCL ZIP BADOP');
  }
  if (method === 'put') put(stream, words, false);
  else if (method === 'close') deleteCommand(self);
  else if (method === 'reset') stream.reset();
  else stream.put(NO_BYTES, FLUSHES[method]);
  return '';
}

export function createStreamCommand(interp: Interp, stream: ZlibStream): Command {
  const namespace = ensureNamespace(interp.globalNamespace, '::tcl::zlib');
  const name = `streamcmd_${++interp.state(serials).last}`;
  const self: Command = createCommandIn(namespace, name, (_interp, words) => operate(stream, self, words));
  return self;
}
