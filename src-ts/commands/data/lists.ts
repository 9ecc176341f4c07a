import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { getVar, setVar } from '../../runtime/variables.js';
import { concat, toList } from '../../value/containers.js';
import { toIndex } from '../../value/index-syntax.js';
import { List } from '../../value/list.js';
import { getListPath, setListPath, toIndexPath } from '../../value/paths.js';
import { str } from '../../value/value.js';

export const listCommands: CommandTable = {
  concat: command('', 0, MANY, (_interp, words) => concat(words.slice(1))),

  lindex: command('list ?index ...?', 1, MANY, (_interp, words) =>
    getListPath(words[1], words.length === 3 ? toIndexPath(words[2]) : words.slice(2)),
  ),

  list: command('', 0, MANY, (_interp, words) => List.of(words.slice(1))),

  llength: command('list', 1, 1, (_interp, words) => toList(words[1]).length),

  lrange: command('list first last', 3, 3, (_interp, words) => {
    const list = toList(words[1]);
    const from = Math.max(toIndex(words[2], list.length - 1), 0);
    const to = Math.min(toIndex(words[3], list.length - 1) + 1, list.length);
    return from < to ? list.slice(from, to) : '';
  }),

  lset: command('listVar ?index? ?index ...? value', 2, MANY, (interp, words) => {
    const name = str(words[1]);
    const current = getVar(interp, name);
    const path = words.length === 4 ? toIndexPath(words[2]) : words.slice(2, -1);
    const item = words[words.length - 1];
    return setVar(interp, name, path.length === 0 ? item : setListPath(toList(current).fork(), path, item));
  }),
};
