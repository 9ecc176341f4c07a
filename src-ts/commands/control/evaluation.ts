import { command, MANY, whenLiteral, type CommandTable } from '../../runtime/builtin.js';
import { Detour } from '../../runtime/call-stack.js';
import { wrongArgs } from '../../runtime/command.js';
import { evalScript } from '../../runtime/evaluator.js';
import { evalExpression } from '../../runtime/expression-evaluator.js';
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { callerFrame, parseLevel } from '../../runtime/levels.js';
import { isValue, type Step, type Task } from '../../runtime/step.js';
import { substituteText } from '../../runtime/subst.js';
import { SUBST_ALL, SUBST_BACKSLASHES, SUBST_COMMANDS, SUBST_VARIABLES } from '../../syntax/template.js';
import { concat } from '../../value/containers.js';
import { withContext } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import type { Value } from '../../value/value.js';

/** The words from `start` on, as one script. A single word keeps its parsed form. */
export function joinArguments(words: readonly Value[], start: number): Value {
  return words.length === start + 1 ? words[start] : concat(words.slice(start));
}

function leaveBody(interp: Interp, name: string, saved: Frame, thrown: unknown): unknown {
  interp.frame = saved;
  return withContext(thrown, (line) => `"${name}" body line ${line}`);
}

function* finishBody(interp: Interp, name: string, saved: Frame, step: Step): Task {
  try {
    const result = yield step;
    interp.frame = saved;
    return result;
  } catch (thrown) {
    throw leaveBody(interp, name, saved, thrown);
  }
}

/** A hot script gives its value at once, and then no task is made. */
function evalBody(interp: Interp, name: string, frame: Frame, script: Value): Step {
  const saved = interp.frame;
  if (frame !== saved) {
    interp.sites[interp.depth] = new Detour(interp.sites[interp.depth], saved);
    interp.frame = frame;
  }
  let step: Step;
  try {
    step = evalScript(interp, script);
  } catch (thrown) {
    throw leaveBody(interp, name, saved, thrown);
  }
  if (!isValue(step)) return finishBody(interp, name, saved, step);
  if (frame !== saved) interp.frame = saved;
  return step;
}

const SUBST_OPTIONS = {
  '-nobackslashes': SUBST_BACKSLASHES,
  '-nocommands': SUBST_COMMANDS,
  '-novariables': SUBST_VARIABLES,
};
const SUBST_OPTION_NAMES = Object.keys(SUBST_OPTIONS) as (keyof typeof SUBST_OPTIONS)[];
const UPLEVEL_USAGE = '?level? command ?arg ...?';

export const evaluationCommands: CommandTable = {
  eval: command('arg ?arg ...?', 1, MANY, (interp, words) =>
    evalBody(interp, 'eval', interp.frame, joinArguments(words, 1)),
  ),

  expr: command(
    'arg ?arg ...?',
    1,
    MANY,
    (interp, words) => evalExpression(interp, joinArguments(words, 1)),
    whenLiteral,
  ),

  subst: command(
    '?-nobackslashes? ?-nocommands? ?-novariables? string',
    1,
    MANY,
    (interp, words) => {
      let kinds = SUBST_ALL;
      for (let i = 1; i < words.length - 1; i++) kinds &= ~SUBST_OPTIONS[toKeyword(words[i], SUBST_OPTION_NAMES)];
      return substituteText(interp, words[words.length - 1], kinds);
    },
    whenLiteral,
  ),

  uplevel: command(UPLEVEL_USAGE, 1, MANY, (interp, words) => {
    const named = parseLevel(interp, words[1]);
    const frame = named ?? callerFrame(interp);
    if (named && words.length === 2) throw wrongArgs(words, 1, UPLEVEL_USAGE);
    return evalBody(interp, 'uplevel', frame, joinArguments(words, named ? 2 : 1));
  }),
};
