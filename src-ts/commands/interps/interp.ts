import { shareChannel, transferChannel } from '../../io/channels/registry.js';
import { aliasesOf, createAlias } from '../../runtime/aliases.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { cancelEvaluation } from '../../runtime/cancellation.js';
import { findInterp, getInterp, pathTo } from '../../runtime/children.js';
import { findCommand } from '../../runtime/command-site.js';
import { wrongArgs, type CommandBody } from '../../runtime/command.js';
import { deleteInterp } from '../../runtime/interp-lifetime.js';
import type { Interp } from '../../runtime/interp.js';
import { ScriptError } from '../../value/errors.js';
import { hashOrder } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { createChild, operations, queryAlias, type Operation, type Request } from './child-commands.js';

/** `interp OPTION path ...`. The path may be left out where nothing else follows it, if it is `optional`. */
function withPath({ usage, min, max, run }: Operation, optional = false): CommandBody {
  const fullUsage = optional ? '?path?' : `path ${usage}`.trimEnd();
  return (caller, words) => {
    const misuse: Request['misuse'] = (text, extra = []) =>
      text === undefined
        ? wrongArgs(words, 2, fullUsage)
        : wrongArgs([...words.slice(0, 3), ...extra], 3 + extra.length, text);
    if (words.length < (optional ? 2 : 3 + min) || words.length > 3 + max) throw misuse();
    return run({ caller, child: getInterp(caller, words.at(2) ?? ''), args: words.slice(3), misuse });
  };
}

function alias(interp: Interp, words: Value[]): Value {
  const misuse = (): ScriptError => wrongArgs(words, 2, 'slavePath slaveCmd ?masterPath masterCmd? ?arg ...?');
  if (words.length < 4) throw misuse();
  const source = getInterp(interp, words[2]);
  if (words.length > 5) return createAlias(source, str(words[3]), getInterp(interp, words[4]), words.slice(5)).token;
  if (words.length === 5 && str(words[4]) !== '') throw misuse();
  return queryAlias(source, words[3], words.length === 5);
}

function cancel(interp: Interp, words: Value[]): Value {
  let unwind = false;
  let at = 2;
  while (at < words.length && str(words[at]).startsWith('-')) {
    if (toKeyword(words[at++], ['-unwind', '--']) === '--') break;
    unwind = true;
  }
  if (words.length > at + 2) throw wrongArgs(words, 2, '?-unwind? ?--? ?path? ?result?');
  cancelEvaluation(getInterp(interp, words.at(at) ?? ''), unwind, str(words.at(at + 1) ?? ''));
  return '';
}

function unusedName(interp: Interp): string {
  let number = 0;
  while (findCommand(interp, `interp${number}`) || interp.children.has(`interp${number}`)) number++;
  return `interp${number}`;
}

function create(interp: Interp, words: Value[]): Value {
  let safe = interp.safe;
  let path: Value | undefined;
  let takesOptions = true;
  for (const word of words.slice(2)) {
    if (takesOptions && str(word).startsWith('-')) {
      if (toKeyword(word, ['-safe', '--']) === '-safe') safe = true;
      else takesOptions = false;
    } else if (path === undefined) path = word;
    else throw wrongArgs(words, 2, '?-safe? ?--? ?path?');
  }
  path ??= unusedName(interp);
  createChild(interp, path, safe);
  return path;
}

function remove(interp: Interp, words: Value[]): Value {
  for (const path of words.slice(2)) {
    const child = getInterp(interp, path);
    if (child === interp)
      throw new ScriptError('cannot delete the current interpreter', 'TCL OPERATION INTERP DELETESELF');
    deleteInterp(child);
  }
  return '';
}

function exists(interp: Interp, words: Value[]): Value {
  if (words.length > 3) throw wrongArgs(words, 2, '?path?');
  try {
    return fromBoolean(findInterp(interp, words.at(2) ?? '') !== undefined);
  } catch {
    return 0;
  }
}

function target(interp: Interp, words: Value[]): Value {
  if (words.length !== 4) throw wrongArgs(words, 2, 'path alias');
  const token = str(words[3]);
  const subject = `alias "${token}" in path "${str(words[2])}"`;
  const found = aliasesOf(getInterp(interp, words[2])).get(token);
  if (!found) throw new ScriptError(`${subject} not found`, ['TCL', 'LOOKUP', 'ALIAS', token]);
  const path = pathTo(interp, found.target);
  if (path) return List.of(path);
  throw new ScriptError(
    `target interpreter for ${subject} is not my descendant`,
    'TCL OPERATION INTERP TARGETSHROUDED',
  );
}

function passChannel(pass: typeof shareChannel): CommandBody {
  return (interp, words) => {
    if (words.length !== 5) throw wrongArgs(words, 2, 'srcPath channelId destPath');
    pass(getInterp(interp, words[2]), words[3], getInterp(interp, words[4]));
    return '';
  };
}

const children = withPath(
  { usage: '', min: 0, max: 0, run: ({ child }) => List.of(hashOrder(child.children.keys())) },
  true,
);

const OPTIONS = {
  alias,
  aliases: withPath(operations.aliases, true),
  bgerror: withPath(operations.bgerror),
  cancel,
  children,
  create,
  debug: withPath(operations.debug),
  delete: remove,
  eval: withPath(operations.eval),
  exists,
  expose: withPath(operations.expose),
  hide: withPath(operations.hide),
  hidden: withPath(operations.hidden, true),
  issafe: withPath(operations.issafe, true),
  invokehidden: withPath(operations.invokehidden),
  limit: withPath(operations.limit),
  marktrusted: withPath(operations.marktrusted),
  recursionlimit: withPath(operations.recursionlimit),
  slaves: children,
  share: passChannel(shareChannel),
  target,
  transfer: passChannel(transferChannel),
};
const OPTION_NAMES = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];

export const interpCommands: CommandTable = {
  interp: command('cmd ?arg ...?', 1, MANY, (interp, words) => {
    const option = toKeyword(words[1], OPTION_NAMES);
    return OPTIONS[option](interp, words.with(1, option));
  }),
};
