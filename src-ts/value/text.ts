import type { List } from './list.js';
import type { Numeric } from './number.js';
import { Obj } from './value.js';

/** A string that remembers its parsed forms. */
export class Text extends Obj {
  declare text: string;
  asList: List | undefined = undefined;
  /** Null once it is known not to be a number. */
  asNumber: Numeric | null | undefined = undefined;

  format(): string {
    return this.text;
  }
}
