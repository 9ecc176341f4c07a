/** `time` and `timerate`. */
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { failedAt } from '../../runtime/error-info.js';
import { evalScript } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { toScript } from '../../syntax/parsed.js';
import { Double } from '../../value/double.js';
import { BREAK, CONTINUE, ScriptError, toCompletion } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { toDouble, toInt, toWide } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

const RATE_USAGE = '?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??';
const DEFAULT_RATE_MS = 1000;
/** The clock is read about this often, so that reading it is no part of what is measured. */
const BATCH_MS = 0.05;

function* time(interp: Interp, words: Value[]): Task {
  const count = words.length > 2 ? toInt(words[2]) : 1;
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    if (--interp.fuel < 0) yield interp.poll();
    yield evalScript(interp, words[1]);
  }
  const total = count > 0 ? Math.round((performance.now() - start) * 1000) : 0;
  return List.of([count > 1 ? new Double(total / count) : total, 'microseconds', 'per', 'iteration']);
}

function* measure(
  interp: Interp,
  script: Value,
  maxMs: number,
  maxCount: number,
): Subtask<[count: number, microseconds: number]> {
  const start = performance.now();
  let count = 0;
  for (let nextCheck = 1; count < maxCount;) {
    if (--interp.fuel < 0) yield interp.poll();
    count++;
    try {
      yield evalScript(interp, script);
    } catch (thrown) {
      const { code } = toCompletion(thrown);
      if (code === BREAK) break;
      if (code !== CONTINUE) throw thrown;
    }
    if (count < nextCheck) continue;
    const elapsed = performance.now() - start;
    if (elapsed >= maxMs) break;
    nextCheck = count + Math.min(count, (count * BATCH_MS) / elapsed);
  }
  return [count, (performance.now() - start) * 1000];
}

function describeRate(count: number, microseconds: number): Value[] {
  if (count === 0) return [0, '\u00b5s/#', 0, '#', 0, '#/sec', 0, 'net-ms'];
  const net = Math.max(microseconds, 1);
  const [each, rate] = [Math.max(microseconds, 0) / count, (count * 1e6) / net];
  const shown = (number: number, digits: number): string =>
    number.toFixed(Math.max(digits - (number < 1 ? 0 : String(Math.floor(number)).length), 0));
  return [shown(each, 6), '\u00b5s/#', count, '#', shown(rate, 5), '#/sec', (net / 1000).toFixed(3), 'net-ms'];
}

const calibration = (): { overhead: number } => ({ overhead: 0 });

function* timeRate(interp: Interp, words: Value[]): Task {
  const calibrated = interp.state(calibration);
  let { overhead } = calibrated;
  let calibrating = false;
  let at = 1;
  while (at < words.length - 1 && /^-(?:direct|calibrate|overhead|-)$/.test(str(words[at]))) {
    const option = str(words[at++]);
    if (option === '--') break;
    if (option === '-overhead') overhead = toDouble(words[at++]);
    calibrating ||= option === '-calibrate';
  }
  if (at >= words.length || words.length > at + 3) throw wrongArgs(words, 1, RATE_USAGE);
  const [maxMs = DEFAULT_RATE_MS, maxCount = Infinity] = words.slice(at + 1).map((word) => Number(toWide(word)));
  const { fault } = toScript(words[at]);
  if (fault) throw failedAt(interp, new ScriptError(fault.message), fault.command);
  const [count, microseconds] = yield* measure(interp, words[at], maxMs, maxCount);
  if (!calibrating) return List.of(describeRate(count, microseconds - overhead * count));
  calibrated.overhead = count > 0 ? microseconds / count : 0;
  return List.of([
    new Double(calibrated.overhead),
    '\u00b5s/#-overhead',
    ...describeRate(count, microseconds).slice(0, 6),
  ]);
}

export const timingCommands: CommandTable = {
  time: command('command ?count?', 1, 2, time),
  '::tcl::unsupported::timerate': command(RATE_USAGE, 1, MANY, timeRate),
};
