/** The commands of `::oo::define` and `::oo::objdefine`, apart from the slots. */
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { Interp } from '../../runtime/interp.js';
import { getNamespace } from '../../runtime/namespace.js';
import { Procedure } from '../../runtime/procedure.js';
import { toKeyword } from '../../value/keyword.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { changeClass } from '../creation.js';
import { Definitions, type DefinitionKind } from '../definitions.js';
import { defineMethod, deleteMethod, renameMethod, setLifetimeMethod, setVisibility } from '../editing.js';
import type { LifetimeMethod } from '../editing.js';
import { misuse } from '../faults.js';
import { getClass } from '../lookup.js';
import { defaultVisibility, Method, type Visibility } from '../method.js';
import { Forward } from '../methods/forward.js';
import { ScriptMethod } from '../methods/script.js';
import { currentContext, DefinitionContext, definitionNamespace, evalDefinitions } from './context.js';
import { outerNamespace, targetClass, targetDefinitions, type Subject } from './context.js';

const EXPORT_FLAGS = { '-export': 'public', '-private': 'private', '-unexport': 'unexported' } as const;

export function toDefinitionKind(word: Value | undefined): DefinitionKind {
  return toKeyword(word ?? '-class', ['-class', '-instance'], 'kind');
}

function visibilityHere(interp: Interp, name: string): Visibility {
  return currentContext(interp).isPrivate ? 'private' : defaultVisibility(name);
}

function forEachName(subject: Subject, action: (definitions: Definitions, name: string) => void): Builtin {
  return command('name ?name ...?', 1, MANY, (interp, words) => {
    const definitions = targetDefinitions(interp, subject);
    for (const word of words.slice(1)) action(definitions, str(word));
    return '';
  });
}

function commonCommands(subject: Subject): CommandTable {
  return {
    deletemethod: forEachName(subject, deleteMethod),

    export: forEachName(subject, (definitions, name) => setVisibility(definitions, name, 'public')),

    forward: command('name cmdName ?arg ...?', 2, MANY, (interp, [, word, ...prefix]) => {
      const name = str(word);
      defineMethod(targetDefinitions(interp, subject), name, visibilityHere(interp, name), new Forward(prefix));
      return '';
    }),

    method: command('name ?option? args body', 3, 4, (interp, words) => {
      const definitions = targetDefinitions(interp, subject);
      const name = str(words[1]);
      const visibility =
        words.length === 5
          ? EXPORT_FLAGS[toKeyword(words[2], ['-export', '-private', '-unexport'], 'export flag')]
          : visibilityHere(interp, name);
      const [parameters, body] = words.slice(-2);
      defineMethod(definitions, name, visibility, ScriptMethod.parse(parameters, body));
      return '';
    }),

    private: command('', 0, MANY, (interp, words) => {
      const { object, noun, isPrivate } = currentContext(interp);
      if (words.length === 1) return fromBoolean(isPrivate);
      return evalDefinitions(new DefinitionContext(object, noun, true), interp.frame.namespace, words, 1);
    }),

    renamemethod: command('oldName newName', 2, 2, (interp, [, oldName, newName]) => {
      renameMethod(targetDefinitions(interp, subject), str(oldName), str(newName));
      return '';
    }),

    unexport: forEachName(subject, (definitions, name) => setVisibility(definitions, name, 'unexported')),
  };
}

/** An empty body removes the method. */
function defineLifetimeMethod(interp: Interp, which: LifetimeMethod, parameters: Value, body: Value): Value {
  const cls = targetClass(interp);
  const method =
    str(body) === '' ? undefined : new Method(cls, undefined, 'public', ScriptMethod.parse(parameters, body));
  setLifetimeMethod(cls, which, method);
  return '';
}

const CLASSMETHOD_USAGE = 'name ?args body?';

export function classDefinitionCommands(): CommandTable {
  const initialise = command('body', 1, 1, (interp, words) => {
    const { namespace } = targetClass(interp).owner;
    return new Procedure([], words[1], () => 'class initialisation script').entry(interp, words, 2, namespace);
  });
  return {
    ...commonCommands('class'),

    classmethod: command(CLASSMETHOD_USAGE, 1, 3, (interp, words) => {
      if (words.length === 3) throw wrongArgs(words, 1, CLASSMETHOD_USAGE);
      const cls = targetClass(interp);
      const name = str(words[1]);
      if (words.length === 4) {
        cls.classMethods ??= new Definitions(cls.owner);
        defineMethod(cls.classMethods, name, defaultVisibility(name), ScriptMethod.parse(words[2], words[3]));
      }
      defineMethod(cls, name, visibilityHere(interp, name), new Forward(['myclass', name]));
      return '';
    }),

    constructor: command('arguments body', 2, 2, (interp, [, parameters, body]) =>
      defineLifetimeMethod(interp, 'constructorMethod', parameters, body),
    ),

    definitionnamespace: command('?kind? namespace', 1, 2, (interp, words) => {
      const cls = targetClass(interp);
      const { objectClass, classClass } = cls.owner.foundation;
      if (cls === objectClass || cls === classClass) {
        throw misuse('may not modify the definition namespace of the root classes');
      }
      const kind = toDefinitionKind(words.length === 3 ? words[1] : undefined);
      const name = str(words[words.length - 1]);
      const fullName = name === '' ? undefined : getNamespace(outerNamespace(interp), name).fullName;
      cls.definitionNamespaces = { ...cls.definitionNamespaces, [kind]: fullName };
      return '';
    }),

    destructor: command('body', 1, 1, (interp, words) =>
      defineLifetimeMethod(interp, 'destructorMethod', '', words[1]),
    ),

    initialise,
    initialize: initialise,

    self: command('', 0, MANY, (interp, words) => {
      const { object, isPrivate } = currentContext(interp);
      if (words.length === 1) return object.name;
      const context = new DefinitionContext(object, 'class object', isPrivate);
      return evalDefinitions(context, definitionNamespace(object, 'object'), words, 1);
    }),
  };
}

export function objectDefinitionCommands(): CommandTable {
  return {
    ...commonCommands('object'),

    class: command('className', 1, 1, (interp, words) => {
      const { object } = currentContext(interp);
      changeClass(object, getClass(interp, words[1], 'the class of an object must be a class', outerNamespace(interp)));
      return '';
    }),

    self: command('', 0, 0, (interp) => currentContext(interp).object.name),
  };
}
