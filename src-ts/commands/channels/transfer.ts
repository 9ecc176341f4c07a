/** Reading and writing. */
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { formatUsage, wrongArgs } from '../../runtime/command.js';
import { evalWords } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step, Subtask, Task } from '../../runtime/step.js';
import { setVar } from '../../runtime/variables.js';
import type { Channel } from '../../io/channels/channel.js';
import { copyChannel, copyInBackground } from '../../io/channels/copy.js';
import {
  readLinePatiently,
  readPatiently,
  waitsPatiently,
  writePatiently,
  writesPatiently,
} from '../../io/channels/patient.js';
import { getChannel, getChannelFor } from '../../io/channels/registry.js';
import { runInBackground } from '../../io/events/background-errors.js';
import { whileDoing } from '../../io/posix.js';
import { stringLength, stringRange } from '../../value/appended.js';
import { toArray } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { asInteger, toWide } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';

const PUTS_USAGE = '?-nonewline? ?channelId? string';

function failed(activity: string, name: Value, thrown: unknown): unknown {
  return whileDoing(`error ${activity} "${str(name)}"`, thrown);
}

function* explaining<Result>(activity: string, name: Value, task: Subtask<Result>): Subtask<Result> {
  try {
    return yield* task;
  } catch (thrown) {
    throw failed(activity, name, thrown);
  }
}

function put(interp: Interp, name: Value, data: Value, endLine: boolean): Step {
  const channel = getChannelFor(interp, name, WRITABLE);
  if (writesPatiently(interp, channel)) {
    return explaining(
      'writing',
      name,
      writePatiently(interp, channel, () => channel.output.write(data, endLine)),
    );
  }
  try {
    channel.output.write(data, endLine);
    return '';
  } catch (thrown) {
    throw failed('writing', name, thrown);
  }
}

function deliverLine(interp: Interp, words: readonly Value[], line: string | undefined): Value {
  if (words.length === 2) return line ?? '';
  setVar(interp, str(words[2]), line ?? '');
  return line?.length ?? -1;
}

function* getsPatiently(interp: Interp, channel: Channel, words: readonly Value[]): Task {
  return deliverLine(interp, words, yield* explaining('reading', words[1], readLinePatiently(interp, channel)));
}

function readUsage(words: readonly Value[]): ScriptError {
  const forms = ['channelId ?numChars?', '?-nonewline? channelId'].map((form) => `"${formatUsage(words, 1, form)}"`);
  return new ScriptError(`wrong # args: should be ${forms.join(' or ')}`, 'TCL WRONGARGS');
}

function toCount(word: Value): number {
  const count = asInteger(word);
  if (typeof count === 'number' && count >= 0 && count <= 0x7fffffff) return count;
  throw new ScriptError(`expected non-negative integer but got "${str(word)}"`, 'TCL VALUE NUMBER');
}

function withoutNewline(data: Value): Value {
  const last = stringLength(data) - 1;
  if (last < 0 || str(stringRange(data, last, last)) !== '\n') return data;
  return last === 0 ? '' : stringRange(data, 0, last - 1);
}

function* readAndTrim(interp: Interp, channel: Channel, name: Value, limit: number, trim: boolean): Task {
  const data = yield yield* explaining('reading', name, readPatiently(interp, channel, limit));
  return trim ? withoutNewline(data) : data;
}

export const transferCommands = {
  puts: command(PUTS_USAGE, 1, 3, (interp, words) => {
    if (words.length === 2) return put(interp, 'stdout', words[1], true);
    if (str(words[1]) === '-nonewline')
      return put(interp, words.length === 3 ? 'stdout' : words[2], words[words.length - 1], false);
    if (words.length === 4 && str(words[3]) !== 'nonewline') throw wrongArgs(words, 1, PUTS_USAGE);
    return put(interp, words[1], words[2], words.length === 3);
  }),

  flush: command('channelId', 1, 1, (interp, [, name]) => {
    const channel = getChannelFor(interp, name, WRITABLE);
    const flush = (): void => channel.output.flush();
    if (writesPatiently(interp, channel)) return explaining('flushing', name, writePatiently(interp, channel, flush));
    try {
      flush();
      return '';
    } catch (thrown) {
      throw failed('flushing', name, thrown);
    }
  }),

  gets: command('channelId ?varName?', 1, 2, (interp, words) => {
    const channel = getChannelFor(interp, words[1], READABLE);
    if (waitsPatiently(interp, channel)) return getsPatiently(interp, channel, words);
    let line: string | undefined;
    try {
      line = channel.input.readLine();
    } catch (thrown) {
      throw failed('reading', words[1], thrown);
    }
    return deliverLine(interp, words, line);
  }),

  read: command('', 0, MANY, (interp, words) => {
    const flagged = words.length > 1 && str(words[1]) === '-nonewline';
    if (words.length < (flagged ? 3 : 2) || words.length > 3) throw readUsage(words);
    const name = words[flagged ? 2 : 1];
    const channel = getChannelFor(interp, name, READABLE);
    const trim = flagged || (words.length === 3 && words[2] === 'nonewline');
    const limit = words.length === 3 && !trim ? toCount(words[2]) : Infinity;
    if (waitsPatiently(interp, channel)) return readAndTrim(interp, channel, name, limit, trim);
    try {
      const data = channel.input.read(limit);
      return trim ? withoutNewline(data) : data;
    } catch (thrown) {
      throw failed('reading', name, thrown);
    }
  }),

  eof: command('channelId', 1, 1, (interp, words) => fromBoolean(getChannel(interp, words[1]).input.eof)),

  fblocked: command('channelId', 1, 1, (interp, words) =>
    fromBoolean(getChannelFor(interp, words[1], READABLE).input.blocked),
  ),

  fcopy: command('input output ?-size size? ?-command callback?', 2, 6, (interp, words) => {
    if (words.length % 2 === 0) throw wrongArgs(words, 1, 'input output ?-size size? ?-command callback?');
    const source = getChannelFor(interp, words[1], READABLE);
    const target = getChannelFor(interp, words[2], WRITABLE);
    let size = -1;
    let callback: Value | undefined;
    for (let i = 3; i < words.length; i += 2) {
      if (toKeyword(words[i], ['-size', '-command']) === '-size') size = Number(toWide(words[i + 1]));
      else callback = words[i + 1];
    }
    const limit = size < 0 ? Infinity : size;
    if (callback === undefined) return copyChannel(source, target, limit);
    copyInBackground(source, target, limit, (total, failure) =>
      runInBackground(interp, () =>
        evalWords(interp, [...toArray(callback), total, ...(failure ? [failure.value] : [])]),
      ),
    );
    return '';
  }),
} satisfies CommandTable;
