/** The way into a closed procedure for a caller that has an array of words. */
import type { ProcedureEntry } from '../../runtime/procedure.js';
import type { Word } from '../../syntax/tree.js';
import { str } from '../../value/value.js';
import { Emitter } from '../emitter.js';
import { LinkSite, UpvarSite } from '../link-site.js';
import { MAX_FRAMELESS_DEPTH, type FramelessCode } from './frameless.js';
import type { Origin } from './procedure-scope.js';

/** Code for the text of a word that is made of literals and parameters. */
function spelling(out: Emitter, code: FramelessCode, word: Word): string {
  if (word.kind === 'literal') return out.literal(str(word.value));
  if (word.kind === 'joined') return word.parts.map((part) => spelling(out, code, part)).join(' + ');
  return `str(a${code.procedure.parameters.findIndex(({ name }) => word.kind === 'variable' && name === word.name)})`;
}

/** Code for the cell, or for undefined where making the link would have an effect of its own. */
function lookUp(out: Emitter, code: FramelessCode, origin: Origin): string {
  if (origin.kind === 'declared') return `context.variables[${origin.position}]`;
  if (origin.kind === 'variable') return `${out.constant(new LinkSite(origin.name, true))}.find(n)`;
  if (origin.kind !== 'upvar') throw new TypeError('not a supplied variable');
  const frame = origin.isGlobal ? 'I.globalFrame' : 'I.frame';
  return `${out.constant(new UpvarSite())}.findExisting(${frame}, ${spelling(out, code, origin.name)})`;
}

/** The entry runs `general` where the code cannot. */
export function entryFor(code: FramelessCode, general: ProcedureEntry): ProcedureEntry {
  const { procedure, supplied } = code;
  const out = new Emitter(code.unit, code.namespace, [], 'frameless');
  const [self, body, owner] = [code, code.body, procedure].map((value) => out.constant(value));
  const parameters = procedure.parameters.map((_, i) => `a${i}`);
  const cells = supplied.map(([{ slot }]) => `c${slot}`);
  const ready = [...code.scope.links].map((link) => ` && ${out.constant(link)}.isReady()`).join('');
  const found = supplied
    .map(([, origin], i) => ` && (${cells[i]} = ${lookUp(out, code, origin)}) !== undefined && ${cells[i]}.isUnwatched`)
    .join('');
  // Plain code cannot suspend. It has no reason to, unless a poller may ask it to.
  return out.instantiate(
    '_, w, given, n, context',
    `if (given === undefined) { given = 1; n = ${owner}.home(I); }
    const d = I.depth;
    if ((d < I.directLimit || (d < ${MAX_FRAMELESS_DEPTH} && d < I.recursionLimit${code.scope.polls ? ' && !I.isPolled' : ''})) && ${self}.isValid(n)${ready}) {
      let ${['a = w', 'skip = given', ...cells].join(', ')};
      if (${procedure.variadic} || w.length !== skip + ${parameters.length}) { a = ${owner}.bind(w, skip, 0, context); skip = 0; }
      ${parameters.map((name, i) => `const ${name} = a[skip + ${i}];`).join('')}
      if (true${found}) return ${body}(${['d', 'w', ...(code.isSelfContained ? [] : ['n', 'context']), ...cells, ...parameters].join(', ')});
    }
    return ${out.constant(general)}(I, w, given, n, context);`,
    false,
  );
}
