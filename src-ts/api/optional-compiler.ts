import type { Compiler } from '../runtime/interp.js';

let allowed: boolean | undefined;

/** Asking is itself reported as a violation of a content security policy, so it is put off until code is hot. */
function mayGenerateCode(): boolean {
  try {
    return (allowed ??= new Function('return true')() as boolean);
  } catch {
    return (allowed = false);
  }
}

/** Leaves everything to the tree evaluator where the host forbids generating code. */
export function whereAllowed(compiler: Compiler): Compiler {
  return {
    threshold: compiler.threshold,
    runScript: (interp, script) => (mayGenerateCode() ? compiler.runScript(interp, script) : undefined),
    runLoop: (interp, words) => (mayGenerateCode() ? compiler.runLoop(interp, words) : undefined),
    compileProcedure: (...args) => (mayGenerateCode() ? compiler.compileProcedure(...args) : undefined),
  };
}
