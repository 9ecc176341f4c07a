/** The commonest operations on lists, dictionaries and strings. */
import { runsScript } from '../../syntax/tree.js';
import { slotOf, slowly, write } from '../access.js';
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

/**
 * A command that updates the container in the variable that its first operand names. Where its result is
 * unused, `code` may do that in place; it evaluates to false to leave the job to the command itself.
 */
function updating(
  kind: 'List' | 'Dict',
  min: number,
  max: number,
  code: (container: Atom, operands: Atom[], use: Use) => string,
): Inliner {
  return (use) => {
    const { out, scripts, operands, result } = use;
    const variable = result || operands.length < min || operands.length > max ? undefined : scalarOf(use, operands[0]);
    if (!variable) return false;
    const values = scripts.words(operands);
    const container = out.temporary(
      `exclusive${kind}(${slotOf(variable)}) ?? ${slowly(out, { variable }, `own${kind}`)}`,
    );
    out.emit(`if (${container} === undefined || !(${code(container, values.slice(1), use)})) {`);
    use.call(values);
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

  '::lset': updating('List', 3, Infinity, (list, operands) => {
    const [item, path] = [operands[operands.length - 1], operands.slice(0, -1)];
    if (path.length > 1) return `setListPath(${list}, [${path.join(', ')}], ${item})`;
    return `${inRange(list, path[0])} && (${list}.set(${path[0]}, ${item}), true)`;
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

  '::tcl::dict::incr': updating(
    'Dict',
    2,
    3,
    (dict, [key, amount = '1'], { scripts }) => `incrementKey(${dict}, ${scripts.text(key)}, ${amount})`,
  ),

  '::tcl::dict::set': updating('Dict', 3, Infinity, (dict, operands, { scripts }) => {
    const [item, path] = [operands[operands.length - 1], operands.slice(0, -1)];
    if (path.length > 1) return `setDictPath(${dict}, [${path.join(', ')}], ${item})`;
    return `${dict}.set(${scripts.text(path[0])}, ${item}), true`;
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
