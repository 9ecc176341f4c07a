/** What bracket expressions can name: character classes and collating elements. */
import { fromCharCodes } from '../value/bytes.js';
import type { CharSet } from './char-set.js';

const GRAPHIC = String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}`;
const SEPARATOR = String.raw`\p{Z}\x85\u180e\u200b\u2060\ufeff`;
const WORD = String.raw`\p{L}\p{Nd}\p{Pc}`;
const CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', String.raw`\p{L}\p{Nd}`],
  ['alpha', String.raw`\p{L}`],
  ['ascii', '\0-\x7f'],
  ['blank', ' \t'],
  ['cntrl', String.raw`\p{Cc}\p{Cf}\p{Co}`],
  ['digit', String.raw`\p{Nd}`],
  ['graph', GRAPHIC],
  ['lower', String.raw`\p{Ll}`],
  ['print', GRAPHIC + SEPARATOR],
  ['punct', String.raw`\p{P}`],
  ['space', `\t-\r${SEPARATOR}`],
  ['upper', String.raw`\p{Lu}`],
  ['xdigit', '0-9a-fA-F'],
]);

/** The POSIX names of the ASCII characters, in order. A dot stands for a letter, which has no other name. */
const CHARACTER_NAMES = `NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab
  FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4/FS IS3/GS IS2/RS IS1/US
  space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe left-parenthesis
  right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus period/full-stop slash/solidus
  zero one two three four five six seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign
  question-mark commercial-at . . . . . . . . . . . . . . . . . . . . . . . . . . left-square-bracket
  backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent underscore/low-line grave-accent
  . . . . . . . . . . . . . . . . . . . . . . . . . . left-brace/left-curly-bracket vertical-line
  right-brace/right-curly-bracket tilde DEL`;

const sets = new Map<string, CharSet>();
let allCharacters: string | undefined;

/** Every code unit at its own index. High surrogates are replaced by low ones, so that none pair up. */
function listCharacters(): string {
  const codes = new Uint16Array(0x10000);
  for (let code = 0; code < codes.length; code++) codes[code] = code;
  return fromCharCodes(codes.fill(0xdc00, 0xd800, 0xdc00));
}

/** Reads a class off the engine's own Unicode tables. */
function membersOf(source: string): CharSet {
  let set = sets.get(source);
  if (!set) {
    const runs = (allCharacters ??= listCharacters()).matchAll(new RegExp(`[${source}]+`, 'gu'));
    sets.set(source, (set = [...runs].flatMap((run) => [run.index, run.index + run[0].length])));
  }
  return set;
}

export function namedClass(name: string): CharSet | undefined {
  const source = CLASSES.get(name);
  return source === undefined ? undefined : membersOf(source);
}

export function wordCharacters(): CharSet {
  return membersOf(WORD);
}

export function collatingElement(name: string): number | undefined {
  if (name.length === 1) return name.charCodeAt(0);
  const code = CHARACTER_NAMES.split(/\s+/).findIndex((names) => names.split('/').includes(name));
  return code < 0 ? undefined : code;
}
