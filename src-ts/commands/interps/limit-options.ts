/** `interp limit`. */
import { reportBackgroundError } from '../../io/events/background-errors.js';
import { evalScript } from '../../runtime/evaluator.js';
import { drive } from '../../runtime/fiber.js';
import type { Interp } from '../../runtime/interp.js';
import { inFrame } from '../../runtime/levels.js';
import { limitsOf, type Limit, type Limits } from '../../runtime/limits.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toInt, toWide } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

const OPTIONS = {
  commands: ['-command', '-granularity', '-value'],
  time: ['-command', '-granularity', '-milliseconds', '-seconds'],
} as const;

type Option = (typeof OPTIONS)[keyof Limits][number];

interface ScriptHandler {
  readonly script: Value;
  readonly run: () => void;
}

/** Each interpreter may give each limit of its descendants one script. */
const scriptHandlers = (): WeakMap<Limit, ScriptHandler> => new WeakMap();

function setScript(owner: Interp, limit: Limit, script: Value): void {
  const handlers = owner.state(scriptHandlers);
  const old = handlers.get(limit);
  limit.handlers = limit.handlers.filter((handler) => handler !== old?.run);
  handlers.delete(limit);
  if (str(script) === '') return;
  const run = (): void => {
    try {
      if (!owner.deleted) drive(inFrame(owner, owner.globalFrame, () => evalScript(owner, script)));
    } catch (thrown) {
      if (!owner.deleted) reportBackgroundError(owner, toCompletion(thrown));
    }
  };
  handlers.set(limit, { script, run });
  limit.handlers = [run, ...limit.handlers];
}

function readOption(owner: Interp, limit: Limit, option: Option): Value {
  const { value, granularity } = limit;
  if (option === '-command') return owner.state(scriptHandlers).get(limit)?.script ?? '';
  if (option === '-granularity') return granularity;
  if (value === undefined || option === '-value') return value ?? '';
  return option === '-seconds' ? Math.floor(value / 1000) : value % 1000;
}

const NOUNS = { '-value': 'command limit value', '-seconds': 'seconds', '-milliseconds': 'milliseconds' };

function atLeast(minimum: number, number: number, noun: string): number {
  if (number >= minimum) return number;
  throw new ScriptError(`${noun} must be at least ${minimum}`, 'TCL OPERATION INTERP BADVALUE');
}

/** An empty string lifts the limit. */
type Amounts = Partial<Record<keyof typeof NOUNS, number | ''>>;

function badUsage(message: string): ScriptError {
  return new ScriptError(message, 'TCL OPERATION INTERP BADUSAGE');
}

function newMoment({ value = 0 }: Limit, { '-seconds': seconds, '-milliseconds': milliseconds }: Amounts): number | '' {
  if (seconds === '' && typeof milliseconds === 'number') {
    throw badUsage('may only set -milliseconds if -seconds is not also being reset');
  }
  if (seconds === '') return '';
  if (milliseconds === '') throw badUsage('may only reset -milliseconds if -seconds is also being reset');
  return (seconds ?? Math.floor(value / 1000)) * 1000 + (milliseconds ?? value % 1000);
}

/** `args` is nothing, one option, or options with their values. Nothing changes unless all of them are good. */
export function configureLimit(caller: Interp, child: Interp, type: keyof Limits, args: readonly Value[]): Value {
  const limit = limitsOf(child)[type];
  const options: readonly Option[] = OPTIONS[type];
  if (args.length === 0) return List.of(options.flatMap((option) => [option, readOption(caller, limit, option)]));
  if (args.length === 1) return readOption(caller, limit, toKeyword(args[0], options));
  const amounts: Amounts = {};
  let { granularity } = limit;
  let script: Value | undefined;
  for (let i = 0; i < args.length; i += 2) {
    const [option, value] = [toKeyword(args[i], options), args[i + 1]];
    if (option === '-command') script = value;
    else if (option === '-granularity') granularity = atLeast(1, toInt(value), 'granularity');
    else amounts[option] = str(value) === '' ? '' : atLeast(0, Number(toWide(value)), NOUNS[option]);
  }
  const bound = Object.keys(amounts).length === 0 ? undefined : (amounts['-value'] ?? newMoment(limit, amounts));
  limit.granularity = granularity;
  if (bound !== undefined) limit.set(bound === '' ? undefined : bound);
  if (script !== undefined) setScript(caller, limit, script);
  return '';
}
