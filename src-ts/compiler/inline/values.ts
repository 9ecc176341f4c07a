/** The commonest operations on lists, dictionaries and strings. */
import { joinWords } from '../../syntax/parser.js';
import { SUBST_ALL, toTemplate } from '../../syntax/template.js';
import { runsScript, type Word } from '../../syntax/tree.js';
import { own, read, refined, write } from '../access.js';
import type { Atom } from '../emitter.js';
import { indexWord } from '../indices.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import type { support } from '../support.js';
import { parsedAs } from '../words.js';
import { scalarOf } from './variables.js';

/** The first operand of a command, as it is and as an expression that has its variable keep it parsed. */
interface Subject {
  readonly value: Atom;
  as(kind: 'List' | 'Dict'): string;
}

function subjectOf({ out, scripts }: Use, word: Word, transient: boolean): Subject {
  const place = word.kind === 'variable' && transient ? scripts.place(word) : undefined;
  const value = place ? read(out, place, true) : scripts.word(word);
  return { value, as: (kind) => (place ? refined(out, place, value, kind) : value) };
}

type Operands = (use: Use, words: readonly Word[]) => Atom[];

const asValues: Operands = ({ scripts }, words) => scripts.words(words);
const asIndices: Operands = ({ out, scripts }, words) => words.map((word) => indexWord(out, scripts, word));

/** A command without effects that only looks into its first operand, and does not keep it. */
function inspecting(
  min: number,
  max: number,
  code: (subject: Subject, rest: Atom[], use: Use) => string,
  compile = asValues,
): Inliner {
  return (use) => {
    const { out, operands, result } = use;
    if (operands.length < min || operands.length > max) return false;
    const rest = operands.slice(1);
    const subject = subjectOf(use, operands[0], !rest.some(runsScript));
    const value = code(subject, compile(use, rest), use);
    out.emit(`${result ?? out.temporary()} = ${value};`);
    return true;
  };
}

/** A command without effects that takes a value and two indices. */
function ranging(helper: keyof typeof support): Inliner {
  return (use) => {
    const { out, scripts, operands, result } = use;
    if (operands.length !== 3) return false;
    const values = [scripts.word(operands[0]), ...asIndices(use, operands.slice(1))];
    out.emit(`${result ?? out.temporary()} = ${helper}(${values.join(', ')});`);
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
  fast?(container: Atom, operands: Atom[]): string;
  /** The new value, given a fork of the old one. Without `fast`, it is always that fork. */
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
    if (update.fast) {
      out.emit(
        `if (!(${update.fast(container, values)}) && (${t} = ${update.general(container, values, use)}) !== ${container}) {`,
      );
      write(out, { variable }, t);
      out.emit('}');
    } else out.emit(`${update.general(container, values, use)};`);
    if (result) out.emit(`${result} = ${read(out, { variable })};`);
    out.emit('} else {');
    if (variable.storage !== 'register') use.call([name, ...values], variable);
    else if (reads) read(out, { variable });
    else write(out, { variable }, out.temporary(update.general(`fork${kind}('')`, values, use)), result);
    out.emit('}');
    return true;
  };
}

function inRange(list: Atom, index: Atom): string {
  return `typeof ${index} === 'number' && ${index} >= 0 && ${index} < ${list}.length`;
}

function listElement({ value, as }: Subject, path: Atom[], { out }: Use): string {
  const slow =
    path.length === 1 ? `listIndex(${as('List')}, ${path[0]})` : `listElement(${as('List')}, [${path.join(', ')}])`;
  const t = out.temporary(value);
  const steps = path.map((index) => `${t}.isList === true && ${inRange(t, index)} && (${t} = ${t}.at(${index}), true)`);
  return `${steps.join(' && ')} ? ${t} : ${slow}`;
}

/** The value at the end of a path of keys, or `undefined` if the path ends early or meets anything but a `Dict`. */
function dictElement(value: Atom, path: Atom[], { out }: Use): Atom {
  const t = out.temporary(value);
  for (const key of path) out.emit(`${t} = ${t}?.isDict === true ? ${t}.get(${out.lookup(out.key(key))}) : undefined;`);
  return t;
}

