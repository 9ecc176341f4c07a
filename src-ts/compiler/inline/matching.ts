/** `switch` and `string match`. */
import { ADVANCED, NOCASE } from '../../regexp/index.js';
import { isDefaultArm, parseSwitchArms, parseSwitchOptions, type SwitchOptions } from '../../runtime/switch-arms.js';
import { toScript } from '../../syntax/parsed.js';
import { ellipsis } from '../../value/errors.js';
import { hasGlobCharacters } from '../../value/glob-match.js';
import { str, type Value } from '../../value/value.js';
import type { Atom, Emitter } from '../emitter.js';
import type { Inliners, Use } from '../scripts.js';
import { literalOf, textOf, unlessMalformed } from '../words.js';
import { nestedScript } from './nesting.js';

/** With more arms than this, an exact match is looked up. */
const MAX_COMPARED_ARMS = 5;

function globTest(out: Emitter, pattern: string, text: Atom): string {
  const [, before, middle, after] = /^(\*?)(.*?)(\*?)$/s.exec(pattern) ?? [];
  if (hasGlobCharacters(middle)) return `globMatch(${out.literal(pattern)}, ${text})`;
  if (!before && !after) return `${text} === ${out.literal(middle)}`;
  return `${text}.${!before ? 'startsWith' : after ? 'includes' : 'endsWith'}(${out.literal(middle)})`;
}

function armTester(
  out: Emitter,
  { mode, nocase }: SwitchOptions,
  patterns: string[],
  text: Atom,
): (arm: number) => string {
  const literal = (arm: number): Atom => out.literal(patterns[arm]);
  if (mode === '-regexp')
    return (arm) => `compileRegexp(${literal(arm)}, ${ADVANCED | (nocase ? NOCASE : 0)}).test(${text})`;
  if (mode === '-glob') {
    return (arm) => (nocase ? `globMatch(${literal(arm)}, ${text}, true)` : globTest(out, patterns[arm], text));
  }
  if (patterns.length <= MAX_COMPARED_ARMS) return (arm) => `${text} === ${literal(arm)}`;
  const arms = new Map(patterns.map((pattern, arm) => [pattern, arm] as const).reverse());
  const chosen = out.temporary(`${out.constant(arms)}.get(${text}) ?? -1`);
  return (arm) => `${chosen} === ${arm}`;
}

/** The options and arms, if only the subject needs substitution and could not be taken for an option. */
function parseSwitch({ operands }: Use): { options: SwitchOptions; arms: readonly Value[] } | undefined {
  const words = ['switch', ...operands.map((word) => literalOf(word) ?? '')];
  const options = parseSwitchOptions(words);
  const { subject, mode, nocase } = options;
  if (operands.some((word, i) => word.kind !== 'literal' && i + 1 !== subject)) return undefined;
  if (words.length > subject + 2 && str(words[subject - 1]) !== '--') return undefined;
  if ((options.indexVar ?? options.matchVar) !== undefined || (nocase && (mode ?? '-exact') === '-exact'))
    return undefined;
  const arms = parseSwitchArms(words, subject);
  return arms.some((arm, i) => i % 2 === 1 && toScript(arm).fault) ? undefined : { options, arms };
}

function inlineSwitch(use: Use): boolean {
  const { out, scripts, operands, result } = use;
  const parsed = unlessMalformed(() => parseSwitch(use));
  if (!parsed) return false;
  const { options, arms } = parsed;
  const patterns = arms.filter((_word, i) => i % 2 === 0).map(str);
  const matches = armTester(out, options, patterns, scripts.string(operands[options.subject - 1]));
  const [done, matched] = [out.label(), out.temporary()];
  const { guarded } = out;
  let tests: string[] = [];
  out.emit(`${done}: {`);
  patterns.forEach((pattern, arm) => {
    const test = isDefaultArm(arms, 2 * arm) ? 'true' : matches(arm);
    tests.push(use.transparent ? test : `${test} && (${matched} = ${out.constant(armContext(pattern))})`);
    if (str(arms[2 * arm + 1]) === '-') return;
    out.emit(`if (${tests.join(' || ')}) {`);
    out.guarded = guarded;
    nestedScript(use, toScript(arms[2 * arm + 1]), result, (outcome) => `withContext(${outcome}, ${matched})`);
    out.emit(`break ${done}; }`);
    tests = [];
  });
  out.emit(result ? `${result} = ''; }` : '}');
  out.guarded = false;
  return true;
}

function armContext(pattern: string): (line: number) => string {
  return (line) => `"${ellipsis(pattern, 50)}" arm line ${line}`;
}

export const matchInliners: Inliners = {
  '::switch': inlineSwitch,

  '::tcl::string::match': ({ out, scripts, operands, result }) => {
    const pattern = operands.length === 2 ? textOf(operands[0]) : undefined;
    if (pattern === undefined) return false;
    const test = globTest(out, pattern, scripts.string(operands[1]));
    out.emit(`${result ?? out.temporary()} = ${test} ? 1 : 0;`);
    return true;
  },
};
