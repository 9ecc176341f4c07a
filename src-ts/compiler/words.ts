/** What can be told about a word before it runs. */
import { splitVarName } from '../runtime/var-lookup.js';
import type { Expression } from '../syntax/expression-tree.js';
import { toExpression, toScript } from '../syntax/parsed.js';
import { joinWords } from '../syntax/parser.js';
import type { Script, Word } from '../syntax/tree.js';
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';

export function literalOf(word: Word | undefined): Value | undefined {
  return word?.kind === 'literal' ? word.value : undefined;
}

export function textOf(word: Word | undefined): string | undefined {
  return word?.kind === 'literal' ? str(word.value) : undefined;
}

/** What is malformed is not inlined: the command reports it when it runs. */
export function unlessMalformed<Parsed>(parse: () => Parsed): Parsed | undefined {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof ScriptError) return undefined;
    throw thrown;
  }
}

/** Undefined if the word is not literal, or is malformed. */
export function parsedAs<Parsed>(word: Word | undefined, parse: (value: Value) => Parsed): Parsed | undefined {
  return word?.kind === 'literal' ? unlessMalformed(() => parse(word.value)) : undefined;
}

export function scriptOf(word: Word | undefined): Script | undefined {
  const script = parsedAs(word, toScript);
  return script?.fault ? undefined : script;
}

export function expressionOf(word: Word | undefined): Expression | undefined {
  return parsedAs(word, toExpression);
}

/** A variable name that is known at compile time, apart from any array index. */
export interface VariableName {
  readonly name: string;
  readonly index: Word | undefined;
}

const edge = (value: string): Word[] => (value === '' ? [] : [{ kind: 'literal', value }]);

export function variableNameOf(word: Word | undefined): VariableName | undefined {
  if (word?.kind === 'literal') {
    const [name, index] = splitVarName(str(word.value));
    return { name, index: index === undefined ? undefined : { kind: 'literal', value: index } };
  }
  if (word?.kind !== 'joined') return undefined;
  const first = textOf(word.parts[0]) ?? '';
  const last = textOf(word.parts.at(-1)) ?? '';
  const open = first.indexOf('(');
  if (open < 0 || !last.endsWith(')')) return undefined;
  const index = joinWords([...edge(first.slice(open + 1)), ...word.parts.slice(1, -1), ...edge(last.slice(0, -1))]);
  return { name: first.slice(0, open), index };
}

/** The items, if none is missing. */
export function allOf<Item>(items: readonly (Item | undefined)[]): readonly Item[] | undefined {
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** For a word such as `${object}::items($key)`: the words for the array's name and for the index. */
export function computedElementOf(word: Word | undefined): [array: Word, index: Word] | undefined {
  if (word?.kind !== 'joined') return undefined;
  const { parts } = word;
  const at = parts.findIndex((part) => textOf(part)?.includes('('));
  const last = textOf(parts.at(-1)) ?? '';
  if (at < 1 || !last.endsWith(')')) return undefined;
  const text = textOf(parts[at]) ?? '';
  const open = text.indexOf('(');
  const index =
    at === parts.length - 1
      ? edge(text.slice(open + 1, -1))
      : [...edge(text.slice(open + 1)), ...parts.slice(at + 1, -1), ...edge(last.slice(0, -1))];
  return [joinWords([...parts.slice(0, at), ...edge(text.slice(0, open))]), joinWords(index)];
}
