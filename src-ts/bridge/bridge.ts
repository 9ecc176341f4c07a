/**
 * The TypeScript half of the C API, for one transport.
 *
 * A handler gets the C arguments as numbers and pointers. It may simply throw: the outcome is left in the
 * function's interpreter, and C gets the code, or a null pointer. No exception unwinds through C. One that
 * scripts must not catch, or that has no interpreter to go to, waits in `pending` until C has returned.
 */
import type { Interp } from '../runtime/interp.js';
import { ERROR, ScriptError, toCompletion, Unwind, type Completion } from '../value/errors.js';
import { Audit } from './audit.js';
import type { Callee } from './callee.js';
import { entryPoints, operations, type Handlers, type Shim } from './generated/declarations.js';
import { Guest } from './guest.js';
import { staleHandle, StaleHandle } from './handles.js';
import { Exchange, Layouts } from './layout.js';
import { Loans } from './loans.js';
import { NULL, offset, type Memory, type Pointer } from './memory.js';
import { StackGuard } from './stack-guard.js';
import type { Transport } from './transport/transport.js';
import { Values } from './values.js';

export type Api = Handlers<Bridge>;

/** Some of the handlers. Declare one as `{ ... } satisfies ApiFamily`. */
export type ApiFamily = Partial<Api>;

type Handler = (bridge: Bridge, ...args: number[]) => number | undefined;

interface Route {
  readonly handler: Handler;
  readonly arity: number;
  /** Which argument is the interpreter, or -1. */
  readonly interpAt: number;
  readonly returnsPointer: boolean;
}

/** Operation numbers are a table's base plus a slot. */
const TABLE_SPAN = 1000;
/** A deleted interpreter's `Tcl_Interp` outlasts this many others, for C code that is still on its way out. */
const KEPT_GUESTS = 16;

