/** `info object`. */
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { Var } from '../../runtime/var.js';
import { hashOrder } from '../../value/hash-order.js';
import { toKeyword } from '../../value/keyword.js';
import { fromBoolean, type Value } from '../../value/value.js';
import { Definitions } from '../definitions.js';
import { findObject, getClass, getObject } from '../lookup.js';
import type { OoObject } from '../object.js';
import { commonSubcommands, matching } from './common.js';

function belongsTo(interp: Interp, words: readonly Value[]): boolean {
  const category = toKeyword(words[1], ['class', 'metaclass', 'mixin', 'object', 'typeof'], 'category');
  const needsClass = category === 'mixin' || category === 'typeof';
  if (words.length !== (needsClass ? 4 : 3)) throw wrongArgs(words, 2, needsClass ? 'objName className' : 'objName');
  const object = findObject(interp, words[2]);
  if (!object) return false;
  if (category === 'object') return true;
  if (category === 'class') return object.asClass !== undefined;
  if (category === 'metaclass') return object.asClass?.includes(object.foundation.classClass) ?? false;
  const cls = findObject(interp, words[3])?.asClass;
  const candidates = category === 'typeof' ? [object.cls] : (object.own?.mixins ?? []);
  return cls !== undefined && candidates.some((candidate) => candidate.includes(cls));
}

function variableNames({ namespace: { variables } }: OoObject): string[] {
  return hashOrder(variables.names()).filter((name) => {
    const entry = variables.get(name);
    return !(entry instanceof Var) || entry.exists || entry.isLinkIn(variables, name);
  });
}

export function objectSubcommands(): CommandTable {
  return {
    ...commonSubcommands('objName', (interp, name) => {
      const object = getObject(interp, name);
      return { own: object.own ?? new Definitions(object), dispatcher: object.dispatcher };
    }),

    class: command('objName ?className?', 1, 2, (interp, words) => {
      const { cls, own } = getObject(interp, words[1]);
      if (words.length === 2) return cls.owner.name;
      const wanted = getClass(interp, words[2]);
      return fromBoolean([cls, ...(own?.mixins ?? [])].some((each) => each.includes(wanted)));
    }),

    creationid: command('objName', 1, 1, (interp, words) => getObject(interp, words[1]).creationId),

    isa: command('category objName ?arg ...?', 2, MANY, (interp, words) => fromBoolean(belongsTo(interp, words))),

    namespace: command('objName', 1, 1, (interp, words) => getObject(interp, words[1]).namespace.fullName),

    vars: command('objName ?pattern?', 1, 2, (interp, words) =>
      matching(variableNames(getObject(interp, words[1])), words.at(2)),
    ),
  };
}
