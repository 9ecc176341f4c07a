/** `namespace ensemble`. */
import { command, MANY } from '../../runtime/builtin.js';
import { findCommand } from '../../runtime/command-site.js';
import { wrongArgs } from '../../runtime/command.js';
import { Ensemble, ensembleOf, getEnsemble, type EnsembleSettings } from '../../runtime/ensemble.js';
import type { Interp } from '../../runtime/interp.js';
import { ensureQualifier, tailOf, type Namespace } from '../../runtime/namespace.js';
import { toArray, toDict, toStrings } from '../../value/containers.js';
import { Dict } from '../../value/dict.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toBoolean } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';

const CREATE_OPTIONS = ['-command', '-map', '-parameters', '-prefixes', '-subcommands', '-unknown'] as const;
const OPTIONS = ['-map', '-namespace', '-parameters', '-prefixes', '-subcommands', '-unknown'] as const;

type Option = (typeof OPTIONS)[number];

/** The targets are made absolute, from `namespace`. */
function parseMap(namespace: Namespace, value: Value): Map<string, Value> {
  const map = new Map<string, Value>();
  for (const [name, target] of toDict(value).entries()) {
    const words = toArray(target);
    if (words.length === 0) {
      throw new ScriptError('ensemble subcommand implementations must be non-empty lists', 'TCL ENSEMBLE EMPTY_TARGET');
    }
    const first = str(words[0]);
    map.set(name, first.startsWith('::') ? target : List.of([namespace.qualify(first), ...words.slice(1)]));
  }
  return map;
}

function parseOption(namespace: Namespace, option: Option, value: Value): Partial<EnsembleSettings> {
  switch (option) {
    case '-map':
      return { map: parseMap(namespace, value) };
    case '-namespace':
      throw new ScriptError('option -namespace is read-only', 'TCL ENSEMBLE READ_ONLY');
    case '-parameters':
      return { parameters: toStrings(value) };
    case '-prefixes':
      return { prefixes: toBoolean(value) };
    case '-subcommands':
      return { subcommands: toStrings(value) };
    case '-unknown':
      return { unknown: toArray(value) };
  }
}

function readOption({ namespace, settings }: Ensemble, option: Option): Value {
  switch (option) {
    case '-map':
      return Dict.of(settings.map);
    case '-namespace':
      return namespace.fullName;
    case '-parameters':
      return List.of([...settings.parameters]);
    case '-prefixes':
      return fromBoolean(settings.prefixes);
    case '-subcommands':
      return List.of([...settings.subcommands]);
    case '-unknown':
      return List.of([...settings.unknown]);
  }
}

function create({ frame: { namespace } }: Interp, words: Value[]): Value {
  if (words.length % 2) throw wrongArgs(words, 2, '?option value ...?');
  const settings: Partial<EnsembleSettings> = {};
  let name: string | undefined;
  for (let i = 2; i < words.length; i += 2) {
    const option = toKeyword(words[i], CREATE_OPTIONS);
    if (option === '-command') name = str(words[i + 1]);
    else Object.assign(settings, parseOption(namespace, option, words[i + 1]));
  }
  const ensemble =
    name === undefined
      ? Ensemble.create(namespace, namespace.parent ?? namespace, namespace.name)
      : Ensemble.create(namespace, ensureQualifier(namespace, name), tailOf(name));
  ensemble.configure(settings);
  return ensemble.command.fullName;
}

function configure(interp: Interp, words: Value[]): Value {
  if (words.length < 3 || (words.length > 4 && words.length % 2 === 0)) {
    throw wrongArgs(words, 2, 'cmdname ?-option value ...? ?arg ...?');
  }
  const ensemble = getEnsemble(interp, str(words[2]));
  if (words.length === 3) return List.of(OPTIONS.flatMap((option) => [option, readOption(ensemble, option)]));
  if (words.length === 4) return readOption(ensemble, toKeyword(words[3], OPTIONS));
  const settings: Partial<EnsembleSettings> = {};
  for (let i = 3; i < words.length; i += 2) {
    Object.assign(settings, parseOption(interp.frame.namespace, toKeyword(words[i], OPTIONS), words[i + 1]));
  }
  ensemble.configure(settings);
  return '';
}

export const ensembleCommand = command('subcommand ?arg ...?', 1, MANY, (interp, given) => {
  if (interp.frame.namespace.state !== 'alive') {
    throw new ScriptError('tried to manipulate ensemble of deleted namespace', 'TCL ENSEMBLE DEAD');
  }
  const subcommand = toKeyword(given[1], ['configure', 'create', 'exists'], 'subcommand');
  const words = given.with(1, subcommand);
  if (subcommand === 'create') return create(interp, words);
  if (subcommand === 'configure') return configure(interp, words);
  if (words.length !== 3) throw wrongArgs(words, 2, 'cmdname');
  return fromBoolean(ensembleOf(findCommand(interp, str(words[2]))) !== undefined);
});
