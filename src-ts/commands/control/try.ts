import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { evalScript, runsInline } from '../../runtime/evaluator.js';
import type { Interp } from '../../runtime/interp.js';
import { intercept, optionsOf, resume, success } from '../../runtime/outcome.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { findHandler, parseTry, supersede, type Handler } from '../../runtime/try-clauses.js';
import { setVar } from '../../runtime/variables.js';
import type { CommandNode } from '../../syntax/tree.js';
import { OK, ScriptError, withContext, type Completion } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';
import { interceptInline } from './exceptions.js';

/** One run of `try`. Where tclsh compiles the command, its scripts add no context to `errorInfo`. */
class Attempt {
  private readonly inline: boolean;

  constructor(
    private readonly interp: Interp,
    private readonly words: Value[],
  ) {
    this.inline = runsInline(interp, words);
  }

  *run(): Task {
    const { handlers, cleanup } = parseTry(this.words);
    let outcome = yield* this.evaluate(this.words[1], '" body');
    const handler = findHandler(handlers, outcome);
    if (handler)
      outcome = supersede(
        outcome,
        yield* this.evaluate(handler.body, ` ... ${handler.kind}" handler`, handler, outcome),
      );
    if (cleanup !== undefined) {
      const last = yield* this.evaluate(cleanup, ' ... finally" body');
      if (last.code !== OK) outcome = supersede(outcome, last);
    }
    if (outcome instanceof ScriptError && !this.inline) outcome.logged = true;
    return resume(this.interp, outcome);
  }

  private *evaluate(script: Value, part: string, handler?: Handler, handled?: Completion): Subtask<Completion> {
    const { interp, inline } = this;
    try {
      if (handler && handled) this.assign(handler.variables, handled);
    } catch (thrown) {
      return intercept(interp, thrown);
    }
    interp.resultOptions = undefined;
    try {
      return success(interp, yield evalScript(interp, script));
    } catch (thrown) {
      if (inline) return interceptInline(interp, thrown, script);
      const outcome = withContext(thrown, (line) => `"${str(this.words[0])}${part} line ${line}`);
      return intercept(interp, outcome);
    }
  }

  private assign(variables: readonly string[], outcome: Completion): void {
    if (variables.length > 0) setVar(this.interp, variables[0], outcome.value);
    if (variables.length > 1) setVar(this.interp, variables[1], optionsOf(outcome));
  }
}

/** tclsh needs local variables to compile handlers. */
function isCompiled(node: CommandNode, inProcedure: boolean): boolean {
  const { words } = node;
  const hasHandlers = words.length > 4;
  return !node.expanded && (inProcedure || !hasHandlers) && words.every((word) => word.kind === 'literal');
}

export const tryCommands: CommandTable = {
  try: command(
    'body ?handler ...? ?finally script?',
    1,
    MANY,
    (interp, words) => new Attempt(interp, words).run(),
    isCompiled,
  ),
};
