/** The `Tcl_NR*` functions. They only schedule: `continuations.ts` does the work. */
import type { Command } from '../../../runtime/command.js';
import { evalWords } from '../../../runtime/evaluator.js';
import { evalExpression } from '../../../runtime/expression-evaluator.js';
import { driveSubtask } from '../../../runtime/fiber.js';
import type { Interp } from '../../../runtime/interp.js';
import { inFrame } from '../../../runtime/levels.js';
import type { Step } from '../../../runtime/step.js';
import { substituteText } from '../../../runtime/subst.js';
import { OK } from '../../../value/errors.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { runScheduled } from '../../continuations.js';
import type { Pointer } from '../../memory.js';
import { commandAt } from './command-tokens.js';
import { evalWithFlags } from './evaluation.js';
import { EVAL_GLOBAL, EVAL_INVOKE } from './flags.js';

function schedule(bridge: Bridge, pointer: Pointer, flags: number, action: (interp: Interp) => Step): number {
  const { interp } = bridge.guest(pointer);
  const evaluate = (): Step => action(interp);
  bridge.scheduled.push({
    evaluate: flags & EVAL_GLOBAL ? () => inFrame(interp, interp.globalFrame, evaluate) : evaluate,
  });
  return OK;
}

function scheduleWords(
  bridge: Bridge,
  pointer: Pointer,
  objc: number,
  objv: Pointer,
  flags: number,
  command?: Command,
): number {
  const words = bridge.values.readAll(objv, objc);
  return schedule(bridge, pointer, flags, (interp) => {
    const target = command ?? (flags & EVAL_INVOKE ? interp.globalNamespace : undefined);
    return words.length === 0 ? '' : evalWords(interp, words, undefined, target);
  });
}

export const schedulingApi = {
  Tcl_NRAddCallback({ scheduled, shim }, interp, proc, ...data) {
    scheduled.push({ callback: (code) => shim.Bridge_CallPostProc(interp, proc, code, ...data) });
  },

  Tcl_NREvalObj(bridge, pointer, obj, flags) {
    const script = bridge.values.read(obj);
    // The caller may count on the script's object for as long as the evaluation lasts.
    bridge.values.retain(obj);
    bridge.scheduled.push({ callback: (code) => (bridge.values.release(obj), code) });
    return schedule(bridge, pointer, flags, (interp) => evalWithFlags(interp, script, flags));
  },

  Tcl_NREvalObjv: (bridge, interp, objc, objv, flags) => scheduleWords(bridge, interp, objc, objv, flags),

  Tcl_NRCmdSwap: (bridge, interp, token, objc, objv, flags) =>
    scheduleWords(bridge, interp, objc, objv, flags, commandAt(bridge, token)),

  Tcl_NRSubstObj(bridge, pointer, obj, kinds) {
    const text = bridge.values.read(obj);
    return schedule(bridge, pointer, 0, (interp) => substituteText(interp, text, kinds & 7));
  },

  /** The value goes into `target`, and the interpreter's result stays as it was. */
  Tcl_NRExprObj(bridge, pointer, obj, target) {
    const { shim, values } = bridge;
    const expression = values.read(obj);
    const saved = shim.Tcl_SaveInterpState(pointer, OK);
    const callback = (code: number): number => {
      if (code !== OK) return (shim.Tcl_DiscardInterpState(saved), code);
      shim.Tcl_SetStringObj(target, values.bytesOf(shim.Tcl_GetObjResult(pointer)), -1);
      return shim.Tcl_RestoreInterpState(pointer, saved);
    };
    bridge.scheduled.push({ callback });
    return schedule(bridge, pointer, 0, (interp) => evalExpression(interp, expression));
  },

  Tcl_NRCallObjProc(bridge, interp, proc, data, objc, objv) {
    const mark = bridge.scheduled.length;
    bridge.stack.check();
    const code = bridge.transport.callInt(proc, data, interp, objc, objv);
    return driveSubtask(runScheduled(bridge.guest(interp), mark, code));
  },
} satisfies ApiFamily;
