/** Commands that act on the outcome of a script, whatever that is. */
import { parseTry } from '../../runtime/try-clauses.js';
import { toScript } from '../../syntax/parsed.js';
import type { Script } from '../../syntax/tree.js';
import { BREAK, CONTINUE, OK } from '../../value/errors.js';
import { write } from '../access.js';
import type { Atom } from '../emitter.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { allOf, literalOf, scriptOf, unlessMalformed, variableNameOf } from '../words.js';

/**
 * Emits `action`, and leaves its `Completion` in `outcome`; the action itself does that for a normal end.
 * `return`, `break` and `continue` still jump. With `intercepts`, an error is published as `catch` does.
 */
function attempt({ out }: Use, outcome: Atom, intercepts: boolean, action: (done: string) => void): void {
  const { jumps } = out;
  const [done, returned, broken, continued] = [out.label(), out.label(), out.label(), out.label()];
  out.jumps = { return: returned, break: broken, continue: continued };
  out.emit(`${done}: { ${continued}: { ${broken}: { ${returned}: { try {`);
  action(done);
  out.emit(`} catch (x) { ${outcome} = ${intercepts ? 'intercept(I, U.failed(x, p))' : 'U.failed(x, p)'}; }`);
  out.emit(`break ${done}; } ${outcome} = returning(r); break ${done}; }`);
  out.emit(`${outcome} = new Completion(${BREAK}); break ${done}; } ${outcome} = new Completion(${CONTINUE}); }`);
  out.jumps = jumps;
  out.guarded = false;
  out.mark();
}

/** For use as the action of `attempt`. */
function evaluate({ out, scripts }: Use, script: Script, outcome: Atom): void {
  out.emit('I.resultOptions = undefined;');
  scripts.script(script, outcome);
  out.emit(`${outcome} = success(I, ${outcome});`);
}

/** Lets an outcome go on. An error has been accounted for, so no command is blamed for it again. */
function propagate({ out, result }: Use, outcome: Atom): void {
  const { jumps } = out;
  if (jumps.return) out.emit(`if (isPlainReturn(${outcome})) { r = ${outcome}.value; break ${jumps.return}; }`);
  if (jumps.break) out.emit(`if (${outcome}.code === ${BREAK} && !${outcome}.options) break ${jumps.break};`);
  if (jumps.continue) out.emit(`if (${outcome}.code === ${CONTINUE} && !${outcome}.options) break ${jumps.continue};`);
  out.emit(`p = 0; ${result ? `${result} = ` : ''}resume(I, ${outcome});`);
}

/** Sets the variables that receive a result and its options. */
function report({ out, scripts }: Use, names: readonly string[], outcome: Atom): void {
  names.slice(0, 2).forEach((value, i) => {
    const name = variableNameOf({ kind: 'literal', value });
    if (name) write(out, scripts.place(name), out.temporary(i === 0 ? `${outcome}.value` : `optionsOf(${outcome})`));
  });
}

function inlineCatch(use: Use): boolean {
  const { out, operands, result } = use;
  const body = scriptOf(operands.at(0));
  const names = allOf(operands.slice(1).map(literalOf));
  if (!body || !names || names.length > 2) return false;
  out.requireFrame();
  const outcome = out.temporary();
  const { region } = out;
  if (!out.ownsLocals) out.region = body.source;
  attempt(use, outcome, true, (done) => {
    const deliver = (error: Atom): string => `${outcome} = intercept(I, U.failed(${error}, p)); break ${done};`;
    if (body.commands.length === 1) out.caught.set(body.commands[0], deliver);
    evaluate(use, body, outcome);
    out.caught.delete(body.commands[0]);
  });
  out.region = region;
  report(use, names.map(String), outcome);
  if (result) out.emit(`${result} = ${outcome}.code;`);
  return true;
}

function inlineTry(use: Use): boolean {
  const { out, operands, transparent } = use;
  const words = transparent && out.ownsLocals ? allOf(operands.map(literalOf)) : undefined;
  const clauses = words?.length ? unlessMalformed(() => parseTry(['try', ...words])) : undefined;
  if (!words || !clauses) return false;
  const { handlers, cleanup = '' } = clauses;
  if ([words[0], cleanup, ...handlers.map(({ body }) => body)].some((script) => toScript(script).fault)) return false;
  out.requireFrame();
  const [outcome, later] = [out.temporary(), out.temporary()];
  attempt(use, outcome, true, () => evaluate(use, toScript(words[0]), outcome));
  for (const handler of handlers) {
    out.emit(`if (handles(${out.constant(handler)}, ${outcome})) {`);
    attempt(use, later, true, () => {
      report(use, handler.variables, outcome);
      evaluate(use, toScript(handler.body), later);
    });
    out.emit(`${outcome} = supersede(${outcome}, ${later}); } else`);
  }
  out.emit('{}');
  if (cleanup !== '') {
    attempt(use, later, true, () => evaluate(use, toScript(cleanup), later));
    out.emit(`if (${later}.code !== ${OK}) ${outcome} = supersede(${outcome}, ${later});`);
  }
  propagate(use, outcome);
  return true;
}

function lending(lend: 'lendAll' | 'lendSome', isWellFormed: (count: number) => boolean): Inliner {
  return (use) => {
    const { out, scripts, operands, transparent } = use;
    const body = scriptOf(operands.at(-1));
    if (!transparent || !body || !isWellFormed(operands.length)) return false;
    out.requireFrame();
    const loan = out.temporary(`${lend}(I, [${scripts.words(operands.slice(0, -1)).join(', ')}])`);
    const outcome = out.temporary();
    attempt(use, outcome, false, () => evaluate(use, body, outcome));
    out.emit(`takeBack(I, ${loan});`);
    propagate(use, outcome);
    return true;
  };
}

export const exceptionInliners: Inliners = {
  '::catch': inlineCatch,
  '::tcl::dict::update': lending('lendSome', (count) => count >= 4 && count % 2 === 0),
  '::tcl::dict::with': lending('lendAll', (count) => count >= 2),
  '::try': inlineTry,
};
