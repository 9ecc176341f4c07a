/** The table encodings, built on first use from what iconv-lite decodes. */
import type { Encoding } from './encoding.js';
import { EscapeEncoding } from './escape.js';
import { TABLE_SIZE, TableEncoding } from './table.js';

type Decode = (bytes: Uint8Array, encoding: string) => string;
type Lookup = (name: string) => TableEncoding;
export type Recipe = (name: string, decode: Decode, lookup: Lookup) => Encoding;

/** Where Tcl's table differs from iconv-lite's: pairs of a code and its character. */
type Corrections = readonly (readonly [number, number])[];

const LINE_FEED = 0x0a;

/** Fills in the character of each code, whose bytes in `source` are `spell(code)`. */
function fill(
  table: Uint16Array,
  codes: readonly number[],
  spell: (code: number) => number[],
  convert: (bytes: Uint8Array) => string,
): void {
  const characters = convert(Uint8Array.from(codes.flatMap((code) => [...spell(code), LINE_FEED]))).split('\n');
  codes.forEach((code, i) => {
    if (characters[i].length === 1 && !/[\ufffd\ue000-\uf7ff]/.test(characters[i]))
      table[code] = characters[i].charCodeAt(0);
  });
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function pairs(leads: readonly number[], trails: readonly number[]): number[] {
  return leads.flatMap((lead) => trails.map((trail) => (lead << 8) | trail));
}

const bytesOf = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code]);

/** ASCII, the `codes` as `source` has them, and the C1 controls wherever that leaves room. */
function table(source: string, codes: () => number[], corrections: Corrections = []): Recipe {
  return (name, decode) => {
    const wanted = codes();
    const characters = new Uint16Array(wanted.some((code) => code > 0xff) ? TABLE_SIZE : 0x100);
    const leads = new Set(wanted.map((code) => code >> 8));
    characters.set(range(0, name === 'ascii' ? 0x7f : 0x9f).map((code) => (leads.has(code) ? 0 : code)));
    if (wanted.length > 0) fill(characters, wanted, bytesOf, (bytes) => decode(bytes, source));
    for (const [code, character] of corrections) characters[code] = character;
    return Object.assign(new TableEncoding(name, characters), WRITING[name]);
  };
}

const singleByte = (source: string, corrections?: Corrections): Recipe =>
  table(source, () => range(0x80, 0xff), corrections);

/** A 94 by 94 set in its seven-bit form. `source` has it in the upper half, after any `prefix`. */
function squareSet(
  source: string,
  rows: number[],
  fallback: number,
  corrections: Corrections = [],
  prefix: number[] = [],
): Recipe {
  return (name, decode) => {
    const characters = new Uint16Array(TABLE_SIZE);
    const spell = (code: number): number[] => [...prefix, ...bytesOf(code | 0x8080)];
    fill(characters, pairs(rows, range(0x21, 0x7e)), spell, (bytes) => decode(bytes, source));
    for (const [code, character] of corrections) characters[code] = character;
    return Object.assign(new TableEncoding(name, characters, true, fallback), WRITING[name]);
  };
}

function escapes(shifts: Readonly<Record<string, string>>, opening?: string): Recipe {
  return (name, _decode, lookup) => {
    const list = Object.entries(shifts).map(([sequence, table]) => ({ sequence, table: () => lookup(table) }));
    return new EscapeEncoding(name, list, opening);
  };
}

/** JIS X 0208's own meanings for the six signs that Windows maps otherwise. */
const JIS_SIGNS = [0x301c, 0x2016, 0x2212, 0xa2, 0xa3, 0xac];
const jisSigns = (codes: number[]): Corrections => codes.map((code, i) => [code, JIS_SIGNS[i]]);

const WINDOWS_SIGNS = [0xff5e, 0x2225, 0xff0d, 0xffe0, 0xffe1, 0xffe2];

/** Japanese text comes with either set of signs, so each encoding can write both. */
const lookAlikes = JIS_SIGNS.map((sign, i) => [sign, WINDOWS_SIGNS[i]] as const);

/** Where writing is not simply the reverse of reading. */
const WRITING: Readonly<Record<string, Partial<TableEncoding> | undefined>> = {
  shiftjis: { lookAlikes },
  'euc-jp': { lookAlikes },
  jis0208: { lookAlikes },
  cp932: { lookAlikes, replaceableFrom: 0x8700 },
  cp950: { replaceableFrom: 0 },
};

/** Apple's later tables have the euro, a true omega and the apple. */
const [EURO, OMEGA, APPLE] = [0x20ac, 0x3a9, 0xf8ff];
// prettier-ignore
const MAC_CORRECTIONS: Readonly<Record<string, Corrections | undefined>> = {
  macCroatian: [[0xbd, OMEGA], [0xdb, EURO], [0xd8, APPLE]],
  macCyrillic: [[0xa2, 0x490], [0xb6, 0x491], [0xff, EURO]],
  macGreek: [[0xaf, 0xb7]],
  macIceland: [[0xbd, OMEGA], [0xdb, EURO], [0xf0, APPLE]],
  macRoman: [[0xbd, OMEGA], [0xdb, EURO], [0xf0, APPLE]],
  macRomania: [[0xf0, APPLE]],
  macTurkish: [[0xbd, OMEGA], [0xf0, APPLE]],
};

