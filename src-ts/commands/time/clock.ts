/** `clock add`, `clock format` and `clock scan`. */
import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { TextCache } from '../../value/cache.js';
import { ScriptError } from '../../value/errors.js';
import { findKeyword, listChoices } from '../../value/keyword.js';
import { asInteger, expected, toBoolean, type Integer } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { advance } from './add.js';
import { compileFormatter } from './format.js';
import { scanFreeForm } from './free-form/index.js';
import { loadLocale, resolveLocaleName, type Locale } from './locale.js';
import { checkTime } from './moment.js';
import { seconds } from './now.js';
import { compileScanner } from './scan.js';
import { ZoneCatalog } from './zones/catalog.js';
import type { Zone } from './zones/zone.js';

const DEFAULT_FORMAT = '%a %b %d %H:%M:%S %Z %Y';
const SHARED_USAGE = '?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?';
const ADD_OPTIONS = ['-gmt', '-locale', '-timezone'] as const;
const FORMAT_OPTIONS = ['-format', '-gmt', '-locale', '-timezone'] as const;
const SCAN_OPTIONS = ['-base', '-format', '-gmt', '-locale', '-timezone'] as const;

type Option = (typeof SCAN_OPTIONS)[number];
type Options = Partial<Record<Option, Value>>;

/** What is made from a format and a locale. A locale's catalog is read again for each new format. */
class FormatCache<Compiled> {
  private readonly byLocale: TextCache<TextCache<Compiled>>;

  constructor(
    private readonly interp: Interp,
    compile: (format: string, locale: Locale) => Compiled,
  ) {
    this.byLocale = new TextCache(
      16,
      (name) => new TextCache(128, (format) => compile(format, loadLocale(interp, name))),
    );
  }

  get(format: Value, { '-locale': locale }: Options): Compiled {
    return this.byLocale.get(locale === undefined ? '' : resolveLocaleName(this.interp, str(locale))).get(str(format));
  }
}

class Caches {
  readonly zones;
  readonly formatters;
  readonly scanners;
  readonly changes;

  constructor(interp: Interp) {
    this.zones = new ZoneCatalog(interp);
    this.formatters = new FormatCache(interp, compileFormatter);
    this.scanners = new FormatCache(interp, compileScanner);
    this.changes = new FormatCache(interp, (_format, locale) => locale.change);
  }
}

function clockState(): { caches?: Caches } {
  return {};
}

function cachesOf(interp: Interp): Caches {
  return (interp.state(clockState).caches ??= new Caches(interp));
}

function checkPairs(words: readonly Value[], usage: string): void {
  if (words.length % 2 === 0) return;
  throw new ScriptError(`wrong # args: should be "clock ${usage} ${SHARED_USAGE}"`, 'CLOCK wrongNumArgs');
}

function toOption(word: Value, choices: readonly Option[]): Option {
  const text = str(word);
  const option = findKeyword(text, choices);
  if (option) return option;
  const list = listChoices(choices);
  const advice = choices === FORMAT_OPTIONS ? `: must be ${list}` : `, must be ${list.replace(', or', ' or')}`;
  throw new ScriptError(`bad option "${text}"${advice}`, ['CLOCK', 'badOption', text]);
}

function readOptions(words: readonly Value[], choices: readonly Option[]): Options {
  const options: Options = {};
  for (let i = 2; i < words.length; i += 2) options[toOption(words[i], choices)] = words[i + 1];
  if (options['-gmt'] !== undefined && options['-timezone'] !== undefined) {
    throw new ScriptError('cannot use -gmt and -timezone in same call', 'CLOCK gmtWithTimezone');
  }
  return options;
}

function zoneFor(interp: Interp, options: Options): Zone {
  return cachesOf(interp).zones.get(toBoolean(options['-gmt'] ?? 0) ? ':GMT' : str(options['-timezone'] ?? ''));
}

function toTime(value: Value): Integer {
  const time = asInteger(value);
  if (time === undefined) throw expected('integer', value);
  return checkTime(time);
}

export const clockCommands: CommandTable = {
  clock: ensemble('::tcl::clock', {
    add: command('clockval ?arg ...?', 1, MANY, (interp, words) => {
      checkPairs(words, 'add clockval ?number units?...');
      const options: Options = {};
      const steps: [count: number, unit: string][] = [];
      for (let i = 2; i < words.length; i += 2) {
        const count = asInteger(words[i]);
        if (typeof count === 'number') steps.push([count, str(words[i + 1])]);
        else options[toOption(words[i], ADD_OPTIONS)] = words[i + 1];
      }
      const start = toTime(words[1]);
      const zone = zoneFor(interp, options);
      const change = cachesOf(interp).changes.get('', options);
      return steps.reduce((time, [count, unit]) => advance(time, count, unit, zone, change), start);
    }),

    format: command('', 0, MANY, (interp, words) => {
      checkPairs(words, 'format clockval ?-format string?');
      const options = readOptions(words, FORMAT_OPTIONS);
      const time = toTime(words[1]);
      const zone = zoneFor(interp, options);
      return cachesOf(interp).formatters.get(options['-format'] ?? DEFAULT_FORMAT, options)(time, zone);
    }),

    scan: command('', 0, MANY, (interp, words) => {
      checkPairs(words, 'scan string ?-base seconds? ?-format string?');
      const options = readOptions(words, SCAN_OPTIONS);
      const base = toTime(options['-base'] ?? seconds());
      const zone = zoneFor(interp, options);
      const format = options['-format'];
      if (format !== undefined) return cachesOf(interp).scanners.get(format, options)(str(words[1]), base, zone);
      if (options['-locale'] === undefined) return scanFreeForm(str(words[1]), base, zone);
      throw new ScriptError('legacy [clock scan] does not support -locale', 'CLOCK flagWithLegacyFormat');
    }),
  }),

  '::tcl::clock::ClearCaches': command('', 0, 0, (interp) => {
    interp.state(clockState).caches = undefined;
    return '';
  }),
};
