/** Finding encodings by name. */
import type { Host } from '../../runtime/host.js';
import { ScriptError } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { perHost } from '../per-host.js';
import { buildCatalog, type Recipe } from './catalog.js';
import { latin1, unicode, type Encoding } from './encoding.js';
import { TableEncoding } from './table.js';
import { identity, utf8 } from './utf8.js';

export { decodeAll, encodeAll, type Encoding } from './encoding.js';

interface Encodings {
  /** Those that are ready for use, including any that C code has made. */
  readonly loaded: Map<string, Encoding>;
  system: Encoding | undefined;
  /** `encoding dirs`. */
  folders: Value;
}

export const encodingsOf = perHost((): Encodings => ({
  loaded: new Map([utf8, unicode, latin1, identity].map((encoding) => [encoding.name, encoding])),
  system: undefined,
  folders: '',
}));

/** What locales call the encodings that Tcl has other names for. */
const LOCALE_NAMES: Readonly<Record<string, string | undefined>> = {
  utf8: 'utf-8',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  euccn: 'euc-cn',
  sjis: 'shiftjis',
  gbk: 'cp936',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
};

let catalog: Map<string, Recipe> | undefined;

function build(host: Host, name: string): Encoding | undefined {
  const decode = (bytes: Uint8Array, source: string): string => {
    const iconv = host.libraries.iconv();
    if (iconv) return iconv.decode(bytes, source);
    throw new ScriptError(`encoding "${name}" needs iconv-lite, which is not loaded`, [
      'TCL',
      'LOOKUP',
      'ENCODING',
      name,
    ]);
  };
  return (catalog ??= buildCatalog()).get(name)?.(name, decode, (part) => getTable(host, part));
}

function getTable(host: Host, name: string): TableEncoding {
  const encoding = getEncoding(host, name);
  if (encoding instanceof TableEncoding) return encoding;
  if (encoding !== latin1) throw unknownEncoding(name);
  return (latin1Table ??= new TableEncoding(
    name,
    Uint16Array.from({ length: 0x100 }, (_, code) => code),
  ));
}

let latin1Table: TableEncoding | undefined;

function unknownEncoding(name: string): ScriptError {
  return new ScriptError(`unknown encoding "${name}"`, ['TCL', 'LOOKUP', 'ENCODING', name]);
}

function findEncoding(host: Host, name: string): Encoding | undefined {
  const { loaded } = encodingsOf(host);
  const encoding = loaded.get(name) ?? build(host, name);
  if (encoding) loaded.set(name, encoding);
  return encoding;
}

export function getEncoding(host: Host, name: string): Encoding {
  const encoding = findEncoding(host, name);
  if (!encoding) throw unknownEncoding(name);
  return encoding;
}

export function encodingNames(host: Host): string[] {
  return [...new Set([...encodingsOf(host).loaded.keys(), ...(catalog ??= buildCatalog()).keys()])];
}

/** The encoding that the locale names. Only the C locale means ISO 8859-1; no locale at all means UTF-8. */
export function localeEncoding(host: Host): Encoding {
  const { LC_ALL, LC_CTYPE, LANG } = host.env;
  const locale = (LC_ALL || LC_CTYPE || LANG || '').toLowerCase();
  if (locale === 'c' || locale === 'posix') return latin1;
  const codeset = (/\.([^@]+)/.exec(locale)?.[1] ?? 'utf-8').replace(/^iso-?8859-?/, 'iso8859-');
  return findEncoding(host, LOCALE_NAMES[codeset] ?? codeset) ?? latin1;
}

export function systemEncoding(host: Host): Encoding {
  return (encodingsOf(host).system ??= localeEncoding(host));
}
