/** What compiled code knows of the object system: enough to call a method without looking anything up. */
import { Obj, type Value } from '../value/value.js';
import type { Interp } from './interp.js';
import type { Step } from './step.js';

/** A place that calls one method again and again. The receiver keeps there what it found last time. */
export class MessageSite {
  key: object | null = null;
  target: object | undefined = undefined;
}

export interface Receiver {
  readonly interp: Interp;
  /** Does what the receiver's own command would. With a `site`, `words[1]` is always the same. */
  receive(words: Value[], site?: MessageSite): Step;
}

/** The full name of an object. Until that name changes its meaning or is traced, it leads straight to the object. */
export class ReceiverName extends Obj {
  declare text: string;

  constructor(
    text: string,
    public receiver: Receiver | undefined,
  ) {
    super(text);
  }

  format(): string {
    return this.text;
  }
}
