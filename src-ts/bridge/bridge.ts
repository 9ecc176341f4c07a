/**
 * The TypeScript half of the C API, for one transport.
 *
 * A handler gets the C arguments as numbers and pointers. It may simply throw: the outcome is left in the
 * function's interpreter, and C gets the code, or a null pointer. No exception unwinds through C. One that
 * scripts must not catch, or that has no interpreter to go to, waits in `pending` until C has returned.
 */
import type { Interp } from '../runtime/interp.js';
import { ERROR, ScriptError, toCompletion, Unwind, type Completion } from '../value/errors.js';
import { entryPoints, operations, type Handlers, type Shim } from './generated/declarations.js';
import { Guest } from './guest.js';
import { EXCHANGE, Layouts } from './layout.js';
import { Loans } from './loans.js';
import { NULL, offset, type Memory, type Pointer } from './memory.js';
import type { Transport } from './transport/transport.js';
import { Values } from './values.js';

export type Api = Handlers<Bridge>;

/** Some of the handlers. Declare one as `{ ... } satisfies ApiFamily`. */
export type ApiFamily = Partial<Api>;

type Handler = (bridge: Bridge, ...args: number[]) => number | undefined;

/** Operation numbers are a table's base plus a slot. */
const TABLE_SPAN = 1000;

export class Bridge {
  readonly memory: Memory;
  readonly layouts: Layouts;
  readonly shim: Shim;
  readonly values: Values;
  readonly loans: Loans;
  readonly invokeEntry: Pointer;
  /** The addresses of the stub tables. */
  readonly stubs: Pointer;
  readonly ooStubs: Pointer;
  pending: Completion | Unwind | undefined = undefined;
  /** The interpreter that last called into C. Functions that are given none act on its host. */
  caller: Interp | undefined = undefined;
  private readonly entries: Pointer;
  private readonly handlers: (Handler | undefined)[] = [];
  private readonly guests: (Guest | undefined)[] = [];
  private readonly guestsByInterp = new WeakMap<Interp, Guest>();
  private readonly states = new Map<object, unknown>();

  constructor(
    readonly transport: Transport,
    api: Api,
  ) {
    const memory = (this.memory = transport.memory);
    const layouts = (this.layouts = new Layouts(memory.pointerSize));
    const exchange = offset(transport.exchange, EXCHANGE.tail);
    this.stubs = memory.pointer(exchange, layouts.exchange.stubs);
    this.ooStubs = memory.pointer(exchange, layouts.exchange.ooStubs);
    this.entries = memory.pointer(exchange, layouts.exchange.entries);
    this.invokeEntry = this.addressOf('Bridge_Invoke');
    this.shim = Object.fromEntries(
      Object.keys(entryPoints).map((name) => [name, this.bind(name as keyof Shim)]),
    ) as unknown as Shim;
    this.values = new Values(memory, layouts, this.shim, exchange);
    this.loans = new Loans(this.values);
    for (const [operation, [name]] of Object.entries(operations))
      this.handlers[Number(operation)] = api[name] as Handler;
    transport.dispatch = (operation) => this.dispatch(operation);
  }

  /** The address of a function of the shim, for where C expects a callback. */
  addressOf(name: keyof Shim): Pointer {
    const { memory } = this;
    const [operation] = entryPoints[name];
    const slot = operation % TABLE_SPAN;
    if (operation >= 3 * TABLE_SPAN) return memory.pointer(this.entries, slot * memory.pointerSize);
    // A stub table starts with its magic number and its hooks.
    return memory.pointer(operation < TABLE_SPAN ? this.stubs : this.ooStubs, (slot + 2) * memory.pointerSize);
  }

  guestFor(interp: Interp): Guest {
    let guest = this.guestsByInterp.get(interp);
    if (guest) return guest;
    guest = new Guest(this, interp, this.guests.length);
    this.guests.push(guest);
    this.guestsByInterp.set(interp, guest);
    return guest;
  }

  /** The interpreter behind a `Tcl_Interp *`. */
  guest(pointer: Pointer): Guest {
    const guest = this.findGuest(pointer);
    if (guest) return guest;
    throw new ScriptError('a C extension used a stale or invalid Tcl_Interp', 'TCLBRIDGE HANDLE Tcl_Interp');
  }

  findGuest(pointer: Pointer): Guest | undefined {
    const guest = pointer === NULL ? undefined : this.guests[this.memory.int(pointer, this.layouts.interp.id)];
    return guest?.pointer === pointer ? guest : undefined;
  }

  /** Call after C has returned. */
  throwPending(): void {
    const { pending } = this;
    this.pending = undefined;
    if (pending !== undefined) throw pending;
  }

  /** Private state that an API family keeps for each bridge, made by `create` on first use. */
  state<State>(create: (bridge: Bridge) => State): State {
    let state = this.states.get(create) as State | undefined;
    if (state === undefined) this.states.set(create, (state = create(this)));
    return state;
  }

  private bind(name: keyof Shim): (...args: number[]) => number {
    const { transport } = this;
    // Looked up on first use: a module built by an older release has a shorter table.
    let address = NULL;
    if (entryPoints[name][1]) return (...args) => transport.callPointer((address ||= this.addressOf(name)), ...args);
    return (...args) => transport.callInt((address ||= this.addressOf(name)), ...args);
  }

  private dispatch(operation: number): number {
    const handler = this.handlers[operation];
    if (!handler) {
      this.pending ??= new ScriptError('the extension needs a newer version of tclbridge', 'TCLBRIDGE VERSION');
      return 0;
    }
    const [, arity, interpAt, returnsPointer] = operations[operation];
    const head = this.transport.head();
    const args: number[] = [];
    for (let i = 0; i < arity; i++) args.push(head.getFloat64(i * 8, true));
    try {
      return handler(this, ...args) ?? 0;
    } catch (thrown) {
      const code = this.report(thrown, interpAt < 0 ? undefined : (args[interpAt] as Pointer));
      return returnsPointer ? NULL : code;
    }
  }

  /** A null `interp` is how C says that it wants no message. */
  private report(thrown: unknown, interp: Pointer | undefined): number {
    try {
      const outcome = toCompletion(thrown);
      if (interp === undefined) throw outcome;
      return interp === NULL ? outcome.code : this.guest(interp).leave(outcome);
    } catch (homeless) {
      this.pending ??= homeless instanceof Unwind ? homeless : toCompletion(homeless);
      return ERROR;
    }
  }
}
