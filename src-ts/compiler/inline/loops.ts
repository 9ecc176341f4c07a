import { elementStart } from '../../runtime/var-lookup.js';
import type { Script, Word } from '../../syntax/tree.js';
import { toStrings } from '../../value/containers.js';
import { write } from '../access.js';
import { closing } from '../closed/loops.js';
import { IS_PLAIN, type Atom } from '../emitter.js';
import type { Inliner, Inliners, Use } from '../scripts.js';
import { expressionOf, parsedAs, scriptOf } from '../words.js';
import { nestedScript } from './nesting.js';

/** One turn of the loop labelled `loop`. `collect` is run with the body's value if it ends normally. */
function body(use: Use, name: string, loop: string, script: Script, collect?: (value: Atom) => string): void {
  const { out } = use;
  const { jumps } = out;
  const turn = out.label();
  const value = collect && out.temporary();
  out.jumps = { ...jumps, break: loop, continue: turn };
  out.emit(`${turn}: try {`);
  nestedScript(use, script, value, (outcome) => `inBody(${outcome}, ${out.literal(name)})`);
  if (value) out.emit(collect(value));
  out.emit(`} catch (x) { if (isBreak(x)) break ${loop}; }`);
  out.jumps = jumps;
  out.guarded = false;
}

/** `save` keeps whatever the loop needs to go on after a pause. */
function startLoop({ out, pauses }: Use, header: string, save = ''): string {
  const loop = out.label();
  out.emit(`${loop}: for (${header}) {`);
  if (pauses) out.emit(`if (${IS_PLAIN} && --q < 0) { ${save} return; }`);
  out.guarded = false;
  out.mark();
  out.poll();
  return loop;
}

function endLoop({ out, result }: Use, value = "''"): true {
  out.emit(result ? `} ${result} = ${value};` : '}');
  return true;
}

function conditionalLoop(use: Use, name: string, [start, test, next, main]: readonly (Word | undefined)[]): boolean {
  const { out, scripts } = use;
  const [startScript, nextScript, script] = [start, next, main].map(scriptOf);
  const condition = expressionOf(test);
  if (!condition || !script || (name === 'for' && !(startScript && nextScript))) return false;
  const context = (text: string) => (outcome: string) => `withContext(${outcome}, ${out.constant(() => text)})`;
  if (startScript) nestedScript(use, startScript, undefined, context('"for" initial command'));
  const loop = startLoop(use, ';;');
  out.emit(`if (!${scripts.expressions.condition(condition)}) break;`);
  body(use, name, loop, script);
  if (nextScript) {
    const { jumps } = out;
    out.jumps = { return: jumps.return, break: loop };
    out.emit('try {');
    nestedScript(use, nextScript, undefined, context('"for" loop-end command'));
    out.emit(`} catch (x) { if (isBreak(x)) break ${loop}; throw x; }`);
    out.jumps = jumps;
  }
  return endLoop(use);
}

function scalarNames(word: Word | undefined): string[] | undefined {
  const names = parsedAs(word, toStrings);
  return names?.length && names.every((name) => elementStart(name) < 0) ? names : undefined;
}

function assign({ out, transparent }: Use, loopName: string, name: string, value: string): void {
  const inUse = out.temporariesInUse;
  if (!transparent) out.emit('try {');
  write(out, { variable: out.variable(name) }, out.temporary(value));
  const context = (): string => `setting ${loopName} loop variable "${name}"`;
  if (!transparent) out.emit(`} catch (x) { throw withContext(x, ${out.constant(context)}); }`);
  out.temporariesInUse = inUse;
}

function iterating(name: 'foreach' | 'lmap'): Inliner {
  return (use) => {
    const { out, scripts, operands } = use;
    const script = scriptOf(operands.at(-1));
    const groups = operands
      .slice(0, -1)
      .filter((_word, i) => i % 2 === 0)
      .map(scalarNames);
    if (!script || operands.length < 3 || operands.length % 2 === 0 || !groups.every((names) => names !== undefined))
      return false;
    const listWords = operands.filter((_word, i) => i % 2 === 1);
    const values = use.pauses ? listWords.map((_word, i) => `w.lists[${i}]`) : scripts.words(listWords);
    const lists = values.map((list) => out.temporary(`toList(${list})`));
    const results = name === 'lmap' ? out.temporary(use.pauses ? 'w.results' : 'List.empty()') : undefined;
    const turn = out.temporary();
    const more = groups.map((names, i) => `${turn} * ${names.length} < ${lists[i]}.length`).join(' || ');
    const loop = startLoop(use, `${turn} = ${use.pauses ? 'w.turn' : 0}; ${more}; ${turn}++`, `w.turn = ${turn};`);
    groups.forEach((names, i) =>
      names.forEach((variable, offset) => {
        const index = `${turn} * ${names.length} + ${offset}`;
        assign(use, name, variable, `${index} < ${lists[i]}.length ? ${lists[i]}.at(${index}) : ''`);
      }),
    );
    body(use, name, loop, script, results === undefined ? undefined : (value) => `${results}.push(${value});`);
    return endLoop(use, results);
  };
}

function jump(kind: 'break' | 'continue'): Inliner {
  return ({ out, operands }) => {
    const label = operands.length === 0 ? out.jumps[kind] : undefined;
    if (label) out.emit(`break ${label};`);
    return label !== undefined;
  };
}

export const loopInliners: Inliners = {
  '::break': jump('break'),
  '::continue': jump('continue'),
  '::for': closing((use) => use.operands.length === 4 && conditionalLoop(use, 'for', use.operands)),
  '::foreach': closing(iterating('foreach')),
  '::lmap': closing(iterating('lmap')),
  '::while': closing(
    (use) =>
      use.operands.length === 2 &&
      conditionalLoop(use, 'while', [undefined, use.operands[0], undefined, use.operands[1]]),
  ),

  '::tcl::dict::for': (use) => {
    const { out, scripts, operands } = use;
    const names = scalarNames(operands.at(0));
    const script = scriptOf(operands.at(2));
    if (operands.length !== 3 || names?.length !== 2 || !script) return false;
    const dict = out.temporary(`toDict(${scripts.word(operands[1])})`);
    const [at, key, value] = [out.temporary(), out.temporary(), out.temporary()];
    const loop = startLoop(use, `${at} = ${dict}.start; ${at} < ${dict}.end; ${at}++`);
    out.emit(`if ((${value} = ${dict}.valueAt(${at})) === undefined) continue; ${key} = ${dict}.keyAt(${at});`);
    [key, value].forEach((item, i) => write(out, { variable: out.variable(names[i]) }, item));
    body(use, 'dict for', loop, script);
    return endLoop(use);
  },
};
