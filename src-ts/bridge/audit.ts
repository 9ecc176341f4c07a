/** `TCLBRIDGE_DEBUG=handles`: reports stale handles as C uses them, and leaked ones when the process ends. */
import { writeToStandardError } from '../io/channels/standard.js';
import { endingOf } from '../io/exit.js';
import type { Host } from '../runtime/host.js';
import { toStrings } from '../value/containers.js';
import { ellipsis } from '../value/errors.js';
import type { Bridge } from './bridge.js';

const SHOWN_LEAKS = 5;

export class Audit {
  private constructor(
    private readonly bridge: Bridge,
    private readonly host: Host,
  ) {
    bridge.shim.Bridge_StartAudit();
    // Handlers run latest first, so the extensions' own have had their chance to free things.
    endingOf(host).handlers.unshift(() => this.reportLeaks());
  }

  static ifWanted(bridge: Bridge, host: Host): Audit | undefined {
    return host.env.TCLBRIDGE_DEBUG?.split(',').includes('handles') ? new Audit(bridge, host) : undefined;
  }

  report(message: string): void {
    writeToStandardError(this.host, `tclbridge: ${message}\n`);
  }

  private reportLeaks(): void {
    const { shim, values, transport } = this.bridge;
    if (transport.stopped) return;
    const leaked = toStrings(values.consume(shim.Bridge_LeakedValues()));
    const shown = leaked.slice(0, SHOWN_LEAKS).map((text) => JSON.stringify(ellipsis(text, 40)));
    if (leaked.length > 0) this.report(`leaked ${leaked.length} Tcl_Obj with no reference: ${shown.join(', ')}`);
    const held = shim.Bridge_PreservedCount();
    if (held > 0) this.report(`leaked ${held} Tcl_Preserve with no Tcl_Release`);
  }
}
