import type { Word } from '../../syntax/tree.js';
import { adopt, own, peek, read, slotOf, slowly, update, write } from '../access.js';
import { findTarget } from '../builtins.js';
import type { Atom, Emitter } from '../emitter.js';
import { isSafe } from '../fused.js';
import { LinkSite, UpvarSite } from '../link-site.js';
import type { NamedVariable } from '../named-variable.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { literalOf, textOf, variableNameOf } from '../words.js';

/** The scalar that a literal word names. */
export function scalarOf({ out }: Use, word: Word | undefined): NamedVariable | undefined {
  const parsed = variableNameOf(word);
  return parsed && !parsed.index ? out.variable(parsed.name) : undefined;
}

/** The local that a link is about to be made for. */
function localOf(use: Use, word: Word | undefined): NamedVariable | undefined {
  const variable = scalarOf(use, word);
  if (variable?.storage !== 'local') return undefined;
  variable.expectsCell = true;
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

/** Whether the word is sure to give a new list, which is worth sparing the copy that its first update would make. */
function makesLongList(out: Emitter, word: Word): boolean {
  const node = word.kind === 'script' && word.script.commands.length === 1 ? word.script.commands[0] : undefined;
  return node !== undefined && (out.guarded || out.mode === 'frameless') && findTarget(out, node)?.command.builtin === '::lrepeat';
}

function elementName(out: Emitter, { name }: NamedVariable, index: Atom): string {
  return `${out.literal(`${name}(`)} + ${index} + ')'`;
}

export const variableInliners: Inliners = {
  '::global': linking('I.globalNamespace', false),
  '::tcl::namespace::upvar': inlineNamespaceUpvar,
  '::upvar': inlineUpvar,
  '::variable': linking('n', true),

  '::set': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length > 2) return false;
    const place = scripts.place(name);
    if (operands.length === 1) {
      out.emit(`${result ?? out.temporary()} = ${read(out, place)};`);
      return true;
    }
    const isNew = !result && !name.index && makesLongList(out, operands[1]);
    const value = scripts.word(operands[1]);
    write(out, place, value, result);
    if (isNew) adopt(out, place.variable, value);
    return true;
  },

  '::incr': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length > 2) return false;
    const place = scripts.place(name);
    const amount = operands.length === 2 ? scripts.word(operands[1]) : '1';
    const sum = out.temporary();
    const isAmount = out.isNumber(amount) || operands.length === 1 ? '' : `typeof ${amount} === 'number' && `;
    const slot = slotOf(place.variable);
    update(out, place, result ?? sum, {
      applies: (current) =>
        `typeof (${current} ??= 0) === 'number' && ${isAmount}(${sum} = ${current} + ${amount}, ${isSafe(sum)})`,
      value: () => sum,
      slow:
        place.variable.storage === 'register'
          ? `${slot} = increment(${slot} ?? 0, ${amount})`
          : slowly(out, place, 'increment', amount),
    });
    return true;
  },

  '::append': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length < 2) return false;
    const place = scripts.place(name);
    const values = scripts.words(operands.slice(1));
    update(out, place, result ?? out.temporary(), {
      value: (current) => values.reduce((text, value) => `appendValue(${text}, ${value})`, `${current} ?? ''`),
      slow: slowly(out, place, 'append', `[${values.join(', ')}]`),
    });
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
    update(out, place, result ?? list, {
      value: (current) =>
        `(${list} = ${current} === undefined ? List.of([]) : toList(${current}).fork(), ${pushes}, ${list})`,
      slow: slowly(out, place, 'appendList', `[${items.join(', ')}]`),
    });
    out.emit('}');
    return true;
  },

  '::tcl::info::exists': ({ out, scripts, operands, result }) => {
    const name = variableNameOf(operands.at(0));
    if (!name || operands.length !== 1 || !result) return false;
    const { variable, index } = scripts.place(name);
    if (index === undefined) {
      const slow = `varExists(I, ${out.literal(variable.name)})`;
      const t = peek(out, variable);
      const isOwn = variable.storage === 'local' || variable.storage === 'register';
      const maybe = isOwn ? `${slotOf(variable)} !== undefined && ${slow}` : slow;
      out.emit(`${result} = (${t} !== undefined && !(${t} instanceof Var)) || (${maybe}) ? 1 : 0;`);
      return true;
    }
    const table = out.temporary(`elementsOf(${slotOf(variable)})`);
    const slow = `varExists(I, ${elementName(out, variable, index)})`;
    const found = `${table}.locate(${out.lookup(index)}) >= 0`;
    out.emit(`${result} = (${table} !== undefined && !${table}.sparse ? ${found} : ${slow}) ? 1 : 0;`);
    return true;
  },

  '::unset': ({ out, scripts, operands, result, call }) => {
    const options = textOf(operands.at(0)) === '-nocomplain' ? [out.literal('-nocomplain')] : [];
    const name = operands.length === options.length + 1 ? variableNameOf(operands.at(-1)) : undefined;
    if (!name || name.name.startsWith('-')) return false;
    const { variable, index } = scripts.place(name);
    const slot = slotOf(variable);
    if (index !== undefined) out.emit(`if (!removeElement(${slot}, ${out.lookup(index)})) {`);
    else if (variable.storage !== 'local') out.emit('{');
    else {
      const isThere = options.length > 0 ? '' : `${slot} !== undefined && `;
      out.emit(`if (${isThere}!(${slot} instanceof Var)) ${slot} = undefined; else {`);
    }
    call([...options, index === undefined ? out.literal(variable.name) : elementName(out, variable, index)]);
    out.emit(result ? `} ${result} = '';` : '}');
    return true;
  },
};
