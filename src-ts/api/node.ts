/** The package's entry point under Node. */
import { nodeHost } from '../host/node/node-host.js';
import { EmbeddedInterp } from './embedded-interp.js';
import type { InterpOptions } from './tclbridge.js';

export { TclError } from './errors.js';

export class Interp extends EmbeddedInterp {
  constructor(options: InterpOptions = {}) {
    super(nodeHost, options);
  }
}
