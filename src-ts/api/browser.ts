/** The package's entry point in browsers. */
import { browserHost } from '../host/browser/browser-host.js';
import { EmbeddedInterp } from './embedded-interp.js';
import type { InterpOptions } from './tclbridge.js';

export { TclError } from './errors.js';

export class Interp extends EmbeddedInterp {
  constructor(options: InterpOptions = {}) {
    super(browserHost(), options);
  }
}
