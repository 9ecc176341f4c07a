import { command, ensemble, MANY, type CommandTable } from '../../runtime/builtin.js';
import { findCommand } from '../../runtime/command-site.js';
import { setCommandPath } from '../../runtime/command-table.js';
import { wordsAsWritten, wrongArgs } from '../../runtime/command.js';
import { evalScript } from '../../runtime/evaluator.js';
import { Frame } from '../../runtime/frame.js';
import { clearExports, exportCommands, forgetImports, importCommands } from '../../runtime/imports.js';
import type { Interp } from '../../runtime/interp.js';
import { invalidCommand } from '../../runtime/invoke.js';
import { deleteNamespace, leaveNamespace } from '../../runtime/namespace-deletion.js';
import { ensureNamespace, findNamespace, getNamespace, qualifiersOf, tailOf } from '../../runtime/namespace.js';
import type { Namespace } from '../../runtime/namespace.js';
import type { Task } from '../../runtime/step.js';
import { findVarNamespace, linkVar, obtainNamespaceVar } from '../../runtime/var-lookup.js';
import { concat, toList, toStrings } from '../../value/containers.js';
import { ellipsis, ScriptError, withContext } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { hashOrder } from '../../value/hash-order.js';
import { findKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { ensembleCommand } from './ensembles.js';
import { joinArguments } from './evaluation.js';

const UPVAR_USAGE = 'ns ?otherVar myVar ...?';
const WHICH_USAGE = '?-command? ?-variable? name';

/** The namespace that an optional argument names. */
function namedOrCurrent({ frame }: Interp, name: Value | undefined): Namespace {
  return name === undefined ? frame.namespace : getNamespace(frame.namespace, str(name));
}

function* evalIn(interp: Interp, namespace: Namespace, words: Value[], how: string, script: Value): Task {
  const saved = interp.frame;
  interp.frame = Frame.forNamespace(saved, namespace, wordsAsWritten(words));
  namespace.activeFrames++;
  try {
    return yield evalScript(interp, script);
  } catch (thrown) {
    const name = ellipsis(namespace.fullName, 200);
    throw withContext(thrown, (line) => `in namespace ${how} "${name}" script line ${line}`);
  } finally {
    interp.frame = saved;
    leaveNamespace(namespace);
  }
}

function* importAll({ frame: { namespace } }: Interp, words: Value[]): Task {
  if (words.length === 1) {
    return List.of(hashOrder(namespace.commands.keys()).filter((name) => namespace.commands.get(name)?.imported));
  }
  const force = str(words[1]) === '-force';
  for (const pattern of words.slice(force ? 2 : 1)) yield importCommands(namespace, str(pattern), force);
  return '';
}

const subcommands: CommandTable = {
  children: command('?name? ?pattern?', 0, 2, (interp, words) => {
    const namespace = namedOrCurrent(interp, words.at(1));
    const names = hashOrder(namespace.children.keys()).map((name) => namespace.qualify(name));
    if (words.length < 3) return List.of(names);
    const given = str(words[2]);
    const pattern = given.startsWith('::') ? given : namespace.qualify(given);
    return List.of(names.filter((name) => globMatch(pattern, name)));
  }),

  code: command('arg', 1, 1, ({ frame }, [, script]) =>
    /^::namespace inscope ./s.test(str(script))
      ? script
      : List.of(['::namespace', 'inscope', frame.namespace.fullName, script]),
  ),

  current: command('', 0, 0, ({ frame }) => frame.namespace.fullName),

  delete: command('?name name...?', 0, MANY, ({ frame }, words) => {
    const names = words.slice(1).map(str);
    for (const name of names) {
      const state = findNamespace(frame.namespace, name)?.state;
      if (state !== undefined && state !== 'emptying') continue;
      const message = `unknown namespace "${name}" in namespace delete command`;
      throw new ScriptError(message, ['TCL', 'LOOKUP', 'NAMESPACE', name]);
    }
    for (const name of names) {
      const namespace = findNamespace(frame.namespace, name);
      if (namespace) deleteNamespace(namespace);
    }
    return '';
  }),

  ensemble: ensembleCommand,

  eval: command('name arg ?arg...?', 2, MANY, (interp, words) =>
    evalIn(interp, ensureNamespace(interp.frame.namespace, str(words[1])), words, 'eval', joinArguments(words, 2)),
  ),

  exists: command('name', 1, 1, ({ frame }, [, name]) =>
    fromBoolean(findNamespace(frame.namespace, str(name)) !== undefined),
  ),

  export: command('?-clear? ?pattern pattern...?', 0, MANY, ({ frame: { namespace } }, words) => {
    if (words.length === 1) return List.of([...namespace.exportPatterns]);
    const clear = str(words[1]) === '-clear';
    if (clear) clearExports(namespace);
    for (const pattern of words.slice(clear ? 2 : 1)) exportCommands(namespace, str(pattern));
    return '';
  }),

  forget: command('?pattern pattern...?', 0, MANY, ({ frame }, words) => {
    for (const pattern of words.slice(1)) forgetImports(frame.namespace, str(pattern));
    return '';
  }),

  import: command('?-force? ?pattern pattern...?', 0, MANY, importAll),

  inscope: command('name arg ?arg...?', 2, MANY, (interp, words) => {
    const script = words.length === 3 ? words[2] : concat([words[2], List.of(words.slice(3))]);
    return evalIn(interp, namedOrCurrent(interp, words[1]), words, 'inscope', script);
  }),

  origin: command('name', 1, 1, (interp, [, name]) => {
    const found = findCommand(interp, str(name));
    if (!found) throw invalidCommand(str(name));
    return found.origin.fullName;
  }),

  parent: command('?name?', 0, 1, (interp, words) => namedOrCurrent(interp, words.at(1)).parent?.fullName ?? ''),

  path: command('?pathList?', 0, 1, ({ frame: { namespace } }, words) => {
    if (words.length === 1) {
      return List.of(namespace.path.filter(({ state }) => state !== 'dead').map(({ fullName }) => fullName));
    }
    const path = toStrings(words[1]).map((name) => getNamespace(namespace, name));
    setCommandPath(namespace, path);
    return '';
  }),

  qualifiers: command('string', 1, 1, (_interp, [, name]) => qualifiersOf(str(name))),

  tail: command('string', 1, 1, (_interp, [, name]) => tailOf(str(name))),

  unknown: command('?script?', 0, 1, ({ frame: { namespace } }, words) => {
    if (words.length === 1) return namespace.unknownHandler ?? (namespace.parent ? '' : '::unknown');
    namespace.unknownHandler = toList(words[1]).length > 0 ? words[1] : undefined;
    return words[1];
  }),

  upvar: command(UPVAR_USAGE, 1, MANY, (interp, words) => {
    if (words.length % 2) throw wrongArgs(words, 1, UPVAR_USAGE);
    const namespace = namedOrCurrent(interp, words[1]);
    for (let i = 2; i < words.length; i += 2) {
      linkVar(interp.frame, str(words[i + 1]), obtainNamespaceVar(namespace, str(words[i]), 'access'));
    }
    return '';
  }),

  which: command(WHICH_USAGE, 1, 2, (interp, words) => {
    const kind = words.length === 2 ? '-command' : findKeyword(str(words[1]), ['-command', '-variable']);
    if (!kind) throw wrongArgs(words, 1, WHICH_USAGE);
    const name = str(words[words.length - 1]);
    if (kind === '-command') return findCommand(interp, name)?.fullName ?? '';
    return findVarNamespace(interp.frame.namespace, name)?.qualify(tailOf(name)) ?? '';
  }),
};

export const namespaceCommands: CommandTable = { namespace: ensemble('::tcl::namespace', subcommands) };
