import type { Word } from '../../syntax/tree.js';
import { adopt, own, peek, read, slotOf, slowly, update, write } from '../access.js';
import { findTarget } from '../builtins.js';
import type { Atom, Emitter } from '../emitter.js';
import { isSafe } from '../fused.js';
import type { NamedVariable } from '../named-variable.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { assignUnboxed } from '../closed/unboxed.js';
import { computedElementOf, textOf, variableNameOf } from '../words.js';

/** The scalar that a literal word names. */
export function scalarOf({ out }: Use, word: Word | undefined): NamedVariable | undefined {
  const parsed = variableNameOf(word);
  return parsed && !parsed.index ? out.variable(parsed.name) : undefined;
}

/** Whether the word is sure to give a new list, which is worth sparing the copy that its first update would make. */
function makesLongList(out: Emitter, word: Word): boolean {
  const node = word.kind === 'script' && word.script.commands.length === 1 ? word.script.commands[0] : undefined;
  return node !== undefined && out.isSafe && findTarget(out, node)?.command.builtin === '::lrepeat';
}

/** Where the first operand names an element of an array whose name is computed, the two are kept apart. */
function onComputedElement(use: Use, code: (array: Atom, index: Atom, rest: Atom[]) => string): boolean {
  const { out, scripts, operands, result } = use;
  const parts = computedElementOf(operands.at(0));
  if (!parts) return false;
  const [array, index] = parts.map((part) => scripts.string(part));
  const rest = scripts.words(operands.slice(1));
  out.emit(`if (!${array}.includes('(')) ${result ?? out.temporary()} = ${code(array, index, rest)}; else {`);
  use.call([`${array} + '(' + ${index} + ')'`, ...rest]);
  out.emit('}');
  return true;
}

function elementName(out: Emitter, { name }: NamedVariable, index: Atom): string {
  return `${out.literal(`${name}(`)} + ${index} + ')'`;
}

/** A subcommand of `array` that cannot remove the array. Only closed code gains from this, by staying closed. */
const onArray: Inliner = ({ out, scripts, operands, call }) => {
  const name = out.closed && variableNameOf(operands.at(0));
  if (!name || name.index) return false;
  const variable = out.variable(name.name, true);
  call(scripts.words(operands), variable);
  return true;
};

/** `catch {unset name}` is how older scripts say `-nocomplain`, so it often fails. */
function unsetCaught({ out, result, call }: Use, name: Atom, deliver: (error: Atom) => string): true {
  const error = out.temporary();
  out.emit(`if (${name}.startsWith('-')) {`);
  call([name]);
  out.emit(`} else { I.sites[I.depth] = ${out.constant(out.currentCommand)};`);
  out.emit(`if ((${error} = tryToUnset(I, ${name})) !== undefined) { ${deliver(error)} } }`);
  if (result) out.emit(`${result} = '';`);
  out.guarded = false;
  return true;
}

export const variableInliners: Inliners = {
  '::tcl::array::exists': onArray,
  '::tcl::array::get': onArray,
  '::tcl::array::names': onArray,
  '::tcl::array::set': onArray,
  '::tcl::array::size': onArray,

  '::set': (use) => {
    const { out, scripts, operands, result } = use;
    const name = variableNameOf(operands.at(0));
    if (operands.length > 2) return false;
    if (!name) {
      return onComputedElement(use, (array, index, [value]) =>
        operands.length === 1 ? `getVar(I, ${array}, ${index})` : `setVar(I, ${array}, ${value}, ${index})`,
      );
    }
    if (operands.length === 2 && !result && !name.index && assignUnboxed(out, scripts, name.name, operands[1]))
      return true;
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
    const step = operands.length === 1 ? 1 : out.numberIn(amount);
    const isAmount = step !== undefined ? '' : `typeof ${amount} === 'number' && `;
    const isTotal = step === undefined && place.variable.storage !== 'register';
    const slot = slotOf(place.variable);
    update(out, place, result ?? sum, {
      applies: (current) =>
        `typeof (${current} ??= 0) === 'number' && ${isAmount}(${sum} = ${isTotal ? `accumulate(${current}, ${amount})` : `${current} + ${amount}`}, ${isSafe(sum, step)})`,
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
        `(${list} = ${current} === undefined ? List.empty() : toList(${current}).fork(), ${pushes}, ${list})`,
      slow: slowly(out, place, 'appendList', `[${items.join(', ')}]`),
    });
    out.emit('}');
    return true;
  },

  '::tcl::info::exists': (use) => {
    const { out, scripts, operands, result } = use;
    const name = variableNameOf(operands.at(0));
    if (operands.length !== 1 || !result) return false;
    if (!name) return onComputedElement(use, (array, index) => `elementExists(I, ${array}, ${index}) ? 1 : 0`);
    const { variable, index } = scripts.place(name);
    if (index === undefined) {
      const slow = variable.storage === 'register' ? 'false' : slowly(out, { variable }, 'exists');
      const t = peek(out, variable);
      const maybe = variable.storage === 'local' ? `${slotOf(variable)} !== undefined && ${slow}` : slow;
      out.emit(`${result} = (${t} !== undefined && !(${t} instanceof Var)) || (${maybe}) ? 1 : 0;`);
      return true;
    }
    const table = out.temporary(`elementsOf(${slotOf(variable)})`);
    const slow = slowly(out, { variable, index }, 'exists');
    const found = `${table}.locate(${out.lookup(index)}) >= 0`;
    out.emit(`${result} = (${table} !== undefined && !${table}.sparse ? ${found} : ${slow}) ? 1 : 0;`);
    return true;
  },

  '::unset': (use) => {
    const { out, scripts, operands, result, call } = use;
    const options = textOf(operands.at(0)) === '-nocomplain' ? [out.literal('-nocomplain')] : [];
    const name = operands.length === options.length + 1 ? variableNameOf(operands.at(-1)) : undefined;
    const deliver = operands.length === 1 && out.currentCommand ? out.caught.get(out.currentCommand) : undefined;
    if (deliver && !name) return unsetCaught(use, scripts.string(operands[0]), deliver);
    if (!name || name.name.startsWith('-')) return false;
    const { variable, index } = scripts.place(name);
    const slot = slotOf(variable);
    if (index !== undefined) out.emit(`if (!removeElement(${slot}, ${out.lookup(index)})) {`);
    else if (variable.storage !== 'local') out.emit('{');
    else {
      const isThere = options.length > 0 ? '' : `${slot} !== undefined && `;
      out.emit(`if (${isThere}!(${slot} instanceof Var)) ${slot} = undefined; else {`);
    }
    const fullName = index === undefined ? out.literal(variable.name) : elementName(out, variable, index);
    if (deliver) unsetCaught(use, out.temporary(fullName), deliver);
    else call([...options, fullName], index === undefined ? undefined : variable);
    out.emit(result ? `} ${result} = '';` : '}');
    return true;
  },
};
