/** The commonest operations on lists, dictionaries and strings. */
import { runsScript } from '../../syntax/tree.js';
import { own, read, write } from '../access.js';
import type { Atom } from '../emitter.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { scalarOf } from './variables.js';

/** A command without effects that only looks into its first operand, and does not keep it. */
function inspecting(min: number, max: number, code: (operands: Atom[], use: Use) => string): Inliner {
  return (use) => {
    const { out, scripts, operands, result } = use;
    if (operands.length < min || operands.length > max) return false;
    const rest = operands.slice(1);
    const values = [scripts.word(operands[0], !rest.some(runsScript)), ...scripts.words(rest)];
    out.emit(`${result ?? out.temporary()} = ${code(values, use)};`);
    return true;
  };
}

interface Update {
  readonly kind: 'List' | 'Dict';
  readonly min: number;
  readonly max: number;
  /** Whether the variable must have a value already. */
  readonly reads?: boolean;
  /** Updates a container in place, or evaluates to false to leave the job to `general`. */
  fast?(container: Atom, operands: Atom[], use: Use): string;
  /** The new value, given a fork of the old one. */
  general(fork: string, operands: Atom[], use: Use): string;
}

/** A command that updates the container in the scalar that its first operand names, and gives the new value. */
function updating(update: Update): Inliner {
  return (use) => {
    const { out, scripts, operands, result } = use;
    const { kind, min, max, reads } = update;
    const variable = operands.length < min || operands.length > max ? undefined : scalarOf(use, operands[0]);
    if (!variable) return false;
    const [name, ...values] = scripts.words(operands);
    const container = own(out, variable, kind);
    const t = out.temporary();
    out.emit(`if (${container} !== undefined) {`);
    out.emit(`if (${update.fast?.(container, values, use) ?? false}) ${t} = ${container};`);
    out.emit(`else ${t} = ${update.general(container, values, use)};`);
    out.emit(`if (${t} !== ${container}) {`);
    write(out, { variable }, t);
    out.emit('}');
    if (result) out.emit(`${result} = ${read(out, { variable })};`);
    out.emit('} else {');
    if (variable.storage !== 'register') use.call([name, ...values]);
    else if (reads) read(out, { variable });
    else write(out, { variable }, out.temporary(update.general(`fork${kind}('')`, values, use)), result);
    out.emit('}');
    return true;
  };
}

function inRange(list: Atom, index: Atom): string {
  return `typeof ${index} === 'number' && ${index} >= 0 && ${index} < ${list}.length`;
}

function listElement([value, ...path]: Atom[], { out }: Use): string {
  const slow = path.length === 1 ? `listIndex(${value}, ${path[0]})` : `getListPath(${value}, [${path.join(', ')}])`;
  const t = out.temporary(value);
  const steps = path.map((index) => `${t} instanceof List && ${inRange(t, index)} && (${t} = ${t}.at(${index}), true)`);
  return `${steps.join(' && ')} ? ${t} : ${slow}`;
}

function inlineLassign(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const variables = operands.slice(1).map((word) => scalarOf(use, word));
  if (result || operands.length < 2 || !variables.every((variable) => variable !== undefined)) return false;
  const list = out.temporary(`toList(${scripts.word(operands[0])})`);
  const item = out.temporary();
  variables.forEach((variable, i) => {
    out.emit(`${item} = ${i} < ${list}.length ? ${list}.at(${i}) : '';`);
    write(out, { variable }, item);
  });
  return true;
}

export const valueInliners: Inliners = {
  '::lassign': inlineLassign,
  '::lindex': inspecting(2, 5, listElement),
  '::llength': inspecting(1, 1, ([list]) => `(${list} instanceof List ? ${list} : toList(${list})).length`),

  '::list': ({ out, scripts, operands, result }) => {
    out.emit(`${result ?? out.temporary()} = List.of([${scripts.words(operands).join(', ')}]);`);
    return true;
  },

  '::lset': updating({
    kind: 'List',
    min: 3,
    max: Infinity,
    reads: true,
    fast: (list, [index, item, more]) =>
      more ? 'false' : `${inRange(list, index)} && (${list}.set(${index}, ${item}), true)`,
    general: (list, [index, item, ...more]) =>
      more.length === 0
        ? `setListIndex(${list}, ${index}, ${item})`
        : `setListPath(${list}, [${[index, item, ...more.slice(0, -1)].join(', ')}], ${more.at(-1)})`,
  }),

  '::tcl::dict::exists': inspecting(2, Infinity, ([dict, ...path], { scripts }) => {
    const slow = `findDictPath(${dict}, [${path.join(', ')}])`;
    const found = path.length > 1 ? slow : `${dict} instanceof Dict ? ${dict}.get(${scripts.text(path[0])}) : ${slow}`;
    return `(${found}) === undefined ? 0 : 1`;
  }),

  '::tcl::dict::get': inspecting(2, Infinity, ([dict, ...path], { scripts }) => {
    const slow = `getDictPath(${dict}, [${path.join(', ')}])`;
    return path.length > 1 ? slow : `toDict(${dict}).get(${scripts.text(path[0])}) ?? ${slow}`;
  }),

  '::tcl::dict::incr': updating({
    kind: 'Dict',
    min: 2,
    max: 3,
    general: (dict, [key, amount = '1'], { scripts }) => `incrementKey(${dict}, ${scripts.text(key)}, ${amount})`,
  }),

  '::tcl::dict::lappend': updating({
    kind: 'Dict',
    min: 3,
    max: 3,
    general: (dict, [key, item], { scripts }) => `appendToKey(${dict}, ${scripts.text(key)}, ${item})`,
  }),

  '::tcl::dict::set': updating({
    kind: 'Dict',
    min: 3,
    max: Infinity,
    fast: (dict, [key, item, more], { scripts }) =>
      more ? 'false' : `${dict}.set(${scripts.text(key)}, ${item}), true`,
    general: (dict, operands) => `setDictPath(${dict}, [${operands.slice(0, -1).join(', ')}], ${operands.at(-1)})`,
  }),

  '::tcl::dict::size': inspecting(1, 1, ([dict]) => `toDict(${dict}).size`),
  '::tcl::string::equal': inspecting(
    2,
    2,
    ([a, b], { scripts }) => `${scripts.text(a)} === ${scripts.text(b)} ? 1 : 0`,
  ),
  '::tcl::string::index': inspecting(2, 2, ([text, index]) => `stringIndex(${text}, ${index})`),
  '::tcl::string::length': inspecting(1, 1, ([text]) => `stringLength(${text})`),
};
