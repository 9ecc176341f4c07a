/** The plain forms of `regexp`: a test, or one match into scalars. */
import { ADVANCED, compileRegexp, SWITCH_FLAGS } from '../../regexp/index.js';
import { write } from '../access.js';
import type { Inliners, Use } from '../scripts.js';
import { allOf, textOf, unlessMalformed } from '../words.js';
import { scalarOf } from './variables.js';

const FLAGS = new Map(Object.entries(SWITCH_FLAGS));

function inlineRegexp(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  let flags = ADVANCED;
  let at = 0;
  for (let flag; (flag = FLAGS.get(textOf(operands.at(at)) ?? '')) !== undefined; at++) flags |= flag;
  const endsOptions = textOf(operands.at(at)) === '--';
  if (endsOptions) at++;
  const source = textOf(operands.at(at));
  if (operands.length < at + 2 || (!endsOptions && (source?.startsWith('-') ?? true))) return false;
  const known = source === undefined ? undefined : unlessMalformed(() => compileRegexp(source, flags));
  const variables = allOf(operands.slice(at + 2).map((word) => scalarOf(use, word)));
  if (!variables) return false;
  const regexp = known ? out.constant(known) : `compileRegexp(${scripts.string(operands[at])}, ${flags})`;
  const text = scripts.string(operands[at + 1]);
  const match = out.temporary(`${regexp}.${variables.length > 0 ? 'capture' : 'test'}(${text})`);
  const item = out.temporary();
  out.emit(`if (${match}) {`);
  variables.forEach((variable, i) => {
    out.emit(`${item} = ${i} < ${match}.length ? ${match}[${i}] ?? '' : '';`);
    write(out, { variable }, item);
  });
  out.emit(result ? `} ${result} = ${match} ? 1 : 0;` : '}');
  return true;
}

export const regexpInliners: Inliners = { '::regexp': inlineRegexp };
