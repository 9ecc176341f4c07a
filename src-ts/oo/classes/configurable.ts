/** Properties: the `configure` method, and the `property` definition. */
import { command, MANY, type Builtin } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { isQualified } from '../../runtime/namespace.js';
import type { Task } from '../../runtime/step.js';
import { cannotRead, readCell, writeCell } from '../../runtime/variables.js';
import type { Var } from '../../runtime/var.js';
import { Dict } from '../../value/dict.js';
import { BREAK, Completion, CONTINUE, ScriptError } from '../../value/errors.js';
import { findKeyword, toKeyword } from '../../value/keyword.js';
import { formatList } from '../../value/list-syntax.js';
import { str, type Value } from '../../value/value.js';
import { tableOf, type ChainTable, type Link } from '../chains.js';
import { targetDefinitions, type Subject } from '../define/context.js';
import type { Definitions, OoClass, PropertyKind } from '../definitions.js';
import { runNext } from '../dispatch.js';
import { defineMethod, setMixins, setProperties } from '../editing.js';
import type { MethodBody } from '../method.js';
import { coreBody, method, type CoreMethod, type MethodTable } from '../methods/core.js';
import { ScriptMethod } from '../methods/script.js';
import type { OoObject } from '../object.js';
import { requireClass } from './class.js';

const ACCESSORS = {
  readable: { prefix: '<ReadProp', role: 'getter', opposite: 'writable', otherwise: 'write only' },
  writable: { prefix: '<WriteProp', role: 'setter', opposite: 'readable', otherwise: 'read only' },
} as const;

const CONFIGURE_USAGE = '?-option value ...?';

/** A table is dropped when any of its definitions change, and this with it. */
const knownProperties = new WeakMap<ChainTable, Record<PropertyKind, readonly string[]>>();

/** The sorted names of the properties that apply from `definitions` up. */
export function allProperties(definitions: Definitions, kind: PropertyKind): readonly string[] {
  const table = tableOf(definitions);
  let known = knownProperties.get(table);
  if (!known) {
    const gather = (each: PropertyKind): string[] =>
      [...new Set(table.search.visited.flatMap(({ properties }) => properties[each]))].sort();
    knownProperties.set(table, (known = { readable: gather('readable'), writable: gather('writable') }));
  }
  return known[kind];
}

function toProperty({ dispatcher }: OoObject, word: Value, kind: PropertyKind): string {
  const { opposite, otherwise } = ACCESSORS[kind];
  const names = allProperties(dispatcher, kind);
  const other = findKeyword(str(word), names) ? undefined : findKeyword(str(word), allProperties(dispatcher, opposite));
  if (other === undefined || names.includes(other)) return toKeyword(word, names, 'property');
  throw new ScriptError(`property "${other}" is ${otherwise}`, ['TCL', 'LOOKUP', 'INDEX', 'property', word]);
}

function* access(object: OoObject, kind: PropertyKind, name: string, ...operands: Value[]): Task {
  const { prefix, role } = ACCESSORS[kind];
  try {
    return yield object.receiveFromSelf(['my', `${prefix}${name}>`, ...operands]);
  } catch (thrown) {
    if (!(thrown instanceof Completion) || (thrown.code !== BREAK && thrown.code !== CONTINUE)) throw thrown;
    throw new ScriptError(`property ${role} for ${name} did a ${thrown.code === BREAK ? 'break' : 'continue'}`);
  }
}

function* configure(object: OoObject, _link: Link, words: Value[], skip: number): Task {
  const count = words.length - skip;
  if (count === 1) return access(object, 'readable', toProperty(object, words[skip], 'readable'));
  if (count % 2) throw wrongArgs(words, skip, CONFIGURE_USAGE);
  for (let i = skip; i < words.length; i += 2) {
    yield access(object, 'writable', toProperty(object, words[i], 'writable'), words[i + 1]);
  }
  if (count > 0) return '';
  const all = Dict.empty();
  for (const name of allProperties(object.dispatcher, 'readable'))
    all.set(name, yield access(object, 'readable', name));
  return all;
}

export function configurableMethods(): MethodTable {
  return { configure: method(CONFIGURE_USAGE, 0, MANY, configure) };
}

/** The constructor of `oo::configurable`, which gives each new class the `configure` method of `support`. */
export function configurableConstructor(support: OoClass): CoreMethod {
  return method('?definitionScript?', 0, 1, (object, link, words, skip) => {
    setMixins(requireClass(object), [support]);
    return runNext(object, link, words, skip);
  });
}

function backingCell({ namespace }: OoObject, { method: { declarer } }: Link, name: string): Var {
  return namespace.variables.cell(declarer.variables.storedName(name));
}

function plainGetter(name: string): MethodBody {
  const getter = method('', 0, 0, (object, link) => {
    const cell = backingCell(object, link, name);
    const value = readCell(object.interp, cell, name);
    if (value === undefined) throw cannotRead(cell, name, undefined);
    return value;
  });
  return coreBody('property getter', getter);
}

function plainSetter(name: string): MethodBody {
  const setter = method('value', 1, 1, (object, link, words, skip) =>
    writeCell(object.interp, backingCell(object, link, name), name, undefined, words[skip]),
  );
  return coreBody('property setter', setter);
}

function brokenNameRule(name: string): string | undefined {
  if (name.startsWith('-')) return 'must not begin with -';
  if (formatList([name]) !== name) return 'must be a simple word';
  if (isQualified(name)) return 'must not contain namespace separators';
  return /[()]/.test(name) ? 'must not contain parentheses' : undefined;
}

/** Without a `body`, the property cannot be accessed in this way. */
function setAccessor(definitions: Definitions, kind: PropertyKind, name: string, body: MethodBody | undefined): void {
  const others = definitions.properties[kind].filter((other) => other !== `-${name}`);
  setProperties(definitions, kind, body ? [...others, `-${name}`] : others);
  if (body) defineMethod(definitions, `${ACCESSORS[kind].prefix}-${name}>`, 'unexported', body);
}

/** Defines the property that starts at `words[start]`, and returns where the next one starts. */
function defineProperty(definitions: Definitions, words: readonly Value[], start: number): number {
  const name = str(words[start]);
  const rule = brokenNameRule(name);
  if (rule) throw new ScriptError(`bad property name "${name}": ${rule}`, 'TCL OO PROPERTY_FORMAT');
  let [kind, getter, setter] = ['readwrite', plainGetter(name), plainSetter(name)];
  let i = start + 1;
  for (; i < words.length && str(words[i]).startsWith('-'); i += 2) {
    const option = toKeyword(words[i], ['-get', '-kind', '-set']);
    if (i + 1 === words.length) {
      const missing = option === '-kind' ? 'kind value' : 'body';
      throw new ScriptError(`missing ${missing} to go with ${option} option`, 'TCL WRONGARGS');
    }
    if (option === '-get') getter = ScriptMethod.parse('', words[i + 1]);
    else if (option === '-set') setter = ScriptMethod.parse('value', words[i + 1]);
    else kind = toKeyword(words[i + 1], ['readable', 'readwrite', 'writable'], 'kind');
  }
  setAccessor(definitions, 'readable', name, kind === 'writable' ? undefined : getter);
  setAccessor(definitions, 'writable', name, kind === 'readable' ? undefined : setter);
  return i;
}

export function propertyCommand(subject: Subject): Builtin {
  return command('', 0, MANY, (interp, words) => {
    const definitions = targetDefinitions(interp, subject);
    for (let i = 1; i < words.length;) i = defineProperty(definitions, words, i);
    return '';
  });
}
