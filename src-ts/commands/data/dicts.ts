/** The `dict` subcommands that run no script. */
import { command, ensemble, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import { increment } from '../../runtime/updates.js';
import { findVarToUpdate, setVar } from '../../runtime/variables.js';
import { toDict, toStrings } from '../../value/containers.js';
import * as edits from '../../value/dict-edits.js';
import { Dict } from '../../value/dict.js';
import { hashStatistics } from '../../value/hash-order.js';
import { List } from '../../value/list.js';
import { findDictPath, getDictPath, setDictPath } from '../../value/paths.js';
import { fromBoolean, str, type Value } from '../../value/value.js';

/** A subcommand that changes the dictionary in the variable that its first argument names. */
function updating(usage: string, min: number, max: number, update: (dict: Dict, words: Value[]) => Dict): Builtin {
  return command(`dictVarName ${usage}`, min + 1, max + 1, (interp, words) => {
    const name = str(words[1]);
    const current = findVarToUpdate(interp, name);
    return setVar(interp, name, update(current === undefined ? Dict.empty() : toDict(current).fork(), words));
  });
}

function listing(select: (dict: Value, pattern?: string) => List): Builtin {
  return command('dictionary ?pattern?', 1, 2, (_interp, words) =>
    select(words[1], words.length === 3 ? str(words[2]) : undefined),
  );
}

const getWithDefault = command('dictionary ?key ...? key default', 3, MANY, (_interp, words) => {
  let current: Value | undefined = words[1];
  for (let i = 2; i < words.length - 1 && current !== undefined; i++) current = toDict(current).get(str(words[i]));
  return current ?? words[words.length - 1];
});

const CREATE_USAGE = '?key value ...?';
const REPLACE_USAGE = 'dictionary ?key value ...?';

export const dictCommands: CommandTable = {
  dict: ensemble('::tcl::dict', {
    append: updating('key ?value ...?', 1, MANY, (dict, words) =>
      edits.appendToEntry(dict, str(words[2]), words.slice(3)),
    ),

    create: command(CREATE_USAGE, 0, MANY, (_interp, words) => {
      if (words.length % 2 === 0) throw wrongArgs(words, 1, CREATE_USAGE);
      return edits.setPairs(Dict.empty(), words, 1);
    }),

    exists: command('dictionary key ?key ...?', 2, MANY, (_interp, words) =>
      fromBoolean(findDictPath(words[1], words.slice(2)) !== undefined),
    ),

    get: command('dictionary ?key ...?', 1, MANY, (_interp, words) =>
      words.length === 2 ? List.of(toDict(words[1]).toArray()) : getDictPath(words[1], words.slice(2)),
    ),

    getdef: getWithDefault,
    getwithdefault: getWithDefault,

    incr: updating('key ?increment?', 1, 2, (dict, words) => {
      const key = str(words[2]);
      const current = dict.get(key);
      const amount = words.at(3) ?? 1;
      const sum = increment(current ?? 0, amount);
      dict.set(key, current === undefined ? amount : sum);
      return dict;
    }),

    info: command('dictionary', 1, 1, (_interp, words) => hashStatistics(toStrings(edits.dictKeys(words[1])))),

    keys: listing(edits.dictKeys),

    lappend: updating('key ?value ...?', 1, MANY, (dict, words) =>
      edits.appendListToEntry(dict, str(words[2]), words.slice(3)),
    ),

    merge: command('', 0, MANY, (_interp, words) => edits.mergeDicts(words.slice(1))),

    remove: command('dictionary ?key ...?', 1, MANY, (_interp, words) => {
      const dict = toDict(words[1]).fork();
      for (let i = 2; i < words.length; i++) dict.delete(str(words[i]));
      return dict;
    }),

    replace: command(REPLACE_USAGE, 1, MANY, (_interp, words) => {
      if (words.length % 2) throw wrongArgs(words, 1, REPLACE_USAGE);
      return edits.setPairs(toDict(words[1]).fork(), words, 2);
    }),

    set: updating('key ?key ...? value', 2, MANY, (dict, words) =>
      setDictPath(dict, words.slice(2, -1), words[words.length - 1]),
    ),

    size: command('dictionary', 1, 1, (_interp, words) => toDict(words[1]).size),

    unset: updating('key ?key ...?', 1, MANY, (dict, words) => edits.unsetDictPath(dict, words.slice(2))),

    values: listing(edits.dictValues),
  }),
};
