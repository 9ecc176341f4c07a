import { toScript, toScriptElements } from '../../syntax/parsed.js';
import type { Expression } from '../../syntax/expression-tree.js';
import type { Script, Word } from '../../syntax/tree.js';
import { str, type Value } from '../../value/value.js';
import { write } from '../access.js';
import type { Atom } from '../emitter.js';
import type { Inliners, Use } from '../scripts.js';
import { fillTemplate, templateOf } from '../templates.js';
import { allOf, expressionOf, literalOf, parsedAs, scriptOf, textOf, variableNameOf } from '../words.js';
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
      out.call(passed, `evalExpression(I, ${scripts.word(word)})`);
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

function armsOf(words: readonly Word[]): readonly Value[] | undefined {
  const arms = words.length === 1 ? parsedAs(words[0], toScriptElements) : allOf(words.map(literalOf));
  return arms?.length && arms.length % 2 === 0 && str(arms[arms.length - 1]) !== '-' ? arms : undefined;
}

/** Exact and glob matching. */
function inlineSwitch({ out, scripts, operands, result, transparent }: Use): boolean {
  const option = (at: number): string => (operands.length - at > 2 ? (textOf(operands[at]) ?? '') : '');
  const glob = option(0) === '-glob';
  let at = glob || option(0) === '-exact' ? 1 : 0;
  if (option(at) === '--') at++;
  else if (operands.length - at !== 2) return false;
  const arms = transparent ? armsOf(operands.slice(at + 1)) : undefined;
  if (!arms || arms.some((arm, i) => i % 2 === 1 && toScript(arm).fault)) return false;

  const subject = scripts.string(operands[at]);
  const done = out.label();
  let tests: string[] = [];
  out.emit(`${done}: {`);
  for (let i = 0; i < arms.length; i += 2) {
    const pattern = out.literal(str(arms[i]));
    const isDefault = i === arms.length - 2 && str(arms[i]) === 'default';
    tests.push(isDefault ? 'true' : glob ? `globMatch(${pattern}, ${subject})` : `${subject} === ${pattern}`);
    if (str(arms[i + 1]) === '-') continue;
    out.emit(`if (${tests.join(' || ')}) {`);
    scripts.script(toScript(arms[i + 1]), result);
    out.emit(`break ${done}; }`);
    tests = [];
  }
  out.emit(result ? `${result} = ''; }` : '}');
  out.guarded = false;
  return true;
}

function inlineCatch({ out, scripts, operands, result }: Use): boolean {
  const body = scriptOf(operands.at(0));
  const names = operands.slice(1).map((word) => (word.kind === 'literal' ? variableNameOf(word) : undefined));
  if (!body || names.length > 2 || !names.every((name) => name !== undefined)) return false;
  out.requireFrame();
  const [value, code, outcome] = [out.temporary(), out.temporary('0'), out.temporary()];
  const { jumps, region } = out;
  out.jumps = {};
  if (!out.ownsLocals) out.region = body.source;
  out.emit(names.length === 2 ? 'I.resultOptions = undefined; try {' : 'try {');
  scripts.script(body, names.length > 0 ? value : undefined);
  if (names.length === 2) out.emit(`${outcome} = success(I, ${value});`);
  out.emit(
    `} catch (x) { ${outcome} = intercept(I, U.failed(x, p)); ${value} = ${outcome}.value; ${code} = ${outcome}.code; }`,
  );
  out.jumps = jumps;
  out.region = region;
  out.guarded = false;
  out.mark();
  if (names.length > 0) write(out, scripts.place(names[0]), value);
  if (names.length > 1) write(out, scripts.place(names[1]), out.temporary(`optionsOf(${outcome})`));
  if (result) out.emit(`${result} = ${code};`);
  return true;
}

export const branchInliners: Inliners = {
  '::catch': inlineCatch,
  '::expr': inlineExpr,
  '::if': inlineIf,
  '::switch': inlineSwitch,

  '::return': ({ out, scripts, operands }) => {
    if (operands.length > 1) return false;
    const value = operands.length === 1 ? scripts.word(operands[0]) : "''";
    out.emit(out.jumps.return ? `r = ${value}; break ${out.jumps.return};` : `throw returning(${value});`);
    return true;
  },

  '::yield': ({ out, scripts, operands, result, call }) => {
    if (operands.length > 1) return false;
    const values = scripts.words(operands);
    out.emit(`if (I.coroutine !== undefined) ${result ?? out.temporary()} =`);
    out.emit(`${out.awaited(`new Yield(${values.at(0) ?? "''"}, undefined)`)}; else {`);
    call(values);
    out.emit('}');
    return true;
  },
};
