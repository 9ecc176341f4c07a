import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step } from '../../runtime/step.js';
import { evalInBackground } from '../../io/events/background-errors.js';
import { notifierOf, type Cancel } from '../../io/events/notifier.js';
import { sleep } from '../../io/events/waiting.js';
import { perHost } from '../../io/per-host.js';
import { concat } from '../../value/containers.js';
import { ScriptError, type Completion } from '../../value/errors.js';
import { findKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { asInteger, toWide } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

interface Pending {
  readonly script: Value;
  readonly kind: 'timer' | 'idle';
  readonly cancel: Cancel;
}

const ids = perHost(() => ({ next: 0 }));

/** By id, oldest first. */
function pendingScripts(interp: Interp): Map<string, Pending> {
  const pending = new Map<string, Pending>();
  interp.onDelete.add(() => pending.forEach((each) => each.cancel()));
  return pending;
}

function scriptOf(words: readonly Value[]): Value {
  return words.length === 3 ? words[2] : concat(words.slice(2));
}

function noteOrigin(outcome: Completion): void {
  if (outcome instanceof ScriptError) outcome.addContext('"after" script');
}

/** Without a delay, the script runs when the event loop is idle. */
function schedule(interp: Interp, script: Value, delayMs?: number): string {
  const pending = interp.state(pendingScripts);
  const notifier = notifierOf(interp.host);
  const id = `after#${ids(interp.host).next++}`;
  const run = (): Step => {
    pending.delete(id);
    return evalInBackground(interp, script, noteOrigin);
  };
  const cancel = delayMs === undefined ? notifier.whenIdle(run) : notifier.after(delayMs, run);
  pending.set(id, { script, kind: delayMs === undefined ? 'idle' : 'timer', cancel });
  return id;
}

/** `target` is an id, or else the script of the latest event to cancel. */
function cancel(pending: Map<string, Pending>, target: string): void {
  const id = pending.has(target) ? target : [...pending].findLast(([, { script }]) => str(script) === target)?.[0];
  if (id === undefined) return;
  pending.get(id)?.cancel();
  pending.delete(id);
}

function describe(pending: Map<string, Pending>, id: string): Value {
  const found = pending.get(id);
  if (!found) throw new ScriptError(`event "${id}" doesn't exist`, ['TCL', 'LOOKUP', 'EVENT', id]);
  return List.of([found.script, found.kind]);
}

export const afterCommands: CommandTable = {
  after: command('option ?arg ...?', 1, MANY, (interp, words) => {
    if (asInteger(words[1]) !== undefined) {
      const delay = Math.max(0, Number(toWide(words[1])));
      return words.length === 2 ? sleep(interp, delay) : schedule(interp, scriptOf(words), delay);
    }
    const option = str(words[1]);
    const pending = interp.state(pendingScripts);
    const usage = (name: string, rest: string): ScriptError => wrongArgs([words[0], name], 2, rest);
    switch (findKeyword(option, ['cancel', 'idle', 'info'])) {
      case 'cancel':
        if (words.length < 3) throw usage('cancel', 'id|command');
        cancel(pending, str(scriptOf(words)));
        return '';
      case 'idle':
        if (words.length < 3) throw usage('idle', 'script ?script ...?');
        return schedule(interp, scriptOf(words));
      case 'info':
        if (words.length > 3) throw usage('info', '?id?');
        return words.length === 2 ? List.of([...pending.keys()].reverse()) : describe(pending, str(words[2]));
      default: {
        const message = `bad argument "${option}": must be cancel, idle, info, or an integer`;
        throw new ScriptError(message, ['TCL', 'LOOKUP', 'INDEX', 'argument', option]);
      }
    }
  }),
};
