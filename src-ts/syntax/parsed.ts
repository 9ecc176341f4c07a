/** Reading any value as a script or an expression, parsing each text only once. */
import { TextCache } from '../value/cache.js';
import { toArray } from '../value/containers.js';
import { str, type Value } from '../value/value.js';
import { parseExpression } from './expression-parser.js';
import type { Expression } from './expression-tree.js';
import { parseScript } from './parser.js';
import { CommandNode, Literal, Script } from './tree.js';

const scripts = new TextCache(512, (text) => parseScript({ text }));
const expressions = new TextCache(512, (text) => parseExpression({ text }));

/** Each level of bodies within bodies scans all that is inside it again, so their depth is limited. */
const MAX_NESTED_BODIES = 2000;
const MAX_RESCANNED = 2 ** 28;

function parseLiteral(literal: Literal): Script {
  const source = { text: literal.text, literal };
  let depth = 0;
  for (let outer: Literal | undefined = literal; outer; outer = outer.command?.source.literal) depth++;
  if (depth <= MAX_NESTED_BODIES && (depth - 1) * literal.text.length <= MAX_RESCANNED) return parseScript(source);
  const message = 'too many nested compilations (infinite loop?)';
  return new Script(source, [], { message, incomplete: false, command: new CommandNode(source, 0, 1) });
}

export function toScript(value: Value): Script {
  if (!(value instanceof Literal)) return scripts.get(str(value));
  return (value.asScript ??= parseLiteral(value));
}

export function toExpression(value: Value): Expression {
  if (!(value instanceof Literal)) return expressions.get(str(value));
  return (value.asExpression ??= parseExpression({ text: value.text, literal: value }));
}

/** The elements of a list that holds scripts, such as the body of a `switch`. They keep their positions. */
export function toScriptElements(value: Value): readonly Value[] {
  if (!(value instanceof Literal)) return toArray(value);
  if (Array.isArray(value.derived)) return value.derived as Value[];
  return (value.derived = value.elements());
}
