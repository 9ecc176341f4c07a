/** Abbreviated subcommands. One that is unique in Tcl 8.6 keeps its meaning beside the additions from Tcl 9. */
import { findKeyword } from '../value/keyword.js';

const ADDITIONS = new Set([
  '::tcl::array::default',
  '::tcl::dict::getdef',
  '::tcl::dict::getwithdefault',
  '::tcl::string::insert',
  '::oo::InfoClass::definitionnamespace',
  '::oo::define::classmethod',
  '::oo::define::definitionnamespace',
]);

/** The name that `word` stands for. `commandOf` gives the full name of the command behind each. */
export function expandAbbreviation(
  word: string,
  names: readonly string[],
  commandOf: (name: string) => string,
): string | undefined {
  const isOriginal = (name: string): boolean => !ADDITIONS.has(commandOf(name));
  return findKeyword(word, names) ?? findKeyword(word, names.filter(isOriginal));
}
