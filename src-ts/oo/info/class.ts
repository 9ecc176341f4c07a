/** `info class`. */
import { command, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { ScriptError } from '../../value/errors.js';
import type { List } from '../../value/list.js';
import type { Value } from '../../value/value.js';
import { toDefinitionKind } from '../define/commands.js';
import { namesOf } from '../define/slots.js';
import { OoClass } from '../definitions.js';
import type { LifetimeMethod } from '../editing.js';
import { getClass } from '../lookup.js';
import { ScriptMethod } from '../methods/script.js';
import { commonSubcommands, describeScript, matching, NO_DEFINITION } from './common.js';

function lifetimeDefinition(which: LifetimeMethod, pick: (definition: List) => Value): Builtin {
  return command('className', 1, 1, (interp, words) => {
    const body = getClass(interp, words[1])[which]?.body;
    if (body && !(body instanceof ScriptMethod)) throw new ScriptError(NO_DEFINITION, 'TCL OO METHOD_TYPE');
    return body ? pick(describeScript(body)) : '';
  });
}

function relatives(list: (cls: OoClass) => Value[]): Builtin {
  return command('className ?pattern?', 1, 2, (interp, words) =>
    matching(list(getClass(interp, words[1])), words.at(2)),
  );
}

export function classSubcommands(): CommandTable {
  return {
    ...commonSubcommands('className', (interp, name) => {
      const cls = getClass(interp, name);
      return { own: cls, dispatcher: cls };
    }),

    constructor: lifetimeDefinition('constructorMethod', (definition) => definition),

    definitionnamespace: command('className ?kind?', 1, 2, (interp, words) => {
      return getClass(interp, words[1]).definitionNamespaces[toDefinitionKind(words.at(2))] ?? '';
    }),

    destructor: lifetimeDefinition('destructorMethod', (definition) => definition.at(1)),

    instances: relatives((cls) => {
      const mixers = [...cls.mixers].filter((mixer) => !mixer.isClass).map(({ owner }) => owner);
      return [...new Set([...cls.instances, ...mixers])].map(({ name }) => name);
    }),

    subclasses: relatives((cls) =>
      namesOf([...cls.subclasses, ...[...cls.mixers].filter((mixer) => mixer instanceof OoClass)]),
    ),

    superclasses: command('className', 1, 1, (interp, words) =>
      matching(namesOf(getClass(interp, words[1]).superclasses), undefined),
    ),
  };
}
