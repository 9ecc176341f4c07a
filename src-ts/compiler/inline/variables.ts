import type { Word } from '../../syntax/tree.js';
import { own, peek, read, slotOf, slowly, update, write } from '../access.js';
import type { Atom } from '../emitter.js';
import { isSafe } from '../fused.js';
import { LinkSite } from '../link-site.js';
import type { NamedVariable } from '../named-variable.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { literalOf, variableNameOf } from '../words.js';

/** The scalar that a literal word names. */
export function scalarOf({ out }: Use, word: Word | undefined): NamedVariable | undefined {
  const parsed = variableNameOf(word);
  return parsed && !parsed.index ? out.variable(parsed.name) : undefined;
}

function localOf(use: Use, word: Word | undefined): NamedVariable | undefined {
  const variable = scalarOf(use, word);
  return variable?.storage === 'local' ? variable : undefined;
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
    const target = `obtainVar(${frame}, ${scripts.text(values[2 * i])}, 'access')`;
    out.emit(`if (${slotOf(local)} === undefined) ${slotOf(local)} = ${target}; else {`);
    use.call([out.literal(level ?? 1), values[2 * i], values[2 * i + 1]]);
    out.emit('}');
  });
  if (result) out.emit(`${result} = '';`);
  return true;
}

export const variableInliners: Inliners = {
  '::global': linking('I.globalNamespace', false),
  '::upvar': inlineUpvar,
  '::variable': linking('n', true),

  '::set': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length > 2) return false;
    const place = scripts.place(name);
    if (operands.length === 2) write(out, place, scripts.word(operands[1]), result);
    else out.emit(`${result ?? out.temporary()} = ${read(out, place)};`);
    return true;
  },

  '::incr': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length > 2) return false;
    const place = scripts.place(name);
    const amount = operands.length === 2 ? scripts.word(operands[1]) : '1';
    const sum = out.temporary();
    const applies = (current: Atom): string =>
      `typeof (${current} ??= 0) === 'number' && typeof ${amount} === 'number' && (${sum} = ${current} + ${amount}, ${isSafe(sum)})`;
    const slot = slotOf(place.variable);
    const slow =
      place.variable.storage === 'register'
        ? `${slot} = increment(${slot} ?? 0, ${amount})`
        : slowly(out, place, 'increment', amount);
    update(out, place, result ?? sum, applies, () => sum, slow);
    return true;
  },

  '::append': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length < 2) return false;
    const place = scripts.place(name);
    const values = scripts.words(operands.slice(1));
    const change = (current: Atom): string =>
      values.reduce((text, value) => `appendValue(${text}, ${value})`, `${current} ?? ''`);
    update(
      out,
      place,
      result ?? out.temporary(),
      () => 'true',
      change,
      slowly(out, place, 'append', `[${values.join(', ')}]`),
    );
    return true;
  },

  '::lappend': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length < 2) return false;
    const place = scripts.place(name);
    const items = scripts.words(operands.slice(1));
    const list = out.temporary();
    const pushes = items.map((item) => `${list}.push(${item})`).join(', ');
    if (!result && !name.index) {
      out.emit(`${list} = ${own(out, place.variable, 'List')};`);
      out.emit(`if (${list} !== undefined) ${pushes}; else {`);
    } else out.emit('{');
    const change = (current: Atom): string =>
      `(${list} = ${current} === undefined ? List.of([]) : toList(${current}).fork(), ${pushes}, ${list})`;
    update(out, place, result ?? list, () => 'true', change, slowly(out, place, 'appendList', `[${items.join(', ')}]`));
    out.emit('}');
    return true;
  },

  '::tcl::info::exists': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length !== 1 || !result) return false;
    const { variable, index } = scripts.place(name);
    if (index === undefined) {
      const slow = `varExists(I, ${out.literal(variable.name)})`;
      const isOwn = variable.storage === 'local' || variable.storage === 'register';
      const maybe = isOwn ? `${slotOf(variable)} !== undefined && ${slow}` : slow;
      out.emit(`${result} = ${peek(out, variable)} !== undefined || (${maybe}) ? 1 : 0;`);
      return true;
    }
    const elements = out.temporary(`elementsOf(${slotOf(variable)})`);
    const slow = `varExists(I, ${out.literal(`${variable.name}(`)} + ${index} + ')')`;
    out.emit(
      `${result} = (${elements} !== undefined && !${slotOf(variable)}.elements.sparse ? ${elements}.has(${index}) : ${slow}) ? 1 : 0;`,
    );
    return true;
  },
};
