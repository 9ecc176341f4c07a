import { toScript } from '../syntax/parsed.js';
import type { Script } from '../syntax/tree.js';
import { toArray } from '../value/containers.js';
import { BREAK, Completion, CONTINUE, ellipsis, RETURN, ScriptError, toCompletion } from '../value/errors.js';
import { quoteElement } from '../value/list-syntax.js';
import { List } from '../value/list.js';
import { str, type Value } from '../value/value.js';
import { createCommandIn, setCommandBody } from './command-table.js';
import { Rewritten, wrongArgs, type Command } from './command.js';
import { evalTree } from './evaluator.js';
import { Frame, Layout, type CallContext } from './frame.js';
import type { Interp } from './interp.js';
import { invoke } from './invoke.js';
import { leaveNamespace } from './namespace-deletion.js';
import { getNamespace, isQualified, type Namespace } from './namespace.js';
import { afterReturn, unexpectedCode } from './outcome.js';
import type { Step, Task } from './step.js';
import { elementStart } from './var-lookup.js';
import type { Entry } from './var.js';
import { unsetAll } from './variables.js';

export interface Parameter {
  readonly name: string;
  readonly fallback: Value | undefined;
}

/**
 * Calls a procedure with the arguments that follow the first `skip` words. Called with only two
 * arguments, it behaves as the body of the procedure's own command.
 */
export type ProcedureEntry = (
  interp: Interp,
  words: Value[],
  skip?: number,
  namespace?: Namespace,
  context?: CallContext,
) => Step;

/** Names a call for `errorInfo`, as in `procedure "p"`. */
export type Describer = (frame: Frame) => string;

interface Blamer {
  /** Adds the command at `position` to the trace of an error. */
  failed(thrown: unknown, position: number): Completion;
}

function badParameter(message: string): ScriptError {
  return new ScriptError(message, 'TCL OPERATION PROC FORMALARGUMENTFORMAT');
}

export function parseParameters(list: Value): Parameter[] {
  return toArray(list).map((specifier) => {
    const fields = toArray(specifier);
    if (fields.length > 2) throw badParameter(`too many fields in argument specifier "${str(specifier)}"`);
    const name = str(fields.at(0) ?? '');
    if (name === '') throw badParameter('argument with no name');
    if (elementStart(name) >= 0) throw badParameter(`formal parameter "${name}" is an array element`);
    if (isQualified(name)) throw badParameter(`formal parameter "${name}" is not a simple name`);
    return { name, fallback: fields.at(1) };
  });
}

const describeProc: Describer = (frame) => `procedure "${ellipsis(str(frame.words[0]), 60)}"`;

/** The code behind a proc, a lambda or a method. */
export class Procedure {
  readonly variadic: boolean;
  /** Always call through this: it is replaced once the procedure is hot. */
  entry: ProcedureEntry;
  /** The command, if this is a proc. */
  command: Command | undefined = undefined;
  isLambda = false;
  /** Locals that each call links to the cells of its `CallContext`. */
  declared: readonly string[] = [];
  /** Calls and loop turns so far. */
  heat = 0;
  private layout: Layout | undefined = undefined;
  private parsed: Script | undefined = undefined;

  private readonly interpret: ProcedureEntry = (interp, words, skip = 1, namespace = this.home(interp), context) => {
    const { compiler } = interp;
    const compiled =
      compiler && this.heat++ >= compiler.threshold && compiler.compileProcedure(interp, this, namespace);
    if (!compiled) return this.evaluate(interp, words, skip, namespace, context);
    this.setEntry(compiled);
    return compiled(interp, words, skip, namespace, context);
  };

  constructor(
    readonly parameters: readonly Parameter[],
    readonly body: Value,
    private readonly describe: Describer = describeProc,
  ) {
    this.variadic = parameters.at(-1)?.name === 'args';
    this.entry = this.interpret;
  }

  get script(): Script {
    return (this.parsed ??= toScript(this.body));
  }

  /** Whether the tree evaluator has seen a local of this name become an array, a link or the target of one. */
  hasSeenCell(name: string): boolean {
    return this.layout?.celled?.has(name) === true;
  }

  /** The names of the first slots of every layout. */
  get fixedNames(): string[] {
    return [...this.parameters.map(({ name }) => name), ...this.declared];
  }

  /** Makes the procedure a command. */
  install(namespace: Namespace, name: string): Command {
    this.command = createCommandIn(namespace, name, this.entry);
    this.command.implementation = this;
    return this.command;
  }

  home(interp: Interp): Namespace {
    return this.command?.namespace ?? interp.globalNamespace;
  }

