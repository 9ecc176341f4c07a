import type { Expression } from '../../syntax/expression-tree.js';
import type { Script, Word } from '../../syntax/tree.js';
import type { Atom } from '../emitter.js';
import type { Inliners, Use } from '../scripts.js';
import { fillTemplate, templateOf } from '../templates.js';
import { expressionOf, scriptOf, textOf } from '../words.js';
import { nestedScript } from './nesting.js';

interface Clause {
  /** Undefined for `else`. */
  readonly test: ((use: Use) => Atom) | undefined;
  readonly body: Script;
}

/** Only the first test may need substitution, because all words are substituted before any test runs. */
function testOf(word: Word | undefined, isFirst: boolean): Clause['test'] {
  const tree = expressionOf(word);
  if (tree) return ({ scripts }) => scripts.expressions.condition(tree);
  if (!word || word.kind === 'literal' || !isFirst) return undefined;
  return ({ out, scripts }) => {
    const template = templateOf([word]);
    const passed = out.temporary();
    const evaluate = (): void => {
      out.call(passed, `evalExpression(I, ${scripts.word(word)}, true)`);
      out.emit(`${passed} = toBoolean(${passed});`);
    };
    const test = (tree: Expression): void => out.emit(`${passed} = ${scripts.expressions.condition(tree)};`);
    if (template) fillTemplate(out, scripts, template, test, evaluate);
    else evaluate();
    return passed;
  };
}

function parseIf(operands: readonly Word[]): Clause[] | undefined {
  const clauses: Clause[] = [];
  let at = 0;
  const accept = (keyword: string): boolean => textOf(operands.at(at)) === keyword && ++at > 0;
  do {
    const test = testOf(operands.at(at++), clauses.length === 0);
    accept('then');
    const body = scriptOf(operands.at(at++));
    if (!test || !body) return undefined;
    clauses.push({ test, body });
  } while (accept('elseif'));
  if (!accept('else') && at === operands.length) return clauses;
  const body = scriptOf(operands.at(at));
  return body && at === operands.length - 1 ? [...clauses, { test: undefined, body }] : undefined;
}

function inlineIf(use: Use): boolean {
  const { out, operands, result } = use;
  const clauses = parseIf(operands);
  if (!clauses) return false;
  const done = out.label();
  const inUse = out.temporariesInUse;
  out.emit(`${done}: {`);
  for (const { test, body } of clauses) {
    out.emit(`if (${test?.(use) ?? true}) {`);
    const { guarded } = out;
    out.temporariesInUse = inUse;
    nestedScript(use, body, result);
    out.emit(`break ${done}; }`);
    out.guarded = guarded;
  }
  out.emit(result ? `${result} = ''; }` : '}');
  out.guarded = false;
  return true;
}

function inlineExpr({ out, scripts, operands, result, call }: Use): boolean {
  const compute = (tree: Expression): void =>
    out.emit(`${result ?? out.temporary()} = ${scripts.expressions.result(tree)};`);
  const tree = operands.length === 1 ? expressionOf(operands[0]) : undefined;
  const template = tree ? undefined : templateOf(operands);
  if (tree) compute(tree);
  else if (template) fillTemplate(out, scripts, template, compute, () => call(scripts.words(operands)));
  return tree !== undefined || template !== undefined;
}

export const branchInliners: Inliners = {
  '::expr': inlineExpr,
  '::if': inlineIf,

  '::tailcall': ({ out, scripts, operands }) => {
    if (!out.ownsLocals || !out.jumps.return || operands.length === 0) return false;
    out.requireFrame();
    const words = scripts.words(operands).join(', ');
    out.emit(`f.extend().tailcall = { namespace: n, words: [${words}] }; r = ''; break ${out.jumps.return};`);
    return true;
  },

  '::return': ({ out, scripts, operands }) => {
    const skip = textOf(operands.at(0)) === '-code' && textOf(operands.at(1)) === 'ok' ? 2 : 0;
    if (operands.length > skip + 1) return false;
    const value = operands.length > skip ? scripts.word(operands[skip]) : "''";
    out.emit(out.jumps.return ? `r = ${value}; break ${out.jumps.return};` : `throw returning(${value});`);
    return true;
  },

  '::yield': ({ out, scripts, operands, result, call }) => {
    if (operands.length > 1) return false;
    const values = scripts.words(operands);
    out.emit(`if (I.coroutine !== undefined) ${result ?? out.temporary()} =`);
    out.emit(`${out.awaited(`I.coroutine.yielding(${values.at(0) ?? "''"})`)}; else {`);
    call(values);
    out.emit('}');
    return true;
  },
};