/** Spreading an array would cost as much as many a handler. */
function callWithSlots(handler: Handler, bridge: Bridge, slots: Float64Array, arity: number): number | undefined {
  if (arity === 1) return handler(bridge, slots[0]);
  if (arity === 2) return handler(bridge, slots[0], slots[1]);
  if (arity === 3) return handler(bridge, slots[0], slots[1], slots[2]);
  if (arity === 4) return handler(bridge, slots[0], slots[1], slots[2], slots[3]);
  if (arity === 5) return handler(bridge, slots[0], slots[1], slots[2], slots[3], slots[4]);
  if (arity === 6) return handler(bridge, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5]);
  return handler(bridge, ...slots.subarray(0, arity));
}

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
  private lastCaller: Interp | undefined = undefined;
  /** C is in a function that must leave the result alone, even if it comes to run other C commands. */
  keepsResult = false;
  readonly stack = new StackGuard(() => this.someInterp.host.loader);
  /** The one that the exchange describes. */
  callee: Callee | undefined = undefined;
  audit: Audit | undefined = undefined;
  private readonly entries: Pointer;
  private readonly routes = new Array<Route | undefined>(5 * TABLE_SPAN).fill(undefined);
  private readonly guests = new Map<Pointer, Guest>();
  private readonly departed: Guest[] = [];
  private recentGuest: Guest | undefined = undefined;
  private hasTrustedGuest = false;
  private readonly guestsByInterp = new WeakMap<Interp, Guest>();
  private readonly states = new Map<object, unknown>();

  constructor(
    readonly transport: Transport,
    api: Api,
  ) {
    const memory = (this.memory = transport.memory);
    const layouts = (this.layouts = new Layouts(memory.pointerSize));
    const exchange = offset(transport.exchange, Exchange.tail);
    this.stubs = memory.pointer(exchange, layouts.exchange.stubs);
    this.ooStubs = memory.pointer(exchange, layouts.exchange.ooStubs);
    this.entries = memory.pointer(exchange, layouts.exchange.entries);
    this.invokeEntry = this.addressOf('Bridge_Invoke');
    this.shim = Object.fromEntries(
      Object.keys(entryPoints).map((name) => [name, this.bind(name as keyof Shim)]),
    ) as unknown as Shim;
    this.values = new Values(transport, layouts, this.shim, exchange);
    this.loans = new Loans(this.values, this.shim);
    for (const [operation, [name, arity, interpAt, returnsPointer]] of Object.entries(operations))
      this.routes[Number(operation)] = { handler: api[name] as Handler, arity, interpAt, returnsPointer };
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
    this.audit ??= Audit.ifWanted(this, interp.host);
    guest = this.recentGuest = new Guest(this, interp);
    this.guests.set(guest.pointer, guest);
    this.guestsByInterp.set(interp, guest);
    this.hasTrustedGuest ||= !interp.safe;
    return guest;
  }

  get caller(): Interp | undefined {
    return this.lastCaller;
  }

  /** A `Callee` sets it only when it is selected, so it must be selected again. */
  set caller(interp: Interp | undefined) {
    this.lastCaller = interp;
    this.callee = undefined;
  }

  /** For C functions that name no interpreter: the one that called C. */
  get someInterp(): Interp {
    if (this.caller) return this.caller;
    throw new ScriptError('a C extension called Tcl before it was loaded', 'TCLBRIDGE HANDLE Tcl_Interp');
  }

  /** A WebAssembly module that only safe interpreters have loaded may do no more than their scripts could. */
  get isConfined(): boolean {
    return !this.transport.trusted && !this.hasTrustedGuest;
  }

  /** Call once an interpreter has been taken down. */
  dismiss(guest: Guest): void {
    if (this.departed.push(guest) <= KEPT_GUESTS) return;
    const [oldest] = this.departed.splice(0, 1);
    this.guests.delete(oldest.pointer);
    this.guestsByInterp.delete(oldest.interp);
    if (this.recentGuest === oldest) this.recentGuest = guest;
    this.shim.Bridge_FreeInterp(oldest.pointer);
  }

  /** The interpreter behind a `Tcl_Interp *`. */
  guest(pointer: Pointer): Guest {
    const guest = this.findGuest(pointer);
    if (guest) return guest;
    throw staleHandle('Tcl_Interp');
  }

  findGuest(pointer: Pointer): Guest | undefined {
    if (this.recentGuest?.pointer === pointer) return this.recentGuest;
    const guest = this.guests.get(pointer);
    if (guest) this.recentGuest = guest;
    return guest;
  }

  /** Calls a procedure that frees client data. Nothing can fail because of it, so what goes wrong in it is dropped. */
  cleanUp(proc: Pointer, data: Pointer): void {
    const { pending } = this;
    this.transport.callInt(proc, data);
    if (!(this.pending instanceof Unwind)) this.pending = pending;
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
    if (entryPoints[name][1])
      return (a, b, c, d, e, f, g, h, i, j) =>
        transport.callPointer((address ||= this.addressOf(name)), a, b, c, d, e, f, g, h, i, j);
    return (a, b, c, d, e, f, g, h, i, j) =>
      transport.callInt((address ||= this.addressOf(name)), a, b, c, d, e, f, g, h, i, j);
  }

  private dispatch(operation: number): number {
    const route = this.routes[operation];
    if (!route) {
      this.pending ??= new ScriptError('the extension needs a newer version of tclbridge', 'TCLBRIDGE VERSION');
      return 0;
    }
    const { handler, arity, interpAt, returnsPointer } = route;
    const slots = this.transport.head().doubles;
    const interp = interpAt < 0 ? undefined : (slots[interpAt] as Pointer);
    const { keepsResult } = this;
    this.keepsResult = true;
    this.stack.enter();
    try {
      return callWithSlots(handler, this, slots, arity) ?? 0;
    } catch (thrown) {
      const code = this.report(thrown, interp);
      return returnsPointer ? NULL : code;
    } finally {
      this.stack.leave();
      this.keepsResult = keepsResult;
    }
  }

  /** A null `interp` is how C says that it wants no message. */
  private report(thrown: unknown, interp: Pointer | undefined): number {
    try {
      const outcome = toCompletion(thrown);
      if (outcome instanceof StaleHandle) this.audit?.report(outcome.message);
      if (interp === undefined) throw outcome;
      return interp === NULL ? outcome.code : this.guest(interp).leave(outcome);
    } catch (homeless) {
      this.pending ??= homeless instanceof Unwind ? homeless : toCompletion(homeless);
      return ERROR;
    }
  }
}
