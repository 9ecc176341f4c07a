/** The commands that make a local stand for another variable. */
import type { Word } from '../../syntax/tree.js';
import { slotOf } from '../access.js';
import { LinkSite, UpvarSite } from '../link-site.js';
import type { NamedVariable } from '../named-variable.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { literalOf, textOf } from '../words.js';
import { scalarOf } from './variables.js';

/** The local that a link is about to be made for. */
function localOf(use: Use, word: Word | undefined): NamedVariable | undefined {
  const variable = scalarOf(use, word);
  if (variable?.storage !== 'local') return undefined;
  variable.markAsLink();
  return variable;
}

/** `global` and `variable`, where each name is not yet in use and its namespace variable is ready. */
function linking(namespace: string, declares: boolean): Inliner {
  return (use) => {
    const { out, operands, result } = use;
    const locals = operands.map((word) => localOf(use, word));
    if (locals.length === 0 || (declares && locals.length > 1) || !locals.every((local) => local !== undefined))
      return false;
    for (const local of locals) {
      const name = out.literal(local.name);
      const cell = `${out.constant(new LinkSite(local.name, declares))}.find(${namespace})`;
      out.emit(`if (${slotOf(local)} !== undefined || (${slotOf(local)} = ${cell}) === undefined) {`);
      use.call([name]);
      out.emit('}');
    }
    if (result) out.emit(`${result} = '';`);
    return true;
  };
}

function inlineUpvar(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const level = operands.length % 2 === 0 ? 1 : literalOf(operands[0]);
  const frame = level === 1 ? 'f.caller' : level === '#0' ? 'I.globalFrame' : undefined;
  const pairs = operands.slice(operands.length % 2);
  const locals = pairs.filter((_word, i) => i % 2 === 1).map((word) => localOf(use, word));
  if (!frame || locals.length === 0 || !locals.every((local) => local !== undefined)) return false;
  const values = scripts.words(pairs);
  locals.forEach((local, i) => {
    const target = `${out.constant(new UpvarSite())}.find(${frame}, ${scripts.text(values[2 * i])})`;
    out.emit(`if (${slotOf(local)} === undefined) ${slotOf(local)} = ${target}; else {`);
    use.call([out.literal(level ?? 1), values[2 * i], values[2 * i + 1]]);
    out.emit('}');
  });
  if (result) out.emit(`${result} = '';`);
  return true;
}

function inlineNamespaceUpvar(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const pairs = operands.slice(1);
  const locals = pairs.filter((_word, i) => i % 2 === 1).map((word) => localOf(use, word));
  if (pairs.length % 2 || locals.length === 0 || !locals.every((local) => local !== undefined)) return false;
  const values = scripts.words(operands);
  const namespace = out.temporary(`findNamespace(n, ${scripts.text(values[0])})`);
  const isFree = locals.map((local) => `${slotOf(local)} === undefined`).join(' && ');
  out.emit(`if (${namespace} !== undefined && ${new Set(locals).size === locals.length} && ${isFree}) {`);
  locals.forEach((local, i) => {
    out.emit(`${slotOf(local)} = obtainNamespaceVar(${namespace}, ${scripts.text(values[2 * i + 1])}, 'access');`);
  });
  out.emit('} else {');
  use.call(values);
  out.emit(result ? `} ${result} = '';` : '}');
  return true;
}

/** `variable ${object}::name`. */
function linkComputed(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const word = operands.length === 1 ? operands[0] : undefined;
  const tail = word?.kind === 'joined' ? /::(\w+)$/.exec(textOf(word.parts.at(-1)) ?? '')?.[1] : undefined;
  const local = tail === undefined ? undefined : localOf(use, { kind: 'literal', value: tail });
  if (!word || !local) return false;
  const name = scripts.word(word);
  const slot = slotOf(local);
  out.emit(`if (${slot} === undefined) ${slot} = declare(obtainNamespaceVar(n, ${name}, 'access')); else {`);
  use.call([name]);
  out.emit(result ? `} ${result} = '';` : '}');
  return true;
}

const linkNamed = linking('n', true);

export const linkInliners: Inliners = {
  '::global': linking('I.globalNamespace', false),
  '::tcl::namespace::upvar': inlineNamespaceUpvar,
  '::upvar': inlineUpvar,
  '::variable': (use) => linkComputed(use) || linkNamed(use),
};
