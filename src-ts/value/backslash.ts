const LETTERS: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const NUMERIC = /x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|([0-3][0-7]{0,2}|[4-7][0-7]?)/y;

export interface Escape {
  readonly text: string;
  /** The index just past the sequence. */
  readonly end: number;
}

/** Decodes the backslash sequence that starts at `at`. */
export function readEscape(source: string, at: number): Escape {
  if (at + 1 >= source.length) return { text: '\\', end: at + 1 };
  const letter = source[at + 1];
  let end = at + 2;
  if (letter === '\n') {
    while (source[end] === ' ' || source[end] === '\t') end++;
    return { text: ' ', end };
  }
  NUMERIC.lastIndex = at + 1;
  const match = NUMERIC.exec(source);
  if (!match) return { text: LETTERS[letter] ?? letter, end };
  if (match[4]) return { text: String.fromCharCode(parseInt(match[4], 8)), end: NUMERIC.lastIndex };
  let digits = match[1] ?? match[2] ?? match[3];
  while (parseInt(digits, 16) > 0x10ffff) digits = digits.slice(0, -1);
  // Tcl 8.6 has no escape for a character outside the basic plane.
  const code = parseInt(digits, 16);
  return { text: String.fromCharCode(code > 0xffff ? 0xfffd : code), end: end + digits.length };
}

export function unescape(source: string): string {
  let text = '';
  let from = 0;
  for (let at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', from)) {
    const escape = readEscape(source, at);
    text += source.slice(from, at) + escape.text;
    from = escape.end;
  }
  return text + source.slice(from);
}
