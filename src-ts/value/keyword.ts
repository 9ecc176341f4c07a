import { ScriptError } from './errors.js';
import { str, type Value } from './value.js';

/** "a", "a or b", "a, b, or c". */
export function listChoices(choices: readonly string[]): string {
  if (choices.length < 3) return choices.join(' or ');
  return `${choices.slice(0, -1).join(', ')}, or ${choices[choices.length - 1]}`;
}

/** The choice that `text` spells out or uniquely abbreviates. */
export function findKeyword<Choice extends string>(text: string, choices: readonly Choice[]): Choice | undefined {
  if (choices.includes(text as Choice)) return text as Choice;
  const matches = choices.filter((choice) => choice.startsWith(text));
  return matches.length === 1 && text !== '' ? matches[0] : undefined;
}

/** Resolves an option or subcommand, or raises Tcl's `bad option "x": must be ...`. */
export function toKeyword<const Choice extends string>(
  value: Value,
  choices: readonly Choice[],
  what = 'option',
  exact = false,
): Choice {
  const text = str(value);
  const choice = findKeyword(text, choices);
  if (choice !== undefined && (!exact || choice === text)) return choice;
  const ambiguous = !exact && choices.filter((each) => each.startsWith(text)).length > 1;
  const message = `${ambiguous ? 'ambiguous' : 'bad'} ${what} "${text}": must be ${listChoices(choices)}`;
  throw new ScriptError(message, ['TCL', 'LOOKUP', 'INDEX', what, text]);
}
