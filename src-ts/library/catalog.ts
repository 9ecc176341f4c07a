/**
 * The parts of the script library that are written in Tcl. Each is parsed only when one of its commands is
 * auto-loaded or its package is required. To add one, put it in `scripts/` and list it here.
 */
import init from './scripts/init.tcl';

export interface LibraryScript {
  /** Its path under `info library`. */
  readonly file: string;
  readonly text: string;
  /** What it defines for the auto-loader: global commands by their plain names, others by their full names. */
  readonly commands?: string;
  readonly provides?: readonly [name: string, version: string];
}

export const CATALOG: readonly LibraryScript[] = [{ file: 'init.tcl', text: init }];
