/** The methods of `oo::object`. */
import { MANY } from '../../runtime/builtin.js';
import { evalScript } from '../../runtime/evaluator.js';
import { inNamespace } from '../../runtime/levels.js';
import { NamespaceVariables } from '../../runtime/namespace-variables.js';
import { isQualified } from '../../runtime/namespace.js';
import type { Task } from '../../runtime/step.js';
import { cannot, declare, elementStart, linkVar, obtainNamespaceVar } from '../../runtime/var-lookup.js';
import { ArrayTable, type Var } from '../../runtime/var.js';
import { joinArguments } from '../../commands/control/evaluation.js';
import { ScriptError, withContext } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';
import { declarerIn, MethodCall } from '../call.js';
import { methodNames, tableOf, type Link } from '../chains.js';
import { copyContents } from '../copying.js';
import { destructAndDestroy } from '../destruction.js';
import { methodLookupFailed } from '../faults.js';
import { getObject } from '../lookup.js';
import { method, type MethodTable } from '../methods/core.js';
import type { OoObject } from '../object.js';

/** The name that a variable is stored under, which differs if it is private to the calling method's declarer. */
function storedName(object: OoObject, name: string): string {
  const declarer = declarerIn(object.interp.frame);
  const hidden = declarer?.variables.hidden.get(name);
  return declarer && hidden !== undefined && tableOf(object.dispatcher).search.visited.includes(declarer)
    ? hidden
    : name;
}

function linkInstanceVariable(object: OoObject, name: string): void {
  if (isQualified(name)) {
    throw new ScriptError(
      `variable name "${name}" illegal: must not contain namespace separator`,
      'TCL UPVAR INVERTED',
    );
  }
  if (elementStart(name) >= 0) {
    throw cannot('define', name, undefined, 'name refers to an element in an array', 'TCL UPVAR LOCAL_ELEMENT');
  }
  linkVar(object.interp.frame, name, declare(object.namespace.variables.cell(storedName(object, name))));
}

function fullNameOf({ table, name }: Var): string {
  if (table instanceof ArrayTable) return `${fullNameOf(table.array)}(${name})`;
  return table instanceof NamespaceVariables ? table.namespace.qualify(name) : name;
}

function variableName(object: OoObject, name: string): string {
  const { namespace } = object;
  const stored = storedName(object, name);
  let cell: Var;
  try {
    cell = obtainNamespaceVar(namespace, stored, 'refer to');
  } catch (thrown) {
    if (!(thrown instanceof ScriptError)) throw thrown;
    const shown = name.startsWith('::') ? name : namespace.qualify(stored);
    throw new ScriptError(
      thrown.message.replace(stored, () => shown),
      ['TCL', 'LOOKUP', 'VARIABLE', name],
    );
  }
  return fullNameOf(cell.isElement ? cell : declare(cell));
}

function* evalInside(object: OoObject, link: Link, words: Value[], skip: number): Task {
  const { interp, namespace } = object;
  const script = joinArguments(words, skip);
  try {
    return yield inNamespace(
      interp,
      namespace,
      words,
      () => evalScript(interp, script),
      new MethodCall(object, link, []),
    );
  } catch (thrown) {
    throw withContext(
      thrown,
      (line) => `in "${link.chain.isPublic ? str(object.name) : 'my'} eval" script line ${line}`,
    );
  }
}

function unknownMethod(object: OoObject, link: Link, name: string): ScriptError {
  const { isPublic } = link.chain;
  const names = methodNames(tableOf(object.dispatcher), isPublic, declarerIn(object.interp.frame));
  const last = names.pop();
  const message =
    last === undefined
      ? `object "${str(object.name)}" has no ${isPublic ? 'visible ' : ''}methods`
      : `unknown method "${name}": must be ${names.length > 0 ? `${names.join(', ')} or ` : ''}${last}`;
  return methodLookupFailed(message, name);
}

export function objectMethods(): MethodTable {
  return {
    destroy: method('', 0, 0, destructAndDestroy),

    eval: method('arg ?arg ...?', 1, MANY, evalInside, 'unexported'),

    unknown: method(
      'method ?arg ...?',
      1,
      MANY,
      (object, link, words, skip) => {
        throw unknownMethod(object, link, str(words[skip]));
      },
      'unexported',
    ),

    variable: method(
      '',
      0,
      MANY,
      (object, _link, words, skip) => {
        for (let i = skip; i < words.length; i++) linkInstanceVariable(object, str(words[i]));
        return '';
      },
      'unexported',
    ),

    varname: method(
      'varName',
      1,
      1,
      (object, _link, words, skip) => variableName(object, str(words[skip])),
      'unexported',
    ),

    '<cloned>': method('originObject', 1, 1, (object, _link, words, skip) => {
      copyContents(getObject(object.interp, words[skip]), object);
      return '';
    }),
  };
}
