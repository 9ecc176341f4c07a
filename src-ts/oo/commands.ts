/** The commands in `::oo` itself. */
import { command, MANY, type CommandTable } from '../runtime/builtin.js';
import { invalidCommand, invoke } from '../runtime/invoke.js';
import { findNamespace } from '../runtime/namespace.js';
import { ScriptError } from '../value/errors.js';
import { str } from '../value/value.js';
import { copyObject } from './copying.js';
import { currentContext, DefinitionContext, definitionNamespace } from './define/context.js';
import { evalDefinitions, expandDefinition } from './define/context.js';
import { getClass, getObject } from './lookup.js';

export function ooCommands(): CommandTable {
  return {
    copy: command('sourceName ?targetName? ?targetNamespace?', 1, 3, function* (interp, words) {
      const source = getObject(interp, words[1]);
      const name = str(words.at(2) ?? '') || undefined;
      const namespaceName = str(words.at(3) ?? '') || undefined;
      if (namespaceName !== undefined && findNamespace(interp.frame.namespace, namespaceName)) {
        throw new ScriptError(`${namespaceName} refers to an existing namespace`);
      }
      return (yield* copyObject(source, name, namespaceName)).name;
    }),

    define: command('className arg ?arg ...?', 2, MANY, (interp, words) => {
      const { owner } = getClass(interp, words[1], `${str(words[1])} does not refer to a class`);
      return evalDefinitions(
        new DefinitionContext(owner, 'class', false),
        definitionNamespace(owner, 'class'),
        words,
        2,
      );
    }),

    objdefine: command('objectName arg ?arg ...?', 2, MANY, (interp, words) => {
      const object = getObject(interp, words[1]);
      const context = new DefinitionContext(object, 'object', false);
      return evalDefinitions(context, definitionNamespace(object, 'object'), words, 2);
    }),

    // The unknown handler of the definition namespaces, which lets definitions be abbreviated.
    UnknownDefinition: command('command ?arg ...?', 1, MANY, (interp, words) => {
      currentContext(interp);
      const name = expandDefinition(interp.frame.namespace, str(words[1]));
      if (name === undefined) throw invalidCommand(str(words[1]));
      return invoke(interp, [name, ...words.slice(2)]);
    }),
  };
}
