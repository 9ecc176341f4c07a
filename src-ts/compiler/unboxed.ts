/**
 * Floating-point locals of frameless loops. While `vN` is null, the variable's value is the plain number in `dN`, so
 * a loop can compute turn after turn without making a `Double`.
 *
 * A procedure is compiled once to find the candidates, and again if there are any. Only `read`, `peek` and `write`
 * know of this form, so a variable whose slot is used in any other way is left out.
 */
import { SEEN_DOUBLE, MISPREDICTED } from '../syntax/expression-tree.js';
import type { Word } from '../syntax/tree.js';
import { read } from './access.js';
import type { Emitter } from './emitter.js';
import type { ScriptCompiler } from './scripts.js';
import { expressionOf, textOf } from './words.js';

function givesDouble(word: Word): boolean {
  const words = word.kind === 'script' && word.script.commands.length === 1 ? word.script.commands[0].words : [];
  const tree = words.length === 2 && textOf(words[0]) === 'expr' ? expressionOf(words[1]) : undefined;
  return tree !== undefined && (tree.seen & ~MISPREDICTED) === SEEN_DOUBLE;
}

/** Emits `set name word`, if that is worth doing without a box. */
export function assignUnboxed(out: Emitter, scripts: ScriptCompiler, name: string, word: Word): boolean {
  if (out.mode !== 'frameless' || out.jumps.break === undefined) return false;
  const source = word.kind === 'variable' && !word.index ? out.variable(word.name) : undefined;
  if (!(source ? source.holdsDoubles : givesDouble(word))) return false;
  const target = out.variable(name);
  target.holdsDoubles = true;
  if (!target.isUnboxed) return false;
  const { slot } = target;
  if (source?.isUnboxed) {
    out.emit(`if (v${source.slot} === null) { v${slot} = null; d${slot} = d${source.slot}; } else {`);
    out.emit(`v${slot} = ${read(out, { variable: source })}; }`);
    return true;
  }
  // The optimiser sees through a box that is made only to be opened here.
  const value = scripts.word(word);
  out.emit(
    `if (${value} instanceof Double && ${value}.text === undefined) { v${slot} = null; d${slot} = ${value}.value; }`,
  );
  out.emit(`else v${slot} = ${value};`);
  return true;
}