function inlineSubst({ out, scripts, operands, result }: Use): boolean {
  const template = operands.length === 1 ? parsedAs(operands[0], (text) => toTemplate(text, SUBST_ALL)) : undefined;
  if (!template || template.runsScript || template.fault !== undefined) return false;
  const text = scripts.string(joinWords([...template.parts]));
  if (result) out.emit(`${result} = ${text};`);
  return true;
}

function inlineLassign(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const variables = operands.slice(1).map((word) => scalarOf(use, word));
  if (operands.length < 2 || !variables.every((variable) => variable !== undefined)) return false;
  const list = out.temporary(`toList(${scripts.word(operands[0])})`);
  const item = out.temporary();
  variables.forEach((variable, i) => {
    out.emit(`${item} = ${i} < ${list}.length ? ${list}.at(${i}) : '';`);
    write(out, { variable }, item);
  });
  const count = variables.length;
  if (result) out.emit(`${result} = ${list}.length > ${count} ? ${list}.slice(${count}, ${list}.length) : '';`);
  return true;
}

export const valueInliners: Inliners = {
  '::lassign': inlineLassign,
  '::lindex': inspecting(2, 5, listElement, asIndices),
  '::llength': inspecting(
    1,
    1,
    ({ value, as }) => `${value}.isList === true ? ${value}.length : listLength(${as('List')})`,
  ),
  '::lrange': ranging('listRange'),
  '::subst': inlineSubst,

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

  '::tcl::dict::append': updating({
    kind: 'Dict',
    min: 3,
    max: Infinity,
    general: (dict, [key, ...values], { out }) => `appendToEntry(${dict}, ${out.key(key)}, [${values.join(', ')}])`,
  }),

  '::tcl::dict::exists': inspecting(2, Infinity, ({ value, as }, path, use) => {
    const slow = `findDictPath(${as('Dict')}, [${path.join(', ')}])`;
    const isFinal = path.length === 1 ? `${value}.isDict === true` : 'false';
    return `${dictElement(value, path, use)} !== undefined || (!(${isFinal}) && ${slow} !== undefined) ? 1 : 0`;
  }),

  '::tcl::dict::get': inspecting(
    2,
    Infinity,
    ({ value, as }, path, use) =>
      `${dictElement(value, path, use)} ?? getDictPath(${as('Dict')}, [${path.join(', ')}])`,
  ),

  '::tcl::dict::incr': updating({
    kind: 'Dict',
    min: 2,
    max: 3,
    general: (dict, [key, amount = '1'], { out }) => `incrementKey(${dict}, ${amount}, ${out.lookup(out.key(key))})`,
  }),

  '::tcl::dict::lappend': updating({
    kind: 'Dict',
    min: 3,
    max: Infinity,
    general: (dict, [key, ...items], { out }) => `appendListToEntry(${dict}, ${out.key(key)}, [${items.join(', ')}])`,
  }),

  '::tcl::dict::set': updating({
    kind: 'Dict',
    min: 3,
    max: Infinity,
    general: (dict, [key, ...rest], { out }) =>
      rest.length === 1
        ? `setKey(${dict}, ${rest[0]}, ${out.lookup(out.key(key))})`
        : `setDictPath(${dict}, [${[key, ...rest.slice(0, -1)].join(', ')}], ${rest.at(-1)})`,
  }),

  '::tcl::dict::size': inspecting(1, 1, ({ as }) => `toDict(${as('Dict')}).size`),

  '::tcl::dict::unset': updating({
    kind: 'Dict',
    min: 2,
    max: Infinity,
    general: (dict, path) => `unsetDictPath(${dict}, [${path.join(', ')}])`,
  }),

  '::tcl::string::equal': inspecting(
    2,
    2,
    ({ value }, [other], { scripts }) => `${scripts.text(value)} === ${scripts.text(other)} ? 1 : 0`,
  ),
  '::tcl::string::index': inspecting(2, 2, ({ value }, [index]) => `characterAt(${value}, ${index})`, asIndices),
  '::tcl::string::length': inspecting(1, 1, ({ value }) => `stringLength(${value})`),
  '::tcl::string::range': ranging('substring'),
};