export function buildCatalog(): Map<string, Recipe> {
  const upper = range(0xa1, 0xfe);
  const kana = range(0xa1, 0xdf);
  const jisRows = [...range(0x21, 0x28), ...range(0x30, 0x74)];
  const gbRows = [...range(0x21, 0x29), ...range(0x30, 0x77)];
  const inUpperHalf = (rows: number[]): number[] =>
    pairs(
      rows.map((row) => row | 0x80),
      upper,
    );
  const shiftJis = (leads: number[]) => () => [...kana, ...pairs(leads, range(0x40, 0xfc))];
  const big5 = (): number[] => pairs(range(0xa1, 0xf9), range(0x40, 0xfe));
  const gb2312 = table('gbk', () => inUpperHalf(gbRows), [
    [0xa1a4, 0x30fb],
    [0xa1aa, 0x2015],
  ]);
  const family = (prefix: string, members: string): [string, Recipe][] =>
    members
      .split(' ')
      .map((member) => [prefix + member, singleByte(prefix + member, MAC_CORRECTIONS[prefix + member])]);
  const beyondAscii = {
    '\x1b(J': 'jis0201',
    '\x1b$B': 'jis0208',
    '\x1b$@': 'jis0208',
    '\x1b$(D': 'jis0212',
    '\x1b$A': 'gb2312-raw',
    '\x1b$(C': 'ksc5601',
  };
  return new Map<string, Recipe>([
    ...family('cp', '437 737 775 850 852 855 857 860 861 862 863 865 866 869 874'),
    ...family('cp125', '0 1 2 3 4 5 6 7 8'),
    ...family('iso8859-', '2 3 4 5 6 7 8 9 10 11 13 14 15 16'),
    ...family('koi8-', 'r u'),
    ...family('mac', 'CentEuro Croatian Cyrillic Greek Iceland Roman Romania Thai Turkish Ukraine'),
    ['ascii', table('ascii', () => [])],
    ['cp864', singleByte('cp864', [[0x25, 0x66a]])],
    ['tis-620', singleByte('tis620')],
    ['jis0201', table('shiftjis', () => kana, [[0x7e, 0x203e]])],
    [
      'gb1988',
      table('shiftjis', () => kana, [
        [0x24, 0xa5],
        [0x7e, 0x203e],
      ]),
    ],
    [
      'shiftjis',
      table(
        'shiftjis',
        shiftJis([...range(0x81, 0x84), ...range(0x88, 0x9f), ...range(0xe0, 0xea)]),
        jisSigns([0x8160, 0x8161, 0x817c, 0x8191, 0x8192, 0x81ca]),
      ),
    ],
    ['cp932', table('shiftjis', shiftJis([...range(0x81, 0x9f), ...range(0xe0, 0xfc)]))],
    [
      'euc-jp',
      table(
        'eucjp',
        () => [...pairs([0x8e], kana), ...inUpperHalf(jisRows)],
        jisSigns([0xa1c1, 0xa1c2, 0xa1dd, 0xa1f1, 0xa1f2, 0xa2cc]),
      ),
    ],
    ['jis0208', squareSet('eucjp', jisRows, 0x2129, jisSigns([0x2141, 0x2142, 0x215d, 0x2171, 0x2172, 0x224c]))],
    ['jis0212', squareSet('eucjp', range(0x22, 0x6d), 0x2244, [[0x2237, 0x7e]], [0x8f])],
    ['gb2312', gb2312],
    ['euc-cn', gb2312],
    [
      'gb2312-raw',
      squareSet('gbk', gbRows, 0x233f, [
        [0x2124, 0x30fb],
        [0x212a, 0x2015],
      ]),
    ],
    ['cp936', table('cp936', () => [0x80, ...pairs(range(0x81, 0xfe), range(0x40, 0xfe))])],
    ['euc-kr', table('cp949', () => pairs(upper, upper))],
    ['ksc5601', squareSet('cp949', range(0x21, 0x7d), 0x233f)],
    ['cp949', table('cp949', () => pairs(range(0x81, 0xfe), range(0x41, 0xfe)))],
    ['big5', table('cp950', big5)],
    ['cp950', table('cp950', big5)],
    ['iso2022', escapes({ '\x1b(B': 'iso8859-1', ...beyondAscii })],
    ['iso2022-jp', escapes({ '\x1b(B': 'ascii', ...beyondAscii })],
    ['iso2022-kr', escapes({ '\x0f': 'iso8859-1', '\x0e': 'ksc5601' }, '\x1b$)C')],
  ]);
}
