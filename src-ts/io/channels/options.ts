/** The options of `fconfigure`. */
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { findKeyword } from '../../value/keyword.js';
import { formatList } from '../../value/list-syntax.js';
import { toBoolean, toInt } from '../../value/number.js';
import { binary } from '../encodings/encoding.js';
import { getEncoding } from '../encodings/index.js';
import type { Channel, Translation } from './channel.js';

interface GenericOption {
  readonly name: string;
  /** The length of its shortest abbreviation. */
  readonly shortest: number;
  get(channel: Channel): string;
  set(channel: Channel, value: string): void;
}

function badValue(option: string, complaint: string): ScriptError {
  return new ScriptError(`bad value for ${option}: ${complaint}`);
}

/** A setting that each direction has its own of. */
function perDirection({ mode }: Channel, input: string, output: string, neither: string): string {
  if (mode & READABLE && mode & WRITABLE) return formatList([input, output]);
  return mode & READABLE ? input : mode & WRITABLE ? output : neither;
}

const characterOf = (code: number): string => (code === 0 ? '' : String.fromCharCode(code));

function setEofChars(channel: Channel, value: string): void {
  const characters = toStrings(value);
  if (characters.length > 2) throw badValue('-eofchar', 'should be a list of zero, one, or two elements');
  if (characters.some((each) => /^[^\x01-\x7f]/.test(each)))
    throw badValue('-eofchar', 'must be non-NUL ASCII character');
  const [input = 0, output = input] = characters.map((each) => each.charCodeAt(0) || 0);
  if (channel.mode & WRITABLE) channel.output.eofChar = output;
  channel.input.setEofChar(channel.mode & READABLE ? input : 0);
}

function toTranslation(channel: Channel, word: string): Translation {
  if (word === 'auto' || word === 'lf' || word === 'cr' || word === 'crlf') return word;
  if (word === 'binary') channel.setEncoding(binary);
  if (word === 'binary' || word === 'platform') return 'lf';
  throw badValue('-translation', 'must be one of auto, binary, cr, lf, crlf, or platform');
}

function setTranslations(channel: Channel, value: string): void {
  const words = toStrings(value);
  if (words.length < 1 || words.length > 2) throw badValue('-translation', 'must be a one or two element list');
  const [reading, writing = reading] = words;
  const { input, output } = channel;
  if (channel.mode & READABLE && reading !== '') {
    input.setTranslation(toTranslation(channel, reading));
    if (reading === 'binary') input.setEofChar(0);
  }
  if (channel.mode & WRITABLE && writing !== '') {
    const translation = toTranslation(channel, writing);
    output.translation = translation !== 'auto' ? translation : channel.top.driver.type === 'tcp' ? 'crlf' : 'lf';
    if (writing === 'binary') output.eofChar = 0;
  }
}

const GENERIC: readonly GenericOption[] = [
  {
    name: '-blocking',
    shortest: 3,
    get: (channel) => (channel.blocking ? '1' : '0'),
    set: (channel, value) => channel.setBlocking(toBoolean(value)),
  },
  {
    name: '-buffering',
    shortest: 8,
    get: (channel) => channel.output.buffering,
    set(channel, value) {
      const buffering = value === '' ? 'full' : findKeyword(value, ['full', 'line', 'none'] as const);
      if (!buffering) throw badValue('-buffering', 'must be one of full, line, or none');
      channel.output.buffering = buffering;
    },
  },
  {
    name: '-buffersize',
    shortest: 8,
    get: (channel) => `${channel.bufferSize}`,
    set: (channel, value) => channel.setBufferSize(toInt(value)),
  },
  {
    name: '-encoding',
    shortest: 3,
    get: (channel) => channel.encoding.name,
    set: (channel, value) =>
      channel.setEncoding(value === '' || value === 'binary' ? binary : getEncoding(channel.host, value)),
  },
  {
    name: '-eofchar',
    shortest: 3,
    get(channel) {
      const [input, output] = [characterOf(channel.input.eofChar), characterOf(channel.output.eofChar)];
      return perDirection(channel, input, output, '');
    },
    set: setEofChars,
  },
  {
    name: '-translation',
    shortest: 2,
    get: (channel) => perDirection(channel, channel.input.translation, channel.output.translation, 'auto'),
    set: setTranslations,
  },
];

function findGeneric(name: string): GenericOption | undefined {
  return GENERIC.find((option) => name.length >= option.shortest && option.name.startsWith(name));
}

/** `specific` names the driver's own options, without their hyphens. */
export function badChannelOption(name: string, specific: readonly string[] = []): ScriptError {
  const names = [...GENERIC.map((option) => option.name), ...specific.map((each) => `-${each}`)];
  return new ScriptError(`bad option "${name}": should be one of ${names.slice(0, -1).join(', ')}, or ${names.at(-1)}`);
}

/** Every option and its value, flattened. */
export function allChannelOptions(channel: Channel): string[] {
  const generic = GENERIC.flatMap((option) => [option.name, option.get(channel)]);
  return [...generic, ...(channel.top.driver.options?.all() ?? [])];
}

export function getChannelOption(channel: Channel, name: string): string {
  const generic = findGeneric(name);
  const { options } = channel.top.driver;
  const value = generic ? generic.get(channel) : options?.get(name);
  if (value === undefined) throw badChannelOption(name, options?.names);
  const isSingle = channel.mode !== (READABLE | WRITABLE);
  return generic?.name === '-eofchar' && isSingle ? formatList([value]) : value;
}

export function setChannelOption(channel: Channel, name: string, value: string): void {
  if (channel.busy !== 0) throw new ScriptError('unable to set channel options: background copy in progress');
  const generic = findGeneric(name);
  const { options } = channel.top.driver;
  if (generic) generic.set(channel, value);
  else if (!options?.set?.(name, value))
    throw badChannelOption(name, options?.set && (options.settable ?? options.names));
}
