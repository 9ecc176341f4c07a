import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import type { Step } from '../../runtime/step.js';
import { hashOrder } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { findPackage, offerPackage, packagesOf, presentPackage, providePackage, requirePackage } from './registry.js';
import { checkRequirement, checkVersion, compareVersions, requirementsFor, satisfies } from './versions.js';

interface Option {
  readonly usage: string;
  readonly min: number;
  readonly max: number;
  run(interp: Interp, args: string[], words: Value[]): Step;
}

const option = (usage: string, min: number, max: number, run: Option['run']): Option => ({ usage, min, max, run });

const REQUEST_USAGE = '?-exact? package ?requirement ...?';

function parseRequest(args: string[], words: Value[]): [name: string, requirements: string[], version?: string] {
  if (args[0] !== '-exact') return [args[0], args.slice(1).map(checkRequirement), args.at(1)];
  if (args.length !== 3) throw wrongArgs(words, 2, REQUEST_USAGE);
  return [args[1], requirementsFor(args[2], true), args[2]];
}

const OPTIONS = {
  forget: option('', 0, MANY, (interp, names) => {
    for (const name of names) packagesOf(interp).byName.delete(name);
    return '';
  }),

  ifneeded: option('package version ?script?', 2, 3, (interp, [name, version], words) => {
    checkVersion(version);
    if (words.length === 4) return findPackage(interp, name)?.offerOf(version)?.script ?? '';
    offerPackage(interp, name, version, str(words[4]));
    return '';
  }),

  names: option('', 0, 0, (interp) => {
    const known = [...packagesOf(interp).byName].filter(([, { provided, offers }]) => provided ?? offers.length > 0);
    return List.of(hashOrder(known.map(([name]) => name)));
  }),

  prefer: option('?latest|stable?', 0, 1, (interp, args) => {
    const packages = packagesOf(interp);
    if (args.length > 0 && toKeyword(args[0], ['latest', 'stable'], 'preference') === 'latest') {
      packages.preferLatest = true;
    }
    return packages.preferLatest ? 'latest' : 'stable';
  }),

  present: option(REQUEST_USAGE, 1, MANY, (interp, args, words) =>
    presentPackage(interp, ...parseRequest(args, words)),
  ),

  provide: option('package ?version?', 1, 2, (interp, args) => {
    if (args.length === 1) return findPackage(interp, args[0])?.provided ?? '';
    providePackage(interp, args[0], args[1]);
    return '';
  }),

  require: option(REQUEST_USAGE, 1, MANY, (interp, args, words) => {
    const [name, requirements] = parseRequest(args, words);
    return requirePackage(interp, name, requirements);
  }),

  unknown: option('?command?', 0, 1, (interp, args) => {
    if (args.length === 0) return packagesOf(interp).unknownHandler;
    packagesOf(interp).unknownHandler = args[0];
    return '';
  }),

  vcompare: option('version1 version2', 2, 2, (_interp, [a, b]) => compareVersions(checkVersion(a), checkVersion(b))),

  versions: option('package', 1, 1, (interp, [name]) =>
    List.of(findPackage(interp, name)?.offers.map(({ version }) => version) ?? []),
  ),

  vsatisfies: option('version ?requirement ...?', 2, MANY, (_interp, [version, ...requirements]) =>
    fromBoolean(satisfies(checkVersion(version), requirements.map(checkRequirement))),
  ),
};

const OPTION_NAMES = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];

export const packageCommands: CommandTable = {
  package: command('option ?arg ...?', 1, MANY, (interp, words) => {
    const name = toKeyword(words[1], OPTION_NAMES);
    const { usage, min, max, run } = OPTIONS[name];
    const args = words.slice(2).map(str);
    if (args.length < min || args.length > max) throw wrongArgs([words[0], name], 2, usage);
    return run(interp, args, words);
  }),
};
