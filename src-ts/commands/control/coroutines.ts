import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { findCommand } from '../../runtime/command-site.js';
import { Coroutine, requireCoroutine, Yield } from '../../runtime/coroutine.js';
import { findQualifier, tailOf } from '../../runtime/namespace.js';
import { ScriptError } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { str } from '../../value/value.js';

export const coroutineCommands: CommandTable = {
  coroutine: command('name cmd ?arg ...?', 2, MANY, (interp, words) => {
    const name = str(words[1]);
    const namespace = findQualifier(interp.frame.namespace, name);
    if (!namespace)
      throw new ScriptError(`can't create procedure "${name}": unknown namespace`, 'TCL LOOKUP NAMESPACE');
    return new Coroutine(interp, namespace, tailOf(name)).start(words.slice(2));
  }),

  '::tcl::unsupported::corotype': command('coroName', 1, 1, (interp, [, name]) => {
    const found = findCommand(interp, str(name))?.implementation;
    if (found instanceof Coroutine) return found.state;
    throw new ScriptError('can only get coroutine type of a coroutine', ['TCL', 'LOOKUP', 'COROUTINE', name]);
  }),

  yield: command('?returnValue?', 0, 1, (interp, words) => {
    requireCoroutine(interp, 'yield');
    return new Yield(words.at(1) ?? '', undefined);
  }),

  yieldto: command('command ?arg ...?', 1, MANY, (interp, words) => {
    requireCoroutine(interp, 'yieldto');
    const { namespace } = interp.frame;
    if (namespace.state !== 'alive') {
      throw new ScriptError('yieldto called in deleted namespace', 'TCL COROUTINE YIELDTO_IN_DELETED');
    }
    return new Yield(List.of(words.slice(1)), namespace);
  }),
};
