/** Case and character classes as tclsh has them: one UTF-16 unit at a time, and never changing the length. */
const NON_ASCII = /[^\0-\x7f]/;

function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
}

export function lowerCode(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

export function upperCode(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  const upper = String.fromCharCode(code).toUpperCase();
  if (upper.length === 1) return upper.charCodeAt(0);
  // Greek letters with an iota below have a one-letter capital, which JavaScript does not use.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

export function titleCode(code: number): number {
  const digraph = [0x1c5, 0x1c8, 0x1cb, 0x1f2].find((title) => Math.abs(code - title) <= 1);
  const georgian = code >= 0x10d0 && code <= 0x10ff;
  return digraph ?? (georgian ? code : upperCode(code));
}

/** tclsh converts in place, so it leaves alone a letter whose other case takes more bytes. */
function convert(text: string, map: (code: number) => number): string {
  let result = '';
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const mapped = map(code);
    result += String.fromCharCode(utf8Length(mapped) > utf8Length(code) ? code : mapped);
  }
  return result;
}

export function toLower(text: string): string {
  return NON_ASCII.test(text) ? convert(text, lowerCode) : text.toLowerCase();
}

export function toUpper(text: string): string {
  return NON_ASCII.test(text) ? convert(text, upperCode) : text.toUpperCase();
}

export function toTitle(text: string): string {
  // Georgian capitals are for words written wholly in them, and stay.
  return convert(text.slice(0, 1), titleCode) + text.slice(1).replace(/[^\u1c90-\u1cbf]+/g, toLower);
}

/** The form in which `-nocase` compares. */
export function foldCase(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return text.replace(/[^]/g, (character) => String.fromCharCode(lowerCode(character.charCodeAt(0))));
}

/** A set of UTF-16 units. Unicode's tables are consulted once for each unit that is asked about. */
export class CharacterClass {
  private known: Uint8Array | undefined = undefined;
  private asciiPattern: RegExp | undefined = undefined;
  private pattern: RegExp | undefined = undefined;

  /** Both arguments are the insides of a bracket expression. Compiling `unicode` is slow, so ASCII avoids it. */
  constructor(
    private readonly ascii: string,
    private readonly unicode = '',
  ) {}

  has(code: number): boolean {
    const known = (this.known ??= new Uint8Array(0x10000));
    return (known[code] ||= this.lookUp(code) ? 1 : 2) === 1;
  }

  /** The index of the first unit at or after `from` that is not in the class, or the length. */
  span(text: string, from = 0): number {
    let i = from;
    while (i < text.length && this.has(text.charCodeAt(i))) i++;
    return i;
  }

  private lookUp(code: number): boolean {
    const pattern =
      code < 0x80
        ? (this.asciiPattern ??= new RegExp(`[${this.ascii}]`))
        : (this.pattern ??= new RegExp(`[${this.unicode}]`, 'u'));
    return pattern.test(String.fromCharCode(code));
  }
}

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}';

export const characterClasses = {
  alnum: new CharacterClass('A-Za-z0-9', '\\p{L}\\p{Nd}'),
  alpha: new CharacterClass('A-Za-z', '\\p{L}'),
  ascii: new CharacterClass('\\0-\\x7f'),
  control: new CharacterClass('\\0-\\x1f\\x7f', '\\p{Cc}\\p{Cf}\\p{Co}'),
  digit: new CharacterClass('0-9', '\\p{Nd}'),
  graph: new CharacterClass('!-~', GRAPHIC),
  lower: new CharacterClass('a-z', '\\p{Ll}'),
  print: new CharacterClass(' -~', `${GRAPHIC}\\p{Z}`),
  punct: new CharacterClass('!-#%-*,-/:;?@\\[-\\]_{}', '\\p{P}'),
  space: new CharacterClass(' \\t-\\r', '\\p{Z}\\x85\\u180e\\u200b\\u2060\\ufeff'),
  upper: new CharacterClass('A-Z', '\\p{Lu}'),
  wordchar: new CharacterClass('\\w', '\\p{L}\\p{Nd}\\p{Pc}'),
  xdigit: new CharacterClass('0-9A-Fa-f'),
} as const;

/** Whether a surrogate pair starts at `index`. Commands that take a string apart keep such a pair together. */
export function isPairAt(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;
}
