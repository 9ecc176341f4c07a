import { getChannel } from '../../io/channels/registry.js';
import { adler32, crc32 } from '../../io/zlib/checksums.js';
import { parseHeader } from '../../io/zlib/header.js';
import { ZlibStream, type Format, type ZlibSettings } from '../../io/zlib/stream.js';
import { ZlibTransform } from '../../io/zlib/transform.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { setVar } from '../../runtime/variables.js';
import { Bytes, toBytes } from '../../value/bytes.js';
import { ScriptError, withContext } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { toInt } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { createStreamCommand, toBufferSize } from './zlib-stream.js';

type Option = '-dictionary' | '-header' | '-level' | '-limit';
type Settings = ZlibSettings & { limit?: number };

interface Mode {
  readonly compresses: boolean;
  readonly format: Format;
  /** Those of `zlib stream`. */
  readonly options: readonly Option[];
}

const MODES = {
  compress: { compresses: true, format: 'zlib', options: ['-dictionary', '-level'] },
  decompress: { compresses: false, format: 'zlib', options: ['-dictionary'] },
  deflate: { compresses: true, format: 'raw', options: ['-dictionary', '-level'] },
  gunzip: { compresses: false, format: 'gzip', options: [] },
  gzip: { compresses: true, format: 'gzip', options: ['-header', '-level'] },
  inflate: { compresses: false, format: 'raw', options: ['-dictionary'] },
} satisfies Record<string, Mode>;

const MIN_BUFFER_SIZE = 16;

function toMode(word: Value): Mode {
  return MODES[toKeyword(word, Object.keys(MODES) as (keyof typeof MODES)[], 'mode')];
}

function toLevel(word: Value): number {
  const level = toInt(word);
  if (level < 0 || level > 9) throw new ScriptError('level must be 0 to 9', 'TCL VALUE COMPRESSIONLEVEL');
  return level;
}

function toSetting(option: Option, value: Value, format: Format): Settings {
  if (option === '-header') return { header: parseHeader(value) };
  if (option === '-level') return { level: toLevel(value) };
  if (option === '-limit') return { limit: toBufferSize(value, 1, 'read ahead limit') };
  if (format !== 'gzip') return { dictionary: toBytes(value) };
  throw new ScriptError('a compression dictionary may not be set in the gzip format', 'TCL ZIP BADOPT');
}

function toSettings(pairs: readonly Value[], options: readonly Option[], format: Format): Settings {
  const settings: Settings = {};
  for (let i = 0; i < pairs.length; i += 2) {
    if (options.length === 0) {
      throw new ScriptError(`bad option "${str(pairs[i])}": no valid options`, [
        'TCL',
        'LOOKUP',
        'INDEX',
        'option',
        pairs[i],
      ]);
    }
    const option = toKeyword(pairs[i], options);
    if (i + 1 === pairs.length) throw new ScriptError(`value missing for ${option} option`, 'TCL ZIP NOVAL');
    try {
      Object.assign(settings, toSetting(option, pairs[i + 1], format));
    } catch (thrown) {
      throw withContext(thrown, () => `in ${option} option`);
    }
  }
  return settings;
}

function open({ host }: Interp, { compresses, format }: Mode, settings?: Settings): ZlibStream {
  return new ZlibStream(host, compresses, format, settings);
}

interface Subcommand {
  readonly usage: string;
  accepts(count: number): boolean;
  run(interp: Interp, args: readonly Value[]): Value;
}

const oneOrTwo = (count: number): boolean => count === 1 || count === 2;
const withPairs = (count: number): boolean => count % 2 === 1 && count <= 5;

const checksum = (compute: (data: Uint8Array, start?: number) => number): Subcommand => ({
  usage: 'data ?startValue?',
  accepts: oneOrTwo,
  run: (_interp, args) => compute(toBytes(args[0]), args.length === 2 ? toInt(args[1]) : undefined),
});

const compressor = (mode: Mode): Subcommand => ({
  usage: 'data ?level?',
  accepts: oneOrTwo,
  run: (interp, args) =>
    new Bytes(open(interp, mode, { level: args.length === 2 ? toLevel(args[1]) : -1 }).convert(toBytes(args[0]))),
});

const decompressor = (mode: Mode): Subcommand => ({
  usage: 'data ?bufferSize?',
  accepts: oneOrTwo,
  run(interp, args) {
    if (args.length === 2) toBufferSize(args[1], MIN_BUFFER_SIZE);
    return new Bytes(open(interp, mode).convert(toBytes(args[0])));
  },
});

const SUBCOMMANDS: Readonly<Record<string, Subcommand>> = {
  adler32: checksum(adler32),
  compress: compressor(MODES.compress),
  crc32: checksum(crc32),
  decompress: decompressor(MODES.decompress),
  deflate: compressor(MODES.deflate),

  gunzip: {
    usage: 'data ?-headerVar varName?',
    accepts: withPairs,
    run(interp, args) {
      let variable: string | undefined;
      for (let i = 1; i < args.length; i += 2) {
        if (toKeyword(args[i], ['-buffersize', '-headerVar']) === '-headerVar') variable = str(args[i + 1]);
        else toBufferSize(args[i + 1], MIN_BUFFER_SIZE);
      }
      const stream = open(interp, MODES.gunzip);
      const data = stream.convert(toBytes(args[0]));
      const { header } = stream;
      header.set('size', data.length);
      if (variable !== undefined) setVar(interp, variable, header);
      return new Bytes(data);
    },
  },

  gzip: {
    usage: 'data ?-level level? ?-header header?',
    accepts: withPairs,
    run: (interp, [data, ...pairs]) =>
      new Bytes(open(interp, MODES.gzip, toSettings(pairs, MODES.gzip.options, 'gzip')).convert(toBytes(data))),
  },

  inflate: decompressor(MODES.inflate),

  push: {
    usage: 'mode channel ?options...?',
    accepts: (count) => count >= 2,
    run(interp, [word, name, ...pairs]) {
      const mode = toMode(word);
      const channel = getChannel(interp, name);
      if ((channel.mode & (mode.compresses ? WRITABLE : READABLE)) === 0) {
        throw mode.compresses
          ? new ScriptError('compression may only be applied to writable channels', 'TCL ZIP UNWRITABLE')
          : new ScriptError('decompression may only be applied to readable channels', 'TCL ZIP UNREADABLE');
      }
      const options: Option[] = ['-dictionary', '-header', '-level'];
      const settings = toSettings(pairs, mode.compresses ? options : [...options, '-limit'], mode.format);
      channel.push((below) => new ZlibTransform(below, open(interp, mode, settings), settings.limit));
      return name;
    },
  },

  stream: {
    usage: 'mode ?-option value...?',
    accepts: (count) => count % 2 === 1,
    run(interp, [word, ...pairs]) {
      const mode = toMode(word);
      return createStreamCommand(interp, open(interp, mode, toSettings(pairs, mode.options, mode.format))).fullName;
    },
  },
};

export const zlibCommands: CommandTable = {
  zlib: command('command arg ?...?', 1, MANY, (interp, words) => {
    const name = toKeyword(words[1], Object.keys(SUBCOMMANDS), 'command');
    const { usage, accepts, run } = SUBCOMMANDS[name];
    if (!accepts(words.length - 2)) throw wrongArgs([words[0], name], 2, usage);
    return run(interp, words.slice(2));
  }),
};
