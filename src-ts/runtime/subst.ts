import { toTemplate, type Template } from '../syntax/template.js';
import { BREAK, CONTINUE, ERROR, ScriptError, toCompletion } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { substitute, substitutePlain } from './evaluator.js';
import type { Interp } from './interp.js';
import type { Step, Task } from './step.js';

/** `subst` and `Tcl_SubstObj`. `kinds` is a sum of the `SUBST_` flags. */
export function substituteText(interp: Interp, text: Value, kinds: number): Step {
  const template = toTemplate(text, kinds);
  if (template.runsScript || template.fault !== undefined) return substituteScripts(interp, template);
  let result = '';
  for (const part of template.parts) result += str(substitutePlain(interp, part));
  return result;
}

function* substituteScripts(interp: Interp, { parts, fault }: Template): Task {
  let result = '';
  interp.descend();
  try {
    for (const part of parts) {
      try {
        result += str(part.kind === 'literal' ? part.value : yield substitute(interp, part));
      } catch (thrown) {
        const outcome = toCompletion(thrown);
        if (outcome.code === ERROR) throw outcome;
        if (outcome.code === BREAK) return result;
        if (outcome.code !== CONTINUE) result += str(outcome.value);
      }
    }
  } finally {
    interp.depth--;
  }
  if (fault !== undefined) throw new ScriptError(fault);
  return result;
}
