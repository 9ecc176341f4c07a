import { Rewritten } from '../runtime/command.js';
import { drive } from '../runtime/fiber.js';
import type { Step } from '../runtime/step.js';
import type { Value } from '../value/value.js';
import type { Bridge } from './bridge.js';
import type { Guest } from './guest.js';
import { Exchange, Signal } from './layout.js';
import { NULL, type Pointer } from './memory.js';

function setWide(ints: Int32Array, part: number, value: Pointer): void {
  ints[(Exchange.callee >> 2) + 2 * part] = value;
  ints[(Exchange.callee >> 2) + 2 * part + 1] = Math.floor(value / 2 ** 32);
}

/**
 * A `Tcl_ObjCmdProc`, or with a `context` a `Tcl_MethodCallProc`, ready to be called in one crossing.
 *
 * This is the bridge's hot path. A call from a loop usually goes to the same callee as the last, with words that
 * are numbers or already pinned, and has a small result. Everything else is kept out of `call`.
 */
export class Callee {
  private readonly bridge: Bridge;

  constructor(
    readonly guest: Guest,
    private proc: Pointer,
    public clientData: Pointer,
    private context: Pointer = NULL,
  ) {
    this.bridge = guest.bridge;
  }

  call(words: readonly Value[]): Step {
    const { bridge } = this;
    const { transport, values } = bridge;
    if (bridge.callee !== this || bridge.stack.depth > 0 || !values.encoder.quickWords(transport.head(), words))
      return this.callCarefully(words);
    return this.finish(transport.invoke(bridge.invokeEntry));
  }

  protected retarget(proc: Pointer, clientData: Pointer, context: Pointer): void {
    this.proc = proc;
    this.clientData = clientData;
    this.context = context;
    if (this.bridge.callee === this) this.bridge.callee = undefined;
  }

  /** Gives the outcome of a call that left no result in the outbox. */
  protected conclude(code: number): Step {
    const { bridge } = this;
    if (code !== 0 || bridge.pending !== undefined) return this.guest.complete(code);
    // The shim has left the result as an object, so there is no need to ask for it.
    return bridge.values.read(bridge.memory.pointer(this.guest.pointer, bridge.layouts.interp.result));
  }

  private finish(code: number): Step {
    const { bridge } = this;
    if (code !== (Signal.resultInHead as number) || bridge.pending !== undefined) return this.finishOtherwise(code);
    const result = bridge.transport.head().doubles[Exchange.words >> 3];
    // Going through `| 0` lets the engine keep a small integer unboxed.
    const small = result | 0;
    return small === result ? small : result;
  }

  private finishOtherwise(code: number): Step {
    const { bridge } = this;
    const head = bridge.transport.head();
    const isPosted = code === 0 && head.ints[Exchange.isPosted >> 2] !== 0 && bridge.pending === undefined;
    return isPosted ? bridge.values.outbox.first(head) : this.conclude(code);
  }

  private callCarefully(words: readonly Value[]): Step {
    const { bridge, guest } = this;
    const { transport, values } = bridge;
    const first = words[0];
    if (bridge.keepsResult || (first instanceof Rewritten && first !== guest.rewritten)) return this.callWithin(words);
    bridge.stack.check();
    if (!values.encoder.quickWords(transport.head(), words)) {
      values.encoder.words(words);
      transport.head().ints[Exchange.wordCount >> 2] = ~words.length;
    }
    if (bridge.callee !== this) this.select();
    return this.finish(transport.invoke(bridge.invokeEntry));
  }

  private callWithin(words: readonly Value[]): Step {
    if (this.bridge.keepsResult) return this.guest.preserving(() => drive(this.callCarefully(words)));
    return this.guest.rewriting(words[0], () => this.callCarefully(words));
  }

  private select(): void {
    const { ints } = this.bridge.transport.head();
    setWide(ints, 0, this.guest.pointer);
    setWide(ints, 1, this.proc);
    setWide(ints, 2, this.clientData);
    setWide(ints, 3, this.context);
    this.bridge.caller = this.guest.interp;
    this.bridge.callee = this;
  }
}
