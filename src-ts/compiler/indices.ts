/** Words that are used as indices: `end-1`, `$i+1` and `end-$n` need not be spelled out and parsed again. */
import type { Word } from '../syntax/tree.js';
import { EndIndex, parseIndex } from '../value/index-syntax.js';
import { parseCanonicalInteger } from '../value/number.js';
import type { Atom, Emitter } from './emitter.js';
import type { ScriptCompiler } from './scripts.js';
import { textOf } from './words.js';

/** Two of these add up to a 32-bit integer. */
const isSmall = (value: Atom): string => `typeof ${value} === 'number' && ${value} >= 0 && ${value} < ${2 ** 30}`;

/** A value that means the same as `word` does as an index, though it may be spelled differently. */
export function indexWord(out: Emitter, scripts: ScriptCompiler, word: Word): Atom {
  const index = word.kind === 'literal' ? parseIndex(textOf(word) ?? '') : undefined;
  if (index) return index.fromEnd ? out.constant(new EndIndex(index.offset)) : out.literal(index.offset);
  if (word.kind !== 'joined' || word.parts.length !== 2 || out.substituted.has(word)) return scripts.word(word);
  const [first, second] = word.parts;
  if (textOf(first) === 'end-') {
    const value = scripts.word(second);
    return out.temporary(`${isSmall(value)} ? new EndIndex(0 - ${value}) : ${out.literal('end-')} + str(${value})`);
  }
  const suffix = textOf(second) ?? '';
  const offset = /^[+-]\d{1,9}$/.test(suffix) ? parseCanonicalInteger(suffix.replace('+', '')) : undefined;
  if (offset === undefined) return scripts.word(word);
  const value = scripts.word(first);
  return out.temporary(
    `${isSmall(value)} ? ${value} + ${out.literal(offset)} : str(${value}) + ${out.literal(suffix)}`,
  );
}
