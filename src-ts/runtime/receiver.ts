/** What compiled code knows of the object system: enough to call a method without looking anything up. */
import { inheritObj, type Obj, type Value } from '../value/value.js';
import type { Interp } from './interp.js';
import type { Step } from './step.js';

/** A place that calls one method again and again. It remembers what that led to for the last few kinds of object. */
export class MessageSite {
  private key0: object | null = null;
  private target0: object | undefined = undefined;
  private key1: object | null = null;
  private target1: object | undefined = undefined;
  private key2: object | null = null;
  private target2: object | undefined = undefined;

  find(key: object | undefined): object | undefined {
    if (key === this.key0) return this.target0;
    if (key === this.key1) return this.target1;
    return key === this.key2 ? this.target2 : undefined;
  }

  remember(key: object, target: object): void {
    this.key2 = this.key1;
    this.target2 = this.target1;
    this.key1 = this.key0;
    this.target1 = this.target0;
    this.key0 = key;
    this.target0 = target;
  }
}

/**
 * An object. It is the `owner` of its namespace, and while that has a shared `lookupKey`, `my` there is
 * untouched. A `site` may be given wherever `words[1]` is always the same.
 */
export interface Receiver {
  readonly interp: Interp;
  /** Does what the object's own command does. */
  receive(words: Value[], site?: MessageSite): Step;
  /** Does what its `my` command does. */
  receiveFromSelf(words: Value[], site?: MessageSite): Step;
}

/** The full name of an object. Until that name changes its meaning or is traced, it leads straight to the object. */
export class ReceiverName implements Obj {
  static {
    inheritObj(this, 'isReceiverName');
  }

  text: string | undefined = undefined;
  receiver: Receiver | undefined = undefined;

  /** A generated name ends in a `serial` number. Most are never looked at, so they are not spelled out until then. */
  constructor(
    private readonly stem: string,
    private readonly serial?: number,
  ) {}

  format(): string {
    return this.serial === undefined ? this.stem : this.stem + this.serial;
  }
}
