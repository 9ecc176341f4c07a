import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import { isArgument } from '../../runtime/call-stack.js';
import { renameOrDelete } from '../../runtime/command-table.js';
import type { Interp } from '../../runtime/interp.js';
import { findQualifier, getNamespace, tailOf } from '../../runtime/namespace.js';
import { returning } from '../../runtime/outcome.js';
import { parseParameters, Procedure } from '../../runtime/procedure.js';
import { toScriptElements } from '../../syntax/parsed.js';
import { Literal } from '../../syntax/tree.js';
import { TextCache } from '../../value/cache.js';
import { ellipsis, ScriptError, withContext } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';

interface Lambda {
  readonly procedure: Procedure;
  readonly namespace: string | undefined;
}

/** A script that came through a variable is not reported at the place where it happened to be written. */
function located(interp: Interp, script: Value): Value {
  return script instanceof Literal && !isArgument(interp, script) ? script.text : script;
}

function parseLambda(term: Value): Lambda {
  const text = str(term);
  let parts: readonly Value[] = [];
  try {
    parts = toScriptElements(term);
  } catch {
    // Reported below, like any other term of the wrong shape.
  }
  if (parts.length < 2 || parts.length > 3) {
    throw new ScriptError(`can't interpret "${text}" as a lambda expression`, 'TCL VALUE LAMBDA');
  }
  try {
    const procedure = new Procedure(parseParameters(parts[0]), parts[1], () => `lambda term "${ellipsis(text, 60)}"`);
    procedure.isLambda = true;
    return { procedure, namespace: parts.length > 2 ? str(parts[2]).replace(/^(?!::)/, '::') : undefined };
  } catch (thrown) {
    throw withContext(thrown, () => `parsing lambda expression "${text}"`);
  }
}

/** Each interpreter has its own lambdas, because compiled code belongs to one interpreter. */
class Lambdas {
  private readonly byObject = new WeakMap<object, Lambda>();
  private readonly byText = new TextCache<{ lambda?: Lambda }>(256, () => ({}));

  get(interp: Interp, term: Value): Lambda {
    let lambda = typeof term === 'object' ? this.byObject.get(term) : undefined;
    if (lambda) return lambda;
    lambda = this.byText.get(str(term)).lambda ??= parseLambda(located(interp, term));
    if (typeof term === 'object') this.byObject.set(term, lambda);
    return lambda;
  }
}

const lambdasOf = (): Lambdas => new Lambdas();

function defineProc(interp: Interp, name: string, parameters: Value, body: Value): void {
  const namespace = findQualifier(interp.frame.namespace, name);
  if (!namespace) throw new ScriptError(`can't create procedure "${name}": unknown namespace`, 'TCL VALUE COMMAND');
  let procedure: Procedure;
  try {
    procedure = new Procedure(parseParameters(parameters), located(interp, body));
  } catch (thrown) {
    throw withContext(thrown, () => `creating proc "${tailOf(name)}"`);
  }
  procedure.install(namespace, tailOf(name));
}

export const procedureCommands: CommandTable = {
  apply: command('lambdaExpr ?arg ...?', 1, MANY, (interp, words) => {
    const { procedure, namespace } = interp.state(lambdasOf).get(interp, words[1]);
    const { globalNamespace } = interp;
    return procedure.entry(
      interp,
      words,
      2,
      namespace === undefined ? globalNamespace : getNamespace(globalNamespace, namespace),
    );
  }),

  proc: command('name args body', 3, 3, (interp, [, name, parameters, body]) => {
    defineProc(interp, str(name), parameters, body);
    return '';
  }),

  rename: command('oldName newName', 2, 2, (interp, words) => {
    renameOrDelete(interp, str(words[1]), str(words[2]));
    return '';
  }),

  tailcall: command('', 0, MANY, ({ frame }, words) => {
    if (!frame.layout) {
      throw new ScriptError('tailcall can only be called from a proc, lambda or method', 'TCL TAILCALL ILLEGAL');
    }
    frame.extend().tailcall = words.length > 1 ? { namespace: frame.namespace, words: words.slice(1) } : undefined;
    throw returning('');
  }),
};
