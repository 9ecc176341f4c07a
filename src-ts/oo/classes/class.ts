/** The methods of `oo::class`. */
import { MANY } from '../../runtime/builtin.js';
import { invoke } from '../../runtime/invoke.js';
import { findNamespace } from '../../runtime/namespace.js';
import { ScriptError } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';
import { allocateInstance, construct } from '../creation.js';
import type { OoClass } from '../definitions.js';
import { method, type CoreMethod, type MethodTable } from '../methods/core.js';
import type { OoObject } from '../object.js';

export function requireClass(object: OoObject): OoClass {
  if (object.asClass) return object.asClass;
  throw new ScriptError(`object "${str(object.name)}" is not a class`, 'TCL OO INSTANTIATE_NONCLASS');
}

function nonEmpty(word: Value, what: string): string {
  if (str(word) === '') throw new ScriptError(`${what} name must not be empty`, 'TCL OO EMPTY_NAME');
  return str(word);
}

export function classConstructor(): CoreMethod {
  return method('?definitionScript?', 0, 1, (object, _link, words, skip) =>
    words.length > skip ? invoke(object.interp, ['::oo::define', object.name, words[skip]]) : '',
  );
}

export function classMethods(): MethodTable {
  return {
    create: method('objectName ?arg ...?', 1, MANY, (object, _link, words, skip) =>
      construct(allocateInstance(requireClass(object), nonEmpty(words[skip], 'object')), words, skip + 1),
    ),

    new: method('', 0, MANY, (object, _link, words, skip) =>
      construct(allocateInstance(requireClass(object)), words, skip),
    ),

    createWithNamespace: method(
      'objectName namespaceName ?arg ...?',
      2,
      MANY,
      (object, _link, words, skip) => {
        const name = nonEmpty(words[skip], 'object');
        const namespaceName = nonEmpty(words[skip + 1], 'namespace');
        if (findNamespace(object.interp.frame.namespace, namespaceName)) {
          const message = `can't create namespace "${namespaceName}": already exists`;
          throw new ScriptError(message, 'TCL OPERATION NAMESPACE CREATEEXISTING');
        }
        return construct(allocateInstance(requireClass(object), name, namespaceName), words, skip + 2);
      },
      'unexported',
    ),
  };
}
