/** The evaluations that the `Tcl_NR*` functions schedule. `native/shim/interps/continuations.c` has the rest. */
import { evalWords } from '../../../runtime/evaluator.js';
import { evalExpression } from '../../../runtime/expression-evaluator.js';
import { inFrame } from '../../../runtime/levels.js';
import { capture } from '../../../runtime/outcome.js';
import type { Step, Task } from '../../../runtime/step.js';
import { substituteText } from '../../../runtime/subst.js';
import { toArray } from '../../../value/containers.js';
import { ERROR, Unwind } from '../../../value/errors.js';
import type { Value } from '../../../value/value.js';
import type { ApiFamily } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { Signal } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';
import { commandAt } from './command-tokens.js';
import { deliver, evaluate, evalWithFlags } from './evaluation.js';
import { EVAL_GLOBAL, EVAL_INVOKE } from './flags.js';

const enum Evaluation {
  script,
  words,
  expression,
  substitution,
}

function start(guest: Guest, subject: Value, kind: Evaluation, flags: number, token: Pointer): Step {
  const { interp } = guest;
  if (kind === Evaluation.expression) return evalExpression(interp, subject);
  if (kind === Evaluation.substitution) return substituteText(interp, subject, flags);
  if (flags & EVAL_GLOBAL) return startGlobally(guest, subject, kind, flags & ~EVAL_GLOBAL, token);
  if (kind === Evaluation.script) return evalWithFlags(interp, subject, flags);
  const words = toArray(subject);
  const place = flags & EVAL_INVOKE ? interp.globalNamespace : undefined;
  return words.length === 0
    ? ''
    : evalWords(interp, words, undefined, token === NULL ? place : commandAt(guest.bridge, token));
}

function startGlobally(...request: Parameters<typeof start>): Step {
  const { interp } = request[0];
  return inFrame(interp, interp.globalFrame, () => start(...request));
}

/** Takes over from a command that has answered `Signal.evaluationDue`, until it has a result. */
export function* runScheduled(guest: Guest): Task {
  const { transport, values, shim } = guest.bridge;
  let code: number = Signal.evaluationDue;
  let unwind: Unwind | undefined;
  while (code === (Signal.evaluationDue as number)) {
    const head = transport.head();
    const slots = head.doubles;
    const chain = slots[0] as Pointer;
    const kind = slots[2];
    const flags = slots[3];
    const token = slots[4] as Pointer;
    try {
      const subject = values.readPosted(head, slots[1] as Pointer);
      guest.bridge.throwPending();
      code = unwind ? ERROR : deliver(guest, yield start(guest, subject, kind, flags, token));
    } catch (thrown) {
      // Even then the callbacks run, since they free what the command holds.
      if (thrown instanceof Unwind) [unwind, code] = [thrown, ERROR];
      else code = guest.leave(capture(guest.interp, thrown));
    }
    code = shim.Bridge_Resume(guest.pointer, chain, code);
  }
  if (unwind) throw unwind;
  return guest.complete(code);
}

export const schedulingApi = {
  Bridge_EvalScheduled(bridge, interp, obj, kind, flags, token) {
    const guest = bridge.guest(interp);
    bridge.keepsResult = false;
    return deliver(
      guest,
      evaluate(guest, (_interp, subject) => start(guest, subject, kind, flags, token), bridge.values.read(obj)),
    );
  },
} satisfies ApiFamily;
