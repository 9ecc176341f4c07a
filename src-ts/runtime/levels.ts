/** Moving between frames: level arguments, and running something in another frame or namespace. */
import { ScriptError } from '../value/errors.js';
import { List } from '../value/list.js';
import { asInteger } from '../value/number.js';
import { str, type Value } from '../value/value.js';
import { Frame, type CallContext } from './frame.js';
import type { Interp } from './interp.js';
import { leaveNamespace } from './namespace-deletion.js';
import type { Namespace } from './namespace.js';
import type { Step, Task } from './step.js';

export function badLevel(text: string): ScriptError {
  return new ScriptError(`bad level "${text}"`, ['TCL', 'LOOKUP', 'LEVEL', text]);
}

export function frameAtLevel(interp: Interp, level: number): Frame | undefined {
  let frame: Frame | undefined = interp.frame;
  while (frame && frame.level !== level) frame = frame.caller;
  return frame;
}

function asLevel(word: Value): number | undefined {
  const number = asInteger(word);
  return typeof number === 'number' && Math.abs(number) <= 0xffffffff ? number | 0 : undefined;
}

/** The frame that a level argument such as `1` or `#0` names, or undefined if the word is not a level. */
export function parseLevel(interp: Interp, word: Value): Frame | undefined {
  if (word === 1) return callerFrame(interp);
  if (word instanceof List && word.length > 1) return undefined;
  let level = asLevel(word);
  if (level !== undefined && level >= 0) level = interp.frame.level - level;
  else if (str(word).startsWith('#')) level = asLevel(str(word).slice(1));
  else if (/^\d/.test(str(word))) level = undefined;
  else return undefined;
  const frame = level === undefined ? undefined : frameAtLevel(interp, level);
  if (!frame) throw badLevel(str(word));
  return frame;
}

/** Level 1, the default of `upvar` and `uplevel`. */
export function callerFrame(interp: Interp): Frame {
  if (!interp.frame.caller) throw badLevel('1');
  return interp.frame.caller;
}

export function* inFrame(interp: Interp, frame: Frame, action: () => Step): Task {
  const saved = interp.frame;
  interp.frame = frame;
  try {
    return yield action();
  } finally {
    interp.frame = saved;
  }
}

/** Runs `action` in a new frame, as `namespace eval` does. `words` is what `info level` will show. */
export function* inNamespace(
  interp: Interp,
  namespace: Namespace,
  words: readonly Value[],
  action: () => Step,
  context?: CallContext,
): Task {
  const saved = interp.frame;
  interp.frame = Frame.forNamespace(saved, namespace, words, context);
  namespace.activeFrames++;
  try {
    return yield action();
  } finally {
    interp.frame = saved;
    leaveNamespace(namespace);
  }
}