  /** A parameter hides a declared variable of the same name. */
  declare(names: readonly string[]): void {
    this.declared = names;
    this.layout = undefined;
    this.discardCompiled();
  }

  discardCompiled(): void {
    this.heat = 0;
    this.setEntry(this.interpret);
  }

  /** The slots for a call, or a usage error. */
  bind(words: readonly Value[], skip: number, size: number, context: CallContext | undefined): Entry[] {
    const { parameters, variadic } = this;
    const fixed = variadic ? parameters.length - 1 : parameters.length;
    if (!variadic && words.length - skip > fixed) throw this.wrongArgs(words, skip);
    // Starting from `undefined` gives every frame's slots the same, generic, element kind.
    const slots: Entry[] = [undefined];
    for (let i = 0; i < fixed; i++) {
      slots[i] = skip + i < words.length ? words[skip + i] : parameters[i].fallback;
      if (slots[i] === undefined) throw this.wrongArgs(words, skip);
    }
    let count = fixed;
    if (variadic) slots[count++] = List.of(words.slice(skip + fixed));
    for (let i = 0; i < this.declared.length; i++) slots[count++] = context?.variables[i];
    while (count < size) slots[count++] = undefined;
    return slots;
  }

  /** Ends a call whose body threw. The frame is the current one. Compiled `code` says where it was. */
  recover(interp: Interp, frame: Frame, thrown: unknown, code?: Blamer, position = 0): Step {
    let result: Value | Completion;
    try {
      result = this.translate(interp, frame, code ? code.failed(thrown, position) : thrown);
    } catch (failure) {
      popFrame(interp, frame);
      throw failure;
    }
    if (!(result instanceof Completion)) return finishCall(interp, frame, result);
    popFrame(interp, frame);
    throw result;
  }

  /** The result of the call, or what it is to throw. Throwing is slow, so that is left to happen once. */
  private translate(interp: Interp, frame: Frame, thrown: unknown): Value | Completion {
    let outcome = toCompletion(thrown);
    if (outcome.code === RETURN) return afterReturn(interp, outcome);
    if (outcome.code === BREAK || outcome.code === CONTINUE) {
      outcome = new ScriptError(unexpectedCode(outcome.code).value, 'TCL RESULT UNEXPECTED');
    }
    if (outcome instanceof ScriptError) outcome.addContext(`${this.describe(frame)} line ${outcome.line}`);
    return outcome;
  }

  private *evaluate(interp: Interp, words: Value[], skip: number, namespace: Namespace, context?: CallContext): Task {
    const layout = (this.layout ??= new Layout(this, this.fixedNames, new Set()));
    const frame = new Frame(interp.frame, namespace, words, layout, this.bind(words, skip, 0, context), context);
    interp.descend();
    interp.frame = frame;
    namespace.activeFrames++;
    let result: Value;
    try {
      result = yield evalTree(interp, this.script, 'compiled');
    } catch (thrown) {
      return this.recover(interp, frame, thrown);
    }
    return finishCall(interp, frame, result);
  }

  private setEntry(entry: ProcedureEntry): void {
    if (this.command?.body === this.entry) setCommandBody(this.command, entry);
    this.entry = entry;
  }

  private wrongArgs(words: readonly Value[], skip: number): ScriptError {
    const last = this.variadic && this.parameters.at(-1)?.fallback === undefined ? ['?arg ...?'] : [];
    const shown = this.parameters
      .slice(0, this.parameters.length - last.length)
      .map(({ name, fallback }) => (fallback === undefined ? name : `?${name}?`));
    const lead = this.isLambda ? [words[0], 'lambdaExpr'] : words.slice(0, skip);
    if (this.command && !(lead[0] instanceof Rewritten)) lead[0] = quoteElement(str(lead[0]), true);
    return wrongArgs([...lead, ...shown], skip + shown.length, last.join(''));
  }
}

function popFrame(interp: Interp, frame: Frame): void {
  interp.frame = frame.caller ?? interp.globalFrame;
  interp.depth--;
  if (frame.extras?.traced) unsetAll(interp, frame, frame.localNames());
  leaveNamespace(frame.namespace);
}

function* tailCall(interp: Interp, namespace: Namespace, words: Value[]): Task {
  if (--interp.fuel < 0) yield interp.poll();
  return invoke(interp, words, namespace.state === 'alive' ? namespace : getNamespace(namespace, namespace.fullName));
}

/** Ends a call whose body gave `result`. A pending `tailcall` comes back as a task, so chains of them take no stack. */
export function finishCall(interp: Interp, frame: Frame, result: Value): Step {
  popFrame(interp, frame);
  const pending = frame.extras?.tailcall;
  return pending ? tailCall(interp, pending.namespace, pending.words) : result;
}
