/**
 * What `clock` needs to know of a locale. Scripts define locales as msgcat catalogs of the namespace
 * `::tcl::clock`, with the keys below. What a catalog leaves out comes from the JavaScript engine's data.
 */
import { findCommand } from '../../runtime/command-site.js';
import { drive } from '../../runtime/fiber.js';
import type { Interp } from '../../runtime/interp.js';
import { invoke } from '../../runtime/invoke.js';
import { toStrings } from '../../value/containers.js';
import { List } from '../../value/list.js';
import { toInt } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { ROMAN_CHANGE } from './calendar.js';
import { knownMessages } from './known-locales.js';

const ROOT = {
  AM: 'am',
  PM: 'pm',
  BCE: 'B.C.E.',
  CE: 'C.E.',
  DAYS_OF_WEEK_ABBREV: 'Sun Mon Tue Wed Thu Fri Sat',
  DAYS_OF_WEEK_FULL: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday',
  MONTHS_ABBREV: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec',
  MONTHS_FULL: 'January February March April May June July August September October November December',
  DATE_FORMAT: '%m/%d/%Y',
  DATE_TIME_FORMAT: '%a %b %e %H:%M:%S %Y',
  TIME_FORMAT: '%H:%M:%S',
  TIME_FORMAT_12: '%I:%M:%S %P',
  TIME_FORMAT_24: '%H:%M',
  TIME_FORMAT_24_SECS: '%H:%M:%S',
  LOCALE_DATE_FORMAT: '%m/%d/%Y',
  LOCALE_DATE_TIME_FORMAT: '%a %b %e %H:%M:%S %Y',
  LOCALE_TIME_FORMAT: '%H:%M:%S',
  LOCALE_YEAR_FORMAT: '%EC%Ey',
  /** Each era is its start in local seconds, its name, and the year before its first. */
  LOCALE_ERAS: '',
  LOCALE_NUMERALS: '',
  GREGORIAN_CHANGE_DATE: `${ROMAN_CHANGE}`,
};

export type Key = keyof typeof ROOT;

/** The format groups that stand for others. */
const COMPOSITES: Readonly<Record<string, Key | undefined>> = {
  c: 'DATE_TIME_FORMAT',
  r: 'TIME_FORMAT_12',
  R: 'TIME_FORMAT_24',
  T: 'TIME_FORMAT_24_SECS',
  x: 'DATE_FORMAT',
  X: 'TIME_FORMAT',
  Ec: 'LOCALE_DATE_TIME_FORMAT',
  Ex: 'LOCALE_DATE_FORMAT',
  EX: 'LOCALE_TIME_FORMAT',
  EY: 'LOCALE_YEAR_FORMAT',
};
const FIXED_COMPOSITES: Readonly<Record<string, string | undefined>> = {
  D: '%m/%d/%Y',
  '+': '%a %b %e %H:%M:%S %Z %Y',
};

const READ_CATALOG = `{locale keys} {
    ::msgcat::mcpackagelocale set $locale
    concat {*}[lmap key $keys {
        if {![::msgcat::mcexists -exactnamespace $key]} continue
        list $key [::msgcat::mc $key]
    }]
} ::tcl::clock`;
const CURRENT_LOCALE = '{} {package require msgcat; ::msgcat::mclocale}';

export interface Era {
  readonly start: number;
  readonly name: string;
  readonly yearBefore: number;
}

/** Literal text, or a format group such as `d` or `Od`. */
export type Token = string | { readonly group: string };

export class Locale {
  readonly change: number;

  constructor(private readonly messages: ReadonlyMap<string, Value>) {
    this.change = toInt(this.text('GREGORIAN_CHANGE_DATE'));
  }

  get numerals(): string[] {
    const numerals = this.list('LOCALE_NUMERALS');
    return numerals.length > 0 ? numerals : Array.from({ length: 100 }, (_, i) => `${i}`.padStart(2, '0'));
  }

  get eras(): Era[] {
    return this.list('LOCALE_ERAS')
      .map(toStrings)
      .map(([start, name = '', yearBefore = '']) => ({ start: Number(start), name, yearBefore: toInt(yearBefore) }));
  }

  text(key: Key): string {
    return str(this.messages.get(key) ?? ROOT[key]);
  }

  list(key: Key): string[] {
    return toStrings(this.text(key));
  }

  /** Splits a format, and spells out its composite groups. One that is met inside itself stays as it is. */
  tokenize(format: string, enclosing: readonly string[] = []): Token[] {
    return format.split(/%([EO].?|.)/s).flatMap((part, i): Token[] => {
      if (i % 2 === 0) return part === '' ? [] : [part];
      const key = COMPOSITES[part];
      const inner = key ? this.text(key) : FIXED_COMPOSITES[part];
      return inner === undefined || enclosing.includes(part)
        ? [{ group: part }]
        : this.tokenize(inner, [...enclosing, part]);
    });
  }
}

/** The name that msgcat knows a locale by. */
export function resolveLocaleName(interp: Interp, name: string): string {
  const lower = name.toLowerCase();
  return lower === 'current' || lower === 'system' ? str(drive(invoke(interp, ['::apply', CURRENT_LOCALE]))) : lower;
}

export function loadLocale(interp: Interp, name: string): Locale {
  if (name === '' || name === 'c') return new Locale(new Map());
  const messages = new Map<string, Value>(Object.entries(knownMessages(name)));
  if (findCommand(interp, '::msgcat::mcexists', interp.globalNamespace)) {
    const pairs = toStrings(drive(invoke(interp, ['::apply', READ_CATALOG, name, List.of(Object.keys(ROOT))])));
    for (let i = 0; i < pairs.length; i += 2) messages.set(pairs[i], pairs[i + 1]);
  }
  return new Locale(messages);
}
