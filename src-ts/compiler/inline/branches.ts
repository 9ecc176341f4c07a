import { toScript, toScriptElements } from '../../syntax/parsed.js';
import type { Expression } from '../../syntax/expression-tree.js';
import type { Script, Word } from '../../syntax/tree.js';
import { str, type Value } from '../../value/value.js';
import { write } from '../access.js';
import type { Inliners, Use } from '../scripts.js';
import { allOf, expressionOf, literalOf, parsedAs, scriptOf, textOf, variableNameOf } from '../words.js';

interface Clause {
  /** Undefined for `else`. */
  readonly test: Expression | undefined;
  readonly body: Script;
}

function parseIf(operands: readonly Word[]): Clause[] | undefined {
  const clauses: Clause[] = [];
  let at = 0;
  const accept = (keyword: string): boolean => textOf(operands.at(at)) === keyword && ++at > 0;
  do {
    const test = expressionOf(operands.at(at++));
    accept('then');
    const body = scriptOf(operands.at(at++));
    if (!test || !body) return undefined;
    clauses.push({ test, body });
  } while (accept('elseif'));
  if (!accept('else') && at === operands.length) return clauses;
  const body = scriptOf(operands.at(at));
  return body && at === operands.length - 1 ? [...clauses, { test: undefined, body }] : undefined;
}

function inlineIf({ out, scripts, operands, result }: Use): boolean {
  const clauses = parseIf(operands);
  if (!clauses) return false;
  const done = out.label();
  const inUse = out.temporariesInUse;
  out.emit(`${done}: {`);
  for (const { test, body } of clauses) {
    out.emit(`if (${test ? scripts.expressions.condition(test) : true}) {`);
    const { guarded } = out;
    out.temporariesInUse = inUse;
    scripts.script(body, result, true);
    out.emit(`break ${done}; }`);
    out.guarded = guarded;
  }
  out.emit(result ? `${result} = ''; }` : '}');
  out.guarded = false;
  return true;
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
    `} catch (x) { ${outcome} = capture(I, U.failed(x, p)); ${value} = ${outcome}.value; ${code} = ${outcome}.code; }`,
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
  '::if': inlineIf,
  '::switch': inlineSwitch,

  '::expr': ({ out, scripts, operands, result }) => {
    const tree = operands.length === 1 ? expressionOf(operands[0]) : undefined;
    if (tree) out.emit(`${result ?? out.temporary()} = ${scripts.expressions.result(tree)};`);
    return tree !== undefined;
  },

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
