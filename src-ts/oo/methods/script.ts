import type { Frame } from '../../runtime/frame.js';
import { parseParameters, Procedure, type Parameter } from '../../runtime/procedure.js';
import type { Step } from '../../runtime/step.js';
import type { Var } from '../../runtime/var.js';
import { ellipsis } from '../../value/errors.js';
import { str, type Value } from '../../value/value.js';
import { MethodCall } from '../call.js';
import type { Link } from '../chains.js';
import { NO_VARIABLES } from '../definitions.js';
import { runNext } from '../dispatch.js';
import type { MethodBody } from '../method.js';
import type { OoObject } from '../object.js';

const NO_CELLS: readonly Var[] = [];

function describeMethod({ context }: Frame): string {
  const { method, chain } = (context as MethodCall).link;
  const { isClass, owner } = method.declarer;
  const what = method.name === undefined ? chain.kind : `method "${ellipsis(method.name, 60)}"`;
  return `${isClass ? 'class' : 'object'} "${ellipsis(str(owner.name), 60)}" ${what}`;
}

/** A method written in Tcl. One procedure, compiled once, serves every instance. */
export class ScriptMethod implements MethodBody {
  readonly typeName = 'method';
  readonly procedure: Procedure;
  /** The declarer's variables, as the procedure last heard of them. */
  private declared = NO_VARIABLES;

  constructor(parameters: readonly Parameter[], body: Value) {
    this.procedure = new Procedure(parameters, body, describeMethod);
  }

  static parse(parameters: Value, body: Value): ScriptMethod {
    return new ScriptMethod(parseParameters(parameters), body);
  }

  call(object: OoObject, link: Link, words: Value[], skip: number): Step {
    // There is no namespace left to run in.
    if (object.state === 'dead') return runNext(object, link, words, skip);
    const { variables } = link.method.declarer;
    if (variables !== this.declared) this.procedure.declare((this.declared = variables).localNames);
    const call = new MethodCall(object, link, variables === NO_VARIABLES ? NO_CELLS : object.cellsFor(variables));
    return this.procedure.entry(object.interp, words, skip, object.namespace, call);
  }

  clone(): ScriptMethod {
    return new ScriptMethod(this.procedure.parameters, this.procedure.body);
  }
}
