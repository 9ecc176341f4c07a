import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { getVar, setVar } from '../../runtime/variables.js';
import { concat, toList } from '../../value/containers.js';
import * as edits from '../../value/list-edits.js';
import { List } from '../../value/list.js';
import { toInt } from '../../value/number.js';
import { setListPath, toIndexPath } from '../../value/paths.js';
import { Series } from '../../value/series.js';
import { joinList, splitString } from '../../value/strings.js';
import { str } from '../../value/value.js';

export const listCommands: CommandTable = {
  concat: command('', 0, MANY, (_interp, words) => concat(words.slice(1))),

  join: command('list ?joinString?', 1, 2, (_interp, words) => joinList(words[1], str(words.at(2) ?? ' '))),

  lassign: command('list ?varName ...?', 1, MANY, (interp, words) => {
    const list = toList(words[1]);
    const count = words.length - 2;
    for (let i = 0; i < count; i++) setVar(interp, str(words[i + 2]), i < list.length ? list.at(i) : '');
    return edits.listRange(words[1] instanceof Series ? words[1] : list, count, 'end');
  }),

  ledit: command('listVar first last ?element ...?', 3, MANY, (interp, words) => {
    const name = str(words[1]);
    return setVar(interp, name, edits.replaceElements(getVar(interp, name), words[2], words[3], words.slice(4)));
  }),

  lindex: command('list ?index ...?', 1, MANY, (_interp, words) =>
    edits.listElement(words[1], words.length === 3 ? toIndexPath(words[2]) : words.slice(2)),
  ),

  linsert: command('list index ?element ...?', 2, MANY, (_interp, words) =>
    edits.insertElements(words[1], words[2], words.slice(3)),
  ),

  list: command('', 0, MANY, (_interp, words) => List.of(words.slice(1))),

  llength: command('list', 1, 1, (_interp, words) => edits.listLength(words[1])),

  lpop: command('listvar ?index?', 1, MANY, (interp, words) => {
    const name = str(words[1]);
    const { rest, element } = edits.popElement(getVar(interp, name), words.length > 2 ? words.slice(2) : ['end']);
    setVar(interp, name, rest);
    return element;
  }),

  lrange: command('list first last', 3, 3, (_interp, words) => edits.listRange(words[1], words[2], words[3])),

  lremove: command('list ?index ...?', 1, MANY, (_interp, words) => edits.removeElements(words[1], words.slice(2))),

  lrepeat: command('count ?value ...?', 1, MANY, (_interp, words) =>
    edits.repeatElements(toInt(words[1]), words.slice(2)),
  ),

  lreplace: command('list first last ?element ...?', 3, MANY, (_interp, words) =>
    edits.replaceElements(words[1], words[2], words[3], words.slice(4)),
  ),

  lreverse: command('list', 1, 1, (_interp, words) => edits.reverseList(words[1])),

  lset: command('listVar ?index? ?index ...? value', 2, MANY, (interp, words) => {
    const name = str(words[1]);
    const current = getVar(interp, name);
    const path = words.length === 4 ? toIndexPath(words[2]) : words.slice(2, -1);
    const item = words[words.length - 1];
    return setVar(interp, name, path.length === 0 ? item : setListPath(toList(current).fork(), path, item));
  }),

  split: command('string ?splitChars?', 1, 2, (_interp, words) =>
    splitString(str(words[1]), words.length === 3 ? str(words[2]) : undefined),
  ),
};
