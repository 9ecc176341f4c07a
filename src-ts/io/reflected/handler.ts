/** The Tcl command behind a reflected channel or transformation. */
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import { logCommand } from '../../runtime/error-info.js';
import { evalWords } from '../../runtime/evaluator.js';
import { drive } from '../../runtime/fiber.js';
import type { Interp } from '../../runtime/interp.js';
import { inFrame } from '../../runtime/levels.js';
import { toArray, toStrings } from '../../value/containers.js';
import { ScriptError, toCompletion } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { formatList } from '../../value/list-syntax.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

export function directionNames(mask: number): List {
  return List.of([...(mask & READABLE ? ['read'] : []), ...(mask & WRITABLE ? ['write'] : [])]);
}

export class Handler<Method extends string> {
  private readonly prefix: readonly Value[];
  private methods: ReadonlySet<Method> = new Set();

  constructor(
    readonly interp: Interp,
    private readonly command: Value,
    readonly handle: string,
  ) {
    this.prefix = toArray(command);
  }

  /** Calls `initialize`, and learns which of the `known` methods there are. */
  initialize(mode: number, known: readonly Method[], required: readonly Method[]): void {
    const answer = this.call('initialize', directionNames(mode));
    let names: string[];
    try {
      names = toStrings(answer);
    } catch {
      throw this.fault(`returned non-list: ${str(answer)}`, ' initialize');
    }
    try {
      this.methods = new Set(names.reverse().map((name) => toKeyword(name, known, 'method', true)));
    } catch (thrown) {
      throw this.fault(`returned ${str(toCompletion(thrown).value)}`, ' initialize');
    }
    if (!required.every((method) => this.has(method))) throw this.fault('does not support all required methods');
  }

  has(method: Method): boolean {
    return this.methods.has(method);
  }

  /** Fails if the handler has `method` without its `partner`. */
  requirePair(method: Method, partner: Method): void {
    if (this.has(method) && !this.has(partner)) throw this.fault(`supports "${method}" but not "${partner}"`);
  }

  fault(complaint: string, subcommand = ''): ScriptError {
    return new ScriptError(`chan handler "${str(this.command)}${subcommand}" ${complaint}`);
  }

  call(method: Method | 'initialize', ...args: Value[]): Value {
    const { interp } = this;
    if (interp.deleted) throw new ScriptError('Owner lost');
    const words = [...this.prefix, method, this.handle, ...args];
    try {
      return drive(inFrame(interp, interp.globalFrame, () => evalWords(interp, words)));
    } catch (thrown) {
      const outcome = toCompletion(thrown);
      const error =
        outcome instanceof ScriptError ? outcome : new ScriptError(`chan handler returned bad code: ${outcome.code}`);
      if (error !== outcome) logCommand(interp, error, formatList(words));
      throw error.addContext(`chan handler subcommand "${method}"`);
    }
  }
}
