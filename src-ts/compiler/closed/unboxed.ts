/**
 * Floating-point locals of closed loops. While `vN` is null, the variable's value is the plain number in `dN`, so
 * a loop can compute turn after turn without making a `Double`.
 *
 * The code is compiled once to find the candidates, and again if there are any. Only `read`, `peek` and `write`
 * know of this form, so a variable whose slot is used in any other way is left out.
 */
import { SEEN_DOUBLE, SEEN_KINDS, type Expression } from '../../syntax/expression-tree.js';
import type { Word } from '../../syntax/tree.js';
import { read } from '../access.js';
import { findTarget } from '../builtins.js';
import type { Emitter } from '../emitter.js';
import type { ScriptCompiler } from '../scripts.js';
import { expressionOf } from '../words.js';

/** The expression, if the word is `[expr {...}]` and that has only ever computed doubles. */
function doubleExpressionIn(out: Emitter, word: Word): Expression | undefined {
  const node = word.kind === 'script' && word.script.commands.length === 1 ? word.script.commands[0] : undefined;
  const isExpr = node?.words.length === 2 && !node.expanded && findTarget(out, node)?.command.builtin === '::expr';
  const tree = isExpr ? expressionOf(node.words[1]) : undefined;
  return tree?.kind === 'binary' && (tree.seen & SEEN_KINDS) === SEEN_DOUBLE ? tree : undefined;
}

/** Emits `set name word`, if that is worth doing without a box. */
export function assignUnboxed(out: Emitter, scripts: ScriptCompiler, name: string, word: Word): boolean {
  if (!out.closed || out.jumps.break === undefined) return false;
  const source = word.kind === 'variable' && !word.index ? out.variable(word.name) : undefined;
  const tree = doubleExpressionIn(out, word);
  if (!tree && !source?.holdsDoubles) return false;
  const target = out.variable(name);
  target.holdsDoubles = true;
  if (!target.isUnboxed) return false;
  const { slot } = target;
  target.mustBeTakenBack = true;
  if (source?.isUnboxed) {
    out.emit(`if (v${source.slot} === null) { v${slot} = null; d${slot} = d${source.slot}; } else {`);
    out.emit(`v${slot} = ${read(out, { variable: source })}; }`);
    return true;
  }
  if (tree) out.unboxedResults.set(tree, `d${slot}`);
  out.emit(`v${slot} = ${scripts.word(word)};`);
  out.unboxedResults.clear();
  return true;
}
