/** The methods of `oo::Slot`. Each operation is made of calls to the slot's `Get`, `Resolve` and `Set`. */
import { MANY } from '../../runtime/builtin.js';
import type { Step } from '../../runtime/step.js';
import { toArray } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';
import { runNext } from '../dispatch.js';
import { method, type CoreMethod, type MethodTable } from '../methods/core.js';
import type { OoObject } from '../object.js';

function ask(slot: OoObject, ...words: Value[]): Step {
  return slot.receiveFromSelf(['my', ...words]);
}

/** An operation that sets the slot to what `combine` makes of its contents; or just to the operands. */
function operation(combine?: (contents: Value[], operands: Value[]) => Value[]): CoreMethod {
  return method(
    '',
    0,
    MANY,
    function* (slot, _link, words, skip) {
      const operands: Value[] = [];
      for (const word of words.slice(skip)) operands.push(yield ask(slot, 'Resolve', word));
      return ask(slot, 'Set', List.of(combine ? combine(toArray(yield ask(slot, 'Get')), operands) : operands));
    },
    'public',
  );
}

function without(items: readonly Value[], unwanted: readonly Value[]): Value[] {
  const texts = new Set(unwanted.map(str));
  return items.filter((item) => !texts.has(str(item)));
}

function unimplemented(): never {
  throw new ScriptError('unimplemented', 'TCL OO ABSTRACT_SLOT');
}

export function slotMethods(): MethodTable {
  return {
    Get: method('', 0, 0, unimplemented),
    Set: method('list', 1, 1, unimplemented),
    Resolve: method('list', 1, 1, (_slot, _link, words, skip) => words[skip]),

    '-append': operation((contents, operands) => [...contents, ...operands]),
    '-appendifnew': operation((contents, operands) => [...contents, ...new Set(without(operands, contents).map(str))]),
    '-clear': method('', 0, 0, (slot) => ask(slot, 'Set', ''), 'public'),
    '-prepend': operation((contents, operands) => [...operands, ...contents]),
    '-remove': operation(without),
    '-set': operation(),

    unknown: method(
      '',
      0,
      MANY,
      (slot, link, words, skip) =>
        str(words.at(skip) ?? '').startsWith('-')
          ? runNext(slot, link, words, skip)
          : ask(slot, '--default-operation', ...words.slice(skip)),
      'unexported',
    ),
  };
}
