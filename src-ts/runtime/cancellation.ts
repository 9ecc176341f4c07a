/** `interp cancel` and `Tcl_CancelEval`. */
import { ScriptError } from '../value/errors.js';
import type { Interp, Poller } from './interp.js';

export class Cancellation {
  private readonly poller: Poller = (running) => {
    const message = this.message || (this.unwinds ? 'eval unwound' : 'eval canceled');
    if (this.unwinds) {
      this.interp.aborts.add(this);
      running.fuel = 0;
    } else this.end();
    throw new ScriptError(message, ['TCL', 'CANCEL', this.unwinds ? 'IUNWIND' : 'ICANCEL', message]);
  };

  constructor(
    private readonly interp: Interp,
    readonly unwinds: boolean,
    private readonly message: string | undefined,
  ) {
    interp.addPoller(this.poller);
  }

  /** Call once the interpreter's stack is empty. */
  end(): void {
    const { interp } = this;
    interp.pollers.delete(this.poller);
    interp.aborts.delete(this);
    interp.cancellation = undefined;
  }
}

/** Makes the next command fail, in `interp` or its descendants. With `unwind`, nothing in them can catch that. */
export function cancelEvaluation(interp: Interp, unwind: boolean, message?: string): void {
  const unwinds = unwind || interp.cancellation?.unwinds === true;
  interp.cancellation?.end();
  interp.cancellation = new Cancellation(interp, unwinds, message);
}
