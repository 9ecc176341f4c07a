import { Rewritten } from '../runtime/command.js';
import { driveSubtask } from '../runtime/fiber.js';
import type { Value } from '../value/value.js';
import type { Bridge } from './bridge.js';
import { runScheduled } from './continuations.js';
import type { Guest } from './guest.js';
import { Exchange } from './layout.js';
import { NULL, type Pointer } from './memory.js';

/**
 * A `Tcl_ObjCmdProc`, or with a `context` a `Tcl_MethodCallProc`, ready to be called in one crossing.
 *
 * This is the bridge's hot path. A call from a loop usually goes to the same callee as the last, with words that
 * are numbers or already pinned, and has a small result. Everything else is kept out of `call`.
 */
export class Callee {
  private readonly bridge: Bridge;

  constructor(
    private readonly guest: Guest,
    private readonly proc: Pointer,
    private readonly clientData: Pointer,
    private readonly context: Pointer = NULL,
  ) {
    this.bridge = guest.bridge;
  }

  call(words: readonly Value[]): Value {
    const { bridge } = this;
    const { transport, values } = bridge;
    if (bridge.callee !== this || bridge.stack.depth > 0 || !values.encoder.quickWords(transport.head(), words))
      return this.callCarefully(words);
    return this.finish(transport.invoke(bridge.invokeEntry), 0);
  }

  private finish(code: number, mark: number): Value {
    const { bridge } = this;
    const head = bridge.transport.head();
    // With OK, and only then, the result is offered in the outbox.
    if (head.ints[Exchange.isPosted >> 2] !== 0 && bridge.pending === undefined && bridge.scheduled.length === mark)
      return bridge.values.outbox.first(head);
    return this.finishCarefully(code, mark);
  }

  private finishCarefully(code: number, mark: number): Value {
    const { guest } = this;
    return guest.complete(this.bridge.scheduled.length > mark ? driveSubtask(runScheduled(guest, mark, code)) : code);
  }

  private callCarefully(words: readonly Value[]): Value {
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
    const mark = bridge.scheduled.length;
    return this.finish(transport.invoke(bridge.invokeEntry), mark);
  }

  private callWithin(words: readonly Value[]): Value {
    const again = (): Value => this.callCarefully(words);
    return this.bridge.keepsResult ? this.guest.preserving(again) : this.guest.rewriting(words[0], again);
  }

  private select(): void {
    const { doubles } = this.bridge.transport.head();
    const at = Exchange.callee >> 3;
    doubles[at] = this.guest.pointer;
    doubles[at + 1] = this.proc;
    doubles[at + 2] = this.clientData;
    doubles[at + 3] = this.context;
    this.bridge.caller = this.guest.interp;
    this.bridge.callee = this;
  }
}
